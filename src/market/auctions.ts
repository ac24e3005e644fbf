import { Calendar } from "../time/calendar";
import type { Day } from "../time/day";

/** Government paper is placed on Thursday, or else on the nearest business day, the earlier on a tie. */
export function placementDate(calendar: Calendar, thursday: Day): Day {
  const before = calendar.preceding(thursday);
  const after = calendar.following(thursday);
  return thursday - before <= after - thursday ? before : after;
}
