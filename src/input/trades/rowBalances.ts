import { fail, shown, within } from "../../messages";
import type { TradeTerms } from "../../products/catalogue";
import { labelOfColumn } from "../columns/labelledTable";
import { NO_OPTIONS, type TradeRow, type TradeType } from "./row";
import { withSchedule } from "./scheduled";

const BALANCE_WORDS = ["balance", "current", "remaining"] as const;

/** A profile runs from the original amount, and a column of today's balances is not that. */
function checkProfile(row: TradeRow, terms: TradeTerms): void {
  const column = row.originOf("notional");
  const hasStarted = "start" in terms && terms.start! < row.market.date;
  if (!column || column.header.isChosen || !hasStarted || !("amortization" in terms && terms.amortization)) return;
  const { concepts } = column.header;
  if (concepts.has("original") || concepts.has("initial") || !BALANCE_WORDS.some((word) => concepts.has(word))) return;
  row.read("notional", () => fail("profileOfBalance", { label: labelOfColumn(row.table, column.position) }));
}

/** The terms on the amortization table that their row has, by its own id or by the one that it names. */
export function withBalances(row: TradeRow, terms: TradeTerms, type: TradeType): TradeTerms {
  const { optionsRead: options, market } = row;
  if (options === NO_OPTIONS && !row.loan) return terms;
  const { schedule } = options;
  const loan =
    schedule === undefined
      ? row.loan
      : (market.schedules?.find(schedule) ?? fail("scheduleMissing", { value: shown(schedule) }));
  if (!loan) {
    checkProfile(row, terms);
    return terms;
  }
  const said = {
    hasFrequency: Object.keys(options).some((name) => name.endsWith("frequency")),
    isBorrowed: loan !== row.loan,
    index: row.indexInWords(),
  };
  return within("schedules", () =>
    "schedule" in type.options ? withSchedule(terms, loan, said) : fail("scheduleNotForType", { type: terms.type! }),
  );
}
