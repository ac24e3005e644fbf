import { summaryPosition } from "../src/hedging/positions";
import { single } from "../src/input/cells";
import { readPositive, readRate } from "../src/input/numbers";
import { fail, say } from "../src/messages";
import { immunizationTable, matchTable } from "../src/tables/hedge/immunization";
import { momentTable } from "../src/tables/hedge/liabilityFlows";
import { convexityWarning, readSummary } from "../src/tables/hedge/summaries";
import { immunizationReport, surplusTable } from "../src/tables/hedge/surplusTables";
import { longResult } from "./support/longResult";
import { result } from "./support/result";

/**
 * Present value of cash flows, and the moments of their times: duration, convexity and higher ones.
 * @customfunction ALM.MOMENTS
 * @param flows Term or date, and amount.
 * @param rate An annual effective rate, or a curve's table.
 * @param [options] date, the day that dated flows count from; daycount (ACT/365); terms, the unit of bare terms.
 */
export function almMoments(flows: any[][], rate: any[][], options?: any[][]): any[][] {
  return result(() => momentTable(flows, rate, options));
}

/**
 * Effective duration and convexity, from three valuations.
 * @customfunction ALM.EFFECTIVE
 * @param valueDown The value after rates fall by the shift.
 * @param value Today's value.
 * @param valueUp The value after rates rise by the shift.
 * @param shift The move in rates behind those values, such as 1%.
 */
export function almEffective(valueDown: any[][], value: any[][], valueUp: any[][], shift: any[][]): any[][] {
  return result(() => {
    const [down, today, up] = Object.entries({ valueDown, value, valueUp }).map(([name, cells]) =>
      single(name, cells, readPositive),
    );
    const step = single("shift", shift, (cell) => readPositive(readRate(cell)));
    const duration = (down - up) / (2 * today * step);
    const convexity = (down - 2 * today + up) / (today * step ** 2);
    const notes = duration < 0 ? [say("valuesRiseWithRates")] : convexityWarning(duration, convexity);
    return [
      ["duration", duration],
      ["convexity", convexity],
      ["value", today],
      ["note", notes.join(" ")],
    ];
  });
}

/**
 * The value, duration and convexity of a whole portfolio, weighted by value.
 * @customfunction ALM.PROFILE
 * @param holdings Columns value, duration and convexity.
 */
export function almProfile(holdings: any[][]): any[][] {
  return result(() => {
    const { value, first, second, hasSecond } = summaryPosition(readSummary("holdings", holdings).holdings);
    if (value === 0) fail("worthNothing");
    const notes = convexityWarning(first / value, hasSecond ? second / value : undefined);
    return [
      ["value", value],
      ["duration", first / value],
      ...(hasSecond ? [["convexity", second / value]] : []),
      ...notes.map((note) => ["note", note]),
    ];
  });
}

/**
 * The notionals that give the assets the liability's duration and convexity, from summary figures.
 * @customfunction ALM.MATCH
 * @cancelable
 * @param liability Its value and duration, and its convexity if that is to be matched.
 * @param holdings Columns value, duration and convexity. A blank cell for none.
 * @param candidates Columns duration and convexity, per unit of notional.
 * @param [options] share of the liability (100%), total (the amounts' sum), gross (a limit on their sizes), target (duration, convexity), max, lot, side, maxtrades.
 */
export function almMatch(
  liability: any[][],
  holdings: any[][],
  candidates: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, matchTable(liability, holdings, candidates, options));
}

/**
 * The trades that immunize a liability, as a table that is ready to append to the assets.
 * @customfunction ALM.IMMUNIZE
 * @cancelable
 * @param liabilityFlows Term or date, and amount owed; or summary figures: value, duration and convexity.
 * @param assets A trade table, or columns value, duration and convexity. A blank cell for none.
 * @param candidates A column of terms, for par swaps from spot, or a trade table. Its side, notional and rate may be left out.
 * @param curves A range that holds one or more curve tables.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] target (duration, convexity, buckets), share of the liability (100%), gross (a limit on total notional), max, lot, side, maxtrades, liabilitycurve.
 */
export function almImmunize(
  liabilityFlows: any[][],
  assets: any[][],
  candidates: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(
    invocation,
    immunizationTable({ liability: liabilityFlows, assets, curves, fixings, options }, candidates),
  );
}

/**
 * Funding ratio, durations and Redington's conditions, before and after a hedge.
 * @customfunction ALM.REPORT
 * @cancelable
 * @param liability Term or date, and amount owed; or summary figures: value, duration and convexity.
 * @param assets A trade table, or columns value, duration and convexity. A blank cell for none.
 * @param [hedges] The result of ALM.IMMUNIZE or of ALM.MATCH, or any trade table.
 * @param [curves] A range that holds one or more curve tables. Summary figures need none.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] share of the liability that Redington's conditions are measured against (100%); liabilitycurve.
 */
export function almReport(
  liability: any[][],
  assets: any[][],
  hedges?: any[][],
  curves?: any[][],
  fixings?: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, immunizationReport({ liability, assets, curves, fixings, options }, hedges));
}

/**
 * Surplus and funding ratio under parallel moves up to 300 bp and under twists, before and after a hedge.
 * @customfunction ALM.SURPLUS
 * @cancelable
 * @param liability Term or date, and amount owed; or summary figures: value, duration and convexity.
 * @param assets A trade table, or columns value, duration and convexity. A blank cell for none.
 * @param [hedges] The result of ALM.IMMUNIZE or of ALM.MATCH, or any trade table.
 * @param [curves] A range that holds one or more curve tables. Summary figures need none.
 * @param [fixings] One rate for the periods in progress, or a table of date and rate, with a column for each index.
 * @param [options] shifts and twists, such as "shifts=50bp|100bp"; liabilitycurve.
 */
export function almSurplus(
  liability: any[][],
  assets: any[][],
  hedges?: any[][],
  curves?: any[][],
  fixings?: any[][],
  options?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, surplusTable({ liability, assets, curves, fixings, options }, hedges));
}
