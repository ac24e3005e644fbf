import { is, type Check, type Fields } from "../checks/is";
import { isDayCount, isTerm } from "../checks/time";
import {
  balanceSheetOf,
  fundingReportOf,
  surplusScenarios,
  type BalanceSheet,
  type FundingReport,
  type SurplusScenario,
} from "../hedging/balanceSheet";
import { effectiveMoments, momentsOfFlows, type FlowMoments, type MomentSettings } from "../hedging/flowMoments";
import {
  immunizeWith,
  matchUnits,
  type Immunization,
  type ImmunizeSettings,
  type MatchSettings,
  type UnitCandidate,
} from "../hedging/immunize";
import {
  bookPosition,
  liabilityPosition,
  noPosition,
  profileOf,
  summaryPosition,
  type Holding,
  type Position,
} from "../hedging/positions";
import type { TermFlow } from "../hedging/termFlows";
import { isCurve } from "../market/checks";
import type { Curve } from "../market/curve";
import { curveNamed, type Market } from "../market/market";
import { finish } from "../math/work";
import { fail, within } from "../messages";
import type { TradeTerms } from "../products/catalogue";
import type { StressSettings } from "../risk/shocks";
import {
  areSettings,
  bookOf,
  isList,
  isMarket,
  itemPlace,
  LADDER_FIELDS,
  LIMIT_FIELDS,
  STRESS_FIELDS,
  TRADE_LIMIT_FIELDS,
} from "./support/arguments";
import { areCandidates, candidatesIn, type HedgeCandidate } from "./support/candidates";
import { checked } from "./support/checked";

/** Trades, or summary figures. */
export type Portfolio = { readonly trades: readonly TradeTerms[] } | { readonly holdings: readonly Holding[] };

export interface BalanceSheetData {
  /** Flows to be paid, as positive amounts, on a curve; or summary figures. */
  readonly liability:
    { readonly flows: readonly TermFlow[]; readonly curve?: string } | { readonly holdings: readonly Holding[] };
  readonly assets?: Portfolio;
  /** Of the liability: what is to be matched; all of it by default. */
  readonly share?: number;
  /** Summary figures need none. */
  readonly market?: Market;
}

const MOMENT_FIELDS = { duration: is.number, convexity: is.optional(is.number) };
const areHoldings = is.listOf(is.only<Holding>({ ...MOMENT_FIELDS, amount: is.number }));
const areFlows = is.listOf(is.only<TermFlow>({ term: isTerm, amount: is.number }), 1);

function isSummaryOr<T>(fields: Fields<T>): Check {
  return (value) => ("holdings" in Object(value) ? is.only({ holdings: areHoldings }) : is.only(fields))(value);
}

const isPortfolio = is.optional(isSummaryOr({ trades: isList }));

const isBalanceSheet = is.only<BalanceSheetData>({
  liability: isSummaryOr({ flows: areFlows, curve: is.optional(is.text) }),
  assets: isPortfolio,
  share: is.optional(is.all(is.positive, is.rate)),
  market: is.optional(isMarket),
});

const marketFor = ({ market }: BalanceSheetData) => market ?? within("market", () => fail("missingField"));

function positionOf(name: string, portfolio: Portfolio | undefined, data: BalanceSheetData): Position {
  if (!portfolio) return finish(noPosition());
  return "holdings" in portfolio
    ? summaryPosition(portfolio.holdings)
    : finish(bookPosition(bookOf(name, portfolio.trades, marketFor(data))));
}

function sheetOf(data: BalanceSheetData): BalanceSheet {
  const { liability } = data;
  const owed =
    "holdings" in liability
      ? summaryPosition(liability.holdings)
      : finish(
          liabilityPosition(
            { flows: liability.flows, placeOf: itemPlace },
            curveNamed(marketFor(data), liability.curve),
            marketFor(data),
          ),
        );
  return balanceSheetOf(owed, positionOf("assets", data.assets, data), data.share);
}

/** The present value of flows at an annual effective rate or on a curve, and the moments of their times. */
export const flowMoments = checked(
  (flows: readonly TermFlow[], rate: number | Curve, settings?: MomentSettings): FlowMoments =>
    momentsOfFlows({ flows, placeOf: itemPlace }, rate, settings),
  {
    flows: areFlows,
    rate: (value) => (typeof value === "number" ? is.rate : isCurve)(value),
    settings: areSettings<MomentSettings>({ date: is.optional(is.day), dayCount: is.optional(isDayCount) }),
  },
);

/** Duration and convexity, from the values after rates fall and rise by `shift`. */
export const effectiveDuration = checked(effectiveMoments, {
  valueDown: is.positive,
  value: is.positive,
  valueUp: is.positive,
  shift: is.all(is.positive, is.spread),
});

export const portfolioProfile = checked((holdings: readonly Holding[]) => profileOf(summaryPosition(holdings)), {
  holdings: areHoldings,
});

/** The amounts of candidates, known by their moments, that give the assets the liability's. */
export const matchDuration = checked(
  (sheet: BalanceSheetData, candidates: readonly UnitCandidate[], settings: MatchSettings = {}): Immunization =>
    finish(matchUnits(sheetOf(sheet), candidates, settings)),
  {
    sheet: isBalanceSheet,
    candidates: is.listOf(is.only<UnitCandidate>({ ...MOMENT_FIELDS, ...LIMIT_FIELDS }), 1),
    settings: areSettings<MatchSettings>({
      ...TRADE_LIMIT_FIELDS,
      total: is.optional(is.number),
      target: is.optional(is.oneOf(["duration", "convexity"])),
    }),
  },
);

/** The trades that immunize a liability. */
export const immunize = checked(
  (sheet: BalanceSheetData, candidates: readonly HedgeCandidate[], settings: ImmunizeSettings = {}) =>
    finish(immunizeWith(sheetOf(sheet), candidatesIn(marketFor(sheet), candidates), marketFor(sheet), settings)),
  {
    sheet: isBalanceSheet,
    candidates: areCandidates,
    settings: areSettings<ImmunizeSettings>({
      ...TRADE_LIMIT_FIELDS,
      ...LADDER_FIELDS,
      target: is.optional(is.oneOf(["duration", "convexity", "buckets"])),
    }),
  },
);

/** Funding ratio, durations and Redington's conditions, before and after a hedge. */
export const fundingReport = checked(
  (sheet: BalanceSheetData, hedges?: Portfolio): FundingReport =>
    fundingReportOf(sheetOf(sheet), positionOf("hedges", hedges, sheet)),
  {
    sheet: isBalanceSheet,
    hedges: isPortfolio,
  },
);

export const surplusUnderStress = checked(
  (sheet: BalanceSheetData, hedges?: Portfolio, settings?: StressSettings): SurplusScenario[] =>
    finish(surplusScenarios(sheetOf(sheet), positionOf("hedges", hedges, sheet), settings)),
  { sheet: isBalanceSheet, hedges: isPortfolio, settings: areSettings(STRESS_FIELDS) },
);
