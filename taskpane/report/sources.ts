import product from "../../package.json";
import { range } from "../../src/math/arrays";
import { iso } from "../../src/time/day";
import { today } from "../components/fields";
import type { Input, RangeInput } from "../components/study/job";
import type { Market } from "../components/study/market";
import { expression, quoted, type Entry } from "../sheets/plan";
import { translator, type Language } from "../text";
import { isCurveMarker, settingOf } from "../views/curve/model";
import { LEAST_FILLED, LEAST_SHARE_FILLED } from "../workspace/growth";
import { REPORT_TEXT } from "./text";

/** What a report rests on, for whoever audits it. */
export interface Sources {
  readonly curves?: RangeInput;
  /** By the label of each; a typed value is among the report's inputs. */
  readonly tables?: Readonly<
    Partial<Record<"trades" | "fixings" | "schedules" | "history" | "credit" | "volatilities", Input>>
  >;
  /** Further lines, each with its label. */
  readonly more?: readonly (readonly [label: string, text: string])[];
  readonly methods: string;
  /** Cells that hold what the functions had to say. */
  readonly notes?: readonly string[];
}

/** As many as fit beside a label, on a page. */
const LINE_LETTERS = 135;
const NOTE_LINES = 3;
/** A line of notes ends at the first space past so many. */
const NOTE_LETTERS = 120;

function inLines(text: string): string[] {
  return (text.match(new RegExp(`\\S.{0,${LINE_LETTERS - 1}}(?=\\s|$)|\\S+`, "g")) ?? []).map((line) => line.trim());
}

/** Each curve's name and how it was built, without those that it was built on. */
function describeCurves({ cells, names = [] }: RangeInput): string {
  const starts = cells.flatMap(([first], row) => (isCurveMarker(first) ? [row] : []));
  const built = starts.map((row) =>
    [...new Set(["name", "market", "interpolation"].map((name) => settingOf(cells.slice(row), name)))].join(", "),
  );
  return built.length === names.length
    ? built.map((text, at) => `${names[at]} (${text})`).join("; ")
    : [...names, ...built].join("; ");
}

/** A range as people write it, with no dollar signs. */
const plainReference = (reference: string) => reference.replace(/\$/g, "").replace(/\[#All\]$/, "");

/** Rows of a label and a line of text. */
export function sourceRows(sources: Sources, functions: readonly string[], language: Language): Entry[][] {
  const t = translator(REPORT_TEXT, language);
  const { curves, tables = {}, more = [], methods, notes = [] } = sources;
  const lines = [
    ...(curves ? [[t("curves"), describeCurves(curves)]] : []),
    ...Object.entries(tables).flatMap(([name, input]) =>
      input?.reference ? [[t(name as keyof typeof tables), plainReference(input.reference)]] : [],
    ),
    ...more,
    [t("methods"), methods],
    [t("functions"), functions.join(", ")],
    [t("version"), t("versionLine", { version: product.version, date: iso(today()) })],
  ];
  const said = `TRIM(${notes.join('&" "&')})`;
  const startOf = (line: number) =>
    line === 0 ? "1" : line < NOTE_LINES ? `IFERROR(FIND(" ",${said},${line * NOTE_LETTERS})+1,9999)` : "9999";
  const noteLine = (line: number) => [
    line ? "" : t("notes"),
    expression(`MID(${said},${startOf(line)},${startOf(line + 1)}-${startOf(line)})`),
  ];
  return [
    ...lines.flatMap(([label, text]) => inLines(text).map((line, at) => [at ? "" : label, line])),
    ...(notes.length > 0 ? range(NOTE_LINES).map(noteLine) : []),
  ];
}

/** What a reader must know first: that data are samples, or that trades under the table are left out. */
export function warningOn({ curves, tables = {} }: Sources, language: Language): Entry {
  const t = translator(REPORT_TEXT, language);
  const samples = [curves, ...Object.values(tables)].flatMap((input) => input?.samples ?? []);
  const otherwise = samples.length > 0 ? t("illustrative", { names: samples.join(", ") }) : "";
  const trades = tables.trades?.reference;
  if (!trades || trades.endsWith("#")) return otherwise;
  const under = `COUNTA(OFFSET(${trades},ROWS(${trades}),0,1,COLUMNS(${trades})))`;
  const leftOut = t("rowsLeftOut", { reference: plainReference(trades) });
  return expression(
    `IF(${under}>=MAX(${LEAST_FILLED},COLUMNS(${trades})*${LEAST_SHARE_FILLED}),${quoted(leftOut)},${quoted(otherwise.slice(0, 250))})`,
  );
}

export function sourcesOf(
  { curves, fixings, schedules }: Market,
  tables: Sources["tables"],
): Pick<Sources, "curves" | "tables"> {
  return { curves, tables: { ...tables, fixings, schedules } };
}
