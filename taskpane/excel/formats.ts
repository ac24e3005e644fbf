import { cornersOf } from "../sheets/address";
import { CELL_LOOKS } from "../sheets/styles";
import type { RangeFormat } from "../workbook";
import { inRequests, startsOfChunks } from "./requests";

/** Keeps each request well under the 5 MB that Excel on the web allows. */
const FORMATS_PER_WRITE = 500;

/** The columns must have their widths by now, since wrapped rows are fitted to them. */
export async function applyFormats(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  formats: readonly RangeFormat[],
): Promise<void> {
  await inRequests(context, startsOfChunks(formats.length, FORMATS_PER_WRITE), (first) => {
    for (const format of formats.slice(first, first + FORMATS_PER_WRITE)) applyFormat(sheet, format);
  });
  const wrapped = formats.filter(({ wrap }) => wrap);
  for (const { range } of wrapped) sheet.getRange(range).getEntireRow().format.autofitRows();
  await context.sync();
}

function applyFormat(sheet: Excel.Worksheet, { range: address, style, numberFormat, align, wrap }: RangeFormat): void {
  const range = sheet.getRange(address);
  // Excel applies a single value to every cell of the range; its typings know only the matrix.
  if (numberFormat) range.numberFormat = numberFormat as unknown as string[][];
  if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Right";
  if (wrap) range.format.set({ wrapText: true, verticalAlignment: "Top" });
  if (!style) return;
  const { fill, lineAbove, ...font } = CELL_LOOKS[style];
  range.format.font.set(font);
  if (fill) range.format.fill.color = fill;
  if (!lineAbove) return;
  const { first, last } = cornersOf(address);
  const edges = last.row > first.row ? (["EdgeTop", "InsideHorizontal"] as const) : (["EdgeTop"] as const);
  for (const edge of edges) range.format.borders.getItem(edge).set({ style: "Continuous", color: font.color });
}
