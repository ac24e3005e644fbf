import { range } from "../../../../src/math/arrays";
import { formatNumber } from "../../../format";
import { failed, passed, warning, type Check, type Finding, type Trial } from "../check";
import { isErrorText } from "../compare";
import type { Placed } from "../layout";
import { describe, Scratch } from "../scratch";
import { placeCurve, placeYears, quotesAt, TODAY, TRADE_HEADER, tradeTable } from "./fixtures";

/** The first is just under 10,000 cells, which may be all that Excel on the web takes. */
const TRADE_COUNTS = [1_900, 4_000, 19_000, 100_000];
/** The last is just under the 5 MB at which the functions refuse a result themselves. */
const RESULT_ROWS = [200, 2_000, 5_000];
const RESULT_COLUMNS = 50;
const SWAP_COUNT = 1_000;
/** In milliseconds. */
const SLOW_RECALCULATION = 10_000;

const whole = (count: number) => formatNumber(count, 0);

interface Size {
  readonly cells: number;
  /** Lays out a formula of that size, and returns the cells to watch. */
  place(scratch: Scratch): Promise<Placed[]>;
}

/** Tries each size in turn, up to the first that the host does not carry. */
async function largest(trial: Trial, kind: "argument" | "result", sizes: readonly Size[]): Promise<Finding> {
  const { t } = trial;
  let carried = 0;
  for (const { cells, place } of sizes) {
    const scratch = await Scratch.create(trial);
    const watched = await place(scratch);
    const [difference] = await scratch.inserted(() => scratch.differences(watched));
    if (difference) {
      const limit = t(carried ? `${kind}Limit` : `${kind}TooSmall`, { carried: whole(carried), refused: whole(cells) });
      // An error is loud. A wrong figure is not.
      const isLoud = isErrorText(difference.shown);
      return (isLoud && carried ? warning : failed)(`${limit} ${describe(difference, trial)}`, t(`${kind}Fix`));
    }
    carried = cells;
  }
  return passed(t(`${kind}Carried`, { carried: whole(carried) }));
}

export const checkLargestArgument: Check = (trial) => {
  const sizes = TRADE_COUNTS.filter((count) => count < trial.facts.rows).map((count) => ({
    cells: (count + 1) * TRADE_HEADER.length,
    async place(scratch: Scratch) {
      const { curve } = await placeCurve(scratch);
      return [await scratch.call("BOOK.LADDER", scratch.put(tradeTable(count)), curve)];
    },
  }));
  return largest(trial, "argument", sizes);
};

export const checkLargestResult: Check = (trial) => {
  const days = (length: number, first: number) => range(length).map((at) => first + at);
  const sizes = RESULT_ROWS.map((rows) => ({
    cells: rows * RESULT_COLUMNS,
    // A row of dates against a column of them gives every pair.
    async place(scratch: Scratch) {
      const starts = scratch.put([days(RESULT_COLUMNS, TODAY - RESULT_COLUMNS)]);
      return [await placeYears(scratch, scratch.put(days(rows, TODAY).map((day) => [day])), starts)];
    },
  }));
  return largest(trial, "result", sizes);
};

export const checkRecalculation: Check = async (trial) => {
  const { t } = trial;
  const scratch = await Scratch.create(trial);
  const { quotes, curve } = await placeCurve(scratch);
  const [, terms] = tradeTable(1);
  const [notional, side, , start, end] = terms.map((term) => scratch.value(term));
  for (let at = 0; at < SWAP_COUNT; at++)
    await scratch.call("SWAP.NPV", curve, notional, scratch.value(0.07 + at / 1e5), start, end, side);

  return scratch.inserted(async () => {
    await scratch.differences();
    quotes.rows = quotesAt(0.09);
    await scratch.recompute();
    const began = Date.now();
    await scratch.type(quotes.at, quotes.rows);
    const [difference] = await scratch.differences();
    const elapsed = Date.now() - began;
    if (difference) return failed(`${t("stale")} ${describe(difference, trial)}`, t("staleFix"), t("sendReport"));
    const text = t("recalculated", { count: whole(SWAP_COUNT), seconds: formatNumber(elapsed / 1000, 1) });
    return elapsed > SLOW_RECALCULATION ? warning(text, t("slowFix")) : passed(text);
  });
};
