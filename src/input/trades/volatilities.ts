import { is } from "../../checks/is";
import type { VolatilityModel } from "../../market/tables";
import { fail, percent, shown } from "../../messages";
import type { Volatility } from "../../models/volatility";
import { isTableSource, type TableSource, type VolatilityTerms } from "../../models/volatilityTable";
import type { PerPeriod } from "../../products/perPeriod";
import { isReversion } from "../../products/swapRight";
import { readName, type Cell } from "../cells";
import { choice } from "../choices";
import { isLabel } from "../grid";
import { readRate, readRatio } from "../numbers";
import type { Options } from "../options";
import { readRateColumn } from "../rateColumn";
import { periodColumn } from "./fields";

/** A Black volatility may pass 100%, but 20 is surely 20%. */
export function readVolatility(cell: Cell): number {
  const value = typeof cell === "string" && /%/.test(cell) ? readRatio(cell) : readRate(cell);
  return value >= 0 ? value : fail("negative", { value: shown(value) });
}

const readVolatilityModel = choice<Volatility["model"]>({ black: "lognormal", normal: "bachelier" });

function readVolatilities(all: readonly Cell[]): PerPeriod {
  const read = all.length <= 1 ? readVolatility(all[0]) : readRateColumn(periodColumn(all), { kind: "volatility" });
  return [read].flat().every((sigma) => sigma >= 0) ? read : fail("negative", { value: Math.min(...[read].flat()) });
}

/** A rate's Black volatility is above this, and its normal one below. */
const BETWEEN_MODELS = 0.05;
/** Smaller than any market's, and so meant as a limit. */
const NO_VOLATILITY = 0.0005;

/** Black unless another is named. A figure of a normal volatility's size needs its model named. */
export function modelFor(sigma: PerPeriod, named?: Volatility["model"]): Volatility["model"] {
  const doubtful = [sigma].flat().find((each) => each > NO_VOLATILITY && each < BETWEEN_MODELS);
  if (!named && doubtful) fail("volatilityModel", { value: percent(doubtful) });
  return named ?? "black";
}

export const VOLATILITY_OPTIONS = { model: readVolatilityModel, volshift: readVolatility };
export type VolatilityOptions = Options<typeof VOLATILITY_OPTIONS>;

export function modelOf(
  sigma: PerPeriod,
  { model, volshift: shift }: VolatilityOptions,
): Required<Pick<Volatility, "model">> & Pick<Volatility, "shift"> {
  if (shift === undefined) return { model: modelFor(sigma, model) };
  return model === "normal"
    ? fail("optionConflict", { option: "volshift", other: "model=normal" })
    : { model: "black", shift };
}

/** `others` are figures that share the model. */
export function volatilityTermsOf<Figures extends PerPeriod>(
  sigma: Figures | TableSource,
  options: VolatilityOptions,
  others: PerPeriod | TableSource = [],
): VolatilityTerms<Figures> {
  const figures = [sigma, others].flatMap((each) => (isTableSource(each) ? [] : each)) as number[];
  return figures.length > 0
    ? { sigma, ...modelOf(figures, options) }
    : { sigma, model: options.model, shift: options.volshift };
}

export const isTableName = (cell: Cell) => isLabel(cell) && /\p{L}/u.test(cell);

/** A figure, or the name of a table in the market. */
export const readVolatilitySource = (cell: Cell): number | string =>
  isTableName(cell) ? readName(cell) : readVolatility(cell);

export const readVolatilitySources = (all: readonly Cell[]): PerPeriod | string =>
  all.length === 1 ? readVolatilitySource(all[0]) : readVolatilities(all);

/** A figure of the size of Black's is no volatility of the short rate, unless the model is named. */
export function checkShortRateVol(vol: number, model?: VolatilityModel): number {
  return model === "black" || (vol > BETWEEN_MODELS && !model) ? fail("shortRateVol", { value: percent(vol) }) : vol;
}

export function readReversion(cell: Cell): number {
  const reversion = readRate(cell);
  isReversion(reversion);
  return reversion;
}

export function readCorrelation(cell: Cell): number {
  const correlation = readRate(cell);
  is.between(-1, 1)(correlation);
  return correlation;
}
