import { refuseWith } from "../src/checks/conflicts";
import { fundingReportOf, surplusScenarios } from "../src/hedging/balanceSheet";
import { effectiveMoments, momentsOfFlows } from "../src/hedging/flowMoments";
import { immunizeWith, matchUnits } from "../src/hedging/immunize";
import { profileOf, summaryPosition } from "../src/hedging/positions";
import { isMet } from "../src/hedging/problem";
import { isOmitted, single } from "../src/input/cells";
import { choice } from "../src/input/choices";
import { checkChoicesApply } from "../src/input/columns/columnChoices";
import { readDayCount } from "../src/input/conventions";
import { readCurve } from "../src/input/curves/readCurve";
import { readDate } from "../src/input/dates";
import { CANDIDATE_OPTIONS, readCandidates } from "../src/input/hedging/candidates";
import {
  eachCandidate,
  readDirection,
  signedLimits,
  SIZE_OPTIONS,
  withTradeLimit,
} from "../src/input/hedging/constraints";
import { checkFlowCurrency, FLOW_OPTIONS, LIABILITY_OPTIONS, readFlows } from "../src/input/hedging/flows";
import { isSummary, readSummary } from "../src/input/hedging/summaries";
import { LADDER_OPTIONS } from "../src/input/market/riskOptions";
import { STRESS_OPTIONS } from "../src/input/market/stresses";
import { readNumber, readPositive, readRate } from "../src/input/numbers";
import { readOptions, without } from "../src/input/options";
import { fail, within } from "../src/messages";
import { writeFlowMoments, writeFundingReport, writeMatch, writeSurplus } from "../src/output/balanceSheet";
import { writeLabelled } from "../src/output/columns";
import { notesOf } from "../src/output/hedgeNotes";
import { proposedRecord, writeTrades } from "../src/output/trades";
import { readBalanceSheet } from "./support/balanceSheet";
import { longResult } from "./support/longResult";
import { result } from "./support/result";

const MOMENT_TARGETS = { duration: "duracion", convexity: "convexidad" };

const MATCH_OPTIONS = {
  ...without(SIZE_OPTIONS, "ratio"),
  ...LIABILITY_OPTIONS,
  side: eachCandidate(readDirection),
  total: readNumber,
  target: choice(MOMENT_TARGETS),
};

const IMMUNIZE_OPTIONS = {
  ...without(CANDIDATE_OPTIONS, "ratio"),
  ...LIABILITY_OPTIONS,
  ...LADDER_OPTIONS,
  target: choice({ ...MOMENT_TARGETS, buckets: "bucket ladder nodos" }),
};

/**
 * Present value of cash flows, and the moments of their times: duration, convexity and higher ones.
 * @customfunction ALM.MOMENTS
 * @param flows Term or date, and amount.
 * @param rate An annual effective rate, or a curve's table.
 * @param [options] date, the day that dated flows count from; daycount (ACT/365); terms, the unit of bare terms.
 */
export function almMoments(flows: any[][], rate: any[][], options?: any[][]): any[][] {
  return result(() => {
    const given = readOptions(options, { date: readDate, daycount: readDayCount, ...FLOW_OPTIONS });
    checkChoicesApply(given.columns, flows);
    const read = within("flows", () => readFlows(flows, given));
    const discounting = rate?.length > 1 ? readCurve(rate, "rate") : single("rate", rate, readRate);
    if (typeof discounting !== "number")
      within("flows", () => checkFlowCurrency(read, discounting.spec.conventions.currency));
    return writeFlowMoments(
      momentsOfFlows(read, discounting, { date: given.date, dayCount: given.daycount }),
      read.notes,
    );
  });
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
    const down = single("valueDown", valueDown, readPositive);
    const today = single("value", value, readPositive);
    const up = single("valueUp", valueUp, readPositive);
    const step = single("shift", shift, (cell) => readPositive(readRate(cell)));
    const { duration, convexity, notes } = effectiveMoments(down, today, up, step);
    return writeLabelled({ duration, convexity, value: today, note: notes.join(" ") });
  });
}

/**
 * The value, duration and convexity of a whole portfolio, weighted by value.
 * @customfunction ALM.PROFILE
 * @param holdings Columns value, duration and convexity.
 */
export function almProfile(holdings: any[][]): any[][] {
  return result(() => {
    const { value, duration, convexity, notes } = profileOf(
      summaryPosition(readSummary("holdings", holdings).holdings),
    );
    return writeLabelled({
      value,
      duration,
      ...(convexity !== undefined && { convexity }),
      ...(notes.length > 0 && { note: notes[0] }),
    });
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
  return longResult(invocation, options, function* () {
    if (!isSummary(liability)) within("liability", () => fail("missingColumn", { name: "duration" }));
    if (!isOmitted(holdings) && !isSummary(holdings))
      within("holdings", () => fail("missingColumn", { name: "duration" }));
    const cells = { liability, assets: holdings, candidates, curves: null, fixings: null, options };
    const { sheet, options: given } = yield* readBalanceSheet(cells, MATCH_OPTIONS);
    refuseWith(given, ["liabilitycurve", "terms"], "ALM.MATCH");
    const listed = readSummary("candidates", candidates, given.columns, "unit");
    const units = listed.holdings.map((unit, i) => ({ ...unit, ...signedLimits(given, i, listed.holdings.length) }));
    return writeMatch(listed, yield* matchUnits(sheet, units, withTradeLimit(given)));
  });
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
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function almImmunize(
  liabilityFlows: any[][],
  assets: any[][],
  candidates: any[][],
  curves: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const cells = { liability: liabilityFlows, assets, candidates, curves, fixings, options, schedules };
    const { sheet, assetRows, market, options: given } = yield* readBalanceSheet(cells, IMMUNIZE_OPTIONS);
    const { listed, notes } = yield* readCandidates(candidates, market(), given);
    const found = yield* immunizeWith(sheet, listed, market(), withTradeLimit(given));
    const records = listed.map(({ record }, i) => ({ ...proposedRecord(record, found.trades[i]), met: isMet(found) }));
    return writeTrades(records, notesOf(found, [...found.notes, ...notes]), assetRows);
  });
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
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function almReport(
  liability: any[][],
  assets: any[][],
  hedges?: any[][],
  curves?: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const { sheet, hedgeOf } = yield* readBalanceSheet(
      { liability, assets, hedges, curves, fixings, options, schedules },
      LIABILITY_OPTIONS,
    );
    const hedge = yield* hedgeOf(hedges);
    return writeFundingReport(fundingReportOf(sheet, hedge));
  });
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
 * @param [schedules] Amortization tables: id, date, and repayment or balance; optionally rate. Their dates are each trade's period ends.
 */
export function almSurplus(
  liability: any[][],
  assets: any[][],
  hedges?: any[][],
  curves?: any[][],
  fixings?: any[][],
  options?: any[][],
  schedules?: any[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return longResult(invocation, options, function* () {
    const cells = { liability, assets, hedges, curves, fixings, options, schedules };
    const {
      sheet,
      hedgeOf,
      options: given,
    } = yield* readBalanceSheet(cells, { ...LIABILITY_OPTIONS, ...STRESS_OPTIONS });
    const hedge = yield* hedgeOf(hedges);
    return writeSurplus(yield* surplusScenarios(sheet, hedge, given));
  });
}
