import { paymentAfter, type Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { NO_FIXINGS } from "../market/fixings";
import { failMissing } from "../messages";
import { rateVariance } from "../models/volatility";
import { volatilityAt, volatilityIn, type VolatilityTerms } from "../models/volatilityTable";
import { iso, type Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import type { Tenor } from "../time/term";
import { FloatingIndex } from "./floatingIndex";
import { Tally, TODAY, type FlowStream, type Scenario } from "./flows";
import { forwardSwapOn, standardEnd } from "./forwardSwap";
import { fixingDate } from "./observations";
import type { TradeCurves } from "./product";

/** Each period pays the par rate of a swap that starts with it: on a government curve, the yield of a par bond. */
export interface ConstantMaturity {
  readonly term: Tenor;
  /** Past rates, each dated on the day that it was set or on its period's first. */
  readonly fixings?: readonly { readonly date: Day; readonly rate: number }[];
}

/** A swap rate in the place of a floating leg's index. */
export class SwapRateIndex extends FloatingIndex {
  private readonly discount: Curve;

  constructor(
    private readonly terms: ConstantMaturity,
    private readonly volatility: VolatilityTerms,
    conventions: Conventions,
    private readonly curves: TradeCurves,
  ) {
    const { curve, discount = curve.discounting, fixings = NO_FIXINGS, hindsight } = curves;
    // A series of fixings is an index's, and holds no swap rate.
    super(curve.projecting, { ...conventions, floating: "advance" }, fixings.ofIndex ? NO_FIXINGS : fixings, {
      hindsight,
    });
    this.discount = curve.spec.conventions.market === "MXGOV" ? curve : discount;
  }

  override emit(start: Day, end: Day, payment: Day, weight: number, stream: FlowStream): void {
    if (weight === 0 || payment > (this.settings.hindsight ?? Infinity)) return;
    const { calendar, spot } = this.conventions;
    const setOn = fixingDate(calendar, start, spot);
    const past = setOn <= this.today ? this.pastRate(setOn, start, end) : undefined;
    if (past !== undefined) return stream.fixed(payment, weight * past);
    // The curve stands in for a rate of its own date.
    if (setOn <= this.today && setOn !== this.curve.date) failMissing("missingSwapRate", { date: iso(setOn) });
    const rateIn = this.expectedRate(setOn, start, payment);
    stream.contingent(payment, (scenario) => weight * rateIn(scenario));
  }

  /** As it is paid at the period's end. */
  override rate(start: Day, end: Day, scenario: Scenario = TODAY): number {
    const payment = paymentAfter(end, this.conventions);
    const tally = new Tally({ discount: () => 1 }, this.curve, scenario);
    this.emit(start, end, Math.min(payment, this.settings.hindsight ?? Infinity), 1, tally);
    return tally.amount;
  }

  private pastRate(setOn: Day, start: Day, end: Day): number | undefined {
    const listed = (day: Day) => this.terms.fixings?.find(({ date }) => date === day)?.rate;
    return (
      listed(setOn) ?? listed(start) ?? (start <= this.today && this.today < end ? this.fixings.current : undefined)
    );
  }

  /** The forward rate gains its variance times `α·A/P`, where `α` is the slope of `P/A` against it under a parallel move. */
  private expectedRate(setOn: Day, start: Day, payment: Day): (scenario: Scenario) => number {
    const { curve, tables } = this.curves;
    const end = standardEnd(curve, start, this.terms.term);
    const swapIn = forwardSwapOn(curve, start, end, this.discount);
    const years = Math.max(0, ACT_365.fraction(curve.date, setOn));
    const { conventions } = curve.spec;
    const point = {
      today: curve.date,
      conventions,
      expiry: setOn,
      runs: [start, end],
      forward: () => swapIn(TODAY).rate,
    } as const;
    const quoted = volatilityAt(this.volatility, tables, point, "CMS vol");
    return (scenario) => {
      const { rate, annuity, rateSlope, annuitySlope } = swapIn(scenario);
      const logSlope = curve.date - payment - annuitySlope / annuity;
      return rate + (rateVariance(rate, years, volatilityIn(scenario, quoted)) * logSlope) / rateSlope;
    };
  }
}
