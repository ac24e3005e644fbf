import type { DrawnSeries, HostFacts, Probes } from "../probes";
import { localPart } from "../sheets/reference";
import { removeSheet } from "./insert";

type Context = Excel.RequestContext;
export type Run = <Result>(work: (context: Context) => Promise<Result>) => Promise<Result>;

/** 1 January 2000 in the 1904 system; in the usual one it is 36526. */
const MILLENNIUM_FROM_1904 = 35064;
const SHEET_ROWS = 1_048_576;
/** In milliseconds. Each level of dependent calls waits up to half a second. */
const LAG = 3_000;

export async function uses1904Dates(context: Context): Promise<boolean> {
  const serial = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return serial.value === MILLENNIUM_FROM_1904;
}

export function excelProbes(run: Run): Probes {
  return {
    facts: () => run(facts),
    async aside(work) {
      const { sheet, range } = await run(placeShown);
      try {
        return await work();
      } finally {
        // The user may have deleted that sheet meanwhile.
        await run((context) => showAgain(context, sheet, range)).catch(() => undefined);
      }
    },
    calculate: (sheet) => run(async (context) => context.workbook.worksheets.getItem(sheet).calculate(false)),
    readTexts: (sheet, range) => run((context) => readTexts(context, sheet, range)),
    readCharts: (sheet) => run((context) => readCharts(context, sheet)),
    removeSheet: (sheet, names) => run((context) => removeSheet(context, sheet, names)),
  };
}

async function facts(context: Context): Promise<HostFacts> {
  const application = context.workbook.application.load("calculationMode");
  const culture = context.workbook.application.cultureInfo.load("name");
  await context.sync();
  const { diagnostics, displayLanguage, requirements } = Office.context;
  return {
    product: `${diagnostics.host} ${diagnostics.platform} ${diagnostics.version}`,
    locales: `${displayLanguage}, ${culture.name}`,
    resizesTables: requirements.isSetSupported("ExcelApi", "1.13"),
    isCalculationManual: application.calculationMode === "Manual",
    rows: SHEET_ROWS,
    lag: LAG,
  };
}

async function placeShown(context: Context): Promise<{ sheet: string; range?: string }> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
  await context.sync();
  try {
    const selection = context.workbook.getSelectedRange().load("address");
    await context.sync();
    return { sheet: sheet.id, range: localPart(selection.address) };
  } catch {
    // A chart or several ranges are selected, which the sheet itself remembers.
    return { sheet: sheet.id };
  }
}

async function showAgain(context: Context, id: string, range: string | undefined): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(id);
  sheet.activate();
  if (range) sheet.getRange(range).select();
  await context.sync();
}

async function readTexts(context: Context, sheet: string, range: string): Promise<string[][]> {
  const cells = context.workbook.worksheets.getItem(sheet).getRange(range).load("text");
  await context.sync();
  return cells.text;
}

async function readCharts(context: Context, sheet: string): Promise<DrawnSeries[][]> {
  const charts = context.workbook.worksheets.getItem(sheet).charts.load("items/name");
  await context.sync();
  const lists = charts.items.map((chart) => chart.series.load("items/name"));
  await context.sync();
  const drawn = lists.map(({ items }) =>
    items.map(({ name, points }) => ({ name, points: points.load("items/value") })),
  );
  await context.sync();
  return drawn.map((chart) =>
    chart.map(({ name, points }) => ({ name, values: points.items.map(({ value }) => value) })),
  );
}
