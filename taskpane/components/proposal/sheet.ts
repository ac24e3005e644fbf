import { Band } from "../../report/bands";
import { LOOKS, TRADE_LOOKS } from "../../report/looks";
import type { Excerpt } from "../../report/report-sheet";
import { Stack } from "../../report/stack";
import { absolute } from "../../sheets/address";
import { NUMBER_FORMATS } from "../../sheets/plan";
import type { Translate } from "../../text";
import type { Input } from "../study/job";
import type { PROPOSAL_TEXT } from "./text";

const MOMENT = { numberFormat: "0.00", width: 76 };

/** For a trade table, or the amounts of ALM.MATCH. */
export const PROPOSAL_LOOKS = {
  ...TRADE_LOOKS,
  foreignnotional: LOOKS.whole,
  foreignrate: LOOKS.rate,
  fixing: LOOKS.rate,
  amount: LOOKS.whole,
  duration: MOMENT,
  convexity: MOMENT,
  note: LOOKS.note,
};

/** The candidates as an argument. Typed terms become inputs of the sheet. */
export function candidatesOn(inputs: Stack, candidates: Input, t: Translate<keyof typeof PROPOSAL_TEXT>): string {
  if (candidates.reference) return candidates.reference;
  const cells = candidates.cells.map(([term], row) =>
    inputs.field(t("candidate", { number: row + 1 }), term, NUMBER_FORMATS.date),
  );
  return cells.length === 1 ? cells[0] : absolute(`${cells[0]}:${cells[cells.length - 1]}`);
}

/** The proposed trades, on a report's page. */
export function proposalExcerpt(title: string, band: Band): Excerpt {
  const columns = ["id", "candidate", "side", "notional", "amount", "rate", "start", "end", "duration", "convexity"];
  return { title, band, looks: PROPOSAL_LOOKS, columns };
}
