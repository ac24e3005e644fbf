import { bookLadder } from "../../../functions/book";
import { bookAttribution, bookPayments, bookSummary } from "../../../functions/close";
import { ATTRIBUTION_PARTS } from "../../../src/close/attribution";
import { factColumn } from "../../../src/input/close/factColumns";
import {
  ATTRIBUTION_OPTIONS,
  FACT_OPTIONS,
  HOLDING_OPTIONS,
  PAYMENT_OPTIONS,
  SUMMARY_OPTIONS,
} from "../../../src/input/close/positions";
import { isPair } from "../../../src/input/close/twoMarkets";
import { readMarketAndOptions } from "../../../src/input/market/market";
import { readOptions, without, type OptionSpec } from "../../../src/input/options";
import { layOutTrades } from "../../../src/input/trades/table";
import { TRADE_OPTIONS } from "../../../src/input/trades/types";
import { sum } from "../../../src/math/arrays";
import { orRefusal } from "../../../src/messages";
import { labelIn } from "../../../src/output/labels";
import { keyOf } from "../../../src/text/keys";
import { splitOptions } from "../../components/proposal/model";
import type { ChoiceFormat } from "../../components/study/choice-store";
import { option, optionCells, optionsIn, termEntry, type Option } from "../../components/study/entries";
import { Job } from "../../components/study/job";
import { MARKET_DEFAULTS, readMarket, type Market } from "../../components/study/market";
import { records, type Table } from "../../components/study/tables";
import { NUMBER_FORMATS } from "../../sheets/plan";
import { inLanguage, messageOf, translator, type Language } from "../../text";
import { ratesIn, type Rates } from "../../workspace/history";
import { isCurveMarker, settingOf } from "../curve/model";
import { adjustForCredit, CREDIT_DEFAULTS } from "./credit";
import { pastDates, readPast, usualOpening, type PastInput } from "./past";
import { CLOSE_TEXT, type CloseText } from "./text";

const DEFAULTS = {
  trades: "",
  ...MARKET_DEFAULTS,
  archive: "",
  /** A date's serial number. Blank for today's curves. */
  closing: "",
  /** The same, or `none`. Blank for the last month's end. */
  opening: "",
  openingRates: "",
  /** Blank for the counterparty, or else the type. */
  by: "",
  until: "3M",
  markside: "",
  options: "",
  ...CREDIT_DEFAULTS,
};

export type CloseChoices = typeof DEFAULTS;

export const CLOSE_CHOICES: ChoiceFormat<CloseChoices> = { key: "permuta.close", defaults: DEFAULTS };

const asOptions = (rates: Rates): Option[] =>
  rates.map(([label, entry]) => ({ label, entry, numberFormat: NUMBER_FORMATS.exchangeRate }));

async function readDates(choices: CloseChoices, market: Market, job: Job, t: CloseText) {
  const dates = await pastDates(job.workbook, { ...choices, samples: job.samples });
  const past = (chosen: string) => {
    const found = dates.find(({ date }) => date === Number(chosen));
    if (!found) throw new Error(t("pastGone"));
    return found;
  };
  const closing = choices.closing ? await readPast(job, choices.archive, past(choices.closing)) : undefined;
  const first = market.curves.cells.findIndex((row) => isCurveMarker(row[0]));
  const date = closing?.date ?? Number(settingOf(market.curves.cells.slice(first), "date"));
  const opening =
    choices.opening === "none" ? undefined : choices.opening ? past(choices.opening) : usualOpening(dates, date);
  return { closing, opening: opening && (await readPast(job, choices.archive, opening)) };
}

/** The options of each function: those of the market, then those of the others that it takes. */
export function optionsOfClose(ofMarket: readonly Option[], others: readonly Option[], ofOpening: readonly Option[]) {
  const takenBy = (spec: OptionSpec) => splitOptions(others, spec)[0];
  const { by, ...ofTrades } = SUMMARY_OPTIONS;
  return {
    ladder: [...ofMarket, ...takenBy(HOLDING_OPTIONS), ...option("positions", "held")],
    trades: [...ofMarket, ...takenBy(ofTrades)],
    groups: [...ofMarket, ...takenBy({ by, ...ofTrades })],
    payments: [...ofMarket, ...takenBy(PAYMENT_OPTIONS)],
    credit: [...ofMarket, ...takenBy(FACT_OPTIONS)],
    attribution: [...ofOpening, ...ofMarket, ...takenBy(without(ATTRIBUTION_OPTIONS, "by"))],
  };
}

const failedRows = (table: Table) =>
  records(table).filter((row) => Object.values(row).some((cell) => typeof cell === "object"));

/** Stops at the bad trades, if there are any, since every total would fail on them. */
export async function closeBook(choices: CloseChoices, job: Job, language: Language) {
  const t = translator(CLOSE_TEXT, language);
  const trades = await job.range(t("trades"), choices.trades);
  const market = await readMarket(choices, job, t);
  const { closing, opening } = await readDates(choices, market, job, t);
  const curves = closing?.curves ?? market.curves;
  const ofMarket = closing
    ? [...asOptions(closing.rates), ...market.options.filter(({ label }) => !isPair(label))]
    : market.options;
  const openingRates = new Map([...(opening?.rates ?? []), ...ratesIn(optionsIn(choices.openingRates))]);
  const ofOpening = asOptions(
    [...openingRates].filter(([pair]) => ofMarket.some(({ label }) => keyOf(label) === keyOf(pair))),
  );

  const typed = optionsIn(choices.options);
  readOptions(optionCells(typed), { ...SUMMARY_OPTIONS, ...PAYMENT_OPTIONS, ...ATTRIBUTION_OPTIONS });
  const namesBanks =
    orRefusal(() => factColumn(layOutTrades(trades.cells, TRADE_OPTIONS), "counterparty")) !== undefined;
  const until = termEntry(choices.until, language);
  const others = [
    ...option("by", choices.by.trim() || (namesBanks ? "counterparty" : "type")),
    ...(until === "" ? [] : [{ label: "until", entry: until, numberFormat: NUMBER_FORMATS.date }]),
    ...option("markside", choices.markside),
    ...typed,
  ];
  const options = optionsOfClose(ofMarket, others, ofOpening);
  const fixings = market.fixings.cells;
  const schedules = market.schedules?.cells;
  const ofBook = (label: string, calculate: typeof bookSummary, own: readonly Option[]): Promise<Table> =>
    job.step(label, (run) => calculate(trades.cells, curves.cells, fixings, optionCells(own), schedules, run));

  const byTrade = await ofBook(t("valuing"), bookSummary, options.trades);
  const count = byTrade.length - 1;
  if (failedRows(byTrade).length > 0) return { bad: failedRows(byTrade), count };

  const explain = async (from: PastInput) => {
    const lacking = ratesIn(ofMarket).find(([pair]) => !openingRates.has(pair));
    if (lacking) throw new Error(t("openingRateNeeded", { pair: lacking[0] }));
    const table: Table = await job.step(t("why"), (run) =>
      bookAttribution(
        trades.cells,
        from.curves.cells,
        curves.cells,
        fixings,
        optionCells(options.attribution),
        schedules,
        run,
      ),
    );
    const [failed] = failedRows(table);
    if (failed) throw new Error(messageOf(failed.opening));
    return table;
  };
  const { date, currency } = readMarketAndOptions(
    { curves: curves.cells, fixings: null, options: optionCells(ofMarket) },
    {},
  )[0];
  // A sample's credit is of its own made-up banks.
  const hasCredit = choices.credit.trim() !== "" && (!job.samples.includes(choices.credit) || !!trades.samples);
  const close = {
    trades,
    market,
    curves,
    opening,
    date,
    currency,
    given: { ofMarket, others, ofOpening },
    byTrade,
    byGroup: await ofBook(t("valuing"), bookSummary, options.groups),
    payments: await ofBook(t("payments"), bookPayments, options.payments),
    ladder: await job.attempt(() => ofBook(t("ladder"), bookLadder, options.ladder)),
    attribution: opening && (await job.attempt(() => explain(opening))),
    credit: hasCredit
      ? await job.attempt(() =>
          adjustForCredit(choices, { ...market, trades, curves, options: options.credit }, job, t),
        )
      : undefined,
  };
  return { bad: [], count, close };
}

export type Closed = Awaited<ReturnType<typeof closeBook>>;
export type Close = NonNullable<Closed["close"]>;

/** The balance sheet's lines, by their labels in BOOK.SUMMARY. */
export const BALANCE_LABELS = ["current assets", "noncurrent assets", "current liabilities", "noncurrent liabilities"];

export const hasMarks = ({ byTrade }: Close): boolean => records(byTrade).some(({ mark }) => mark !== "");

export const totalOf = (table: Table, label: string): number => sum(records(table).map((row) => Number(row[label])));

/** The steps from the opening value to the closing one. What was received leaves the value. */
export function waterfallSteps(language: Language) {
  return ATTRIBUTION_PARTS.map((part) => ({
    part,
    label: part === "paid" ? inLanguage(CLOSE_TEXT.lessPaid, language) : labelIn(language, part),
    sign: part === "paid" ? -1 : 1,
    isTotal: part === "opening" || part === "closing",
  }));
}
