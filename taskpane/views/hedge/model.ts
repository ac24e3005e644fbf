import { hedgeBook, hedgeLadder, hedgeProspective, hedgeSummary } from "../../../functions/hedge";
import { LADDER_OPTIONS } from "../../../src/input/market/riskOptions";
import { limitOptions, PROPOSAL_DEFAULTS, readCandidates, splitOptions } from "../../components/proposal/model";
import type { ChoiceFormat } from "../../components/study/choice-store";
import { option, optionCells, optionsIn } from "../../components/study/entries";
import type { Job } from "../../components/study/job";
import { MARKET_DEFAULTS, readMarket } from "../../components/study/market";
import type { Table } from "../../components/study/tables";
import { translator, type Language } from "../../text";
import { HEDGE_TEXT } from "./text";

const DEFAULTS = {
  /** `payments` or `value`. Blank until the user says. */
  aim: "",
  trades: "",
  ...MARKET_DEFAULTS,
  ...PROPOSAL_DEFAULTS,
  target: "buckets",
  history: "",
  ratio: "100%",
  cost: "",
};

export type HedgeChoices = typeof DEFAULTS;
export const HEDGE_CHOICES: ChoiceFormat<HedgeChoices> = { key: "permuta.hedge", defaults: DEFAULTS };

export async function solveHedge(choices: HedgeChoices, job: Job, language: Language) {
  const t = translator(HEDGE_TEXT, language);
  const trades = await job.range(t("trades"), choices.trades);
  const market = await readMarket(choices, job, t);
  const candidates = await readCandidates(choices, job, t, language);
  const history = choices.target === "variance" ? await job.range(t("history"), choices.history) : undefined;
  const [bucketing, others] = splitOptions(optionsIn(choices.options), LADDER_OPTIONS);
  const ladderOptions = [...market.options, ...bucketing];
  const options = [
    ...ladderOptions,
    ...option("target", choices.target),
    ...option("ratio", choices.ratio),
    ...(await limitOptions(choices, job)),
    ...option("cost", choices.cost),
    ...others,
  ];

  const [book, curves, fixings] = [trades.cells, market.curves.cells, market.fixings.cells];
  const schedules = market.schedules?.cells;
  const solve = (calculate: typeof hedgeBook): Promise<Table> =>
    job.step(t("solving"), (run) =>
      calculate(book, candidates.cells, curves, fixings, optionCells(options), history?.cells, schedules, run),
    );
  const [proposed, summary] = [await solve(hedgeBook), await solve(hedgeSummary)];
  const ladder: Table = await job.step(t("revaluing"), (run) =>
    hedgeLadder(book, proposed, curves, fixings, optionCells(ladderOptions), schedules, run),
  );
  const scenarios = await job.attempt<Table>(() =>
    job.step(t("revaluing"), (run) =>
      hedgeProspective(book, proposed, curves, undefined, fixings, optionCells(market.options), schedules, run),
    ),
  );
  return { trades, market, candidates, history, options, ladderOptions, proposed, summary, ladder, scenarios };
}

export type Hedge = Awaited<ReturnType<typeof solveHedge>>;
