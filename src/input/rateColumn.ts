import { shiftDecimal } from "../math/shiftDecimal";
import { fail, percent, shown, within } from "../messages";
import { readEach, type Cell } from "./cells";
import { readHeader, type Header } from "./columns/header";
import { FAR_FROM_ZERO, judgeScale, SCALE_PLACES, type ScaleEvidence, type Verdict } from "./columns/scale";
import { readFigure } from "./numbers";

export interface Column {
  readonly cells: readonly Cell[];
  /** The row of each cell within its range, from 1. */
  readonly rows: readonly number[];
  /** Its text, or what a table's reader made of it. */
  readonly header?: string | Header;
}

export const headerOf = ({ header }: Pick<Column, "header">): Header =>
  typeof header === "object" ? header : readHeader(header);

export interface RateContext extends Partial<Pick<ScaleEvidence, "kind" | "isPeso">> {
  /** Whether the figure at a position is a simple rate at a very long term. */
  readonly isFar?: (position: number) => boolean;
}

export function evidenceOf({ scale, isUnitChosen }: Header): Pick<ScaleEvidence, "stated" | "isCertain"> {
  return { stated: scale, isCertain: isUnitChosen };
}

/** Says what the figure could mean, and how to say which. */
export function refuseOpenScale(value: number, { choices }: Pick<Verdict, "choices">, header: Header): never {
  if (header.scale) fail("percentHeaderOnDecimals", { value: shown(value) });
  const [first, second] = choices.map((scale) => percent(shiftDecimal(value, SCALE_PLACES[scale])));
  return fail("scaleUnclear", { value: shown(value), first, second });
}

export function refuseMixedScales({ small, large }: NonNullable<Verdict["jump"]>): never {
  return fail("mixedScales", {
    small: shown(small.value),
    smallRow: small.row,
    large: shown(large.value),
    largeRow: large.row,
  });
}

/** Decimals, from a column whose scale its header or its figures settle. */
export function readRateColumn(column: Column, { kind = "rate", isPeso, isFar }: RateContext = {}): number[] {
  const { cells, rows } = column;
  const header = headerOf(column);
  const figures = readEach(cells, readFigure, rows);
  const bare = figures
    .map(({ value }, i) => ({ row: rows[i], value, isFar: isFar?.(i) }))
    .filter((_, i) => !figures[i].isScaled);
  const verdict = judgeScale(bare, { kind, isPeso, ...evidenceOf(header) });
  if (verdict?.jump) refuseMixedScales(verdict.jump);
  if (verdict && !verdict.scale)
    within(verdict.example.row, () => refuseOpenScale(verdict.example.value, verdict, header));
  const places = SCALE_PLACES[verdict?.scale ?? "decimal"];
  return figures.map(({ value, isScaled }) => (isScaled || !places ? value : shiftDecimal(value, places)));
}

/** The same for market quotes, where a blank that arrives as 0 must not pass for a rate. */
export function readQuoteColumn(column: Column, context?: RateContext): number[] {
  const rates = readRateColumn(column, context);
  const zero = column.cells.indexOf(0);
  if (zero >= 0 && rates.some((rate) => rate !== 0) && rates.every((rate) => rate === 0 || rate > FAR_FROM_ZERO)) {
    within(column.rows[zero], () => fail("zeroRate"));
  }
  return rates;
}

/** A margin over an index, in one cell. A bare 0.5 could be 0.5% or 50%, so it is refused. */
export function readSpread(cell: Cell): number {
  const { value, isScaled } = readFigure(cell);
  const verdict = isScaled ? undefined : judgeScale([{ row: 1, value }], { kind: "spread" });
  return verdict && !verdict.scale ? refuseOpenScale(value, verdict, readHeader()) : value;
}
