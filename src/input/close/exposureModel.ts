import { type Market } from "../../market/market";
import type { Work } from "../../math/work";
import { fail, shown, within } from "../../messages";
import { tableOf } from "../../models/volatilityTable";
import { fitHullWhite } from "../../products/hullWhiteFit";
import { modelFromHistory } from "../../risk/exposure/fromHistory";
import { checkModelNames, withEstimates, type ByName, type ExposureModel } from "../../risk/exposure/model";
import { filled, isOmitted, type Cell, type Cells } from "../cells";
import { readPaths, readSeed } from "../figures";
import { isHistory, readHistory } from "../market/history";
import { readShortRateModel } from "../market/volatilityArgument";
import { list, type Options } from "../options";
import {
  checkShortRateVol,
  readCorrelation,
  readReversion,
  readVolatility,
  VOLATILITY_OPTIONS,
} from "../trades/volatilities";

/** One figure, or `name:figure` for each name. */
function byName(read: (cell: Cell) => number, ignored = /[\s/]/g) {
  return list((cells): ByName => {
    if (cells.length === 1 && !String(filled(cells[0])).includes(":")) return read(cells[0]);
    const entries = cells.map((cell) => {
      const [, name, figure] =
        /^([^:]+):(.+)$/.exec(String(filled(cell))) ?? fail("namedFigureSyntax", { value: shown(cell) });
      return [name.replace(ignored, "").toUpperCase(), read(figure)] as const;
    });
    const twice = entries.find(([name], at) => entries.findIndex(([other]) => other === name) < at);
    return twice ? fail("optionTwice", { name: twice[0] }) : Object.fromEntries(entries);
  }, /\|/);
}

export const MODEL_OPTIONS = {
  ...VOLATILITY_OPTIONS,
  vol: byName(readVolatility),
  fxvol: byName(readVolatility),
  correlation: byName(readCorrelation, /\s/g),
  reversion: readReversion,
  paths: readPaths,
  seed: readSeed,
};

function givenModel(options: Options<typeof MODEL_OPTIONS>, market: Market): ExposureModel {
  const { vol, fxvol: fxVol, correlation: correlations, reversion, paths, seed } = options;
  if (typeof correlations === "number") fail("correlationSyntax");
  const named = options.model === "normal" ? options.model : undefined;
  (typeof vol === "object" ? Object.values(vol) : [vol ?? 0]).forEach((each) =>
    within("vol", () => checkShortRateVol(each, named)),
  );
  return checkModelNames({ vol, fxVol, correlations, reversion, paths, seed }, market);
}

/** The options' figures, and for the rest those of a history, of a fit, or of swaptions on the reporting currency's curve. */
export function* readExposureModel(
  volatilities: Cells,
  market: Market,
  options: Options<typeof MODEL_OPTIONS>,
): Work<ExposureModel> {
  const given = within("options", () => givenModel(options, market));
  if (isOmitted(volatilities)) {
    if (options.model === "black" && typeof given.vol === "number") checkShortRateVol(given.vol, "black");
    return given;
  }
  if (isHistory(volatilities)) {
    const history = yield* readHistory(volatilities, market, () => true, { missing: "hold" });
    return withEstimates(given, modelFromHistory(history, market, given.reversion));
  }
  const curve =
    market.curves.find(({ spec }) => spec.conventions.currency === market.currency && spec.source !== "government") ??
    market.curves[0];
  const read = readShortRateModel("volatilities", volatilities, options);
  const { vol, reversion } =
    typeof read.vol === "number"
      ? { ...read, vol: read.vol }
      : yield* fitHullWhite(tableOf(read.vol, market.tables), { curve }, given.reversion);
  return withEstimates(given, { vol: { [curve.spec.conventions.currency]: vol }, reversion });
}
