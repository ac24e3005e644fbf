import { endDate, spotDate } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import { expiryDate, type TableSource } from "../../models/volatilityTable";
import { curvesIn } from "../../products/product";
import { forwardRateOf, type SwaptionTerms } from "../../products/swaption";
import type { Term } from "../../time/term";
import { choice } from "../choices";
import { LEG_OPTIONS, withConventions } from "../conventions";
import { without, type Options } from "../options";
import { readFilledTerm } from "../terms";
import { AMORTIZATION_OPTIONS, profileOf } from "./amortization";
import type { TradeType } from "./row";
import { readHolderSide, readSide } from "./sides";
import { CONTRACT_OPTIONS } from "./swap";
import { SETTLEMENTS } from "./termTexts";
import { readVolatilitySource, VOLATILITY_OPTIONS, volatilityTermsOf } from "./volatilities";

export const SWAPTION_OPTIONS = {
  ...without(LEG_OPTIONS, "floating"),
  ...AMORTIZATION_OPTIONS,
  spread: CONTRACT_OPTIONS.spread,
  ...VOLATILITY_OPTIONS,
  settlement: choice(SETTLEMENTS),
};

export interface SwaptionDeal extends Pick<SwaptionTerms, "side" | "right" | "notional" | "strike"> {
  /** A date, or a term from the curve's date. */
  readonly expiry: Term;
  /** The swap's length, or its end date. */
  readonly term: Term;
  readonly sigma: number | TableSource;
}

export function swaptionTermsOn(
  curve: Curve,
  { term, sigma, ...deal }: SwaptionDeal,
  options: Options<typeof SWAPTION_OPTIONS>,
): SwaptionTerms {
  const conventions = withConventions(curve.spec.conventions, options);
  const expiry = expiryDate(curve.date, deal.expiry, conventions);
  return {
    type: "swaption",
    ...deal,
    conventions,
    expiry,
    end: endDate(spotDate(expiry, conventions), term, conventions),
    spread: options.spread,
    amortization: profileOf(options),
    volatility: volatilityTermsOf(sigma, options),
    settlement: options.settlement,
  };
}

const ROW_OPTIONS = { ...SWAPTION_OPTIONS, vol: readVolatilitySource, right: readSide };

export const SWAPTION_ROWS: TradeType = {
  options: ROW_OPTIONS,
  read(row) {
    const options = row.options(ROW_OPTIONS);
    const deal = {
      side: row.read("side", readHolderSide),
      right: row.needed("right", options.right),
      notional: row.notionals(),
      strike: 0,
      expiry: row.read("start", readFilledTerm),
      term: row.end(),
      sigma: row.needed("vol", options.vol),
    };
    const curve = row.curve();
    const terms = { ...swaptionTermsOn(curve, deal, options), ...row.links(curve) };
    return {
      ...terms,
      strike: row.strike(
        () => row.fixedRate(),
        () => forwardRateOf(terms, curvesIn(row.market, terms)),
      ),
    };
  },
};
