import { swapDv01, swapNpv } from "../../../functions/swap";
import { USUAL_RECOVERY } from "../../../src/models/credit";
import { calendarOf } from "../../../src/time/calendar";
import { addMonths } from "../../../src/time/day";
import { today } from "../../components/fields";
import type { Table } from "../../components/study/tables";
import { absolute, area, offset } from "../../sheets/address";
import { freeDefinedName, freeSheetName } from "../../sheets/names";
import { cell, NUMBER_FORMATS, sheetPlan, table } from "../../sheets/plan";
import { inLanguage, translator, type Translate } from "../../text";
import type { RangeFormat } from "../../workbook";
import { archiveBlock } from "../../workspace/archive";
import { currentWorkspace, WORKSPACE, workspaceStore } from "../../workspace/choices";
import { datedFormats } from "../../workspace/dated-table";
import { KEPT_TABLES, keptSheet, type KeptTable } from "../../workspace/kept-tables";
import { buildCurve, type CurveInputs } from "../curve/model";
import { curvePlan } from "../curve/sheet";
import { HOME_TEXT } from "../home/text";
import { ILLUSTRATIVE_FTIIE } from "./illustrative-market";
import { madeUpHistory } from "./made-up-history";
import type { Sample } from "./samples";
import { TREASURY_TEXT } from "./text";

const MILLION = 1_000_000;
const HISTORY_DAYS = 250;
/** Enough for the periods that were running at the last month's end. */
const FIXING_DAYS = 80;

/** `age` is in business days since it was traded, and `gap` is the bank's mark less our value, in basis points. */
const DEALS = [
  { id: "IRS-01", bank: "A", side: "pay", millions: 400, rate: 0.0725, age: 410, term: "65x1", gap: 0.4 },
  { id: "IRS-02", bank: "B", side: "pay", millions: 250, rate: 0.0865, age: 655, term: "91x1", gap: -0.7 },
  { id: "IRS-03", bank: "A", side: "receive", millions: 150, rate: 0.0815, age: 283, term: "39x1", gap: 0.2 },
  { id: "IRS-04", bank: "C", side: "pay", millions: 300, rate: 0.0775, age: 122, term: "130x1", gap: 1.6 },
  { id: "IRS-05", bank: "B", side: "receive", millions: 500, rate: 0.069, age: 64, term: "13x1", gap: -0.3 },
  { id: "CAP-01", bank: "C", side: "buy", millions: 200, rate: 0.08, age: 96, term: "39x1" },
  { id: "IRS-06", bank: "A", side: "pay", millions: 120, rate: 0.0766, age: 0, term: "52x1", gap: 0.1 },
] as const;

/** A year's probability of default, by bank. */
const DEFAULT_RISK = { A: 0.006, B: 0.009, C: 0.018 };
const OWN_DEFAULT_RISK = 0.02;
const CREDIT_AT = "M4";

const calendar = calendarOf("mexico");

function tradeRows(market: CurveInputs, fixings: Table, t: Translate<keyof typeof TREASURY_TEXT>): Table {
  const curve = buildCurve(market);
  return DEALS.map((deal) => {
    const { id, side, rate, term } = deal;
    const traded = calendar.addBusinessDays(market.date, -deal.age);
    const start = calendar.addBusinessDays(traded, 2);
    const notional = deal.millions * MILLION;
    const terms: Parameters<typeof swapNpv> = [curve, [[notional]], [[rate]], [[start]], [[term]], [[side]], fixings];
    const mark = "gap" in deal ? Math.round(swapNpv(...terms) + deal.gap * Math.abs(swapDv01(...terms))) : "";
    const isCap = side === "buy";
    return [
      id,
      t("bank", { letter: deal.bank }),
      isCap ? "cap" : "swap",
      t(side),
      notional,
      rate,
      traded,
      start,
      term,
      mark,
      isCap ? "vol=20%" : "",
    ];
  });
}

/** Dated on the last business day, so that today's file updates it. */
export const TREASURY_SAMPLE: Sample = {
  title: TREASURY_TEXT.title,
  summary: TREASURY_TEXT.summary,
  view: HOME_TEXT.tab,
  plan(taken, language) {
    const t = translator(TREASURY_TEXT, language);
    const nameFor = (name: string) => freeDefinedName(t("prefix", { name }), taken.names);
    const market = { ...ILLUSTRATIVE_FTIIE, date: calendar.preceding(today() - 1) };
    const [terms, ...days] = madeUpHistory(market, HISTORY_DAYS);
    const history = [terms.map((term, at) => (at ? `${market.market} ${term}` : term)), ...days];
    const fixings = [
      ["date", market.market],
      ...days.slice(-FIXING_DAYS).map(([day, shortest]) => [day, Number(Number(shortest).toFixed(4))]),
    ];
    const [opening, ...rates] = days.filter(([day]) => Number(day) <= addMonths(market.date, -1, true)).at(-1)!;
    const openingCurve = buildCurve({
      ...market,
      date: Number(opening),
      quotes: rates.map((rate, at) => [terms[at + 1], rate]),
    });

    const kept = (choice: KeptTable, rows: Table, formats: (at: string) => RangeFormat[]) => {
      const name = nameFor(inLanguage(KEPT_TABLES[choice].name, language));
      return keptSheet(
        choice,
        { name, sheet: freeSheetName(name, taken.sheets), cells: rows, formats, note: t("madeUp") },
        language,
      );
    };
    const ofRates = (rows: Table) => (at: string) => datedFormats(offset(at, 1), rows.length - 1, rows[0].length);
    const block = archiveBlock({ date: Number(opening), curves: openingCurve, rates: [] });
    const tables = {
      archive: kept("archive", [KEPT_TABLES.archive.header, ...block.cells], (at) => block.formats(offset(at, 1))),
      history: kept("history", history, ofRates(history)),
      fixings: kept("fixings", fixings, ofRates(fixings)),
    };
    const curve = nameFor(market.market);
    const curveSheet = curvePlan(
      { ...market, name: curve, sheet: freeSheetName(curve, taken.sheets), source: t("source") },
      language,
    );

    const trades = nameFor(t("trades"));
    const { date: DATE, rate: RATE, whole: WHOLE } = NUMBER_FORMATS;
    const formats = [undefined, undefined, undefined, undefined, WHOLE, RATE, DATE, DATE, "General", WHOLE, "General"];
    const columns = t("header")
      .split(",")
      .map((title, at) => ({ title, numberFormat: formats[at], input: true }));
    const rows = tradeRows(market, fixings, t);
    const credit = nameFor(t("creditName"));
    const parties = [
      ...Object.entries(DEFAULT_RISK).map(([letter, pd]) => [t("bank", { letter }), pd, USUAL_RECOVERY]),
      [t("own"), OWN_DEFAULT_RISK, USUAL_RECOVERY],
    ];
    const partyColumns = t("creditHeader")
      .split(",")
      .map((title, at) => ({ title, numberFormat: at ? "0.0%" : undefined, input: true }));
    const names = Object.fromEntries(Object.entries(tables).map(([choice, sheet]) => [choice, sheet.names[0].name]));
    return {
      ...sheetPlan(
        freeSheetName(t("sheet"), taken.sheets),
        [70, 100, 56, 70, 110, 80, 104, 92, 60, 104, 90, 24, 100, 60, 100],
        cell("A1", t("sheetTitle"), { style: "title" }),
        cell("A2", t("credit"), { style: "note" }),
        table("A4", columns, rows),
        table(CREDIT_AT, partyColumns, parties),
        {
          names: [
            { name: trades, refersTo: absolute(area("A4", rows.length + 1, columns.length)), grows: true },
            { name: credit, refersTo: absolute(area(CREDIT_AT, parties.length + 1, partyColumns.length)) },
          ],
        },
      ),
      earlier: [curveSheet, tables.fixings, tables.history, tables.archive],
      async fillIn(workbook) {
        const { samples, growing, ...chosen } = await currentWorkspace(workbook);
        // The user's own choices are never replaced.
        if ([chosen.trades, ...chosen.curves].some((name) => name && !samples.includes(name))) return;
        await workspaceStore(workbook).update({
          ...WORKSPACE.defaults,
          ...names,
          trades,
          credit,
          curves: [curve],
          samples,
          growing: [...growing, ...Object.values(names)],
        });
      },
    };
  },
};
