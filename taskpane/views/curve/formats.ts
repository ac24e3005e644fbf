import { PARENT_MARKER } from "../../../src/input/curves/curveFormat";
import { area, offset } from "../../sheets/address";
import { NUMBER_FORMATS, tableFormats } from "../../sheets/plan";
import type { CellValue, RangeFormat } from "../../workbook";
import { isCurveMarker, isPillarHeader } from "./model";

const { date: DATE, rate: RATE, factor: FACTOR } = NUMBER_FORMATS;
const PILLAR_FORMATS = [undefined, RATE, DATE, FACTOR, RATE, RATE];
export const CURVE_COLUMN_WIDTHS = [150, 140, 96, 116, 90, 90];
const SETTING_COLUMNS = 2;
const SPARE_ROWS = 400;

/** Formats for `curve` spilled at `at`, with the curves that it was built on below it. */
export function curveFormats(at: string, curve: readonly CellValue[][], spareRows = SPARE_ROWS): RangeFormat[] {
  const rowsWhere = (test: (row: readonly CellValue[]) => boolean) =>
    curve.flatMap((row, index) => (test(row) ? [index] : []));
  const headers = rowsWhere(isPillarHeader);
  const starts = rowsWhere(([label]) => isCurveMarker(label) || label === PARENT_MARKER);
  const columns = curve[headers[0]].map((title, index) => ({
    title: String(title),
    numberFormat: PILLAR_FORMATS[index],
  }));
  // A change of interpolation on the sheet adds rows, so the pillars' formats run on past today's.
  const runOn = PILLAR_FORMATS.flatMap((numberFormat, column) => {
    const first = column < SETTING_COLUMNS ? headers[0] + 1 : 0;
    return numberFormat
      ? [{ range: area(offset(at, first, column), curve.length + spareRows - first), numberFormat }]
      : [];
  });
  const sections = headers.flatMap((header, index): RangeFormat[] => [
    { range: offset(at, starts[index]), style: "note" },
    {
      range: area(offset(at, starts[index], 1), header - starts[index]),
      align: "right",
      numberFormat: index > 0 ? "General" : undefined,
    },
    ...tableFormats(offset(at, header), columns, (starts[index + 1] ?? curve.length) - header - 1),
  ]);
  const dates = rowsWhere(([label]) => /\bdate$/.test(String(label))).map((row) => ({
    range: offset(at, row, 1),
    numberFormat: DATE,
  }));
  // A long note would otherwise run left, under its label.
  const notes = rowsWhere(([label]) => label === "note").map((row) => ({
    range: offset(at, row, 1),
    align: "left" as const,
  }));
  return [...runOn, ...sections, ...dates, ...notes];
}
