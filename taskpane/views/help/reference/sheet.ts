import { EXAMPLES } from "../../../../functions/help/examples";
import type { Example, Input, InputCall, InputTable, Typed } from "../../../../functions/help/examples/example";
import { readDate } from "../../../../src/input/dates";
import { parseScaledRate } from "../../../../src/input/numbers";
import { area, offset } from "../../../sheets/address";
import { freeSheetName } from "../../../sheets/names";
import { call, cell, fields, heading, NUMBER_FORMATS, sheetPlan, type Part } from "../../../sheets/plan";
import { inLanguage, translator, type Language } from "../../../text";
import type { CellValue, RangeFormat, SheetPlan } from "../../../workbook";
import { curveFormats } from "../../curve/formats";
import { isCurveMarker } from "../../curve/model";
import type { Catalogue, Rows } from "../catalogue";
import { cellText, hasHeader, kindsOf, numberFormatOf } from "../figures";
import { REFERENCE_TEXT } from "./text";

const TOP = "A5";
/** In pixels. */
const [GAP, NARROWEST, WIDEST, CHARACTER] = [20, 84, 220, 8];

function entered(typed: Typed) {
  if (typeof typed === "number") {
    const places = String(typed).split(".")[1]?.length;
    return { entry: typed, numberFormat: places ? `#,##0.${"0".repeat(places)}` : NUMBER_FORMATS.whole };
  }
  if (/^\d{4}-\d\d-\d\d$/.test(typed)) return { entry: readDate(typed), numberFormat: NUMBER_FORMATS.date };
  return /^-?[\d.]+%$/.test(typed)
    ? { entry: parseScaledRate(typed)!, numberFormat: NUMBER_FORMATS.rate }
    : { entry: typed };
}

const isTyped = (input: Input): input is Typed => typeof input !== "object";

function tableRows({ header, rows }: InputTable) {
  return [...(header ? [[...header]] : []), ...rows.map((row) => row.map((typed) => entered(typed).entry))];
}

/** What the sheet holds for an input that is not a formula. */
export function cellsOf(input: Typed | InputTable): CellValue[][] {
  return isTyped(input) ? [[entered(input).entry]] : tableRows(input);
}

async function valueOf(input: Input, catalogue: Catalogue): Promise<Rows | null> {
  if (input === null) return null;
  return isTyped(input) || "rows" in input ? cellsOf(input) : exampleResult(input.name, catalogue, input);
}

export async function exampleResult(name: string, catalogue: Catalogue, { args } = EXAMPLES[name]): Promise<Rows> {
  return catalogue.run(name, await Promise.all(args.map((input) => valueOf(input, catalogue))));
}

function sourcesOf(input: Input | Example): string[] {
  if (typeof input !== "object" || !input) return [];
  return [...(input.source ? [input.source] : []), ...("args" in input ? input.args.flatMap(sourcesOf) : [])];
}

export function creditOf(name: string, language: Language): string {
  const [t, sources] = [translator(REFERENCE_TEXT, language), new Set(sourcesOf(EXAMPLES[name]))];
  return sources.size ? t("credit", { sources: [...sources].join(", ") }) : t("illustrative");
}

/** One format for each run of like cells in a column. */
function resultFormats(at: string, rows: Rows, shows: Example["shows"]): RangeFormat[] {
  if (isCurveMarker(rows[0][0])) return curveFormats(at, rows as CellValue[][]);
  const kinds = kindsOf(rows, shows);
  const formats: RangeFormat[] = [];
  rows[0].forEach((_, column) => {
    const align = kinds.some((row) => row[column]) ? "right" : "left";
    // A note stays on the left, so that it can run on.
    const height = rows.length - (rows.at(-1)![0] === "note" ? 1 : 0);
    if (align === "right") formats.push({ range: area(offset(at, 0, column), height), align });
    if (hasHeader(rows)) formats.push({ range: offset(at, 0, column), style: "header", align });
    for (let row = 0, end = 1; row < rows.length; row = end++) {
      const kind = kinds[row][column];
      while (end < rows.length && kinds[end][column] === kind) end++;
      if (kind)
        formats.push({
          range: area(offset(at, row, column), end - row),
          style: "result",
          numberFormat: numberFormatOf(kind),
        });
    }
  });
  return formats;
}

/** The formula, its inputs and the curves that it needs, side by side so that no spill can meet another. */
export async function examplePlan(
  name: string,
  catalogue: Catalogue,
  sheets: readonly string[],
  language: Language,
): Promise<SheetPlan> {
  const t = translator(REFERENCE_TEXT, language);
  const widths: number[] = [];
  const parts: Part[] = [];
  const placed = new Map<InputTable | InputCall, string>();

  /** Takes the next columns, wide enough for these texts. Returns the cell under their heading. */
  function reserve(title: string, texts: string[][], widest = WIDEST): string {
    const at = offset(TOP, 0, widths.length);
    const longest = texts[0].map((_, column) =>
      Math.max(...texts.map((row) => row[column].length), title.length / texts[0].length),
    );
    widths.push(
      ...longest.map((length) => Math.min(widest, Math.max(NARROWEST, Math.ceil(CHARACTER * length) + 16))),
      GAP,
    );
    parts.push(heading(at, title, longest.length));
    return offset(at, 1);
  }

  function placeTable(table: InputTable): string {
    const cells = tableRows(table);
    const at = reserve(
      inLanguage(table.title, language),
      cells.map((row) => row.map((value) => String(value).padEnd(10))),
    );
    const first = table.header ? 1 : 0;
    const body = table.rows.flatMap((row, down) =>
      row.map((typed, across): RangeFormat => ({
        range: offset(at, first + down, across),
        style: "input",
        align: "right",
        numberFormat: entered(typed).numberFormat,
      })),
    );
    const header: RangeFormat = { range: area(at, 1, cells[0].length), style: "header", align: "right" };
    parts.push({ blocks: [{ at, cells }], formats: first ? [header, ...body] : body });
    return area(at, cells.length, cells[0].length);
  }

  async function placeCall(called: string, example: Example, title: string): Promise<string> {
    const { parameters } = catalogue.find(called)!;
    const typed = example.args.flatMap((input, at) => (isTyped(input) ? [{ label: parameters[at].name, input }] : []));
    const texts = typed.map(({ label, input }) => [label, String(input).padEnd(12)]);
    const inputsAt = typed.length ? reserve(t("argumentsOf", { name: called }), texts, Infinity) : TOP;
    if (typed.length)
      parts.push(
        fields(
          inputsAt,
          typed.map(({ label, input }) => ({ label, ...entered(input) })),
        ),
      );

    const rows = await exampleResult(called, catalogue, example);
    const kinds = kindsOf(rows, example.shows);
    const at = reserve(
      title,
      rows.map((row, down) => row.map((value, across) => cellText(value, kinds[down][across]))),
    );
    const args: string[] = [];
    let typedSoFar = 0;
    for (const input of example.args) {
      args.push(input === null ? "" : isTyped(input) ? offset(inputsAt, typedSoFar++, 1) : await place(input));
    }
    parts.push(cell(at, call(called, ...args)), { formats: resultFormats(at, rows, example.shows) });
    return `${at}#`;
  }

  async function place(input: InputTable | InputCall): Promise<string> {
    if (!placed.has(input)) {
      placed.set(
        input,
        "rows" in input ? placeTable(input) : await placeCall(input.name, input, inLanguage(input.title, language)),
      );
    }
    return placed.get(input)!;
  }

  await placeCall(name, EXAMPLES[name], t("result"));
  return sheetPlan(
    freeSheetName(name, sheets),
    widths,
    cell("A1", name, { style: "title" }),
    cell("A2", inLanguage(catalogue.find(name)!.description, language), { style: "note" }),
    cell("A3", `${creditOf(name, language)} ${t("howTo")}`, { style: "note" }),
    ...parts,
  );
}
