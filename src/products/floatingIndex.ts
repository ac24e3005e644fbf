import { fixingCalendar, indexOf, type Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { fixingsOfIndex, NO_FIXINGS, type Fixings } from "../market/fixings";
import type { RateIndex } from "../market/indices";
import { dot } from "../math/arrays";
import type { Calendar } from "../time/calendar";
import type { Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { FLOATING_POINT, rateFromFixings, totalWeight } from "./floatingRate";
import { Tally, TODAY, type Dynamics, type FlowStream, type ProjectedStep, type Scenario } from "./flows";
import {
  fixingDate,
  observePeriod,
  projectsAsOneForward,
  refuseMissingFixing,
  seriesOf,
  type ObservedPeriod,
  type RateObservation,
} from "./observations";

/** What a rate that is still to be set is expected to pay beyond its forward. */
export interface RateAdjustment {
  /** `first` is the first stretch of the curve that the period's rate takes. */
  amount(
    index: FloatingIndex,
    start: Day,
    end: Day,
    first: Pick<ProjectedStep, "start" | "end">,
  ): (scenario: Scenario) => number;
  readonly dynamics?: () => Dynamics;
}

export interface IndexSettings {
  readonly adjustments?: readonly RateAdjustment[];
  /** Takes the fixings as known up to this later date, and leaves out what is paid after it. */
  readonly hindsight?: Day;
}

/** A period's rate in two parts: what its past fixings have set, and what is left for the curve. */
interface SplitRate {
  readonly end: Day;
  readonly periodEnd: Day;
  /** What a compounded rate is quoted over. */
  readonly years: number;
  readonly setRate: number;
  readonly projected: readonly ProjectedStep[];
}

/** A floating rate: its past from fixings, its future from a curve. */
export class FloatingIndex {
  /** No rate that starts after this day has been fixed yet. */
  readonly lastFixedStart: Day;
  protected readonly today: Day;
  private readonly calendar: Calendar;
  private readonly index: RateIndex;
  private readonly isOvernight: boolean;
  private readonly isPlainForward: boolean;
  /** By the period's start, since a book's trades share their periods. */
  private splits?: Map<Day, SplitRate> = undefined;

  constructor(
    readonly curve: Curve,
    readonly conventions: Conventions,
    protected readonly fixings: Fixings,
    protected readonly settings: IndexSettings = {},
  ) {
    this.today = settings.hindsight ?? curve.date;
    this.calendar = fixingCalendar(conventions);
    this.index = indexOf(conventions);
    this.isOvernight = this.index.tenor === "overnight";
    this.isPlainForward = projectsAsOneForward(conventions);
    this.lastFixedStart = this.calendar.addBusinessDays(this.today, conventions.fixingLag + 1) - 1;
  }

  /** Pays `weight` times the rate up to `end`, which may fall short of the period's own. */
  emit(start: Day, end: Day, payment: Day, weight: number, stream: FlowStream, periodEnd = end): void {
    const { floating, indexDayCount } = this.conventions;
    if (payment > (this.settings.hindsight ?? Infinity)) return;
    if (this.isForwardAlone(start)) {
      if (weight === 0) return;
      stream.floating(start, end, payment, weight / indexDayCount.fraction(start, end), this.isOvernight);
      if (this.settings.adjustments) this.emitAdjustments(start, end, { start, end }, payment, weight, stream);
      return;
    }
    const { setRate, projected, years } = this.split(start, end, periodEnd);
    if (weight === 0) return;
    if (setRate !== 0) stream.fixed(payment, weight * setRate);
    if (!projected.length) return;
    this.emitAdjustments(start, end, projected[0], payment, weight, stream);
    if (floating === "compounded") {
      // The days to come earn on the notional, and on the interest so far.
      const balance = weight / years + weight * setRate;
      if (this.isPlainForward) stream.floating(projected[0].start, end, payment, balance, true);
      else stream.compounded(projected, payment, balance);
      return;
    }
    for (const step of projected) stream.floating(step.start, step.end, payment, weight * step.scale);
  }

  /** The period's expected rate. */
  rate(start: Day, end: Day, scenario: Scenario = TODAY, periodEnd = end): number {
    const curve = scenario.curve(this.curve);
    if (this.isForwardAlone(start) && !this.settings.adjustments)
      return curve.growth(start, end) / this.conventions.indexDayCount.fraction(start, end);
    const tally = new Tally(curve, curve, scenario);
    this.emit(start, end, this.curve.date, 1, tally, periodEnd);
    return tally.amount;
  }

  /** The fixings that the rate of the period from `start` may depend on. */
  fixingsOfPeriod(start: Day): Fixings {
    return this.isForwardAlone(start) ? NO_FIXINGS : this.fixings;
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

  /** The mean time to the fixings that go into a period's rate. Those that are past count as 0. */
  meanFixingTime(start: Day, end: Day): number {
    const { floating } = this.conventions;
    if (floating === "advance" || floating === "arrears")
      return this.timeToFixing(floating === "advance" ? start : end);
    return (this.timeToFixing(end) ** 2 - this.timeToFixing(start) ** 2) / (2 * ACT_365.fraction(start, end));
  }

  private isForwardAlone(start: Day): boolean {
    return this.isPlainForward && start > this.lastFixedStart;
  }

  private get own(): Fixings {
    return fixingsOfIndex(this.fixings, this.index.name);
  }

  private split(start: Day, end: Day, periodEnd: Day): SplitRate {
    let split = (this.splits ??= new Map<Day, SplitRate>()).get(start);
    if (split?.end === end && split.periodEnd === periodEnd) return split;
    const isListed = (day: Day) => day <= this.today && this.own.byDate?.has(day) === true;
    const period = observePeriod(this.conventions, start, end, isListed, periodEnd);
    const past = this.pastFixings(period);
    const years = this.conventions.indexDayCount.fraction(...period.quotedOver);
    split = {
      end,
      periodEnd,
      years,
      setRate: this.setRate(period, past),
      projected: this.projectedSteps(period, past.length),
    };
    this.splits.set(start, split);
    return split;
  }

  /** Step 1: the fixings that have been published, up to the first that has not. */
  private pastFixings(period: ObservedPeriod): number[] {
    const past: number[] = [];
    for (const observation of period.observations) {
      const fixing = this.pastFixing(period, observation);
      if (fixing === undefined) break;
      past.push(fixing);
    }
    return past;
  }

  private pastFixing(period: ObservedPeriod, observation: RateObservation): number | undefined {
    const { date, from, to } = observation;
    const { fixingLag, indexDayCount } = this.conventions;
    // A term rate is known on its date, and an overnight rate the day after.
    const isPublished = this.isOvernight ? date < this.today : date <= this.today;
    if (!isPublished) return undefined;
    const fixing = seriesOf(this.fixings, period, observation)?.get(date) ?? this.currentRate(period, from);
    if (fixing !== undefined) return fixing;

    // The curve stands in for a fixing of its own date, and for a rate that starts on the holidays around it.
    const runsFromItsDate = fixingLag === 0 && !this.isOvernight;
    const curveStandsIn =
      date === this.curve.date || (runsFromItsDate && date < this.curve.date && from >= this.curve.date);
    if (!curveStandsIn)
      refuseMissingFixing("missingFixing", period, observation, runsFromItsDate && !this.index.isWeekly ? from : date);
    return this.settings.hindsight === undefined
      ? undefined
      : this.curve.growth(from, to) / indexDayCount.fraction(from, to);
  }

  /** A single rate serves the period in progress: as its fixing, or as what it has earned or averaged so far. */
  private currentRate({ start, end }: ObservedPeriod, from: Day): number | undefined {
    const { today } = this;
    const serves = {
      advance: start <= today && today < end,
      compounded: start < today && today <= end,
      average: from < today && start <= today && today <= end,
      arrears: false,
    };
    return serves[this.conventions.floating] ? this.own.current : undefined;
  }

  /** Step 2: the part of the period's rate that they have set. */
  private setRate(period: ObservedPeriod, past: readonly number[]): number {
    if (!past.length) return 0;
    const { start, observations, quotedOver } = period;
    const { floating, indexDayCount } = this.conventions;
    if (floating !== "compounded" || this.currentRate(period, start) === undefined)
      return rateFromFixings(FLOATING_POINT, period, past);
    // What has been earned so far is quoted simple, and must not be compounded again.
    const years = past.map((_, i) => indexDayCount.fraction(observations[i].from, observations[i].to));
    return dot(past, years) / indexDayCount.fraction(...quotedOver);
  }

  /** Step 3: the stretch of the curve that gives each fixing to come. */
  private projectedSteps(period: ObservedPeriod, pastCount: number): ProjectedStep[] {
    const { floating, indexDayCount } = this.conventions;
    const toCome = period.observations.slice(pastCount);
    if (!toCome.length) return [];
    // With no lookback, daily compounding comes to the curve's own growth over the days that are left.
    if (floating === "compounded" && this.isPlainForward) return [{ start: toCome[0].from, end: period.end, scale: 1 }];
    const weights = totalWeight(period);
    return toCome.map((observation) => {
      const { start, end } = this.stretchOf(observation);
      if (floating === "compounded") return { start, end, scale: observation.weight / (end - start) };
      return { start, end, scale: observation.weight / weights / indexDayCount.fraction(start, end) };
    });
  }

  /** An overnight rate is the forward of its own date, which a lookback puts before the days that it earns for. */
  private stretchOf({ date, from, to }: RateObservation): { start: Day; end: Day } {
    return this.isOvernight ? { start: date, end: this.calendar.following(date + 1) } : { start: from, end: to };
  }

  private emitAdjustments(
    start: Day,
    end: Day,
    first: Pick<ProjectedStep, "start" | "end">,
    payment: Day,
    weight: number,
    stream: FlowStream,
  ): void {
    for (const { amount, dynamics } of this.settings.adjustments ?? []) {
      const gain = amount(this, start, end, first);
      stream.contingent(payment, (scenario) => weight * gain(scenario), dynamics);
    }
  }
}
