import { solveHedge, type HedgeProblem } from "../../hedging/solve";
import { everyBucket, leastVariance, totalOnly } from "../../hedging/targets";
import type { Cells, Table } from "../../input/cells";
import { HISTORY_OPTIONS, readHistory } from "../../input/market/history";
import type { BookMarket } from "../../input/market/market";
import { refuseWith, type Options } from "../../input/options";
import { dot, sum, transpose } from "../../math/arrays";
import { mapEach, type Work } from "../../math/work";
import { fail, within } from "../../messages";
import { mattersTo, stepOf } from "../../risk/factors";
import { exchangeBuckets, factorBuckets, sensitivities, type Bucket, type Valuable } from "../../risk/ladder";
import { Ledger } from "../../risk/ledger";
import { BASIS_POINT } from "../../risk/scenario";
import { factorCovariance } from "../../risk/valueAtRisk";
import { ledgerOf, readBook } from "../book/book";
import { bucketsOf, LADDER_OPTIONS, openBook, type BookCells } from "../book/valueTables";
import { CANDIDATE_OPTIONS, readCandidates, type CandidateOptions, type TradeCandidate } from "./candidates";
import { bindingNames, COST_OPTIONS, costShare, isMet, notesOf, tradeLimitsOf, verdictOf } from "./constraints";
import { readHedgeTarget, targetWith } from "./matrixHedge";
import { sized, tradeTable } from "./proposedTrades";

const HEDGE_OPTIONS = {
  ...CANDIDATE_OPTIONS,
  ...COST_OPTIONS,
  ...LADDER_OPTIONS,
  ...HISTORY_OPTIONS,
  target: readHedgeTarget,
};

/** The rates' buckets, then the exchange rates. */
export function hedgeBuckets(market: BookMarket, options: Options<typeof LADDER_OPTIONS>): Bucket[] {
  return options.by === "fx" ? bucketsOf(market, options) : [...bucketsOf(market, options), ...exchangeBuckets(market)];
}

export function ledgersOf(candidates: readonly TradeCandidate[]): Work<Ledger[]> {
  return mapEach(candidates, ({ trade }) => Ledger.of([trade]));
}

/** The exposure and each unit of the candidates, by bucket, with the limits on trading them. */
export function* bucketProblem(
  held: Valuable,
  candidates: readonly TradeCandidate[],
  ledgers: readonly Ledger[],
  buckets: readonly Bucket[],
  options: CandidateOptions,
) {
  const [before, ...risks] = transpose(yield* sensitivities([held, ...ledgers], buckets));
  const exposure = before.map((value) => value * (options.ratio ?? 1));
  const inTotal = buckets.map(({ isRate }) => Number(isRate));
  const units = candidates.map(({ size, limits, cost }, i) => {
    const risk = risks[i].map((value) => value / size);
    return { ...limits, risk, cost: costShare(cost, dot(inTotal, risk), exposure, options.move) };
  });
  return { before, inTotal, problem: { exposure, candidates: units, ...tradeLimitsOf(options) } };
}

function* solveBook(cells: BookCells, candidateCells: Cells, historyCells: Cells) {
  const { book, market, fixings, options } = yield* openBook(cells, HEDGE_OPTIONS);
  const target = targetWith(options.target, historyCells, "history");
  refuseWith(options, Object.keys(target === "variance" ? LADDER_OPTIONS : HISTORY_OPTIONS), `target=${target}`);
  const candidates = yield* readCandidates(candidateCells, { market, fixings }, options);
  const held = yield* ledgerOf(book);
  const ledgers = yield* ledgersOf(candidates);
  const history =
    target === "variance"
      ? yield* readHistory(historyCells, market, mattersTo(market, [held, ...ledgers]), options)
      : undefined;
  if (history && history.moves.length < 2) within("history", () => fail("shortHistory", { needed: 3, count: 2 }));
  const buckets = history ? factorBuckets(history.factors, history.move) : hedgeBuckets(market, options);
  if (!buckets.length) fail("nothingLeft");
  const { before, inTotal, problem } = yield* bucketProblem(held, candidates, ledgers, buckets, options);
  let aimed: HedgeProblem = target === "dv01" ? totalOnly(problem, inTotal) : everyBucket(problem);
  if (history) aimed = leastVariance(problem, yield* factorCovariance(history, stepOf));
  return {
    book,
    target,
    candidates,
    before,
    inTotal,
    aimed,
    solution: yield* solveHedge(aimed),
    notes: history?.notes ?? [],
  };
}

export function* bookHedgeTable(cells: BookCells, candidateCells: Cells, history: Cells): Work<Table> {
  const { book, candidates, solution, notes } = yield* solveBook(cells, candidateCells, history);
  return tradeTable(
    candidates.map((candidate, i) => sized(candidate, solution.amounts[i])),
    notesOf(solution, notes),
    book,
  );
}

/** `risk` is what the target measures: the root of the buckets' squares, the total's size, or a day's deviation. */
export function* hedgeSummaryTable(cells: BookCells, candidateCells: Cells, history: Cells): Work<Table> {
  const { target, candidates, before, inTotal, aimed, solution, notes } = yield* solveBook(
    cells,
    candidateCells,
    history,
  );
  const { amounts } = solution;
  const after = before.map((value, k) => value + sum(aimed.candidates.map(({ risk }, i) => risk[k] * amounts[i])));
  const riskOf = (ladder: readonly number[]) => Math.hypot(...(aimed.aim?.map((row) => dot(row, ladder)) ?? ladder));
  const costs = candidates.map(
    ({ cost }, i) => (cost / BASIS_POINT) * Math.abs(amounts[i] * dot(inTotal, aimed.candidates[i].risk)),
  );
  return [
    ["target", target],
    ["met", isMet(solution)],
    ["left", solution.left],
    ["binding", bindingNames(solution)],
    ["dv01 before", dot(inTotal, before)],
    ["dv01 after", dot(inTotal, after)],
    ["risk before", riskOf(before)],
    ["risk after", riskOf(after)],
    ["trades", amounts.filter((amount) => amount !== 0).length],
    ["gross notional", sum(amounts.map(Math.abs))],
    ["cost", sum(costs)],
    ["note", [verdictOf(solution), ...notes].join(" ").trim()],
  ];
}

/** From a full revaluation of the hedges as they are written. */
export function* hedgeLadderTable(cells: BookCells, hedges: Cells): Work<Table> {
  const { book, market, fixings, options } = yield* openBook(cells, LADDER_OPTIONS);
  const ledgers = [yield* ledgerOf(book), yield* ledgerOf(yield* readBook("hedges", hedges, market, fixings))];
  const buckets = hedgeBuckets(market, options);
  const changes = yield* sensitivities(ledgers, buckets);
  return [
    ["curve", "term", "before", "hedge", "after"],
    ...buckets.map(({ curve, term }, i) => [curve, term, ...changes[i], sum(changes[i])]),
  ];
}
