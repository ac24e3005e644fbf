import { is } from "../checks/is";
import { isConventions } from "../market/checks";
import { withFrequency } from "../market/conventions";
import { AMORTIZING_FIELDS, type Amortization } from "./amortization";
import type { FloatingLegTerms } from "./floatingLeg";
import { asBond, onCurves, type LegTerms } from "./leg";
import { NOTE, type NoteTerms } from "./notes";
import type { PerPeriod } from "./perPeriod";
import { CURVE_NAME_FIELDS, curvesIn, isHolderSide, isNotional, type Product } from "./product";
import { swapLegTerms } from "./swap";
import { loanLegs } from "./tradeLegs";

/** A loan at a fixed rate. The buyer lends. */
export interface FixedLoanTerms extends Omit<FloatingLegTerms, "spread" | "fixing">, Pick<NoteTerms, "paymentLag"> {
  readonly type: "fixedloan";
  readonly rate: PerPeriod;
}

/** Level payments are at the loan's own rate, unless another is given. */
function atOwnRate({ amortization, rate }: FixedLoanTerms): Amortization | undefined {
  if (!amortization || !("profile" in amortization) || typeof rate !== "number") return amortization;
  return { ...amortization, rate: amortization.rate ?? rate };
}

function fixedLoanLeg(terms: FixedLoanTerms): LegTerms {
  const { notional, rate, start, end, paymentLag = 0 } = terms;
  const { fixedFrequency, fixedDayCount } = terms.conventions;
  const conventions = { ...withFrequency(terms.conventions, fixedFrequency), floatDayCount: fixedDayCount, paymentLag };
  const side = terms.side === "buy" ? "receive" : "pay";
  return swapLegTerms({ conventions, side, notional, amortization: atOwnRate(terms), rate, start, end }).fixed;
}

export const FIXED_LOAN: Product<FixedLoanTerms> = {
  fields: {
    ...CURVE_NAME_FIELDS,
    ...AMORTIZING_FIELDS,
    type: is.oneOf(["fixedloan"]),
    conventions: isConventions,
    side: isHolderSide,
    notional: isNotional,
    rate: is.oneOrList(is.rate),
    start: is.day,
    end: is.day,
    paymentLag: NOTE.fields.paymentLag,
  },
  resolve: (terms, market) => asBond(onCurves(fixedLoanLeg(terms), curvesIn(market, terms).discount)),
  legs: (terms, market) => loanLegs(onCurves(fixedLoanLeg(terms), curvesIn(market, terms).discount)),
};
