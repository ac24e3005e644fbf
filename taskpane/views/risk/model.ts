import {
  bookContributions,
  bookLadder,
  bookNpv,
  bookPnl,
  bookStress,
  bookTotal,
  bookVar,
} from "../../../functions/book";
import type { ChoiceFormat } from "../../components/study/choice-store";
import { option, optionCells, optionsIn, type Option } from "../../components/study/entries";
import type { Job } from "../../components/study/job";
import { MARKET_DEFAULTS, readMarket } from "../../components/study/market";
import { records, type Table } from "../../components/study/tables";
import { translator, type Language, type Translate } from "../../text";
import { RISK_TEXT } from "./text";

const DEFAULTS = {
  trades: "",
  ...MARKET_DEFAULTS,
  history: "",
  method: "historical",
  confidence: "99%",
  horizon: "1",
  paths: "10,000",
  seed: "1",
  options: "",
};

export type RiskChoices = typeof DEFAULTS;
export const RISK_CHOICES: ChoiceFormat<RiskChoices> = { key: "permuta.risk", defaults: DEFAULTS };

function varOptions(choices: RiskChoices, t: Translate<keyof typeof RISK_TEXT>): Option[] {
  const isSimulated = choices.method === "monte-carlo";
  return [
    ...option(t("method"), choices.method),
    ...option(t("confidence"), choices.confidence),
    ...option(t("horizonOption"), choices.horizon),
    ...(isSimulated ? [...option(t("paths"), choices.paths), ...option(t("seed"), choices.seed)] : []),
    ...optionsIn(choices.options),
  ];
}

/** Stops at the bad trades, if there are any, since every total would fail on them. */
export async function measureBook(choices: RiskChoices, job: Job, language: Language) {
  const t = translator(RISK_TEXT, language);
  const trades = await job.range(t("trades"), choices.trades);
  const market = await readMarket(choices, job, t);
  const history = await job.optionalRange(t("history"), choices.history);
  const [book, curves, fixings] = [trades.cells, market.curves.cells, market.fixings.cells];
  const schedules = market.schedules?.cells;
  const options = optionCells(market.options);

  const values: Table = await job.step(t("valuing"), (run) => bookNpv(book, curves, fixings, options, schedules, run));
  const bad = records(values).filter(({ npv }) => typeof npv !== "number");
  if (bad.length > 0) return { bad, count: values.length - 1 };

  const total: Table = await job.step(t("totalsHeading"), (run) =>
    bookTotal(book, curves, fixings, options, schedules, run),
  );
  const ladder: Table = await job.step(t("ladder"), (run) =>
    bookLadder(book, curves, fixings, options, schedules, run),
  );
  const stress = await job.attempt<Table>(() =>
    job.step(t("stress"), (run) => bookStress(book, curves, undefined, fixings, options, schedules, run)),
  );
  const tail =
    history &&
    (await job.attempt(async () => {
      const own = varOptions(choices, t);
      const measure = (label: string, calculate: typeof bookVar): Promise<Table> =>
        job.step(label, (run) =>
          calculate(book, curves, history.cells, fixings, optionCells([...market.options, ...own]), schedules, run),
        );
      return {
        history,
        options: own,
        summary: await measure(t("valueAtRisk"), bookVar),
        pnl: await measure(t("histogram"), bookPnl),
        contributions: await measure(t("contributions"), bookContributions),
      };
    }));
  return { bad, count: values.length - 1, risk: { trades, market, values, total, ladder, stress, tail } };
}

export type Measured = Awaited<ReturnType<typeof measureBook>>;
export type BookRisk = NonNullable<Measured["risk"]>;
export type Tail = NonNullable<NonNullable<BookRisk["tail"]>["value"]>;
