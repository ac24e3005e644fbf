import { range } from "../../src/math/arrays";
import { labelIn } from "../../src/output/labels";
import { BEFORE_AND_AFTER } from "../components/study/bar-chart";
import type { Option } from "../components/study/entries";
import type { RangeInput } from "../components/study/job";
import { records, type Table } from "../components/study/tables";
import { area, cornersOf, offset, positionOf } from "../sheets/address";
import { freeSheetName } from "../sheets/names";
import { cell, expression, heading, join, NUMBER_FORMATS, sheetPlan, tableFormats, type Part } from "../sheets/plan";
import { inLanguage, type Language } from "../text";
import { isCurveMarker } from "../views/curve/model";
import type { ChartPlan, Formula, PlannedName, RangeFormat, SheetPlan } from "../workbook";
import { Band, Bands, SPARE_ROWS } from "./bands";
import type { ColumnLook } from "./looks";
import { sourceRows, warningOn, type Sources } from "./sources";
import { Stack } from "./stack";
import { REPORT_TEXT } from "./text";

/** The page's columns, in pixels. Results take the first two or three, and inputs the sixth and seventh. */
const PAGE_WIDTHS = [210, 128, 128, 128, 128, 150, 128, 128];
const INPUTS_COLUMN = 5;
const TOP = "A5";
const CHART_ROWS = 15;
const CHARTS_ACROSS = 2;

/** Some columns of a table, shown on the page. */
export interface Excerpt {
  readonly title: string;
  readonly band: Band;
  readonly looks: Readonly<Record<string, ColumnLook>>;
  /** By their default labels; at most as many as the page has. */
  readonly columns: readonly string[];
  /** Rows to keep free for a table that may grow. */
  readonly spareRows?: number;
  /** Shows so many rows, however many the table has. */
  readonly firstRows?: number;
  readonly startsPage?: boolean;
}

export const dateOfCurves = (reference: string): Formula => expression(`VLOOKUP("date",${reference},2,FALSE)`);

export const labelsOption = (language: Language): Option => ({
  label: "labels",
  entry: inLanguage(REPORT_TEXT.labelsValue, language),
});

/**
 * The layout of every report. The first columns are a page to print: results and inputs, charts, excerpts, and then the
 * sources. The functions' whole tables lie to its right.
 */
export class ReportSheet {
  readonly results: Stack;
  readonly inputs: Stack;
  readonly bands: Bands;
  private readonly charts: Omit<ChartPlan, "over">[] = [];
  private readonly excerpts: Excerpt[] = [];
  private readonly names: PlannedName[] = [];
  private formulaOptions?: Stack;

  constructor(
    private readonly title: string,
    private readonly subtitle: string,
    private readonly language: Language,
    valueColumns = 1,
  ) {
    this.results = new Stack(TOP, language, 1 + valueColumns);
    this.inputs = new Stack(offset(TOP, 0, INPUTS_COLUMN), language);
    this.bands = new Bands(TOP, PAGE_WIDTHS, language);
  }

  /** The date of the curves, among the results, where their range starts with one. */
  valuationDate({ cells, reference }: RangeInput, label = inLanguage(REPORT_TEXT.date, this.language)): void {
    if (isCurveMarker(cells[0][0])) this.results.field(label, dateOfCurves(reference), NUMBER_FORMATS.date);
  }

  /** A range of options for one formula, off the page. */
  optionsFor(options: readonly Option[]): string | undefined {
    const title = inLanguage(REPORT_TEXT.formulaOptions, this.language);
    this.formulaOptions ??= new Stack(this.bands.band(title, [{ width: 130 }, { width: 130 }]), this.language);
    const rows = this.formulaOptions.options(options);
    this.formulaOptions.take(1);
    return rows.range();
  }

  name(name: string, refersTo: string): void {
    this.names.push({ name, refersTo });
  }

  chart(chart: Omit<ChartPlan, "over">): void {
    this.charts.push(chart);
  }

  /** Amounts against the labels in the range `x`. `series` gives the name of each column that it shows. */
  private amountChart(title: string, band: Band, x: string, series: Readonly<Record<string, string>>): void {
    const isComparison = Object.keys(series).length === BEFORE_AND_AFTER.length;
    this.chart({
      kind: "column",
      title,
      series: Object.entries(series).map(([column, name], at) => ({
        name,
        x,
        y: band.column(column),
        color: isComparison ? BEFORE_AND_AFTER[at].color : at,
      })),
      yAxis: { numberFormat: NUMBER_FORMATS.whole },
    });
  }

  /** Amounts against a column of their own table. */
  columnChart(title: string, band: Band, labels: string, series: Readonly<Record<string, string>>): void {
    this.amountChart(title, band, band.column(labels), series);
  }

  /** A ladder's chart. With several curves, a column beside it puts each term's curve before it. */
  ladderChart(title: string, band: Band, preview: Table, series: Readonly<Record<string, string>>): void {
    if (new Set(records(preview).map(({ curve }) => curve)).size < 2)
      return this.columnChart(title, band, "term", series);
    const column = { title: labelIn(this.language, "term"), width: 130 };
    const labels = this.bands.table(column.title, [column], band.rowCount, (row) => [
      expression(`${band.cell("curve", row)}&" "&${band.cell("term", row)}`),
    ]);
    this.amountChart(title, band, labels.column(column.title), series);
  }

  excerpt(excerpt: Excerpt): void {
    this.excerpts.push(excerpt);
  }

  /** `appendix` comes after the sources, off the first page, and has room to grow. */
  plan(name: string, takenSheets: readonly string[], sources: Sources, appendix?: Excerpt): SheetPlan {
    const { language, results, inputs, bands } = this;
    const lowest = Math.max(...[results, inputs].map(({ next }) => positionOf(next).row));
    const page = new Stack(offset("A1", lowest + 1), language, PAGE_WIDTHS.length);
    const charts = this.placeCharts(page);
    const pageBreaks: string[] = [];
    for (const excerpt of this.excerpts) {
      if (excerpt.startsPage) pageBreaks.push(page.next);
      this.placeExcerpt(page, excerpt);
    }

    const parts = [...results.parts, ...inputs.parts, ...bands.parts, ...(this.formulaOptions?.parts ?? [])];
    const rows = sourceRows(sources, functionsIn(parts), language);
    page.parts.push(heading(page.take(1), inLanguage(REPORT_TEXT.sources, language), PAGE_WIDTHS.length));
    page.parts.push({ blocks: [{ at: page.take(rows.length + 1), cells: rows }] });
    if (appendix && pageBreaks.length === 0) pageBreaks.push(page.next);
    if (appendix) this.placeExcerpt(page, appendix, SPARE_ROWS);

    const top = [
      cell("A1", this.title, { style: "title" }),
      cell("A2", this.subtitle, { style: "note" }),
      cell("A3", warningOn(sources, language), { style: "warning" }),
    ];
    return {
      ...sheetPlan(freeSheetName(name, takenSheets), bands.widths, ...top, ...parts, ...page.parts, {
        charts,
        names: this.names,
      }),
      printArea: area("A1", positionOf(page.next).row, PAGE_WIDTHS.length),
      pageBreaks,
    };
  }

  private placeCharts(page: Stack): ChartPlan[] {
    const across = Math.min(CHARTS_ACROSS, this.charts.length);
    const columns = PAGE_WIDTHS.length / across;
    let top = page.next;
    return this.charts.map((chart, at) => {
      if (at % across === 0) top = page.take(CHART_ROWS + 1);
      const isAloneInRow = at % across === 0 && at === this.charts.length - 1;
      return {
        ...chart,
        over: area(offset(top, 0, (at % across) * columns), CHART_ROWS, isAloneInRow ? PAGE_WIDTHS.length : columns),
      };
    });
  }

  private placeExcerpt(
    page: Stack,
    { title, band, looks, columns: wanted, spareRows = 0, firstRows }: Excerpt,
    runOn = 0,
  ): void {
    const columns = wanted.filter((label) => band.titles.includes(label));
    const formats = columns.map((label) => ({ title: label, numberFormat: looks[label]?.numberFormat }));
    page.parts.push(heading(page.take(1), title, PAGE_WIDTHS.length));
    const rowCount = firstRows ?? band.rowCount + spareRows;
    const at = page.take(rowCount + 2);
    const cellOf = (label: string, row: number) =>
      expression(`IF(ROWS(${band.whole})>${row},INDEX(${band.whole},${row + 1},${band.titles.indexOf(label) + 1}),"")`);
    const cells =
      firstRows === undefined
        ? [columns.map((label) => expression(band.wholeColumn(label)))]
        : range(firstRows + 1).map((row) => columns.map((label) => cellOf(label, row)));
    const aligned = tableFormats(at, formats, rowCount + runOn).map((format): RangeFormat => ({
      ...format,
      align: cornersOf(format.range).first.column > 0 ? "right" : "left",
    }));
    page.parts.push({ blocks: [{ at, cells }], formats: aligned });
  }
}

/** Ours have a dot in their names. */
function functionsIn(parts: readonly Part[]): string[] {
  const formulas = join(...parts).blocks.flatMap(({ cells }) =>
    cells.flat().flatMap((entry) => (typeof entry === "object" ? entry.formula : [])),
  );
  return [...new Set(formulas.flatMap((formula) => formula.match(/\b[A-Z]+\.[A-Z\d]+(?=\()/g) ?? []))].sort();
}
