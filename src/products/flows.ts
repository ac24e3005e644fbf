import type { Conventions } from "../market/conventions";
import type { Curve } from "../market/curve";
import { converter } from "../market/exchangeRates";
import type { Fixings } from "../market/fixings";
import type { Market } from "../market/market";
import type { MovesLevels } from "../market/ownFactors";
import { fail } from "../messages";
import type { Direction, Volatility } from "../models/volatility";
import type { QuotedVolatility } from "../models/volatilityTable";
import type { Day } from "../time/day";
import type { PeriodGrid } from "./periodGrid";

/** A state of the market, as a change from the curves that trades were written on. */
export interface Scenario extends MovesLevels {
  curve(base: Curve): Curve;
  /** Units of the reporting currency for one of `currency`. */
  fx(currency: string): number;
  /** The `fx` of the scenario that this one is the unconverted form of. */
  readonly spot?: Scenario["fx"];
}

/** The curves as they are, for amounts that are all in one currency. */
export const TODAY: Scenario = { curve: (base) => base, fx: () => 1 };

/** The market as it is, in its reporting currency. */
export function todayIn(market: Market): Scenario {
  return { curve: TODAY.curve, fx: converter(market) };
}

/** A stretch of the projection curve, whose interest counts `scale` times. */
export interface ProjectedStep {
  readonly start: Day;
  readonly end: Day;
  readonly scale: number;
}

/** What one unit earns when each step's interest is compounded on the last. */
export function compoundedGrowth(curve: Curve, steps: readonly ProjectedStep[]): number {
  let grown = 1;
  for (const { start, end, scale } of steps) grown *= 1 + scale * curve.growth(start, end);
  return grown - 1;
}

/** How a contingent amount follows the market, for a model that simulates it. */
export type Dynamics =
  /** It gains `gross` times `scale` for each unit by which the logarithm of a step's growth rises. */
  | {
      readonly kind: "rates";
      readonly gross: number;
      readonly steps: readonly ProjectedStep[];
      readonly isOvernight?: boolean;
    }
  /** A part of the value of what is paid on a later date. */
  | { readonly kind: "part"; readonly of: Day }
  | (OptionDynamics & { readonly kind: "caplet"; readonly rate: Trade })
  | (OptionDynamics & { readonly kind: "fx"; readonly foreign: Curve });

/** It pays `weight` times an option's payoff. */
export interface OptionDynamics {
  readonly weight: number;
  readonly forward: number;
  readonly strike: number;
  readonly direction: Direction;
  readonly years: number;
  readonly volatility: Volatility;
}

/** An option on one period's rate, plus a spread. It is a floorlet if its direction is -1. */
export interface Caplet extends Omit<OptionDynamics, "forward"> {
  readonly index: {
    readonly conventions: Conventions;
    rate(start: Day, end: Day, scenario: Scenario): number;
    fixingsOfPeriod(start: Day): Fixings;
  };
  readonly start: Day;
  readonly end: Day;
  readonly spread: number;
  readonly volatility: QuotedVolatility;
}

export const STAYS_PUT = (): Dynamics => ({ kind: "rates", gross: 0, steps: [] });

/** Takes dated flows in one currency. Amounts received are positive. */
export interface FlowStream {
  fixed(payment: Day, amount: number): void;
  /** Pays `amount` times what one unit earns on the projection curve from `start` to `end`. */
  floating(start: Day, end: Day, payment: Day, amount: number, isOvernight?: boolean): void;
  /** Pays `amount` times the compounded growth of steps that do not reduce to one, as under a lookback. */
  compounded(steps: readonly ProjectedStep[], payment: Day, amount: number): void;
  /** Pays an amount that is not linear in the curves, such as an option's. Its scenario converts no currency. */
  contingent(payment: Day, amount: (scenario: Scenario) => number, dynamics?: (scenario: Scenario) => Dynamics): void;
  /**
   * Takes many whole periods at once, if the reader can: those that start, unrolled, on `from` and every step before
   * `to`. Each pays `fixed` times its accrual, and `floating` times what the index earns.
   */
  run?(grid: PeriodGrid, from: Day, to: Day, fixed: number, floating: number): void;
  /** Takes a caplet as its terms, if the reader can. Any other reader gets it as a contingent amount. */
  caplet?(payment: Day, caplet: Caplet): void;
}

/** Whatever reads flows: a valuation, a book's ledger or a bootstrap. Flows are passed, not stored, for speed. */
export interface FlowSink {
  /** The currency is the discount curve's. Opening a stream also says that the trade reads those curves. */
  stream(discount: Curve, projection?: Curve): FlowStream;
}

/** A product, as the flows that it has yet to pay. */
export type Trade = (sink: FlowSink) => void;

export const NO_FLOWS: Trade = () => {};

export function combine(...trades: readonly Trade[]): Trade {
  return (sink) => trades.forEach((trade) => trade(sink));
}

export interface Payment {
  readonly date: Day;
  readonly amount: number;
}

/** A flow paid on the valuation date is gone. */
export function knownFlows(discount: Curve, flows: readonly Payment[]): Trade {
  return (sink) => {
    const stream = sink.stream(discount);
    for (const { date, amount } of flows) if (date > discount.date) stream.fixed(date, amount);
  };
}

/** Counts even on the curve's own date, as the price of a quoted trade must. */
export function paidOn(curve: Curve, day: Day, amount: number): Trade {
  return (sink) => sink.stream(curve).fixed(day, amount);
}

/** Adds up a stream's flows in a scenario, both as paid and as discounted. */
export class Tally<Discount extends Pick<Curve, "discount"> = Curve> implements FlowStream {
  amount = 0;
  value = 0;
  private readonly scenario: Scenario;

  constructor(
    protected readonly discount: Discount,
    protected readonly projection: Curve,
    scenario: Scenario,
  ) {
    this.scenario = unconverted(scenario);
  }

  fixed(payment: Day, amount: number): void {
    this.amount += amount;
    this.value += amount * this.discount.discount(payment);
  }

  floating(start: Day, end: Day, payment: Day, amount: number): void {
    this.fixed(payment, amount * this.projection.growth(start, end));
  }

  compounded(steps: readonly ProjectedStep[], payment: Day, amount: number): void {
    this.fixed(payment, amount * compoundedGrowth(this.projection, steps));
  }

  contingent(payment: Day, amount: (scenario: Scenario) => number): void {
    this.fixed(payment, amount(this.scenario));
  }
}

/** In the scenario's reporting currency: the flows' expected total, and its present value. */
export function evaluate(trade: Trade, scenario: Scenario = TODAY): { amount: number; value: number } {
  const streams: { tally: Tally; currency: string }[] = [];
  trade({
    stream(discount, projection = discount) {
      const tally = new Tally(scenario.curve(discount), scenario.curve(projection), scenario);
      streams.push({ tally, currency: discount.spec.conventions.currency });
      return tally;
    },
  });
  const total = { amount: 0, value: 0 };
  const paying = streams.filter(({ tally }) => tally.amount !== 0 || tally.value !== 0);
  for (const { tally, currency } of paying) {
    const first = paying[0].currency;
    if (currency !== first && scenario.fx === TODAY.fx) fail("mixedCurrencies", { first, second: currency });
    total.amount += tally.amount * scenario.fx(currency);
    total.value += tally.value * scenario.fx(currency);
  }
  return total;
}

/** The same curves, with each amount left in its own currency. */
export function unconverted({ curve, fx, spot = fx, level }: Scenario): Scenario {
  return { curve, fx: TODAY.fx, spot, level };
}

/** Home units for one foreign unit. A scenario that has no exchange rates leaves it where it is `today`. */
export function spotIn({ fx, spot = fx }: Scenario, foreign: string, home: string, today: number): number {
  return spot === TODAY.fx ? today : spot(foreign) / spot(home);
}

export function presentValue(trade: Trade, scenario: Scenario = TODAY): number {
  return evaluate(trade, scenario).value;
}
