import { choicesIn } from "../../../src/input/columns/columnChoices";
import { openFixings } from "../../../src/input/fixingTables";
import { layOutTrades } from "../../../src/input/trades/table";
import { TRADE_OPTIONS } from "../../../src/input/trades/types";
import { marketIndex, type MarketName } from "../../../src/market/conventions";
import { INDICES } from "../../../src/market/indices";
import { calendarOf } from "../../../src/time/calendar";
import { today } from "../../components/fields";
import { formatWhole } from "../../components/study/figures";
import type { Table } from "../../components/study/tables";
import { formatDay, formatNumber, formatRate } from "../../format";
import { parseReference } from "../../sheets/reference";
import { messageOf, translator, type Language } from "../../text";
import type { Workbook } from "../../workbook";
import type { Workspace } from "../../workspace/choices";
import { currentRates } from "../../workspace/exchange-rates";
import { marketsOf, namedCurves, sharedDate, type WorkbookCurve } from "../../workspace/named-curves";
import { HOME_TEXT } from "./text";

/** What the workbook holds, as lines to show, and what is stale or wrong in it. */
export interface WorkbookState {
  readonly rows: readonly (readonly [label: string, text: string])[];
  readonly warnings: readonly string[];
}

/** The last fixing of each index, and a warning if the business day before the curves has none. */
function fixingState(cells: Table, curves: readonly WorkbookCurve[], language: Language): WorkbookState {
  const t = translator(HOME_TEXT, language);
  const { isNamed, read } = openFixings(cells, t("fixings"));
  const markets = marketsOf(curves) as MarketName[];
  const date = sharedDate(curves);
  const rows: [string, string][] = [];
  const warnings: string[] = [];
  for (const index of isNamed
    ? Object.values(INDICES).filter(({ base }) => markets.includes(base))
    : markets.slice(0, 1).map(marketIndex)) {
    const { byDate } = read(index.name);
    if (!byDate?.size) continue;
    const last = [...byDate.keys()].reduce((latest, day) => Math.max(latest, day));
    rows.push([
      t("lastFixing", { index: index.name }),
      t("fixingOn", { rate: formatRate(byDate.get(last)!), date: formatDay(last, language) }),
    ]);
    const due = date && !index.isWeekly && calendarOf(index.calendar).preceding(date - 1);
    if (due && last < due) warnings.push(t("fixingsOld", { index: index.name, date: formatDay(due, language) }));
  }
  return { rows, warnings };
}

function curveState(curves: readonly WorkbookCurve[], language: Language): WorkbookState {
  const t = translator(HOME_TEXT, language);
  const dates = [...new Set(curves.flatMap(({ date }) => date ?? []))];
  const isOld = dates.length === 1 && dates[0] < calendarOf("mexico").preceding(today() - 1);
  return {
    rows: curves.map(({ name, date }) => [name, date ? formatDay(date, language) : t("failed")]),
    warnings: [
      ...curves.filter(({ date }) => !date).map(({ name }) => t("curveFails", { name })),
      ...(dates.length > 1 ? [t("curvesDiffer")] : []),
      ...(isOld ? [t("curvesOld", { date: formatDay(dates[0], language) })] : []),
    ],
  };
}

export async function readState(workbook: Workbook, workspace: Workspace, language: Language): Promise<WorkbookState> {
  const t = translator(HOME_TEXT, language);
  const { trades, fixings, history, samples, columns } = workspace;
  const curves = (await namedCurves(workbook, workspace.curves)).filter(({ name }) => workspace.curves.includes(name));
  const counted = (label: string, count: number): WorkbookState => ({
    rows: [[label, formatWhole(count)]],
    warnings: [],
  });

  async function ofRange(reference: string, describe: (cells: Table) => WorkbookState): Promise<WorkbookState> {
    try {
      return parseReference(reference)
        ? describe((await workbook.readRange(reference)).values)
        : { rows: [], warnings: [] };
    } catch (error) {
      return { rows: [], warnings: [t("unreadable", { reference, cause: messageOf(error) })] };
    }
  }

  const madeUp = [...workspace.curves, fixings, trades, history].filter((name) => samples.includes(name));
  const parts: WorkbookState[] = [
    curveState(curves, language),
    await ofRange(fixings, (cells) => fixingState(cells, curves, language)),
    {
      rows: (await currentRates(workbook, workspace).catch(() => [])).map(([pair, rate]) => [
        pair,
        formatNumber(rate, 4),
      ]),
      warnings: [],
    },
    await ofRange(trades, (cells) =>
      counted(t("trades"), layOutTrades(cells, TRADE_OPTIONS, choicesIn(columns)).body.length),
    ),
    await ofRange(history, (cells) => counted(t("historyDates"), cells.length - 1)),
    { rows: [], warnings: madeUp.length > 0 ? [t("madeUp", { names: madeUp.join(", ") })] : [] },
  ];
  return { rows: parts.flatMap(({ rows }) => rows), warnings: parts.flatMap(({ warnings }) => warnings) };
}
