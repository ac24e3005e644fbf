import type { Curve, CurveSpec, Parents } from "../market/curve";
import { finish, type Work } from "../math/work";
import type { CurveBuilder } from "./plan";
import { quotedBuilder } from "./quotedBuilder";
import { basisSource } from "./sources/basis";
import { fundingBuilder } from "./sources/funding";
import { governmentSource } from "./sources/government";
import { swapSource } from "./sources/swaps";
import { zeroBuilder } from "./sources/zeros";

export const QUOTE_SOURCES = { swaps: swapSource, government: governmentSource, basis: basisSource };

function builderOf(spec: CurveSpec): CurveBuilder {
  if (spec.source === "zeros") return zeroBuilder(spec);
  return spec.source === "funding" ? fundingBuilder(spec) : quotedBuilder(QUOTE_SOURCES[spec.source], spec);
}

export function ratesOf({ quotes }: CurveSpec): number[] {
  return quotes.map(({ rate }) => rate);
}

/** It pauses only while it fits a model. */
export function buildInSlices(spec: CurveSpec): Work<Curve> {
  const builder = builderOf(spec);
  return builder.build(ratesOf(builder.spec), spec.parents);
}

export function buildCurve(spec: CurveSpec): Curve {
  return finish(buildInSlices(spec));
}

const builders = new WeakMap<Curve, CurveBuilder>();

/** The curve built the same way from other rates, given in the order of its quotes, or on other parents. */
export function rebuildCurve(curve: Curve, rates: readonly number[], parents: Parents = curve.spec.parents): Curve {
  let builder = builders.get(curve);
  if (!builder) builders.set(curve, (builder = builderOf(curve.spec)));
  return finish(builder.build(rates, parents, curve.solution.fit));
}
