import { is } from "../checks/is";
import { isConventions } from "../market/checks";
import { AMORTIZING_FIELDS } from "./amortization";
import type { CrossCurrencyTerms } from "./crossCurrency";
import { CROSS_CURRENCY } from "./crossCurrencyProduct";
import type { PerPeriod } from "./perPeriod";
import { FLOATING_FIELDS, isSide, PAR_RATE_SEARCH, type FloatingTerms, type Product, type Side } from "./product";
import { TERMINABLE_FIELDS } from "./termination";

/** A fixed real rate on UDIs against a floating peso rate. `conventions`, `curve` and `fixing` are the peso leg's. */
export interface UdiSwapTerms
  extends
    Omit<FloatingTerms, "discount">,
    Pick<CrossCurrencyTerms, "start" | "end" | "exchange" | "amortization" | "termination"> {
  readonly type: "udiswap";
  /** What happens to the real rate. */
  readonly side: Side;
  /** In UDIs. */
  readonly notional: number;
  readonly rate: PerPeriod;
  /** The pesos for one UDI that set the peso leg's notional. */
  readonly udi: number;
  /** Over the peso index. */
  readonly spread?: PerPeriod;
  readonly real: Pick<FloatingTerms, "conventions" | "curve">;
}

/** The UDI is the foreign currency. */
function asCrossCurrency({ side, notional, rate, udi, spread = 0, real, ...shared }: UdiSwapTerms): CrossCurrencyTerms {
  return {
    ...shared,
    type: "xccy",
    side: side === "pay" ? "receive" : "pay",
    notional: notional * udi,
    rate: spread,
    floats: true,
    foreign: { ...real, notional, rate },
  };
}

export const UDI_SWAP: Product<UdiSwapTerms> = {
  fields: {
    ...AMORTIZING_FIELDS,
    ...TERMINABLE_FIELDS,
    curve: FLOATING_FIELDS.curve,
    conventions: isConventions,
    fixing: FLOATING_FIELDS.fixing,
    side: isSide,
    start: is.day,
    end: is.day,
    exchange: CROSS_CURRENCY.fields.exchange,
    rate: is.oneOrList(is.rate),
    type: is.oneOf(["udiswap"]),
    notional: is.notNegative,
    udi: is.positive,
    spread: is.optional(is.oneOrList(is.spread)),
    real: is.only({ conventions: isConventions, curve: FLOATING_FIELDS.curve }),
  },
  resolve: (terms, market) => CROSS_CURRENCY.resolve(asCrossCurrency(terms), market),
  legs: (terms, market) => CROSS_CURRENCY.legs!(asCrossCurrency(terms), market),
  par: PAR_RATE_SEARCH,
};
