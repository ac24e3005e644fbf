import { is, type Check } from "../checks/is";
import { isVolatilityTable } from "../market/tableChecks";
import { endDate, termEnd, type Conventions } from "../market/conventions";
import { levelIn, type MovesLevels, type OwnFactor } from "../market/ownFactors";
import { tableNamed, type MarketTable, type VolatilityModel, type VolatilityTable } from "../market/tables";
import { remember } from "../math/remember";
import { between } from "../math/splines";
import { fail, shown } from "../messages";
import type { Day } from "../time/day";
import { isSameTerm, type Term } from "../time/term";
import { VOLATILITY_FIELDS, type Volatility } from "./volatility";

/** A table, or the name of one in the market. */
export type TableSource = VolatilityTable | string;

/** What a trade says of its volatility. A table has its own model and shift. */
export interface VolatilityTerms<Figures = number> {
  readonly sigma: Figures | TableSource;
  readonly model?: VolatilityModel;
  readonly shift?: number;
}

export const isTableSource = (sigma: unknown): sigma is TableSource =>
  typeof sigma === "string" || (typeof sigma === "object" && !Array.isArray(sigma) && sigma !== null);

/** Where an option lies in a table. */
export interface OptionPoint {
  readonly today: Day;
  readonly conventions: Conventions;
  readonly expiry: Day;
  /** The underlying's first and last days. An exchange rate has none. */
  readonly runs?: readonly [start: Day, end: Day];
  /** Of the cap that a period belongs to. */
  readonly maturity?: Day;
  /** At the money by default. */
  readonly strike?: number;
  forward(): number;
}

export interface QuotedVolatility extends Volatility {
  readonly factor: OwnFactor;
}

export function expiryDate(today: Day, expiry: Term, conventions: Conventions): Day {
  const unrolled = termEnd(today, expiry, conventions);
  return expiry.unit === "date" ? unrolled : conventions.calendar.roll(unrolled, conventions.roll);
}

/** A table of another kind of option, or in another unit, would give its edge's figure without a word. */
function checkServes({ name, points, isRelative, isByMaturity, model }: VolatilityTable, point: OptionPoint): void {
  const strikesLie = (isInRange: (strike: number) => boolean) =>
    isRelative || points.every(({ strike }) => strike === undefined || isInRange(strike));
  const forward = point.runs ? 0 : point.forward();
  const serves = point.runs
    ? strikesLie((strike) => strike < 1)
    : model === "black" && !points[0].term && strikesLie((strike) => strike > forward / 4 && strike < 4 * forward);
  if (!serves) fail(point.runs ? "tableNotForRates" : "tableNotForFx", { name: shown(name) });
  if (isByMaturity && point.runs && point.maturity === undefined) fail("tableOfCaps", { name: shown(name) });
}

/** Straight lines between points, and flat beyond them. Between expiries an exchange rate's variance is straight. */
function sigmaIn(table: VolatilityTable, point: OptionPoint): number {
  checkServes(table, point);
  const { today, conventions, runs, maturity } = point;
  const isOfCaps = table.isByMaturity && maturity !== undefined;
  const rows = new Map<number, [number, number][]>();
  const dayOf = (expiry: Term) => (isOfCaps ? endDate : expiryDate)(today, expiry, conventions);
  let row: { expiry: Term; sigmas: [number, number][] } | undefined;
  for (const { expiry, term, strike = 0, sigma } of table.points) {
    if (!row || !isSameTerm(expiry, row.expiry))
      row = { expiry, sigmas: remember(rows, dayOf(expiry) - today, () => []) };
    row.sigmas.push([term ? endDate(runs![0], term, conventions) : strike, sigma]);
  }
  const strike = () => (point.strike ?? point.forward()) - (table.isRelative ? point.forward() : 0);
  const across = table.points[0].term ? runs![1] : table.points[0].strike === undefined ? 0 : strike();
  const byExpiry = [...rows].map(([days, sigmas]): [number, number] => [days, between(sigmas, across)]);
  const days = (isOfCaps ? maturity : point.expiry) - today;
  const isInside = days > Math.max(0, Math.min(...rows.keys())) && days < Math.max(...rows.keys());
  if (runs || !isInside) return between(byExpiry, days);
  const variances = byExpiry.map(([at, sigma]): [number, number] => [at, Math.max(at, 0) * sigma ** 2]);
  return Math.sqrt(between(variances, days) / days);
}

export function tableOf(source: TableSource, tables?: readonly MarketTable[]): VolatilityTable {
  return typeof source === "string" ? tableNamed(tables, "volatility", source) : source;
}

export function lowestStrike(terms: VolatilityTerms<unknown>, tables?: readonly MarketTable[]): number {
  const { model, shift = 0 } = isTableSource(terms.sigma) ? tableOf(terms.sigma, tables) : terms;
  return model === "normal" ? -1 : -shift;
}

/** `name` is what risk reports call a volatility that no table of the market gives. */
export function volatilityAt(
  { sigma, model, shift }: VolatilityTerms,
  tables: readonly MarketTable[] | undefined,
  point: OptionPoint,
  name?: string,
): QuotedVolatility {
  if (typeof sigma === "number") {
    model ??= "black";
    return { sigma, model, shift, factor: { group: "vol", name, model } };
  }
  const table = tableOf(sigma, tables);
  if ((model ?? table.model) !== table.model || (shift ?? table.shift) !== table.shift)
    fail("tableHasModel", { name: shown(table.name) });
  const isInMarket = typeof sigma === "string";
  return {
    sigma: sigmaIn(table, point),
    model: table.model,
    shift: table.shift,
    factor: { group: "vol", name: isInMarket ? table.name : name, model: table.model, isInMarket },
  };
}

/** An option keeps its place in its table when rates move. */
export function volatilityIn(scenario: MovesLevels, quoted: QuotedVolatility): Volatility {
  return scenario.level ? { ...quoted, sigma: levelIn(scenario, quoted.factor, quoted.sigma) } : quoted;
}

export const isTable: Check = (value) => (typeof value === "string" ? undefined : isVolatilityTable(value));

export function isVolatilityTerms(isFigures: Check = VOLATILITY_FIELDS.sigma): Check {
  const ofTable = { ...VOLATILITY_FIELDS, sigma: isTable, model: is.optional(VOLATILITY_FIELDS.model) };
  const ofFigures = { ...VOLATILITY_FIELDS, sigma: isFigures };
  return (value) => is.only(isTableSource((value as VolatilityTerms)?.sigma) ? ofTable : ofFigures)(value);
}
