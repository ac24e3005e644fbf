import { refuseWith } from "../checks/conflicts";
import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { sum } from "../math/arrays";
import { mapEach, type Work } from "../math/work";
import { fail, say, shown, within } from "../messages";
import type { TradeTerms } from "../products/catalogue";
import type { LadderSettings, Valuable } from "../risk/ladder";
import type { BalanceSheet } from "./balanceSheet";
import { bucketProblem, hedgeBuckets } from "./bookHedge";
import { ledgersOf, sizedTerms, type TradeCandidate } from "./candidates";
import { matchMoments, type MomentProblem } from "./matchMoments";
import { flowPosition, type Holding } from "./positions";
import { checkCandidateCount, isMet, type HedgeProblem, type HedgeSolution, type Limits } from "./problem";
import { solveHedge } from "./solve";
import { everyBucket } from "./targets";

export type MomentTarget = "duration" | "convexity";

export interface Immunization extends HedgeSolution {
  /** Where the target is not met: the moments that were reached. */
  readonly notes: readonly string[];
}

function* matchLiability(
  { liability, assets, share, notes }: BalanceSheet,
  target: MomentTarget,
  rest: Omit<MomentProblem, "liability" | "assets" | "matches">,
): Work<Immunization> {
  for (const [name, { hasSecond }] of Object.entries({ liability, assets })) {
    if (target === "convexity" && !hasSecond) within(name, () => fail("noConvexity"));
  }
  const matched = { value: share * liability.value, first: share * liability.first, second: share * liability.second };
  const matches = target === "duration" ? (["first"] as const) : (["first", "second"] as const);
  const solution = yield* matchMoments({ ...rest, liability: matched, assets, matches });
  // In the liability's own terms: the moment that the assets match, against the one that it has.
  const figure = (moment: number) => shown(Number((moment / matched.value).toPrecision(6)));
  const shortfalls = matches.map((moment) => {
    const reached =
      assets[moment] + sum(rest.candidates.map((candidate, i) => candidate[moment] * solution.amounts[i]));
    return say("momentReached", {
      name: moment === "first" ? "duration" : "convexity",
      reached: figure(reached),
      target: figure(matched[moment]),
    });
  });
  return { ...solution, notes: [...(isMet(solution) ? [] : shortfalls), ...notes] };
}

/** A candidate that is known by its moments for one unit of notional. */
export type UnitCandidate = Omit<Holding, "amount"> & Partial<Limits>;

export interface MatchSettings extends Pick<MomentProblem, "mostTrades" | "gross" | "total"> {
  /** Convexity too by default, if the liability has one. */
  readonly target?: MomentTarget;
}

export function matchUnits(
  sheet: BalanceSheet,
  units: readonly UnitCandidate[],
  settings: MatchSettings,
): Work<Immunization> {
  const { target = sheet.liability.hasSecond ? "convexity" : "duration", total, mostTrades, gross } = settings;
  checkCandidateCount(units.length);
  if (target === "convexity" && units.some(({ convexity }) => convexity === undefined))
    within("candidates", () => fail("noConvexity"));
  const candidates = units.map(({ duration, convexity = 0, lower = -Infinity, upper = Infinity, lot = 0 }) => ({
    lower,
    upper,
    lot,
    cost: 0,
    first: duration,
    second: convexity,
  }));
  return matchLiability(sheet, target, { candidates, total, mostTrades, gross });
}

/** The assets less a share of the liability. */
function surplusOf({ assets, liability, share }: BalanceSheet): Valuable {
  const held = assets.flows ?? fail("bucketsNeedFlows");
  const owed = liability.flows ?? fail("bucketsNeedFlows");
  return {
    *value(scenario) {
      return (yield* held.value(scenario)) - share * (yield* owed.value(scenario));
    },
  };
}

export interface ImmunizeSettings extends LadderSettings, Pick<HedgeProblem, "mostTrades" | "gross"> {
  /** By default one candidate matches duration, and several match convexity too. */
  readonly target?: MomentTarget | "buckets";
}

function* solveImmunization(
  sheet: BalanceSheet,
  candidates: readonly TradeCandidate[],
  market: Market,
  settings: ImmunizeSettings,
): Work<Immunization> {
  const {
    target = candidates.length > 1 && sheet.liability.hasSecond ? "convexity" : "duration",
    mostTrades,
    gross,
  } = settings;
  const ledgers = yield* ledgersOf(candidates);
  if (target === "buckets") {
    const { problem } = yield* bucketProblem(surplusOf(sheet), candidates, ledgers, hedgeBuckets(market, settings), {
      mostTrades,
      gross,
    });
    return { ...(yield* solveHedge(everyBucket(problem))), notes: sheet.notes };
  }
  refuseWith({ ...settings, cost: candidates.find(({ cost }) => cost) }, ["cost", "by", "buckets"], `target=${target}`);
  const positions = yield* mapEach(ledgers, (ledger) => flowPosition(ledger, converter(market)));
  const units = candidates.map(({ limits, size }, i) => ({
    ...limits,
    cost: 0,
    first: positions[i].first / size,
    second: positions[i].second / size,
  }));
  return yield* matchLiability(sheet, target, { candidates: units, mostTrades, gross });
}

export function* immunizeWith(
  sheet: BalanceSheet,
  candidates: readonly TradeCandidate[],
  market: Market,
  settings: ImmunizeSettings,
): Work<Immunization & { readonly trades: readonly TradeTerms[] }> {
  const solution = yield* solveImmunization(sheet, candidates, market, settings);
  return { ...solution, trades: candidates.map((candidate, i) => sizedTerms(candidate, solution.amounts[i])) };
}
