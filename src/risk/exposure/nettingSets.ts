import { Curve } from "../../market/curve";
import { converter } from "../../market/exchangeRates";
import { currenciesOf, type Market } from "../../market/market";
import { clamp } from "../../math/arrays";
import { mapQuick, type Work } from "../../math/work";
import { fail } from "../../messages";
import { USUAL_REVERSION } from "../../models/hullWhite";
import { resolve, type TradeTerms, type TradeTypeName } from "../../products/catalogue";
import { NO_FLOWS, type Trade } from "../../products/flows";
import type { Day } from "../../time/day";
import { Holding } from "./holding";
import type { ExposureModel } from "./model";

/** The most that can be owed with no collateral, in the reporting currency. There is no limit by default. */
export interface Thresholds {
  /** By the counterparty. */
  readonly threshold?: number;
  readonly ownThreshold?: number;
}

const MODELLED: readonly TradeTypeName[] = [
  "swap",
  "fra",
  "xccy",
  "udiswap",
  "fxforward",
  "cap",
  "floor",
  "collar",
  "participating",
  "fxoption",
  "fxcollar",
];

/** Paper and loans are under no master agreement, and an exchange settles its futures each day. */
const OUTSIDE: readonly TradeTypeName[] = [
  "bond",
  "zero",
  "frn",
  "fixedloan",
  "bonde",
  "bpa",
  "cb",
  "future",
  "strip",
  "ratefuture",
  "fxfuture",
  "bondfuture",
];

export const isOutsideNetting = ({ type = "swap" }: TradeTerms): boolean => OUTSIDE.includes(type);

/** What the model cannot take, by the name that a table gives it. */
function unmodelled(terms: TradeTerms): string | undefined {
  if ("constantMaturity" in terms && terms.constantMaturity) return "cms";
  if ("quanto" in terms && terms.quanto) return "quanto";
  if ("reset" in terms && terms.reset) return "xccy, reset";
  return MODELLED.includes(terms.type ?? "swap") ? undefined : terms.type;
}

/** The flows that count in a netting set. */
export function nettedTrade(terms: TradeTerms, market: Market): Trade {
  if (isOutsideNetting(terms)) return NO_FLOWS;
  const name = unmodelled(terms);
  return name ? fail("typeNotModelled", { type: name }) : resolve(terms, market);
}

/** Trades that offset each other in a default. */
export interface NettingSet extends Thresholds {
  readonly trades: readonly Trade[];
}

export function emptyHolding(market: Market, { reversion = USUAL_REVERSION }: ExposureModel): Holding {
  return new Holding(market.date, reversion, converter(market));
}

export function* holdingOf({ trades }: NettingSet, market: Market, model: ExposureModel): Work<Holding> {
  const holding = emptyHolding(market, model);
  yield* mapQuick(trades, 50, (trade, at) => holding.add(trade, at));
  return holding;
}

/** The first prices the others. Flows that are all in one currency need no exchange rate, and are converted at spot. */
export function currenciesFor(holdings: readonly Holding[], market: Market): string[] {
  const held = [...new Set(holdings.flatMap(({ byCurrency }) => [...byCurrency.keys()]))].sort();
  return held.length > 1 && currenciesOf(market).includes(market.currency)
    ? [...new Set([market.currency, ...held])]
    : held;
}

export function lastPayment(holdings: readonly Holding[], today: Day): Day {
  return holdings.reduce((last, { turnover }) => Math.max(last, ...turnover.keys()), today);
}

/** The curve that discounts a currency: that of its first curve. */
export function discountFor({ curves }: Market, currency: string): Curve {
  return (curves.find(({ spec }) => spec.conventions.currency === currency) ?? curves[0]).discounting;
}

/** What each party is owed beyond its collateral, given the trades' net value. `discount` brings the thresholds to today. */
export function owedUnder({ threshold = Infinity, ownThreshold = Infinity }: Thresholds, discount: number) {
  const mostToUs = threshold * discount;
  const mostToThem = ownThreshold * discount;
  return {
    mostToUs,
    mostToThem,
    toUs: (value: number) => clamp(value, 0, mostToUs),
    toThem: (value: number) => clamp(-value, 0, mostToThem),
  };
}
