import * as fits from "../curves/models/fit";
import * as models from "../curves/models/models";
import { checkSameLength } from "../checks/conflicts";
import { is, type Check } from "../checks/is";
import { isTerm } from "../checks/time";
import { betweenTerms, PLAIN_METHODS, type InterpolationSettings } from "../curves/betweenTerms";
import { fitQuality, type FitSettings, type RatePoints } from "../curves/models/fit";
import { bondResiduals, fitToBonds, type BondFitSettings } from "../curves/models/fitBonds";
import { MODELS } from "../curves/models/models";
import { quotedSpec } from "../curves/specs";
import { isConventions } from "../market/checks";
import { marketConventions, type Conventions } from "../market/conventions";
import type { Fit, ModelCurve, ModelName } from "../market/curveMethods";
import { finish } from "../math/work";
import { within } from "../messages";
import type { Day } from "../time/day";
import type { Term } from "../time/term";
import { areSettings, isNumbers } from "./support/arguments";
import { checked } from "./support/checked";
import { isPaperQuote, paperQuotes, type PaperQuote } from "./support/paperQuotes";

const isModelName = is.oneOf(Object.keys(MODELS));

const isModelCurve: Check = (value) => {
  is.having({ model: isModelName })(value);
  const { order } = MODELS[(value as ModelCurve).model];
  is.having({ parameters: is.having(Object.fromEntries(order.map((name) => [name, is.number]))) })(value);
};

/** A misspelt parameter would be left free. */
function checkFixed(model: ModelName, fixed: FitSettings["fixed"] = {}): void {
  within("fixed", () =>
    is.only(Object.fromEntries(MODELS[model].order.map((name) => [name, is.optional(is.number)])))(fixed),
  );
}

const areWeights = is.optional(is.listOf(is.notNegative));

/** Fits a model to rates as they are quoted, at the global optimum. */
export const fitRates = checked(
  (model: ModelName, points: RatePoints, settings: Omit<FitSettings, "scale"> = {}): Fit => {
    checkSameLength({ times: points.times, rates: points.rates, weights: points.weights });
    checkFixed(model, settings.fixed);
    return finish(fits.fitRates(model, points, settings));
  },
  {
    model: isModelName,
    points: is.having<RatePoints>({
      times: is.listOf(is.notNegative),
      rates: is.listOf(is.number),
      weights: areWeights,
    }),
  },
);

/** The model's rate against time in years. */
export const modelRate = checked(models.modelRate, { fit: isModelCurve });
export const modelForward = checked(models.modelForward, { fit: isModelCurve, time: is.notNegative });

/** Fits a model's continuous ACT/360 zero curve to bills and bonds, and sets each beside the model. */
export const fitBonds = checked(
  (
    model: ModelName,
    date: Day,
    bonds: readonly PaperQuote[],
    settings: BondFitSettings & { conventions?: Conventions } = {},
  ) => {
    checkSameLength({ bonds, weights: settings.weights });
    checkFixed(model, settings.fixed);
    const bare = quotedSpec(date, settings.conventions ?? marketConventions("MXGOV"));
    const spec = { ...bare, quotes: within("bonds", () => paperQuotes(bare, bonds)) };
    const { fit, errors } = finish(fitToBonds(model, spec, settings));
    return { ...fit, ...fitQuality(errors, settings.weights), bonds: bondResiduals(fit, spec) };
  },
  {
    model: isModelName,
    date: is.day,
    bonds: is.listOf(isPaperQuote, 1),
    settings: areSettings({
      fixed: is.anything,
      weights: areWeights,
      errors: is.optional(is.oneOf(["yield", "price"])),
      conventions: is.optional(isConventions),
    }),
  },
);

/** Interpolates values between terms, or between dates, with no bootstrap. */
export const interpolate = checked(
  (terms: readonly Term[], values: readonly number[], at: Term, settings?: InterpolationSettings): number => {
    checkSameLength({ terms, values });
    return betweenTerms(terms, values, settings)(at);
  },
  {
    terms: is.listOf(isTerm, 1),
    values: isNumbers,
    at: isTerm,
    settings: areSettings<InterpolationSettings>({
      method: is.optional(is.oneOf(Object.keys(PLAIN_METHODS))),
      outside: is.optional(is.oneOf(["error", "flat"])),
    }),
  },
);
