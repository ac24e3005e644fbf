import { endDate, spotDate, termEnd } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import type { SwaptionTerms } from "../../products/swaption";
import type { Term } from "../../time/term";
import { LEG_OPTIONS, withConventions } from "../conventions";
import { without, type Options } from "../options";
import { readFilledTerm } from "../terms";
import { AMORTIZATION_OPTIONS, profileOf } from "./amortization";
import { modelFor, readVolatility, readVolatilityModel } from "./fields";
import type { TradeType } from "./row";
import { readHolderSide, readSide } from "./sides";
import { CONTRACT_OPTIONS } from "./swap";

export const SWAPTION_OPTIONS = {
  ...without(LEG_OPTIONS, "floating"),
  ...AMORTIZATION_OPTIONS,
  spread: CONTRACT_OPTIONS.spread,
  model: readVolatilityModel,
};

export interface SwaptionDeal extends Pick<SwaptionTerms, "side" | "right" | "notional" | "strike"> {
  /** A date, or a term from the curve's date. */
  readonly expiry: Term;
  /** The swap's length, or its end date. */
  readonly term: Term;
  readonly sigma: number;
}

export function swaptionTermsOn(
  curve: Curve,
  { term, sigma, ...deal }: SwaptionDeal,
  options: Options<typeof SWAPTION_OPTIONS>,
): SwaptionTerms {
  const conventions = withConventions(curve.spec.conventions, options);
  const unrolled = termEnd(curve.date, deal.expiry, conventions);
  const expiry = deal.expiry.unit === "date" ? unrolled : conventions.calendar.roll(unrolled, conventions.roll);
  return {
    type: "swaption",
    ...deal,
    conventions,
    expiry,
    end: endDate(spotDate(expiry, conventions), term, conventions),
    spread: options.spread,
    amortization: profileOf(options),
    volatility: { sigma, model: modelFor(sigma, options.model) },
  };
}

const ROW_OPTIONS = { ...SWAPTION_OPTIONS, vol: readVolatility, right: readSide };

export const SWAPTION_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const options = row.options(ROW_OPTIONS);
    const deal = {
      side: row.read("side", readHolderSide),
      right: row.needed("right", options.right),
      notional: row.notionals(),
      strike: row.fixedRate(),
      expiry: row.read("start", readFilledTerm),
      term: row.end(),
      sigma: row.needed("vol", options.vol),
    };
    const curve = row.curve();
    return { ...swaptionTermsOn(curve, deal, options), ...row.links(curve) };
  },
};
