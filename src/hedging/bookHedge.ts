import { refuseWith } from "../checks/conflicts";
import { BASIS_POINT } from "../market/compounding";
import type { Market } from "../market/market";
import { dot, sum, transpose } from "../math/arrays";
import type { Work } from "../math/work";
import { fail, within } from "../messages";
import type { TradeTerms } from "../products/catalogue";
import { ledgerOf, type Book } from "../risk/book";
import { mattersTo, stepOf, type Factor } from "../risk/factors";
import type { History } from "../risk/history";
import {
  bucketsOf,
  exchangeBuckets,
  factorBuckets,
  sensitivities,
  type Bucket,
  type LadderSettings,
  type Valuable,
} from "../risk/ladder";
import type { Ledger } from "../risk/ledger";
import { factorCovariance } from "../risk/valueAtRisk";
import { ledgersOf, sizedTerms, type TradeCandidate } from "./candidates";
import { costShare, type HedgeSolution } from "./problem";
import { solveHedge } from "./solve";
import { everyBucket, leastVariance, targetWith, totalOnly, type HedgeSettings, type HedgeTarget } from "./targets";

/** The rates' buckets, then the exchange rates. */
export function hedgeBuckets(market: Market, settings: LadderSettings): Bucket[] {
  return settings.by === "fx"
    ? bucketsOf(market, settings)
    : [...bucketsOf(market, settings), ...exchangeBuckets(market)];
}

/** The exposure and each unit of the candidates, by bucket, with the limits on trading them. */
export function* bucketProblem(
  held: Valuable,
  candidates: readonly TradeCandidate[],
  ledgers: readonly Ledger[],
  buckets: readonly Bucket[],
  { ratio = 1, move, mostTrades, gross }: Omit<HedgeSettings, "target">,
) {
  const [before, ...risks] = transpose(yield* sensitivities([held, ...ledgers], buckets));
  const exposure = before.map((value) => value * ratio);
  const inTotal = buckets.map(({ isRate }) => Number(isRate));
  const units = candidates.map(({ size, limits, cost }, i) => {
    const risk = risks[i].map((value) => value / size);
    return { ...limits, risk, cost: costShare(cost, dot(inTotal, risk), exposure, move) };
  });
  return { before, inTotal, problem: { exposure, candidates: units, mostTrades, gross } };
}

export interface BeforeAndAfter<T = number> {
  readonly before: T;
  readonly after: T;
}

export interface BookHedge extends HedgeSolution {
  readonly target: HedgeTarget;
  /** One for each candidate, with a notional of 0 where it is not traded. */
  readonly trades: readonly TradeTerms[];
  readonly dv01: BeforeAndAfter;
  /** What the target measures: the root of the buckets' squares, the total's size, or a day's deviation. */
  readonly risk: BeforeAndAfter;
  /** Half the bid and ask on each trade's DV01, in money. */
  readonly cost: number;
  readonly notes: readonly string[];
}

/** Makes a history of the factors that matter. */
export type HistorySource = (matters: (factor: Factor) => boolean) => Work<History>;

export function* solveBookHedge(
  book: Book,
  candidates: readonly TradeCandidate[],
  settings: HedgeSettings & LadderSettings,
  historyFor?: HistorySource,
): Work<BookHedge> {
  const { market } = book;
  const target = targetWith(settings.target, historyFor !== undefined, "history");
  if (historyFor) refuseWith(settings, ["by", "buckets"], "target=variance");
  const held = yield* ledgerOf(book);
  const ledgers = yield* ledgersOf(candidates);
  const history = historyFor && (yield* historyFor(mattersTo(market, [held, ...ledgers])));
  if (history && history.moves.length < 2) within("history", () => fail("shortHistory", { needed: 3, count: 2 }));
  const buckets = history ? factorBuckets(history.factors, history.move) : hedgeBuckets(market, settings);
  if (!buckets.length) fail("nothingLeft");

  const { before, inTotal, problem } = yield* bucketProblem(held, candidates, ledgers, buckets, settings);
  let aimed = target === "dv01" ? totalOnly(problem, inTotal) : everyBucket(problem);
  if (history) aimed = leastVariance(problem, yield* factorCovariance(history, stepOf));
  const solution = yield* solveHedge(aimed);

  const { amounts } = solution;
  const risks = problem.candidates.map(({ risk }) => risk);
  const after = before.map((value, k) => value + sum(risks.map((risk, i) => risk[k] * amounts[i])));
  const aimedRisk = (ladder: readonly number[]) => Math.hypot(...(aimed.aim?.map((row) => dot(row, ladder)) ?? ladder));
  return {
    ...solution,
    target,
    trades: candidates.map((candidate, i) => sizedTerms(candidate, amounts[i])),
    dv01: { before: dot(inTotal, before), after: dot(inTotal, after) },
    risk: { before: aimedRisk(before), after: aimedRisk(after) },
    cost: sum(candidates.map(({ cost }, i) => (cost / BASIS_POINT) * Math.abs(amounts[i] * dot(inTotal, risks[i])))),
    notes: history?.notes ?? [],
  };
}

export interface HedgedBucket extends BeforeAndAfter, Pick<Bucket, "curve" | "term"> {
  readonly hedge: number;
}

/** From a full revaluation of the hedges as they are written. */
export function* hedgedLadder(book: Book, hedges: Book, settings: LadderSettings): Work<HedgedBucket[]> {
  const ledgers = [yield* ledgerOf(book), yield* ledgerOf(hedges)];
  const buckets = hedgeBuckets(book.market, settings);
  const changes = yield* sensitivities(ledgers, buckets);
  return buckets.map(({ curve, term }, i) => {
    const [before, hedge] = changes[i];
    return { curve, term, before, hedge, after: before + hedge };
  });
}
