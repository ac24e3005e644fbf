import { is } from "../src/checks/is";
import type { Cell } from "../src/input/cells";
import { readQuoting } from "../src/input/conventions";
import { readDate } from "../src/input/dates";
import { readRate } from "../src/input/numbers";
import { readTerm } from "../src/input/terms";
import { readDays } from "../src/input/trades/bond";
import { publishedTermRate, TIIE_TERMS } from "../src/market/fundingRule";
import { convertRate } from "../src/market/quoting";
import { figures, optionalDated, optionally, spill } from "../src/output/spill";
import { result } from "./support/result";

function readTiieDays(cell: Cell): number {
  const count = readDays(cell);
  is.oneOf(TIIE_TERMS)(count);
  return count;
}

/**
 * TIIE of 28, 91 or 182 days by Banco de México's rule, from the TIIE de Fondeo of two business days before its date in series SF43783.
 * @customfunction TIIE.FROMFUNDING
 * @param rate The overnight rate, or a range of them.
 * @param [adjustment] A change of the target rate just announced, such as -0.5%.
 * @param [days] 28 (default), 91 or 182.
 */
export function tiieFromFunding(rate: any[][], adjustment?: any[][], days?: any[][]): any[][] {
  return result(() =>
    spill(
      [
        figures("rate", rate, readRate),
        optionally("adjustment", adjustment, readRate),
        optionalDated("days", days, readTiieDays),
      ],
      (overnight, change = 0, count) => publishedTermRate(overnight, change, count),
    ),
  );
}

/**
 * Restates a rate in another compounding or day count.
 * @customfunction RATE.CONVERT
 * @param rate A rate, or a range of them.
 * @param from How it is quoted: simple, discount, continuous, annual, 28D, 6M…, then a day count if not ACT/360, as in "annual ACT/365".
 * @param to How to quote it, written likewise.
 * @param [term] The term of a simple or discount rate, such as 91D.
 * @param [start] The date that the term counts from, for exact day counts.
 */
export function rateConvert(rate: any[][], from: any[][], to: any[][], term?: any[][], start?: any[][]): any[][] {
  return result(() =>
    spill(
      [
        figures("rate", rate, readRate),
        figures("from", from, readQuoting),
        figures("to", to, readQuoting),
        optionalDated("term", term, readTerm),
        optionalDated("start", start, readDate),
      ],
      convertRate,
    ),
  );
}
