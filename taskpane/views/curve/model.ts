import { curveBuild, curveFromBasis, curveFromFunding, curveFromZeros } from "../../../functions/curve";
import type { Progress } from "../../../functions/support/longResult";
import type { ReadColumn } from "../../../src/files/reading";
import { CURVE_FORMAT, PARENT_MARKER, PILLAR_HEADER } from "../../../src/input/curves/curveFormat";
import { REAL_GOVERNMENT } from "../../../src/input/curves/quoted";
import type { Day } from "../../../src/time/day";
import type { CellValue } from "../../workbook";
import { columnCell, rateCell } from "../data/columns";
import type { Fitted } from "./use-fitted";

/** A term's label or a date, then its rate or its bid and ask, as decimals; or a bond's coupon and quote. */
export type QuoteRow = readonly CellValue[];

/** A curve of the workbook. */
export interface NamedCurve {
  readonly name: string;
  readonly table: CellValue[][];
}

interface Named {
  /** What a table of trades calls the curve, if not by its market. */
  readonly bookName?: string;
}

interface Quoted extends Named {
  readonly date: Day;
  readonly market: string;
  readonly interpolation: string;
  readonly quotes: readonly QuoteRow[];
  /** If they are not a term and a rate, or a term, a bid and an ask. */
  readonly columns?: readonly ReadColumn[];
}

export interface CurveInputs extends Quoted {
  readonly method?: "quotes";
  readonly discount?: NamedCurve;
}

export interface ZeroInputs extends Quoted {
  readonly method: "zeros";
  readonly compounding: string;
  readonly dayCount: string;
}

export interface FundingInputs extends Named {
  readonly method: "funding";
  readonly funding: NamedCurve;
}

export interface BasisInputs extends Named {
  readonly method: "basis";
  readonly home: NamedCurve;
  readonly foreign: NamedCurve;
  readonly spot: number;
  readonly points: readonly QuoteRow[];
  /** The points are outright rates. */
  readonly areOutrights?: boolean;
  readonly spreads: readonly QuoteRow[];
  readonly spreadLeg: string;
  readonly interpolation: string;
}

export type Recipe = CurveInputs | ZeroInputs | FundingInputs | BasisInputs;

export interface Pillar {
  /** Undefined for one that an interpolation fills in, or that a derived curve takes from its parent. */
  readonly quote?: number;
  readonly date: Day;
}

export function quoteColumns({ columns, quotes }: Quoted): readonly ReadColumn[] {
  const rates = quotes[0].length === 3 ? ["bid", "ask"] : ["rate"];
  return columns ?? [{ name: "term", type: "term" }, ...rates.map((name) => ({ name, type: "rate" as const }))];
}

/** As they go on the sheet. */
export function quoteCells(quotes: readonly QuoteRow[], columns?: readonly ReadColumn[]): CellValue[][] {
  return quotes.map((row) =>
    row.map((cell, at) => (columns ? columnCell(columns[at], cell) : at > 0 ? rateCell(cell) : cell)),
  );
}

/** Only a header tells a price from a yield, a coupon from a bid, and a start from a term. */
export const needsHeader = ({ market, columns = [] }: Quoted): boolean =>
  market === "MXGOV" ||
  market === REAL_GOVERNMENT ||
  columns.some(({ name }) => !["term", "rate", "bid", "ask", "yield"].includes(name));

/** The options of a recipe's function, by their English names. */
export function optionsOf(recipe: Recipe): [name: string, value: string][] {
  const options =
    recipe.method === "funding"
      ? {}
      : recipe.method === "basis"
        ? { interpolation: recipe.interpolation, spreadleg: recipe.spreadLeg, quote: recipe.areOutrights && "outright" }
        : recipe.method === "zeros"
          ? {
              market: recipe.market,
              interpolation: recipe.interpolation,
              compounding: recipe.compounding,
              daycount: recipe.dayCount,
            }
          : { interpolation: recipe.interpolation };
  return Object.entries({ ...options, name: recipe.bookName }).filter(
    (option): option is [string, string] => !!option[1],
  );
}

/** The table that the sheet's formula will spill. */
export function buildCurve(recipe: Recipe): CellValue[][] {
  return fitCurve(recipe) as CellValue[][];
}

/** The same. With a `progress`, a model is fitted in slices. */
export function fitCurve(recipe: Recipe, progress?: Progress): Fitted<CellValue[][]> {
  const options = optionsOf(recipe);
  if (recipe.method === "funding") return curveFromFunding(recipe.funding.table, options);
  if (recipe.method === "basis") {
    const { home, foreign, spot, points, spreads } = recipe;
    return curveFromBasis(
      home.table,
      foreign.table,
      [[spot]],
      points.map((row) => [...row]),
      quoteCells(spreads),
      options,
      progress,
    );
  }
  const columns = quoteColumns(recipe);
  const quotes = [
    ...(needsHeader(recipe) ? [columns.map(({ name }) => name)] : []),
    ...quoteCells(recipe.quotes, columns),
  ];
  return recipe.method === "zeros"
    ? curveFromZeros([[recipe.date]], quotes, options, progress)
    : curveBuild([[recipe.date]], quotes, [[recipe.market]], options, recipe.discount?.table, undefined, progress);
}

export const isPillarHeader = ([first, second]: readonly CellValue[]): boolean =>
  first === PILLAR_HEADER[0] && second === PILLAR_HEADER[1];

/** Where the pillars' header is in a curve table; the rows above it are names and values. */
export function headerRowOf(curve: readonly CellValue[][]): number {
  return curve.findIndex(isPillarHeader);
}

export const isCurveMarker = (cell: unknown): boolean => String(cell).startsWith(CURVE_FORMAT.marker);

export function settingOf(curve: readonly CellValue[][], name: string): CellValue | undefined {
  return curve.slice(0, headerRowOf(curve)).find(([label]) => label === name)?.[1];
}

/** Without those of the curves that it was built on. */
export function pillarsOf(curve: readonly CellValue[][]): Pillar[] {
  const parent = curve.findIndex(([label]) => label === PARENT_MARKER);
  const rows = curve.slice(headerRowOf(curve) + 1, parent < 0 ? undefined : parent);
  return rows.map(([, quote, date]) => ({ quote: typeof quote === "number" ? quote : undefined, date: Number(date) }));
}
