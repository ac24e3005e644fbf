import { curveGrid } from "../../../functions/curve";
import type { ReadColumn } from "../../../src/files/reading";
import { sum } from "../../../src/math/arrays";
import { absolute, area, offset } from "../../sheets/address";
import {
  call,
  cell,
  fields,
  heading,
  join,
  NUMBER_FORMATS,
  quoted,
  sheetPlan,
  table,
  tableFormats,
  type Field,
  type Part,
} from "../../sheets/plan";
import { translator, type Language } from "../../text";
import type { SheetPlan } from "../../workbook";
import { columnTitle, numberFormatOf } from "../data/columns";
import { CURVE_COLUMN_WIDTHS, curveFormats } from "./formats";
import { buildCurve, needsHeader, optionsOf, quoteCells, quoteColumns, type QuoteRow, type Recipe } from "./model";
import { CURVE_TEXT } from "./text";

/** Each label is a name that the option goes by, in either language, so labels and values form a range of options. */
const OPTION_LABELS = {
  market: "market",
  interpolation: "interpolation",
  compounding: "compounding",
  daycount: "dayCount",
  spreadleg: "spreadLeg",
  quote: "quoteOption",
  name: "nameOption",
} as const;

const TERM: ReadColumn = { name: "term", type: "term" };

type Text = keyof typeof CURVE_TEXT;

interface InputTable {
  readonly title: Text;
  readonly columns: readonly ReadColumn[];
  readonly rows: readonly QuoteRow[];
  readonly passesHeader?: boolean;
}

/** What a recipe puts on the sheet, and its function's arguments, given where each piece went. */
interface Layout {
  readonly values: readonly (Omit<Field, "label"> & { readonly label: Text })[];
  readonly tables: readonly InputTable[];
  readonly formula: (values: string[], tables: string[], options: string) => [name: string, ...args: string[]];
}

/** A model takes long to fit, so whoever has its table passes it on. */
type BuiltRecipe = Recipe & { readonly built?: ReturnType<typeof buildCurve> };

const tableOf = (recipe: BuiltRecipe) => recipe.built ?? buildCurve(recipe);

function layoutOf(recipe: Recipe): Layout {
  if (recipe.method === "funding") {
    return { values: [], tables: [], formula: (_, __, options) => ["CURVE.FROMFUNDING", recipe.funding.name, options] };
  }
  if (recipe.method === "basis") {
    return {
      values: [{ label: "spot", entry: recipe.spot, numberFormat: "0.00000" }],
      tables: [
        {
          title: "points",
          columns: [TERM, { name: recipe.areOutrights ? "outright" : "points", type: "number" }],
          rows: recipe.points,
        },
        { title: "basisSwaps", columns: [TERM, { name: "spread", type: "rate" }], rows: recipe.spreads },
      ],
      formula: ([spot], tables, options) => [
        "CURVE.FROMBASIS",
        recipe.home.name,
        recipe.foreign.name,
        spot,
        ...tables,
        options,
      ],
    };
  }
  const date = { label: "date", entry: recipe.date, numberFormat: NUMBER_FORMATS.date } as const;
  const quotes = { columns: quoteColumns(recipe), rows: recipe.quotes, passesHeader: needsHeader(recipe) };
  if (recipe.method === "zeros") {
    return {
      values: [date],
      tables: [{ title: "zeros", ...quotes }],
      formula: ([date], [zeros], options) => ["CURVE.FROMZEROS", date, zeros, options],
    };
  }
  return {
    values: [date, { label: "market", entry: recipe.market }],
    tables: [{ title: "quotes", ...quotes }],
    formula: ([date, market], [quotes], options) => [
      "CURVE.BUILD",
      date,
      quotes,
      market,
      options,
      recipe.discount?.name ?? "",
    ],
  };
}

const inputWidth = ({ tables }: Layout) => Math.max(2, ...tables.map(({ columns }) => columns.length));

export interface CurvePlacement {
  /** The heading of the settings, which have the quotes under them. */
  readonly inputsAt: string;
  /** The heading of the curve. Leave its six columns free all the way down. */
  readonly curveAt: string;
  readonly name: string;
}

/** A curve's inputs, its live formula and its name, with the address of its first quote. */
export function curvePart(recipe: Recipe, { inputsAt, curveAt, name }: CurvePlacement, language: Language) {
  const t = translator(CURVE_TEXT, language);
  const layout = layoutOf(recipe);
  const width = inputWidth(layout);
  const options = optionsOf(recipe).map(([key, entry]) => ({
    label: t(OPTION_LABELS[key as keyof typeof OPTION_LABELS]),
    entry,
  }));
  const settings = [...layout.values.map((value) => ({ ...value, label: t(value.label) })), ...options];
  const parts: Part[] = settings.length
    ? [heading(inputsAt, t("settings"), width), fields(offset(inputsAt, 1), settings)]
    : [];

  let top = offset(inputsAt, settings.length + 2);
  const firstQuote = offset(top, 2);
  const ranges = layout.tables.map(({ title, columns, rows, passesHeader }) => {
    if (rows.length === 0) return "";
    const titles = columns.map((column, at) => ({
      title: columnTitle(column.name, language),
      numberFormat: numberFormatOf(column, rows, at),
      input: true,
    }));
    parts.push(heading(top, t(title), width), table(offset(top, 1), titles, quoteCells(rows, columns)));
    const range = area(offset(top, passesHeader ? 1 : 2), rows.length + (passesHeader ? 1 : 0), columns.length);
    top = offset(top, rows.length + 3);
    return range;
  });

  const [functionName, ...args] = layout.formula(
    layout.values.map((_, row) => offset(inputsAt, row + 1, 1)),
    ranges,
    options.length > 0 ? area(offset(inputsAt, layout.values.length + 1), options.length, 2) : "",
  );
  const spill = offset(curveAt, 1);
  const curve = tableOf(recipe);
  const part: Part = join(
    ...parts,
    heading(curveAt, t("curveHeading", { name }), curve[0].length),
    cell(spill, call(functionName, ...args)),
    { formats: curveFormats(spill, curve), names: [{ name, refersTo: `${absolute(spill)}#` }] },
  );
  return { part, firstQuote };
}

export type CurveSheet = BuiltRecipe & {
  readonly sheet: string;
  readonly name: string;
  /** Where the quotes came from, or the curve that this one follows. */
  readonly source: string;
  /** What was assumed or skipped in reading the quotes. */
  readonly remarks?: readonly string[];
};

const CHART_WIDTHS = [140, 140, 140, 140, 24];
const CHART_ROWS = 18;
const GRID_WIDTHS = [70, 92, 60, 150, 90, 110];

/** Zero and forward rates every 28 days, and their chart. */
function chartPart(inputs: CurveSheet, { gridAt, over }: { gridAt: string; over: string }, language: Language): Part {
  const t = translator(CURVE_TEXT, language);
  const { date, whole, factor, rate } = NUMBER_FORMATS;
  const rows = curveGrid(tableOf(inputs), [["28D"]]).length - 1;
  const top = offset(gridAt, 1);
  const columns = [undefined, date, whole, factor, rate, rate].map((numberFormat) => ({ title: "", numberFormat }));
  const cellsOf = (column: number) => area(offset(top, 1, column), rows);
  const series = [
    { name: t("zero"), x: cellsOf(1), y: cellsOf(4), color: 1 },
    { name: t("forward"), x: cellsOf(1), y: cellsOf(5), color: 2, stroke: "dashed" as const },
  ];
  return join(
    heading(gridAt, t("gridHeading"), columns.length),
    cell(top, call("CURVE.GRID", inputs.name, quoted("28D"), "", quoted(`compounding=28D; labels=${language}`))),
    {
      formats: tableFormats(top, columns, rows + 1),
      charts: [
        {
          kind: "scatter",
          title: t("sheetChart"),
          over,
          series,
          xAxis: { numberFormat: date },
          yAxis: { numberFormat: "0.00%" },
        },
      ],
    },
  );
}

export function curvePlan(inputs: CurveSheet, language: Language): SheetPlan {
  const t = translator(CURVE_TEXT, language);
  const { sheet, name, source, remarks = [] } = inputs;
  const isBare = inputs.method === "funding" && !inputs.bookName;
  const inputWidths = isBare ? [] : [130, ...new Array<number>(inputWidth(layoutOf(inputs)) - 1).fill(110), 24];
  const title =
    inputs.method === "basis"
      ? t("basisTitle")
      : t("sheetTitle", { market: inputs.method === "funding" ? "TIIE28" : inputs.market });
  const chartAt = offset("A4", 0, inputWidths.length);
  const curveAt = offset(chartAt, 0, CHART_WIDTHS.length);
  const gridAt = offset(curveAt, 0, CURVE_COLUMN_WIDTHS.length + 1);
  const plan = sheetPlan(
    sheet,
    [...inputWidths, ...CHART_WIDTHS, ...CURVE_COLUMN_WIDTHS, 24, ...GRID_WIDTHS],
    cell("A1", title, { style: "title" }),
    cell("A2", t(inputs.method === "funding" ? "derivedNote" : "sheetNote", { source }), { style: "note" }),
    remarks.length > 0 ? cell("A3", remarks.join(" "), { style: "note" }) : {},
    curvePart(inputs, { inputsAt: "A4", curveAt, name }, language).part,
    chartPart(inputs, { gridAt, over: area(chartAt, CHART_ROWS, CHART_WIDTHS.length - 1) }, language),
  );
  const quoteRows = sum(layoutOf(inputs).tables.map(({ rows }) => rows.length + 3));
  return {
    ...plan,
    printArea: area("A1", Math.max(CHART_ROWS, quoteRows) + 15, inputWidths.length + CHART_WIDTHS.length),
  };
}
