import { curveFromFunding } from "../../../functions/curve";
import { choiceStore, type ChoiceFormat, type Choices } from "../../components/study/choice-store";
import type { Taken } from "../../components/study/insert-report";
import type { Table } from "../../components/study/tables";
import { Bands } from "../../report/bands";
import { LOOKS, type ColumnLook } from "../../report/looks";
import { Stack } from "../../report/stack";
import { offset } from "../../sheets/address";
import { freeDefinedName, freeSheetName } from "../../sheets/names";
import { call, cell, NUMBER_FORMATS, sheetPlan } from "../../sheets/plan";
import { translator, type Language, type Translate } from "../../text";
import type { PlannedName } from "../../workbook";
import { buildCurve, type CurveInputs } from "../curve/model";
import type { SamplePlan } from "./samples";
import { SAMPLE_SHEET_TEXT } from "./text";

const TOP = "A5";

/** A sample that fills in a view: named tables and curves, side by side. */
export class SampleSheet {
  private readonly stack: Stack;
  private readonly bands: Bands;
  private readonly names: PlannedName[] = [];
  private lines: readonly string[] = [];
  private readonly t: Translate<keyof typeof SAMPLE_SHEET_TEXT>;

  /** `prefix` starts each defined name. */
  constructor(
    private readonly title: string,
    private readonly prefix: string,
    private readonly taken: Taken,
    language: Language,
  ) {
    this.stack = new Stack(TOP, language);
    this.bands = new Bands(TOP, [176, 136], language);
    this.t = translator(SAMPLE_SHEET_TEXT, language);
  }

  /** At most two lines, under the title. */
  notes(...lines: readonly string[]): void {
    this.lines = lines;
  }

  /** Adds a table of inputs, and returns its name, which takes in the rows that are added under it. */
  table(word: string, cells: Table, looks: Readonly<Record<string, ColumnLook>>): string {
    const name = this.freeName(word);
    this.names.push({ name, refersTo: this.bands.values(name, cells, looks).range, grows: true });
    return name;
  }

  /** Adds a market's date and quotes. The function that it returns adds the curve, and gives its name. */
  quotes(market: CurveInputs): () => string {
    const { stack, t } = this;
    stack.heading(t("marketData"));
    const date = stack.field(t("date"), market.date, NUMBER_FORMATS.date);
    const marketName = stack.field(t("market"), market.market);
    const options = stack.options([{ label: t("interpolation"), entry: market.interpolation }]).range();
    stack.heading(t("quotes"));
    const rows = market.quotes.map(([term, entry]) => ({ label: String(term), entry, ...LOOKS.rate }));
    const quotes = stack.options(rows).range();
    return () => this.curve(market.market, buildCurve(market), call("CURVE.BUILD", date, quotes, marketName, options));
  }

  /** Adds a rate for each index's period in progress, and returns their name. */
  fixings(rates: Readonly<Record<string, number>>): string {
    const name = this.freeName(this.t("fixingsName"));
    this.stack.heading(this.t("fixings"));
    const rows = Object.entries(rates).map(([label, entry]) => ({ label, entry, ...LOOKS.rate }));
    this.names.push({ name, refersTo: this.stack.options(rows).range()! });
    return name;
  }

  /** Adds the TIIE 28 curve that follows an F-TIIE curve, and returns its name. */
  legacyCurve(funding: string, market: CurveInputs): string {
    return this.curve("TIIE28", curveFromFunding(buildCurve(market)), call("CURVE.FROMFUNDING", funding));
  }

  plan<Chosen extends Choices>(format: ChoiceFormat<Chosen>, choices: Partial<Chosen>, name: string): SamplePlan {
    return {
      ...sheetPlan(
        freeSheetName(name, this.taken.sheets),
        this.bands.widths,
        cell("A1", this.title, { style: "title" }),
        ...this.lines.map((line, row) => cell(offset("A2", row), line, { style: "note" })),
        ...this.stack.parts,
        ...this.bands.parts,
        { names: this.names },
      ),
      fillIn: (workbook) => choiceStore(workbook, format).update({ ...format.defaults, ...choices }),
    };
  }

  private curve(word: string, table: Table, source: ReturnType<typeof call>): string {
    const name = this.freeName(word);
    this.names.push({ name, refersTo: this.bands.curve(name, table, source) });
    return name;
  }

  private freeName(word: string): string {
    return freeDefinedName(`${this.prefix}_${word}`, this.taken.names);
  }
}
