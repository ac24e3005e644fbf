import type { CurveSpec, Quote } from "../market/curve";
import { shiftDecimal } from "../math/shiftDecimal";
import { fail, shown, within } from "../messages";
import { BILL_FACE, billYield } from "../products/bill";
import { yieldOf } from "../products/bond";
import { FX_SPOT_DAYS } from "../products/fxForward";
import { ACT_360 } from "../time/dayCount";
import { days, termLabel, type Term } from "../time/term";
import { fxSwapDates } from "./sources/basis";
import { governmentBond, LONGEST_PLAIN_BILL, maturityOf, settlementOf } from "./sources/government";

/** A quote's label says all of it but its rate: `26x1`, `2036-11-20 coupon 10%`, `FX 3M`, `deposit 1D`, `1Y/5Y`. */
export function quoteOf(term: Term, rate: number): Quote {
  return { label: termLabel(term), term, rate };
}

export function datedQuote({ kind, start, term, rate }: Omit<Quote, "label">): Quote {
  if (!kind && !start) return quoteOf(term, rate);
  return {
    label: `${kind ? `${kind} ` : ""}${start ? `${termLabel(start)}/` : ""}${termLabel(term)}`,
    term,
    rate,
    kind,
    start,
  };
}

/** A swap from spot, or government paper. */
export const isUndated = ({ kind, start }: Quote): boolean => !kind && !start;

export function bondQuote(term: Term, coupon: number, rate: number): Quote {
  const inPercent = shiftDecimal(coupon, 2);
  return { label: `${termLabel(term)} coupon ${inPercent}%`, term, rate, coupon: shiftDecimal(inPercent, -2) };
}

export function fxSwapQuote(term: Term | "ON" | "TN", rate: number): Quote {
  if (typeof term !== "string") return { label: `FX ${termLabel(term)}`, term, rate, fxSwap: "outright" };
  return { label: `FX ${term}`, term: days(0), rate, fxSwap: term };
}

/** CETES run for up to two years. */
const LONGEST_BILL = 731;
/** Per 100 UDIs. In pesos an Udibono has cost more than this since 2000. */
const LARGEST_PRICE_IN_UDIS = 200;

/** A bill, or a bond if it has a coupon. A clean price becomes a yield, so that a basis point means one thing. */
export function paperQuote(
  spec: Pick<CurveSpec, "date" | "conventions">,
  term: Term,
  coupon: number | undefined,
  figure: number,
  isPrice: boolean,
): Quote {
  const maturity = maturityOf(term, spec);
  if (isPrice && spec.conventions.currency === "UDI" && figure > LARGEST_PRICE_IN_UDIS)
    fail("udibonoInPesos", { value: shown(figure) });
  if (coupon !== undefined)
    return bondQuote(term, coupon, isPrice ? yieldOf(governmentBond(spec, maturity, coupon), figure) : figure);
  if (maturity - settlementOf(spec) > LONGEST_BILL) fail("billTooLong");
  const years = spec.conventions.fixedDayCount.fraction(settlementOf(spec), maturity);
  return quoteOf(term, isPrice ? billYield(years, figure, figure > 2 * BILL_FACE ? 100 : BILL_FACE) : figure);
}

/** A bare government yield is a bill's, or past a year a par bond's. */
export function withParCoupon(spec: Pick<CurveSpec, "date" | "conventions">, quote: Quote): Quote {
  const isBond = maturityOf(quote.term, spec) - settlementOf(spec) > LONGEST_PLAIN_BILL;
  return isBond ? bondQuote(quote.term, quote.rate, quote.rate) : quote;
}

export interface FxPoints {
  readonly term: Term | "ON" | "TN";
  /** The far rate less the near one, in home units. */
  readonly move: number;
}

/** Points become forward premiums. Those of ON and TN count back from spot. `placeOf` names an item in an error. */
export function fxSwapQuotes(
  points: readonly FxPoints[],
  spec: CurveSpec,
  spot: number,
  placeOf: (position: number) => string | number,
): Quote[] {
  const overnight = points.find(({ term }) => term === "ON");
  const tomorrow = points.find(({ term }) => term === "TN");
  // Over a US holiday the next business day may be spot itself. ON then takes all the points up to spot.
  const [tomorrowDate, spotDate] = fxSwapDates(spec, fxSwapQuote("TN", 0));
  const isSpotNext = tomorrowDate === spotDate;
  const isComplete = overnight ? spec.conventions.spot === FX_SPOT_DAYS && (tomorrow || isSpotNext) : !tomorrow;
  if (!isComplete) fail("overnightPoints");
  const tomorrowMove = tomorrow?.move ?? 0;
  return points.flatMap(({ term, move }, i) => {
    if (term === "TN" && isSpotNext) return [];
    const near = typeof term === "string" ? spot - tomorrowMove - (term === "ON" ? move : 0) : spot;
    const spanned = term === "ON" && isSpotNext ? move + tomorrowMove : move;
    const years = ACT_360.fraction(...fxSwapDates(spec, fxSwapQuote(term, 0)));
    if (!(years > 0)) within(placeOf(i), () => fail("notAfterSpot"));
    return [fxSwapQuote(term, spanned / near / years)];
  });
}
