/** Minus the log of the discount factor, against years from the curve's date. */
export type Shape = (time: number) => number;

export type ExactInterpolation =
  "log-linear" | "linear-zero" | "linear-par" | "exponential-par" | "bessel" | "natural-cubic" | "monotone-convex";
export type ModelName = "nelson-siegel" | "svensson" | "vasicek" | "cir";
export type Interpolation = ExactInterpolation | ModelName;

export interface ModelCurve {
  readonly model: ModelName;
  readonly parameters: Readonly<Record<string, number>>;
}

export interface Fit extends ModelCurve {
  /** Parameters that ended on a bound, which held the fit back. */
  readonly atBound: readonly string[];
}
