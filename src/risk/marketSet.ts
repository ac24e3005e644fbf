import type { Curve } from "../market/curve";
import { failMissing } from "../messages";
import type { Scenario } from "../products/flows";

export interface NamedCurve {
  readonly name: string;
  readonly curve: Curve;
}

/** USDMXN is pesos (`quote`) for one dollar (`base`). */
export interface ExchangeRate {
  readonly base: string;
  readonly quote: string;
  readonly rate: number;
}

/** All that a book is valued on. */
export interface MarketSet {
  /** With the curves that they were built on, each once. */
  readonly curves: readonly NamedCurve[];
  readonly exchangeRates: readonly ExchangeRate[];
  /** The reporting currency. */
  readonly currency: string;
}

export function pairName({ base, quote }: Pick<ExchangeRate, "base" | "quote">): string {
  return base + quote;
}

/** Converts to the reporting currency, through a third one where it must. `levels` stand in for the market's rates. */
export function converter(
  { exchangeRates, currency }: MarketSet,
  levels = exchangeRates.map(({ rate }) => rate),
): Scenario["fx"] {
  const worth = new Map([[currency, 1]]);
  for (const [known, value] of worth) {
    exchangeRates.forEach(({ base, quote }, i) => {
      if (quote === known && !worth.has(base)) worth.set(base, value * levels[i]);
      if (base === known && !worth.has(quote)) worth.set(quote, value / levels[i]);
    });
  }
  return (from) => worth.get(from) ?? failMissing("missingExchangeRate", { pair: from + currency });
}
