import { option, optionsIn, rateEntry, type Option } from "./entries";
import type { Input, Job, RangeInput } from "./job";
import type { STUDY_TEXT } from "./text";
import type { Translate } from "../../text";

/** What every function of a book needs besides its trades. */
export const MARKET_DEFAULTS = {
  /** Defined names. */
  curves: [] as readonly string[],
  curveRange: "",
  fixings: "",
  schedules: "",
  marketOptions: "",
  /** What the user said of the trades' columns, as `columns=` takes it. */
  columns: "",
};

export type MarketChoices = typeof MARKET_DEFAULTS;

export interface Market {
  readonly curves: RangeInput;
  readonly fixings: Input;
  readonly schedules?: RangeInput;
  /** Exchange rates, the reporting currency and the trades' columns. */
  readonly options: readonly Option[];
}

export async function readMarket(
  choices: MarketChoices,
  job: Job,
  t: Translate<keyof typeof STUDY_TEXT>,
): Promise<Market> {
  return {
    curves: await job.curves([...choices.curves, choices.curveRange]),
    fixings: await job.valueOrRange(t("fixings"), choices.fixings, rateEntry),
    schedules: await job.optionalRange(t("schedules"), choices.schedules),
    options: [...optionsIn(choices.marketOptions), ...option("columns", choices.columns)],
  };
}
