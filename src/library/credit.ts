import { is, type Check } from "../checks/is";
import { creditCurveIn, type CreditRisk } from "../close/fairValue";
import type { Market } from "../market/market";
import { isCreditSpread, isRecovery } from "../market/tableChecks";
import { finish } from "../math/work";
import { within } from "../messages";
import { survivalTo } from "../models/credit";
import { VOLATILITY_FIELDS } from "../models/volatility";
import * as swaps from "../products/cds";
import { CDS, type CdsMeasures, type CdsTerms } from "../products/cds";
import { isTradeTerms, type TradeTerms } from "../products/catalogue";
import { curvesIn } from "../products/product";
import { isReversion, isShortRateVol } from "../products/swapRight";
import { adjusterOn, type SetAdjustment } from "../risk/exposure/adjustment";
import { modelFromHistory } from "../risk/exposure/fromHistory";
import { checkModelNames, type ExposureModel } from "../risk/exposure/model";
import { nettedTrade, type NettingSet, type Thresholds } from "../risk/exposure/nettingSets";
import { exposureProfile, type Exposure, type ProfileSettings } from "../risk/exposure/profile";
import type { Day } from "../time/day";
import { notBefore } from "../time/term";
import { areSettings, isConfidence, isMarket, itemPlace, SIMULATION_FIELDS } from "./support/arguments";
import { checked } from "./support/checked";
import { historyFrom, isMarketHistory, type MarketHistory } from "./support/moves";

/** Value, upfront, par spread, spread DV01 and survival, in the swap's own currency. */
export const cdsMeasures = checked(
  (terms: CdsTerms, market: Market): CdsMeasures => swaps.cdsMeasures(terms, curvesIn(market, terms)),
  {
    terms: is.only(CDS.fields),
    market: isMarket,
  },
);

const isCreditRisk: Check = (value) => {
  const risk = "pd" in Object(value) ? { pd: is.between(0, 0.999999) } : { spread: isCreditSpread };
  is.only<object>({ ...risk, recovery: is.optional(isRecovery) })(value);
};

/** The probability of no default up to a day. */
export const survival = checked(
  (credit: CreditRisk, market: Market, day: Day): number =>
    survivalTo(creditCurveIn(market, credit), notBefore(market.date, day)),
  {
    credit: isCreditRisk,
    market: isMarket,
    day: is.day,
  },
);

/** One counterparty's trades, which offset each other in a default. */
export interface NettedTrades extends Thresholds {
  readonly trades: readonly TradeTerms[];
}

const isNetted = is.only<NettedTrades>({
  trades: is.listOf(isTradeTerms),
  threshold: is.optional(is.notNegative),
  ownThreshold: is.optional(is.notNegative),
});

const eachIs =
  (check: Check): Check =>
  (value) =>
    Object.entries(Object(value)).forEach(([name, each]) => within(name, () => check(each)));
const isByName = (check: Check) => is.optional((value) => (typeof value === "number" ? check : eachIs(check))(value));

const isModel = is.only<ExposureModel>({
  vol: isByName(isShortRateVol),
  reversion: is.optional(isReversion),
  fxVol: isByName(VOLATILITY_FIELDS.sigma),
  correlations: is.optional(is.all(is.having({}), eachIs(is.between(-1, 1)))),
  paths: SIMULATION_FIELDS.paths,
  seed: SIMULATION_FIELDS.seed,
});

function setOf({ trades, ...thresholds }: NettedTrades, market: Market): NettingSet {
  return {
    ...thresholds,
    trades: trades.map((terms, at) => within(`trades, ${itemPlace(at)}`, () => nettedTrade(terms, market))),
  };
}

/** The exposure to one or more counterparties on each date. */
export const exposureOf = checked(
  (sets: readonly NettedTrades[], market: Market, model: ExposureModel, settings?: ProfileSettings): Exposure[] =>
    finish(
      exposureProfile(
        sets.map((set) => setOf(set, market)),
        market,
        checkModelNames(model, market),
        settings,
      ),
    ).rows,
  {
    sets: is.listOf(isNetted),
    market: isMarket,
    model: isModel,
    settings: areSettings<ProfileSettings>({
      dates: is.optional(is.listOf(is.day, 1)),
      confidence: is.optional(isConfidence),
    }),
  },
);

/** One counterparty's CVA and DVA, with their standard errors and each trade's part. */
export const creditAdjustment = checked(
  (
    set: NettedTrades,
    market: Market,
    credit: { readonly counterparty: CreditRisk; readonly own?: CreditRisk },
    model: ExposureModel,
  ): SetAdjustment => {
    const parties = {
      counterparty: creditCurveIn(market, credit.counterparty),
      own: credit.own && creditCurveIn(market, credit.own),
    };
    return finish(adjusterOn(market, checkModelNames(model, market))(setOf(set, market), parties, true));
  },
  {
    set: isNetted,
    market: isMarket,
    credit: is.only({ counterparty: isCreditRisk, own: is.optional(isCreditRisk) }),
    model: isModel,
  },
);

/** The model's volatilities and correlations, as a history shows them. */
export const exposureModelFrom = checked(
  (history: MarketHistory, market: Market, reversion?: number): ExposureModel =>
    modelFromHistory(finish(historyFrom({ ...history, missing: "hold" }, market, () => true)), market, reversion),
  { history: isMarketHistory, market: isMarket, reversion: is.optional(isReversion) },
);
