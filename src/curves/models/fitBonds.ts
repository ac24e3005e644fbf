import type { CurveSpec, Quote } from "../../market/curve";
import type { Fit, ModelCurve, ModelName } from "../../market/curveMethods";
import { mean } from "../../math/arrays";
import type { Work } from "../../math/work";
import { ratesOf } from "../build";
import { equationsOf, impliedQuotes } from "../quotedBuilder";
import { governmentPrice, governmentSource } from "../sources/government";
import { checkEnoughPoints, scaleOf, type FitSettings } from "./fit";
import { fitQuotes, modelShape } from "./fitQuotes";

export interface BondFitSettings extends Pick<FitSettings, "fixed"> {
  /** On the squared errors. */
  readonly weights?: readonly number[];
  /** Errors are in yield, or weighted to stand for errors in price. */
  readonly errors?: "yield" | "price";
}

const SLOPE_STEP = 1e-6;

/** The model is the continuous ACT/360 zero curve. Unlike a bootstrap, a fit may have several bonds on one date. */
export function* fitToBonds(
  model: ModelName,
  spec: CurveSpec,
  settings: BondFitSettings = {},
): Work<{ fit: Fit; errors: number[] }> {
  const equations = equationsOf(governmentSource, spec);
  const rates = ratesOf(spec);
  const { fixed, weights: own = rates.map(() => 1) } = settings;
  const priceSlope = (quote: Quote) =>
    (governmentPrice(spec, quote, quote.rate + SLOPE_STEP) - governmentPrice(spec, quote)) / SLOPE_STEP;
  const weights = own.map((weight, i) => weight * (settings.errors === "price" ? priceSlope(spec.quotes[i]) ** 2 : 1));
  checkEnoughPoints(model, new Set(equations.pillarTimes.filter((_, i) => own[i] > 0)).size, fixed);
  const flat = Math.log1p(mean(rates));
  const scale = scaleOf(equations.pillarTimes, rates, "discounting");
  const fit = yield* fitQuotes(model, equations, rates, { start: (time) => flat * time, scale, fixed, weights });
  return { fit, errors: impliedQuotes(equations, modelShape(fit)).map((rate, i) => rate - rates[i]) };
}

/** Each bond's yield and clean price per 100, beside the model's. */
export function bondResiduals(fit: ModelCurve, spec: CurveSpec) {
  const fitted = impliedQuotes(equationsOf(governmentSource, spec), modelShape(fit));
  return spec.quotes.map((quote, i) => ({
    label: quote.label,
    yield: quote.rate,
    fittedYield: fitted[i],
    price: governmentPrice(spec, quote),
    fittedPrice: governmentPrice(spec, quote, fitted[i]),
  }));
}
