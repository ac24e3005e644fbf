import type { Market } from "../../market/market";
import { currenciesOf } from "../../market/market";
import { argMin, sum } from "../../math/arrays";
import { covariance } from "../../math/statistics";
import { fail, within } from "../../messages";
import { decayed, USUAL_REVERSION } from "../../models/hullWhite";
import { FIRST_DAY } from "../../time/day";
import { ACT_365 } from "../../time/dayCount";
import type { History } from "../history";
import type { ExposureModel } from "./model";

/** In years: the quote that stands for a currency's rates is the nearest to this. */
const TYPICAL_TERM = 5;
const TRADING_DAYS = 252;
const FEWEST_MOVES = 20;

/** Volatilities and correlations, from the moves of one quote of each currency and of each exchange rate. */
export function modelFromHistory(
  { factors, snapshots }: History,
  market: Market,
  reversion = USUAL_REVERSION,
): ExposureModel {
  if (snapshots.length <= FEWEST_MOVES)
    within("history", () => fail("shortHistory", { needed: FEWEST_MOVES + 1, count: snapshots.length }));
  const span = snapshots[snapshots.length - 1].day - snapshots[0].day;
  const movesInYear =
    ((snapshots.length - 1) * (snapshots[0].day < FIRST_DAY ? TRADING_DAYS : ACT_365.daysInYear)) / span;
  const movesOf = (at: number, measure: (level: number) => number) =>
    snapshots.slice(1).map(({ levels }, i) => measure(levels[at]) - measure(snapshots[i].levels[at]));

  const rates = currenciesOf(market).flatMap((name) => {
    const quotes = factors.flatMap((factor, at) =>
      factor.kind === "rate" && factor.on.spec.conventions.currency === name && factor.on.spec.source !== "basis"
        ? [{ at, years: ACT_365.fraction(market.date, factor.pillar) }]
        : [],
    );
    if (quotes.length === 0) return [];
    const { at, years } = quotes[argMin(quotes.map((quote) => Math.abs(quote.years - TYPICAL_TERM)))];
    // A long rate moves by less than the short one.
    return [{ name, moves: movesOf(at, (level) => (level * years) / decayed(reversion, years)) }];
  });
  const pairs = factors.flatMap(({ kind, term: name }, at) =>
    kind === "fx" ? [{ name, moves: movesOf(at, Math.log) }] : [],
  );

  const deviationOf = (moves: number[]) => Math.sqrt(covariance(moves, moves));
  const moving = (series: typeof rates) => series.filter(({ moves }) => sum(moves.map(Math.abs)) > 0);
  const volsOf = (series: typeof rates) =>
    Object.fromEntries(moving(series).map(({ name, moves }) => [name, deviationOf(moves) * Math.sqrt(movesInYear)]));
  const all = moving([...rates, ...pairs]);
  const correlations = all.flatMap((one, at) =>
    all
      .slice(at + 1)
      .map((other) => [
        `${one.name}/${other.name}`,
        covariance(one.moves, other.moves) / (deviationOf(one.moves) * deviationOf(other.moves)) || 0,
      ]),
  );
  return { vol: volsOf(rates), fxVol: volsOf(pairs), reversion, correlations: Object.fromEntries(correlations) };
}
