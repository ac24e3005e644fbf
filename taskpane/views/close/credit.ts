import { bookCva, bookExposure } from "../../../functions/credit";
import { MODEL_OPTIONS } from "../../../src/input/close/exposureModel";
import { readOptions } from "../../../src/input/options";
import { splitOptions } from "../../components/proposal/model";
import { optionCells, optionsIn, type Option } from "../../components/study/entries";
import type { Input, Job } from "../../components/study/job";
import type { Market } from "../../components/study/market";
import { records, type Table } from "../../components/study/tables";
import { messageOf } from "../../text";
import type { CloseText } from "./text";

export const CREDIT_DEFAULTS = {
  credit: "",
  /** Options of the model, such as `vol=1.2%`. */
  model: "",
  /** Swaptions' volatilities, or a fit. */
  volatilities: "",
  history: "",
};

interface Book extends Pick<Market, "fixings" | "schedules"> {
  readonly trades: Input;
  readonly curves: Input;
  readonly options: readonly Option[];
}

/** The history gives the volatilities only if nothing else does. A counterparty that fails would leave the total short, so it fails the whole. */
export async function adjustForCredit(choices: typeof CREDIT_DEFAULTS, book: Book, job: Job, t: CloseText) {
  const credit = await job.range(t("credit"), choices.credit);
  const model = optionsIn(choices.model);
  readOptions(optionCells(model), MODEL_OPTIONS);
  const given = await job.optionalRange(t("volatilities"), choices.volatilities);
  const [ofRates] = splitOptions(model, { vol: MODEL_OPTIONS.vol });
  const history = given || ofRates.length > 0 ? undefined : await job.optionalRange(t("history"), choices.history);
  if (!given && !history && ofRates.length === 0) throw new Error(t("volatilityNeeded"));

  const volatilities = given ?? history;
  const { trades, curves, fixings, schedules } = book;
  const options = optionCells([...book.options, ...model]);
  const adjusted: Table = await job.step(t("adjustment"), (run) =>
    bookCva(
      trades.cells,
      curves.cells,
      credit.cells,
      fixings.cells,
      options,
      schedules?.cells,
      volatilities?.cells,
      run,
    ),
  );
  const failed = records(adjusted).find(({ cva }) => typeof cva === "object");
  if (failed) throw new Error(messageOf(failed.cva));
  const exposure: Table = await job.step(t("exposure"), (run) =>
    bookExposure(
      trades.cells,
      curves.cells,
      fixings.cells,
      options,
      schedules?.cells,
      volatilities?.cells,
      credit.cells,
      run,
    ),
  );
  return { credit, model, volatilities, history, adjusted, exposure };
}

export type CreditAdjustment = Awaited<ReturnType<typeof adjustForCredit>>;

/** The columns of BOOK.EXPOSURE that a chart shows. */
export const EXPOSURE_LINES = ["epe", "ene", "pfe"] as const;
