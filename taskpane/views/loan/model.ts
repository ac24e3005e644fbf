import { hedgeEffectiveness, hedgeProspective } from "../../../functions/hedge";
import { hedgeLoan, hedgeLoanTrade } from "../../../functions/loan";
import { readCurve } from "../../../src/input/curves/readCurve";
import { readCurveName, readCurveSet } from "../../../src/input/market/market";
import { readStart } from "../../../src/input/terms";
import { startDate } from "../../../src/market/conventions";
import { within } from "../../../src/messages";
import type { ChoiceFormat } from "../../components/study/choice-store";
import {
  amountEntry,
  inPercent,
  option,
  optionCells,
  optionsIn,
  rateEntry,
  termEntry,
} from "../../components/study/entries";
import { Job, type Input, type RangeInput } from "../../components/study/job";
import { MARKET_DEFAULTS, readMarket, type Market } from "../../components/study/market";
import { column, records, type Table } from "../../components/study/tables";
import { translator, type Language } from "../../text";
import type { Workbook } from "../../workbook";
import { currentWorkspace } from "../../workspace/choices";
import { historyEdit } from "../../workspace/history";
import { namedCurves } from "../../workspace/named-curves";
import { LOAN_TEXT, type LoanText } from "./text";

const DEFAULTS = {
  trades: "",
  ...MARKET_DEFAULTS,
  /** The id of a loan among the trades. Blank for one that is typed, in the fields below. */
  loan: "",
  side: "borrow",
  amount: "",
  spread: "",
  start: "spot",
  end: "5Y",
  repayment: "bullet",
  frequency: "",
  /** A defined name. The first of the curves if blank. */
  curve: "",
  vol: "",
  cap: "",
  floor: "",
  rate: "",
  share: "",
  with: "swap",
  options: "",
};

export type LoanChoices = typeof DEFAULTS;

export const LOAN_CHOICES: ChoiceFormat<LoanChoices> = { key: "permuta.loan", defaults: DEFAULTS };

export const curveOfLoan = ({ curve, curves, curveRange }: LoanChoices): string =>
  curves.includes(curve) ? curve : (curves[0] ?? curveRange);

/** As a trade table of one row, on dates of its own, so that it is the same loan tomorrow. */
function typedLoan(choices: LoanChoices, curve: Table, t: LoanText, language: Language): Table {
  if (!choices.amount.trim()) throw new Error(t("amountNeeded"));
  if (!choices.spread.trim()) throw new Error(t("spreadNeeded"));
  const { date, spec } = readCurve(curve);
  const start = within(t("start"), () =>
    startDate(date, readStart(termEntry(choices.start, language)), spec.conventions),
  );
  const options = [
    choices.repayment === "equal" && "amortization=equal",
    choices.frequency && `frequency=${choices.frequency}`,
  ];
  const side = t(choices.side === "lend" ? "lend" : "borrow").toLowerCase();
  return [
    t("header").split(","),
    [
      t("loanType"),
      side,
      amountEntry(choices.amount),
      rateEntry(inPercent(choices.spread)),
      start,
      termEntry(choices.end, language),
      spec.name,
      options.filter(Boolean).join("; "),
    ],
  ];
}

/** The loan, with what it is valued on. A typed loan has only its own curve. */
async function readLoan(choices: LoanChoices, job: Job, language: Language): Promise<{ loan: Input; market: Market }> {
  const t = translator(LOAN_TEXT, language);
  if (choices.loan)
    return { loan: await job.range(t("trades"), choices.trades), market: await readMarket(choices, job, t) };
  const market = await readMarket(
    { ...choices, curves: [curveOfLoan(choices)], curveRange: "", schedules: "", columns: "" },
    job,
    t,
  );
  return { loan: { cells: typedLoan(choices, market.curves.cells, t, language) }, market };
}

const columnOfTable = (table: Table, label: string): Table => column(records(table).map((row) => row[label]));

export async function compareHedges(choices: LoanChoices, job: Job, language: Language) {
  const t = translator(LOAN_TEXT, language);
  const { loan, market } = await readLoan(choices, job, language);
  const options = [
    ...market.options,
    ...(choices.loan ? [{ label: "loan", entry: choices.loan }] : []),
    ...option("vol", inPercent(choices.vol)),
    ...option("capstrike", inPercent(choices.cap)),
    ...option("floorstrike", inPercent(choices.floor)),
    ...option("rate", inPercent(choices.rate)),
    ...option("share", inPercent(choices.share)),
    ...optionsIn(choices.options),
  ];
  const fixings = market.fixings.cells;
  const ofLoan = (calculate: typeof hedgeLoan, more = ""): Promise<Table> =>
    job.step(t("comparison"), () =>
      calculate(
        loan.cells,
        market.curves.cells,
        fixings,
        optionCells([...options, ...optionsIn(more)]),
        market.schedules?.cells,
      ),
    );

  const kind = choices.vol.trim() ? choices.with : "swap";
  const comparison = await ofLoan(hedgeLoan);
  const hedge = await ofLoan(hedgeLoanTrade, `with=${kind}`);
  const item = await ofLoan(hedgeLoanTrade, `with=${kind}; hypothetical=yes`);

  // The hedge is measured on its own curve, so that the history of no other is needed.
  const { curve, discount } = records(hedge)[0];
  const own = (await namedCurves(job.workbook)).find(
    ({ name, bookName }) => market.curves.names?.includes(name) && bookName === curve,
  );
  const curves = own && !discount ? await job.curves([own.name]) : market.curves;
  const set = readCurveSet(curves.cells, "curves");
  const inCurrency = option("currency", readCurveName(set, curve).spec.conventions.currency);
  const scenarios: Table = await job.step(t("effectiveness"), (run) =>
    hedgeProspective(item, hedge, curves.cells, undefined, fixings, optionCells(inCurrency), undefined, run),
  );
  return {
    loan,
    market,
    options,
    comparison,
    paths: await ofLoan(hedgeLoan, "by=path"),
    swap: kind === "swap" ? hedge : await ofLoan(hedgeLoanTrade),
    designated: { hedge, item, curves, options: inCurrency, date: set.curves[0].date },
    scenarios,
    effectiveness: hedgeEffectiveness(columnOfTable(scenarios, "item"), columnOfTable(scenarios, "hedge")) as Table,
    history: undefined as RangeInput | undefined,
  };
}

export type ComparedLoan = Awaited<ReturnType<typeof compareHedges>>;

/** Hedge accounting starts from the quotes of the day of designation, so they go into the history. */
export async function withHistory(workbook: Workbook, hedge: ComparedLoan, language: Language): Promise<ComparedLoan> {
  await workbook.edit(await historyEdit(workbook, hedge.designated.curves.cells, [], language));
  const { history, samples } = await currentWorkspace(workbook);
  return { ...hedge, history: { cells: [], reference: history, samples: samples.filter((name) => name === history) } };
}
