import { readCurve } from "../../../src/input/curves/readCurve";
import type { Day } from "../../../src/time/day";
import { today } from "../../components/fields";
import { currenciesIn } from "../../components/study/market";
import type { Table } from "../../components/study/tables";
import { formatDay } from "../../format";
import { messageOf, translator, type Language } from "../../text";
import type { Workbook, WorkbookEdit } from "../../workbook";
import { DatedTable } from "../../workspace/dated-table";
import { NO_EDIT } from "../../workspace/edits";
import { pairsNeeded } from "../../workspace/exchange-rates";
import { KEPT_TABLES } from "../../workspace/kept-tables";
import { marketsOf, workbookCurve, type WorkbookCurve } from "../../workspace/named-curves";
import { WORKSPACE_TEXT } from "../../workspace/text";
import { marketOfCurve } from "./curve-formulas";
import { dateOfFile, isOfCurve, marketOfFile, tablesOf, type ReadFile, type Standing } from "./files";
import { datedFixings, fixingsIn, mergeFixings } from "./fixings";
import { compareQuotes, type QuoteMove } from "./moves";
import { builtOn, newCurve } from "./new-curve";
import { UPDATE_TEXT, type UpdateText } from "./text";

export interface UpdateRequest {
  readonly files: readonly ReadFile[];
  /** Of the quotes. */
  readonly date?: Day;
  /** The exchange rates that are given, by pair. */
  readonly rates: ReadonlyMap<string, number>;
}

export interface CurveChange {
  readonly before: WorkbookCurve;
  readonly after: WorkbookCurve;
  readonly moves: readonly QuoteMove[];
  readonly edit: WorkbookEdit;
}

/** All that an update would do. Making it changes nothing. */
export interface UpdatePlan extends UpdateRequest {
  readonly standing: Standing;
  readonly changes: readonly CurveChange[];
  /** The workspace's curves, as they would be. */
  readonly curves: readonly WorkbookCurve[];
  /** The date is before the curves', so it only goes into the history. */
  readonly isPast: boolean;
  readonly fixingLines: readonly string[];
  readonly warnings: readonly string[];
}

/** A day's move that is larger than this share is looked at twice. */
const LARGEST_RATE_MOVE = 0.04;

async function changeCurves(
  workbook: Workbook,
  standing: Standing,
  { files, date, rates }: UpdateRequest,
  isPast: boolean,
  language: Language,
) {
  const t = translator(UPDATE_TEXT, language);
  const dateCells = standing.formulas.flatMap(({ name, dateCell }) =>
    dateCell && files.some(({ target }) => target === name) ? dateCell : [],
  );
  const others = new Map<string, Table>();
  const changes: CurveChange[] = [];
  const warnings: string[] = [];
  for (const curve of standing.formulas) {
    const { name, builder } = curve;
    const own = files
      .filter(({ reading, target }) => isOfCurve(reading) && target === name)
      .flatMap(tablesOf)
      .filter(({ reading }) => reading.rows.length > 0 && curve.call.args[builder.tables[reading.kind]!]);
    const movesDate = own.length > 0 || (!isPast && date !== curve.date && dateCells.includes(curve.dateCell!));
    if (!movesDate && ![...curve.parents.values()].some((parent) => others.has(parent))) continue;
    if (new Set(own.map(({ reading }) => builder.tables[reading.kind])).size < own.length)
      throw new Error(t("twoFiles", { name }));
    const spot = builder.spot === undefined ? undefined : rates.get(currenciesIn(curve.table).reverse().join(""));
    const news = { date: movesDate ? date : undefined, spot, files: own, others };
    try {
      const { table, edit } = isPast
        ? { ...(await builtOn(curve, news)), edit: NO_EDIT }
        : await newCurve(workbook, curve, news, language);
      others.set(name, table);
      const after = workbookCurve(name, table);
      const compared =
        own.length > 0
          ? compareQuotes(name, curve.table, table, after.date! - (curve.date ?? after.date!), t)
          : undefined;
      changes.push({ before: curve, after, moves: compared?.moves ?? [], edit });
      warnings.push(...(compared?.warnings ?? []));
      const tables = new Set(Object.values(builder.tables).filter((at) => curve.call.args[at]));
      if (own.length < tables.size) warnings.push(t("oldQuotes", { name }));
      if (own.length > 0 && !readCurve(table).spec.conventions.calendar.isOpen(date!))
        warnings.push(t("closedDate", { name, date: formatDay(date!, language) }));
    } catch (error) {
      if (own.length > 0) throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
      warnings.push(t("curveFails", { name }));
    }
  }
  return { changes, warnings };
}

function warningsOnFiles({ formulas }: Standing, { files, date }: UpdateRequest, language: Language): string[] {
  const t = translator(UPDATE_TEXT, language);
  return files.flatMap(({ reading, source, target }) => {
    const file = source.name;
    const curve = isOfCurve(reading) ? formulas.find(({ name }) => name === target) : undefined;
    const market = curve?.builder.date === undefined ? undefined : marketOfFile(reading, source);
    const dated = dateOfFile(reading, source) ?? date;
    return [
      ...(market && market !== marketOfCurve(curve!) ? [t("otherMarket", { file, market, name: target! })] : []),
      ...(dated !== date ? [t("otherDate", { file, date: formatDay(dated!, language) })] : []),
      ...(curve && reading.skipped.some(({ content }) => /^\d/.test(content))
        ? [t("rowsSkipped", { file, count: reading.skipped.length })]
        : []),
    ];
  });
}

function warningsOnRates(standing: Standing, { rates }: UpdateRequest, t: UpdateText): string[] {
  const known = new Map(standing.rates);
  return pairsNeeded(standing.curves, standing.rates).flatMap((pair) => {
    const before = known.get(pair);
    const after = rates.get(pair);
    if (after === undefined) return [before ? t("rateStays", { pair, rate: before }) : t("rateLacks", { pair })];
    return before && Math.abs(after / before - 1) > LARGEST_RATE_MOVE ? [t("rateMoves", { pair, before, after })] : [];
  });
}

export async function planUpdate(
  workbook: Workbook,
  standing: Standing,
  request: UpdateRequest,
  language: Language,
): Promise<UpdatePlan> {
  const t = translator(UPDATE_TEXT, language);
  const { files, date } = request;
  const hasQuotes = files.some(({ reading }) => isOfCurve(reading));
  if (hasQuotes && date === undefined) throw new Error(t("dateNeeded"));
  const targets = standing.formulas.filter(({ name }) => files.some(({ target }) => target === name));
  const isPast = targets.some((curve) => date! < curve.date!);
  const { changes, warnings } = await changeCurves(workbook, standing, request, isPast, language);

  const curves = standing.curves.map((curve) => changes.find(({ after }) => after.name === curve.name)?.after ?? curve);
  const behind = hasQuotes ? curves.filter((curve) => curve.date !== date) : [];
  if (isPast && behind.length > 0)
    throw new Error(t("pastLacks", { names: behind.map(({ name }) => name).join(", ") }));
  for (const { name, date: own } of behind)
    if (own && !warnings.includes(t("curveFails", { name })))
      warnings.push(t("curveStays", { name, date: formatDay(own, language) }));
  if (hasQuotes && date! > today()) warnings.push(t("futureDate", { date: formatDay(date!, language) }));
  if (hasQuotes) warnings.push(...warningsOnRates(isPast ? { ...standing, rates: [] } : standing, request, t));

  const series = fixingsIn(files);
  if (!hasQuotes && series.length === 0 && request.rates.size === 0) throw new Error(t("nothingNew"));
  const { workspace } = standing;
  const cells = series.length > 0 ? await datedFixings(workbook, workspace) : undefined;
  const table = new DatedTable(
    cells ?? [KEPT_TABLES.fixings.header],
    cells ? workspace.fixings : "",
    translator(WORKSPACE_TEXT, language),
  );
  const merged = mergeFixings(table, series, marketsOf(standing.curves), language);
  return {
    ...request,
    standing,
    changes,
    curves,
    isPast,
    fixingLines: merged.lines,
    warnings: [...warningsOnFiles(standing, request, language), ...warnings, ...merged.warnings],
  };
}
