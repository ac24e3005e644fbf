import { fixingCalendar, MARKETS, type Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import type { Fixings } from "../market/fixings";
import { failMissing } from "../messages";
import type { Volatility } from "../models/volatility";
import type { Calendar } from "../time/calendar";
import { iso, type Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { addTenor } from "../time/term";
import { Tally, TODAY, type FlowStream, type Scenario } from "./flows";

/** Calls `visit` with each business day's fixing date and the days that it covers within the period. */
export function eachOvernight(
  calendar: Calendar,
  start: Day,
  end: Day,
  visit: (fixing: Day, from: Day, to: Day) => void,
): void {
  for (let from = start; from < end;) {
    const to = Math.min(calendar.following(from + 1), end);
    visit(calendar.preceding(from), from, to);
    from = to;
  }
}

/** The days whose fixings an average takes: every business day from `start` up to `end`, and any other that has one. */
export function averagingDays(calendar: Calendar, start: Day, end: Day, hasFixing: (day: Day) => boolean): Day[] {
  const found: Day[] = [];
  for (let day = start; day < end; day++) if (calendar.isOpen(day) || hasFixing(day)) found.push(day);
  return found.length ? found : [calendar.preceding(start)];
}

/** The date under which a series lists the rate that runs from `day`. */
export function fixingDate(calendar: Calendar, day: Day, lag: number): Day {
  return calendar.addBusinessDays(calendar.preceding(day), -lag);
}

/** A floating rate: its past from fixings, its future from a curve. */
export class FloatingIndex {
  private readonly calendar: Calendar;
  private readonly today: Day;
  private readonly isOvernight: boolean;
  /** No rate that starts after this day has been fixed yet. */
  readonly lastFixedStart: Day;

  constructor(
    readonly curve: Curve,
    readonly conventions: Conventions,
    private readonly fixings: Fixings,
    /** For the convexity of a rate set in arrears. */
    private readonly volatility?: Volatility,
  ) {
    this.calendar = fixingCalendar(conventions);
    this.today = curve.date;
    this.isOvernight = MARKETS[conventions.market].index === "overnight";
    this.lastFixedStart = this.calendar.addBusinessDays(this.today, conventions.fixingLag + 1) - 1;
  }

  /** Pays `weight` times the period's rate. */
  emit(start: Day, end: Day, payment: Day, weight: number, stream: FlowStream): void {
    const { floating } = this.conventions;
    if (floating === "arrears") this.emitInArrears(end, payment, weight, stream);
    else if (floating === "average") this.emitAverage(start, end, payment, weight, stream);
    else if (start > this.lastFixedStart) this.emitForward(start, end, payment, weight, stream);
    else if (floating === "compounded") this.emitCompounded(start, end, payment, weight, stream);
    else {
      const fixing = this.fixingInAdvance(start, end);
      if (fixing === undefined) this.emitForward(start, end, payment, weight, stream);
      else stream.fixed(payment, weight * fixing);
    }
  }

  /** The period's expected rate. */
  rate(start: Day, end: Day, scenario: Scenario = TODAY): number {
    const curve = scenario.curve(this.curve);
    const tally = new Tally(curve, curve, scenario);
    this.emit(start, end, this.today, 1, tally);
    return tally.amount;
  }

  /** In ACT/365 years until the rate that runs from `day` is set; 0 once it is. */
  timeToFixing(day: Day): number {
    const { calendar, fixingLag } = this.conventions;
    return Math.max(0, ACT_365.fraction(this.today, fixingDate(calendar, day, fixingLag)));
  }

  /** The years of variance in a period's rate. One that is observed through the period fades over it, to a third. */
  varianceTime(start: Day, end: Day): number {
    if (this.conventions.floating === "advance") return this.timeToFixing(start);
    const before = this.timeToFixing(start);
    const until = this.timeToFixing(end);
    return before + (until - before) ** 3 / (3 * ACT_365.fraction(start, end) ** 2);
  }

  /** Undefined while the rate is unknown. An overnight rate is known the day after its date, a term rate on it. */
  private known(day: Day, instead?: number): number | undefined {
    if (day > this.lastFixedStart) return undefined;
    const date = fixingDate(this.calendar, day, this.conventions.fixingLag);
    if (date > this.today || (date === this.today && this.isOvernight)) return undefined;
    const fixing = this.fixings.byDate?.get(date) ?? instead;
    // With calendar=none a period can start on a holiday, and a table may date its rate so.
    const dated = day <= this.today && !this.calendar.isOpen(day) ? (this.fixings.byDate?.get(day) ?? fixing) : fixing;
    if (dated !== undefined || date === this.today) return dated;
    // A rate that starts today on a holiday has no fixing of its own, and is projected.
    if (day >= this.today && this.conventions.fixingLag === 0) return undefined;
    const named = this.conventions.fixingLag ? date : day;
    return failMissing("missingFixing", { index: this.conventions.market, date: iso(named) });
  }

  private fixingInAdvance(start: Day, end: Day): number | undefined {
    return this.known(start, start <= this.today && this.today < end ? this.fixings.current : undefined);
  }

  private emitForward(start: Day, end: Day, payment: Day, weight: number, stream: FlowStream): void {
    if (weight !== 0)
      stream.floating(start, end, payment, weight / this.conventions.indexDayCount.fraction(start, end));
  }

  /** The end of the single fixing that runs from `day`. */
  private indexEnd(day: Day): Day {
    const { index } = MARKETS[this.conventions.market];
    return index === "overnight" ? this.calendar.following(day + 1) : this.rolled(addTenor(day, index));
  }

  private rolled(day: Day): Day {
    return this.conventions.calendar.roll(day, this.conventions.roll);
  }

  /** A single rate stands for what the period in progress has earned so far, quoted simple. */
  private emitCompounded(start: Day, end: Day, payment: Day, weight: number, stream: FlowStream): void {
    const { indexDayCount } = this.conventions;
    const soFar = this.today <= end && start < this.today ? this.fixings.current : undefined;
    let grown = 1;
    let reached = start;
    eachOvernight(this.calendar, start, Math.min(end, this.lastFixedStart + 1), (fixing, from, to) => {
      const rate = from === reached ? this.known(fixing, soFar) : undefined;
      if (rate === undefined) return;
      const earned = rate * indexDayCount.fraction(from, to);
      grown += soFar === undefined ? grown * earned : earned;
      reached = to;
    });
    const notional = weight && weight / indexDayCount.fraction(start, end);
    stream.fixed(payment, notional * (grown - 1));
    if (reached < end) stream.floating(Math.max(reached, this.today), end, payment, notional * grown);
  }

  /** A single rate stands for the mean so far of the period in progress. */
  private emitAverage(start: Day, end: Day, payment: Day, weight: number, stream: FlowStream): void {
    const hasFixing = (day: Day) => day < this.today && this.fixings.byDate?.has(day) === true;
    const days = averagingDays(this.calendar, start, end, hasFixing);
    const soFar = start <= this.today && this.today <= end ? this.fixings.current : undefined;
    for (const day of days) {
      const fixing = this.known(day, day < this.today ? soFar : undefined);
      if (fixing === undefined) this.emitForward(day, this.indexEnd(day), payment, weight / days.length, stream);
      else stream.fixed(payment, (weight * fixing) / days.length);
    }
  }

  /** The rate is that of the next period, paid as it is set. Paying it early is worth `σ²Tτ / (1 + Fτ)`. */
  private emitInArrears(end: Day, payment: Day, weight: number, stream: FlowStream): void {
    const fixing = this.known(end);
    if (fixing !== undefined) return stream.fixed(payment, weight * fixing);
    const next = this.rolled(addTenor(end, this.conventions.floatFrequency));
    this.emitForward(end, next, payment, weight, stream);
    if (!this.volatility) return;
    const { sigma, model } = this.volatility;
    const length = this.conventions.indexDayCount.fraction(end, next);
    const time = this.timeToFixing(end);
    stream.contingent(payment, (scenario) => {
      const growth = scenario.curve(this.curve).growth(end, next);
      const rateSigma = model === "black" ? (sigma * growth) / length : sigma;
      return (weight * rateSigma ** 2 * time * length) / (1 + growth);
    });
  }
}
