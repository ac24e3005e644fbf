import type { Reading } from "../../../src/files/reading";
import { mean } from "../../../src/math/arrays";
import { shiftDecimal } from "../../../src/math/shiftDecimal";
import { iso, type Day } from "../../../src/time/day";
import type { Table } from "../../components/study/tables";
import { translator, type Language } from "../../text";
import type { Workbook, WorkbookEdit } from "../../workbook";
import { pillarsOf, quoteCells } from "../curve/model";
import { runBuilder, type CurveFormula } from "./curve-formulas";
import type { ReadFile } from "./files";
import { Rewriting } from "./rewriting";
import { UPDATE_TEXT } from "./text";

/** A curve as an update would leave it, and the cells that make it so. */
export interface NewCurve {
  readonly table: Table;
  readonly edit: WorkbookEdit;
}

export interface CurveNews {
  /** Absent for a curve that only follows its parents. */
  readonly date?: Day;
  readonly spot?: number;
  readonly files: readonly ReadFile[];
  /** The other curves that change, by name. */
  readonly others: ReadonlyMap<string, Table>;
}

const hasHeader = ([first]: Table) =>
  first.every((cell) => typeof cell === "string" && !/^\s*(\d|$|on$|tn$)/i.test(cell));
const isPlain = ({ columns }: Reading) =>
  /^term,(rate|yield|bid,ask|points|outright|spread)$/.test(String(columns.map(({ name }) => name)));

/** The file's table as the pane would give it to a new curve. */
function asNewTable(reading: Reading): Table {
  const cells = quoteCells(reading.rows, reading.columns);
  return [reading.columns.map(({ name }) => name), ...cells];
}

/** Ways to write the file's rows in a table of this width, with the table's own scale first. */
function formsOf(reading: Reading, old: Table): Table[] {
  const width = old[0].length;
  let { columns, rows } = reading;
  if (isPlain(reading) && columns.length === 3 && width === 2) {
    rows = rows.map(([term, ...sides]) => [term, mean(sides.filter((side) => typeof side === "number"))]);
    columns = columns.slice(0, 2);
  } else if (isPlain(reading) && columns.length === 2 && width === 3) {
    rows = rows.map(([term, rate]) => [term, rate, rate]);
    columns = [...columns, columns[1]];
  }
  if (columns.length !== width) return [];
  const header = hasHeader(old) ? [old[0]] : [];
  const isRate = (at: number) => columns[at].type === "rate";
  const scaled = (places: number) =>
    rows.map((row) =>
      row.map((cell, at) => (isRate(at) && typeof cell === "number" ? shiftDecimal(cell, places) : cell)),
    );
  const wasScaled = old.some((row) =>
    row.some((cell, at) => isRate(at) && typeof cell === "number" && Math.abs(cell) > 0.5),
  );
  const forms = [quoteCells(rows, columns), scaled(2), scaled(4)];
  return (wasScaled ? [...forms.slice(1), forms[0]] : forms).map((body) => [...header, ...body]);
}

function haveSameQuotes(first: Table, second: Table): boolean {
  const others = pillarsOf(second);
  const own = pillarsOf(first);
  return (
    own.length === others.length &&
    own.every(
      ({ date, quote = 0 }, at) => date === others[at].date && Math.abs(quote - (others[at].quote ?? 0)) < 1e-12,
    )
  );
}

/** The curve on its files and on its parents' news. */
export async function builtOn(
  curve: CurveFormula,
  { date, spot, files, others }: CurveNews,
): Promise<{ table: Table; values: (Table | null)[] }> {
  const { builder } = curve;
  const values = curve.values.map((value, at) => others.get(curve.parents.get(at)!) ?? value);
  if (date && builder.date !== undefined) values[builder.date] = [[date]];
  if (spot && builder.spot !== undefined) values[builder.spot] = [[spot]];
  for (const { reading } of files) values[builder.tables[reading.kind]!] = asNewTable(reading);
  return { table: await runBuilder(curve, values), values };
}

async function firstThat(fits: (form: Table) => Promise<boolean>, forms: readonly Table[]): Promise<Table | undefined> {
  for (const form of forms) if (await fits(form)) return form;
  return undefined;
}

/** What goes in a curve's cells is checked to build the very curve that the files do, whatever their header and scale. */
export async function newCurve(
  workbook: Workbook,
  curve: CurveFormula,
  news: CurveNews,
  language: Language,
): Promise<NewCurve> {
  const { builder } = curve;
  const { table: wanted, values } = await builtOn(curve, news);
  const rewriting = new Rewriting(workbook, curve, language);
  if (news.date && builder.date !== undefined)
    await rewriting.setValue(builder.date, news.date, `DATE(${iso(news.date).split("-").map(Number)})`);
  if (news.spot && builder.spot !== undefined) await rewriting.setValue(builder.spot, news.spot, String(news.spot));
  for (const { reading, source } of news.files) {
    const at = builder.tables[reading.kind]!;
    const buildsWanted = async (form: Table) => {
      const withForm = values.map((value, place) => (place === at ? form : value));
      const built = await runBuilder(curve, withForm).catch(() => undefined);
      return !!built && haveSameQuotes(built, wanted);
    };
    const cells = await firstThat(buildsWanted, formsOf(reading, curve.values[at]!));
    if (!cells)
      throw new Error(translator(UPDATE_TEXT, language)("otherColumns", { file: source.name, name: curve.name }));
    await rewriting.setTable(at, cells, reading);
  }
  await rewriting.noteSources(news.files);
  return { table: wanted, edit: rewriting.edit() };
}
