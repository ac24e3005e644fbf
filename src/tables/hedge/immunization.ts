import { matchMoments, type MomentProblem } from "../../hedging/immunize";
import { flowPosition, type Position } from "../../hedging/positions";
import { solveHedge, type HedgeSolution } from "../../hedging/solve";
import { everyBucket } from "../../hedging/targets";
import { isOmitted, type Cells, type Table } from "../../input/cells";
import { choice } from "../../input/choices";
import { readNumber } from "../../input/numbers";
import { refuseWith, without } from "../../input/options";
import { sum } from "../../math/arrays";
import { mapEach, type Work } from "../../math/work";
import { fail, say, shown, within } from "../../messages";
import type { Valuable } from "../../risk/ladder";
import { converter } from "../../risk/marketSet";
import { LADDER_OPTIONS } from "../book/valueTables";
import { LIABILITY_OPTIONS, readBalanceSheet, type BalanceCells, type BalanceSheet } from "./balanceSheet";
import { bucketProblem, hedgeBuckets, ledgersOf } from "./bookHedge";
import { CANDIDATE_OPTIONS, readCandidates } from "./candidates";
import {
  checkCandidateCount,
  eachCandidate,
  isMet,
  notesOf,
  readDirection,
  signedLimits,
  SIZE_OPTIONS,
  tradeLimitsOf,
} from "./constraints";
import { sized, tradeTable } from "./proposedTrades";
import { isSummary, readSummary } from "./summaries";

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

function* match(
  { liability, assets, share }: BalanceSheet,
  target: "duration" | "convexity",
  rest: Omit<MomentProblem, "liability" | "assets" | "matches">,
): Work<[HedgeSolution, string[]]> {
  for (const [name, { hasSecond }] of Object.entries({ liability, assets })) {
    if (target === "convexity" && !hasSecond) within(name, () => fail("noConvexity"));
  }
  const matched = { value: share * liability.value, first: share * liability.first, second: share * liability.second };
  const matches = target === "duration" ? (["first"] as const) : (["first", "second"] as const);
  const solution = yield* matchMoments({ ...rest, liability: matched, assets, matches });
  const figure = (value: number) => shown(Number(value.toPrecision(6)));
  // In the liability's own terms: the moment that the assets match, against the one that it has.
  const residuals = matches.map((moment) => {
    const reached =
      assets[moment] + sum(rest.candidates.map((candidate, i) => candidate[moment] * solution.amounts[i]));
    return say("momentReached", {
      name: moment === "first" ? "duration" : "convexity",
      reached: figure(reached / matched.value),
      target: figure(matched[moment] / matched.value),
    });
  });
  return [solution, isMet(solution) ? [] : residuals];
}

/** The arguments of ALM.MATCH. The result repeats each candidate's moments, so that ALM.REPORT can take it as the hedge. */
export function* matchTable(liability: Cells, holdings: Cells, candidateCells: Cells, optionCells: Cells): Work<Table> {
  if (!isSummary(liability)) within("liability", () => fail("missingColumn", { name: "duration" }));
  if (!isOmitted(holdings) && !isSummary(holdings))
    within("holdings", () => fail("missingColumn", { name: "duration" }));
  const [sheet, options] = yield* readBalanceSheet(
    { liability, assets: holdings, curves: null, fixings: null, options: optionCells },
    MATCH_OPTIONS,
  );
  refuseWith(options, ["liabilitycurve", "terms"], "ALM.MATCH");
  const { holdings: units, names } = readSummary("candidates", candidateCells, "unit");
  checkCandidateCount(units.length);
  const { target = sheet.liability.hasSecond ? "convexity" : "duration", total } = options;
  const hasSecond = units[0].convexity !== undefined;
  if (target === "convexity" && !hasSecond) within("candidates", () => fail("noConvexity"));
  const candidates = units.map(({ duration, convexity = 0 }, i) => ({
    ...signedLimits(options, i, units.length),
    cost: 0,
    first: duration,
    second: convexity,
  }));
  const [solution, residuals] = yield* match(sheet, target, { candidates, total, ...tradeLimitsOf(options) });
  const notes = notesOf(solution, [...residuals, ...sheet.notes]);
  return [
    ["candidate", "amount", "duration", ...(hasSecond ? ["convexity"] : []), "met", "note"],
    ...units.map(({ duration, convexity }, i) => [
      names[i] ?? i + 1,
      solution.amounts[i],
      duration,
      ...(hasSecond ? [convexity!] : []),
      isMet(solution),
      notes[i],
    ]),
  ];
}

/** The assets less a share of the liability. */
function surplusOf({ assets, liability, share }: BalanceSheet): Valuable {
  const [held, owed] = [assets, liability].map(({ flows }: Position) => flows ?? fail("bucketsNeedFlows"));
  return {
    *value(scenario) {
      return (yield* held.value(scenario)) - share * (yield* owed.value(scenario));
    },
  };
}

/** The arguments of ALM.IMMUNIZE. One candidate matches duration; several, convexity too. */
export function* immunizationTable(cells: BalanceCells, candidateCells: Cells): Work<Table> {
  const [sheet, options] = yield* readBalanceSheet(cells, IMMUNIZE_OPTIONS);
  const { market } = sheet.context();
  const candidates = yield* readCandidates(candidateCells, sheet.context(), options);
  const ledgers = yield* ledgersOf(candidates);
  const { target = candidates.length > 1 && sheet.liability.hasSecond ? "convexity" : "duration" } = options;
  let [solution, residuals]: [HedgeSolution?, string[]?] = [];
  if (target === "buckets") {
    const { problem } = yield* bucketProblem(
      surplusOf(sheet),
      candidates,
      ledgers,
      hedgeBuckets(market, options),
      options,
    );
    solution = yield* solveHedge(everyBucket(problem));
  } else {
    refuseWith(
      { ...options, cost: candidates.find(({ cost }) => cost) },
      ["cost", ...Object.keys(LADDER_OPTIONS)],
      `target=${target}`,
    );
    const positions = yield* mapEach(ledgers, (ledger) => flowPosition(ledger, converter(market)));
    const units = candidates.map(({ limits, size }, i) => ({
      ...limits,
      cost: 0,
      first: positions[i].first / size,
      second: positions[i].second / size,
    }));
    [solution, residuals] = yield* match(sheet, target, { candidates: units, ...tradeLimitsOf(options) });
  }
  const { amounts } = solution;
  const met = isMet(solution);
  return tradeTable(
    candidates.map((candidate, i) => ({ ...sized(candidate, amounts[i]), met })),
    notesOf(solution, [...(residuals ?? []), ...sheet.notes]),
    sheet.book,
  );
}
