import { isPair } from "../../../src/input/close/twoMarkets";
import { keyOf } from "../../../src/text/keys";
import { call, NUMBER_FORMATS, quoted } from "../../sheets/plan";
import { option, optionsIn, rateEntry, type Option } from "./entries";
import type { Input, Job, RangeInput } from "./job";
import type { Table } from "./tables";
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
  /** A range of pairs and their rates, which the daily update keeps. */
  exchangeRates: "",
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

/** The currencies that a function of these curves takes exchange rates for. */
export const currenciesIn = (curves: Table): string[] => [
  ...new Set(curves.filter(([label]) => label === "currency").map(([, code]) => String(code))),
];

/** The rows of the range that the curves have a use for. On a sheet, each looks its rate up. */
async function exchangeOptions(choices: MarketChoices, curves: Input, job: Job, label: string): Promise<Option[]> {
  const rates = await job.optionalRange(label, choices.exchangeRates);
  const currencies = currenciesIn(curves.cells);
  const isUsed = (pair: string) =>
    [pair.slice(0, 3), pair.slice(3)].every((code) => code === "MXN" || currencies.includes(code));
  return (rates?.cells ?? [])
    .filter(([pair]) => isPair(pair) && isUsed(String(pair).toUpperCase()))
    .map(([pair, entry]) => ({
      label: String(pair),
      entry,
      numberFormat: NUMBER_FORMATS.exchangeRate,
      source: call("VLOOKUP", quoted(String(pair)), rates!.reference, "2", "FALSE"),
    }));
}

export async function readMarket(
  choices: MarketChoices,
  job: Job,
  t: Translate<keyof typeof STUDY_TEXT>,
): Promise<Market> {
  const curves = await job.curves([...choices.curves, choices.curveRange]);
  const typed = optionsIn(choices.marketOptions);
  const kept = await exchangeOptions(choices, curves, job, t("exchangeRates"));
  return {
    curves,
    fixings: await job.valueOrRange(t("fixings"), choices.fixings, rateEntry),
    schedules: await job.optionalRange(t("schedules"), choices.schedules),
    options: [
      ...kept.filter(({ label }) => !typed.some((other) => keyOf(other.label) === keyOf(label))),
      ...typed,
      ...option("columns", choices.columns),
    ],
  };
}
