import { fail, failMissing } from "../messages";

/** USDMXN is pesos (`quote`) for one dollar (`base`). */
export interface ExchangeRate {
  readonly base: string;
  readonly quote: string;
  readonly rate: number;
}

export function pairName({ base, quote }: Pick<ExchangeRate, "base" | "quote">): string {
  return base + quote;
}

export const inversePair = (pair: string): string => pair.slice(3) + pair.slice(0, 3);

/** Converts to the reporting currency, through a third one where it must. `levels` stand in for the market's rates. */
export function converter(
  { exchangeRates, currency }: { readonly exchangeRates: readonly ExchangeRate[]; readonly currency: string },
  levels = exchangeRates.map(({ rate }) => rate),
): (from: string) => number {
  const worth = new Map([[currency, 1]]);
  for (const [known, value] of worth) {
    exchangeRates.forEach(({ base, quote }, i) => {
      if (quote === known && !worth.has(base)) worth.set(base, value * levels[i]);
      if (base === known && !worth.has(quote)) worth.set(quote, value / levels[i]);
    });
  }
  return (from) => worth.get(from) ?? failMissing("missingExchangeRate", { pair: from + currency });
}

/** A rate that the others already imply could contradict them. */
export function refuseLoops(rates: readonly ExchangeRate[]): void {
  const groups = new Map<string, string>();
  const groupOf = (currency: string): string => (groups.has(currency) ? groupOf(groups.get(currency)!) : currency);
  for (const pair of rates) {
    if (groupOf(pair.base) === groupOf(pair.quote)) fail("exchangeRateImplied", { pair: pairName(pair) });
    groups.set(groupOf(pair.base), groupOf(pair.quote));
  }
}
