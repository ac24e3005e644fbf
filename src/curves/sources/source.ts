import type { Curve, Quote } from "../../market/curve";
import type { Day } from "../../time/day";
import type { Instrument } from "../equations";

/** A kind of quote that a curve is bootstrapped from. */
export interface QuoteSource {
  /** `unknown` has the curve's spec, and stands for the curve being solved. */
  instrument(quote: Quote, unknown: Curve): Instrument;
  /** For the methods that fill in a par rate for every period. */
  readonly parGrid?: {
    /** The unrolled end of a quote, which is its place on the axis of interpolation. */
    end(quote: Quote, unknown: Curve): Day;
    /** The quote of `count` periods, without its rate. */
    quote(count: number, unknown: Curve): Quote;
  };
}
