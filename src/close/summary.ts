import { converter } from "../market/exchangeRates";
import type { Market } from "../market/market";
import { clamp, sum } from "../math/arrays";
import { resolve, resolveLegs } from "../products/catalogue";
import { NO_FLOWS, todayIn } from "../products/flows";
import { currencyOfFlow, listFlows, valueOfFlow } from "../products/listedFlows";
import { oneBasisPoint } from "../risk/scenario";
import { valuerIn } from "../risk/valuer";
import { addMonths, isMonthEnd } from "../time/day";
import { standingOf, type Position, type Standing } from "./positions";

/** In the reporting currency. Assets less liabilities is `npv`. */
export interface TradeSummary {
  readonly standing: Standing;
  readonly npv: number;
  readonly accrued: number;
  readonly clean: number;
  readonly dv01: number;
  readonly currentAssets: number;
  readonly noncurrentAssets: number;
  readonly currentLiabilities: number;
  readonly noncurrentLiabilities: number;
  readonly mark?: number;
  /** `npv` less `mark`. */
  readonly gap?: number;
}

/** A trade is an asset or a liability as a whole. Its current part is the value of a year's flows, within that whole. */
function classify(npv: number, withinYear: number) {
  const current = clamp(withinYear, Math.min(npv, 0), Math.max(npv, 0));
  return {
    currentAssets: Math.max(current, 0),
    noncurrentAssets: Math.max(npv - current, 0),
    currentLiabilities: Math.max(-current, 0),
    noncurrentLiabilities: Math.max(current - npv, 0),
  };
}

export function summarizerOn(market: Market): (position: Position) => TradeSummary {
  const worthOf = converter(market);
  const valueOf = valuerIn(todayIn(market));
  const [before, after] = oneBasisPoint(worthOf).map((scenario) => valuerIn(scenario));
  const yearEnd = addMonths(market.date, 12, isMonthEnd(market.date));
  return (position) => {
    const standing = standingOf(position, market);
    const isHeld = standing === "held";
    const trade = isHeld ? resolve(position.terms, market) : NO_FLOWS;
    const npv = valueOf(trade);
    const legs = isHeld ? resolveLegs(position.terms, market) : [];
    const accrued = sum(legs.map(({ accrued: own }) => (own ? own.amount * worthOf(currencyOfFlow(own)) : 0)));
    const soon = listFlows(trade, -Infinity, yearEnd).map((flow) => valueOfFlow(flow) * worthOf(currencyOfFlow(flow)));
    const mark = isHeld ? position.mark : undefined;
    return {
      standing,
      npv,
      accrued,
      clean: npv - accrued,
      dv01: after(trade) - before(trade),
      ...classify(npv, sum(soon)),
      mark,
      gap: mark === undefined ? undefined : npv - mark,
    };
  };
}

/** Under this DV01, a gap says nothing of rates. */
const LEAST_DV01 = 0.005;

/** The move of rates that would close the gaps of the trades that have a mark, if their DV01s did not offset. */
export function gapInBasisPoints(summaries: readonly TradeSummary[]): number | undefined {
  const marked = summaries.filter(({ gap }) => gap !== undefined);
  const dv01 = sum(marked.map((summary) => Math.abs(summary.dv01)));
  return dv01 < LEAST_DV01 ? undefined : sum(marked.map(({ gap }) => gap!)) / dv01;
}

/** A bank states a value from its own side, which has the other sign. */
export function marksLookReversed(summaries: readonly TradeSummary[]): boolean {
  const distance = (sign: number) =>
    sum(summaries.map(({ npv, mark }) => (mark === undefined ? 0 : Math.abs(npv - sign * mark))));
  return distance(-1) < distance(1) / 2;
}
