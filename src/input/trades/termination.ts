import { fail } from "../../messages";
import type { Termination } from "../../products/termination";
import { readDate } from "../dates";
import { readNumber, readShare } from "../numbers";
import type { Options } from "../options";

export const UNWIND_OPTIONS = { unwind: readDate, unwindshare: readShare, unwindamount: readNumber };

export function terminationOf({
  unwind,
  unwindshare,
  unwindamount,
}: Options<typeof UNWIND_OPTIONS>): Termination | undefined {
  if (unwind !== undefined) return { date: unwind, share: unwindshare, amount: unwindamount };
  if (unwindshare === undefined && unwindamount === undefined) return undefined;
  return fail("optionNeeds", { option: unwindshare === undefined ? "unwindamount" : "unwindshare", needed: "unwind" });
}
