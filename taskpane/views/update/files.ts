import type { Answers } from "../../../src/files/inquiry";
import { dateInName, marketInName } from "../../../src/files/kinds/curveFacts";
import type { Outcome } from "../../../src/files/read";
import type { Kind, Reading } from "../../../src/files/reading";
import { isPair } from "../../../src/input/close/twoMarkets";
import { readHeader } from "../../../src/input/columns/header";
import { indexOfHeader } from "../../../src/input/fixingTables";
import { INDICES } from "../../../src/market/indices";
import type { Day } from "../../../src/time/day";
import type { LoadedSource } from "../../reading/load";
import type { Workbook } from "../../workbook";
import { currentWorkspace, type Workspace } from "../../workspace/choices";
import { currentRates, pairsNeeded } from "../../workspace/exchange-rates";
import type { Rates } from "../../workspace/history";
import { marketsOf, namedCurves, type WorkbookCurve } from "../../workspace/named-curves";
import { CURVE_KINDS } from "../data/columns";
import { curveFormulas, marketOfCurve, type CurveFormula } from "./curve-formulas";

/** A source, what the user has said of it, and what it then reads as. */
export interface UpdateFile {
  readonly source: LoadedSource;
  readonly answers: Answers;
  readonly outcome: Outcome;
  /** A curve's name or, for a series that names none, an index or a pair. */
  readonly target?: string;
}

const KINDS_READ: readonly Kind[] = [...CURVE_KINDS, "fixings", "levels", "series"];

export async function readFile(source: LoadedSource, answers: Answers): Promise<UpdateFile> {
  return { source, answers, outcome: await source.read(answers, KINDS_READ) };
}

export const isOfCurve = ({ kind }: Reading): boolean => CURVE_KINDS.includes(kind);

/** What an update starts from. */
export interface Standing {
  readonly workspace: Workspace;
  /** The workspace's curves. */
  readonly curves: readonly WorkbookCurve[];
  readonly formulas: readonly CurveFormula[];
  readonly rates: Rates;
}

export async function readStanding(workbook: Workbook): Promise<Standing> {
  const workspace = await currentWorkspace(workbook);
  const all = await namedCurves(workbook, workspace.curves);
  return {
    workspace,
    curves: all.filter(({ name }) => workspace.curves.includes(name)),
    formulas: await curveFormulas(workbook, all),
    rates: await currentRates(workbook, workspace),
  };
}

export const marketOfFile = (reading: Reading, { name }: LoadedSource): string | undefined =>
  reading.market ?? (reading.kind === "quotes" || reading.kind === "zeros" ? marketInName(name) : undefined);

export const dateOfFile = (reading: Reading, { name }: LoadedSource): Day | undefined =>
  isOfCurve(reading) ? (reading.date ?? dateInName(name)) : undefined;

export interface Targets {
  readonly choices: readonly string[];
  /** The user's choice, or else the only likely one. */
  readonly chosen?: string;
}

const onlyOf = (names: readonly string[]) => (names.length === 1 ? names[0] : undefined);

/** What a file may update. Undefined for series that say what they are. */
export function targetsOf(file: UpdateFile, reading: Reading, standing: Standing): Targets | undefined {
  const { workspace, formulas, curves, rates } = standing;
  const among = (choices: readonly string[], likely?: string) => ({
    choices,
    chosen: choices.includes(file.target!) ? file.target : likely,
  });
  if (isOfCurve(reading)) {
    const able = formulas.filter(({ builder, call }) => call.args[builder.tables[reading.kind]!]);
    const market =
      reading.kind === "points" || reading.kind === "basis" ? undefined : marketOfFile(reading, file.source);
    const fitting = able.filter((curve) => !market || marketOfCurve(curve) === market).map(({ name }) => name);
    return among(
      able.map(({ name }) => name),
      onlyOf(fitting.filter((name) => workspace.curves.includes(name))) ?? onlyOf(fitting),
    );
  }
  const { name } = reading.columns[1];
  if (reading.columns.length > 2 || indexOfHeader(readHeader(name)) || pairOfSeries(name)) return undefined;
  if (reading.kind === "levels") return among(pairsNeeded(curves, rates));
  return among(Object.keys(INDICES), onlyOf(marketsOf(curves)));
}

const pairOfSeries = (name: string): string | undefined =>
  name === "UDI" ? "UDIMXN" : isPair(name) ? name.toUpperCase() : undefined;

export interface ReadFile {
  readonly source: LoadedSource;
  readonly reading: Reading;
  readonly target?: string;
}

/** The exchange rates that the files give for a date: a vendor's spot, or that day's figure of a series. */
export function ratesInFiles(files: readonly ReadFile[], date: Day | undefined): Map<string, number> {
  const rates = new Map<string, number>();
  for (const { reading, target } of files) {
    if (reading.spot) rates.set("USDMXN", reading.spot);
    const row = isOfCurve(reading) ? undefined : reading.rows.find(([day]) => day === date);
    row?.forEach((level, at) => {
      const pair = at > 0 && pairOfSeries(target ?? reading.columns[at].name);
      if (pair && typeof level === "number") rates.set(pair, level);
    });
  }
  return rates;
}

/** A vendor's file may hold several curves. Each series of it that plainly has a curve here is a file of its own. */
export async function filesIn(source: LoadedSource, standing: Standing): Promise<UpdateFile[]> {
  const whole = await readFile(source, {});
  const series = whole.outcome.questions.find(({ topic }) => topic === "series")?.choices ?? [];
  const byTarget = new Map<string, UpdateFile>();
  for (const { value } of series) {
    const file = await readFile(source, { series: value });
    const { reading } = file.outcome;
    if (reading && !isOfCurve(reading)) break;
    if (!reading) continue;
    const isPlain = reading.market || reading.kind === "points" || reading.kind === "basis";
    const target = isPlain && targetsOf(file, reading, standing)?.chosen;
    if (target && standing.workspace.curves.includes(target) && !byTarget.has(target)) byTarget.set(target, file);
  }
  return byTarget.size > 0 ? [...byTarget.values()] : [whole];
}

/** A table of points may hold the basis spreads too, which a curve keeps apart. */
export function tablesOf(file: ReadFile): ReadFile[] {
  const { reading } = file;
  const [term, ...figures] = reading.columns;
  if (reading.kind !== "points" || figures.length < 2) return [file];
  return figures.map((column, at) => {
    const rows = reading.rows.filter((row) => row[at + 1] !== "").map((row) => [row[0], row[at + 1]]);
    const ofSpreads = column.name === "spread" && { kind: "basis" as const, skipped: [], notes: [] };
    return { ...file, reading: { ...reading, ...ofSpreads, columns: [term, column], rows } };
  });
}
