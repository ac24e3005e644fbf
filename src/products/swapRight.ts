import { is, type Fields } from "../checks/is";
import { levelIn, type OwnFactor } from "../market/ownFactors";
import { bermudanValue, type Exercise } from "../models/bermudan";
import { REVERSION_LIMITS, USUAL_REVERSION, type Claim } from "../models/hullWhite";
import { isTable, isTableSource, tableOf, type TableSource } from "../models/volatilityTable";
import type { Day } from "../time/day";
import { ACT_365 } from "../time/dayCount";
import { EXERCISE_FIELDS, type ExerciseDate, type ExerciseTerms } from "./exercise";
import { NO_FLOWS, type Scenario, type Trade } from "./flows";
import { fitVolatility, targetOf } from "./hullWhiteFit";
import { emitInterest, heldInterest, paymentGroupEnd, periodCount, type Leg } from "./leg";
import type { TradeCurves } from "./product";
import { modelledFlows, withFlows, type RateFlow } from "./rateFlows";
import type { Swap } from "./swap";

export interface RightTerms extends ExerciseTerms {
  /** The short rate's normal volatility, or swaptions' volatilities to fit it to. */
  readonly vol: number | TableSource;
  /** 3% by default. */
  readonly reversion?: number;
}

const MOST_SWAPTIONS_FITTED = 8;

/** A table is fitted on the swaptions that the right is made of: those that expire on its dates and end with it. */
function volatilityOf(
  { vol, reversion = USUAL_REVERSION }: RightTerms,
  dates: readonly ExerciseDate[],
  end: Day,
  curves: TradeCurves,
) {
  const factor: OwnFactor = { group: "vol", name: "Hull-White vol", model: "normal" };
  if (!isTableSource(vol)) return { vol, factor };
  const table = tableOf(vol, curves.tables);
  const toCome = dates.filter(({ notice }) => notice > curves.curve.date);
  const targets = toCome
    .filter((_, at) => at % Math.ceil(toCome.length / MOST_SWAPTIONS_FITTED) === 0)
    .map(({ notice, effective }) => targetOf(table, curves, notice, effective, end));
  return {
    vol: targets.length > 0 ? fitVolatility(targets, reversion).vol : 0,
    factor: typeof vol === "string" ? { ...factor, name: table.name, isInMarket: true } : factor,
  };
}

/** Periods that are paid or entered together, from `from` up to `to`. */
interface PaymentGroup {
  readonly leg: Leg;
  readonly from: number;
  readonly to: number;
  readonly flows: readonly RateFlow[];
}

/** A leg that pays each period needs a group only from one date to the next. */
function groupsToCome(leg: Leg, days: readonly Day[], scenario: Scenario): PaymentGroup[] {
  const groups: PaymentGroup[] = [];
  for (let from = 0; from < periodCount(leg);) {
    let to = paymentGroupEnd(leg, from);
    while (!leg.deferral && to < periodCount(leg) && !days.includes(leg.schedule[to])) to++;
    const interest: Trade = (sink) => emitInterest(leg, sink, from, to);
    if (leg.schedule[to] > days[0]) groups.push({ leg, from, to, flows: modelledFlows(interest, scenario).flows });
    from = to;
  }
  return groups;
}

/**
 * What a group that is under way on `day` pays beyond the interest that it holds by then, which cancelling pays at
 * once. The interest held is taken at its expected amount: it cancels out where it compounds at the discount rate.
 */
function beyondHeld({ leg, from, to, flows }: PaymentGroup, day: Day, scenario: Scenario): RateFlow[] {
  const held = heldInterest(leg, from, to, scenario, day);
  return [
    ...flows.map((flow) => ({ ...flow, steps: flow.steps.filter(({ end }) => end > day) })),
    { discount: scenario.curve(leg.discount), payment: day, amount: -held, gross: 0, steps: [] },
  ];
}

function exercisesOf(
  swap: Swap,
  sign: number,
  dates: readonly ExerciseDate[],
  reversion: number,
  scenario: Scenario,
): Exercise[] {
  const startOf = ({ leg, from }: PaymentGroup) => leg.schedule[from];
  const days = dates.map(({ effective }) => effective);
  const groups = [swap.fixed, swap.floating]
    .flatMap((leg) => groupsToCome(leg, days, scenario))
    .sort((a, b) => startOf(a) - startOf(b));
  const exercises: Exercise[] = [];
  let later: Claim = new Map();
  for (const { notice, effective } of [...dates].reverse()) {
    const whole: RateFlow[] = [];
    while (groups.length > 0 && startOf(groups.at(-1)!) >= effective) whole.push(...groups.pop()!.flows);
    later = withFlows(later, whole, reversion, sign);
    const underWay = groups
      .filter(({ leg, to }) => leg.schedule[to] > effective)
      .flatMap((group) => beyondHeld(group, effective, scenario));
    const claim = underWay.length > 0 ? withFlows(later, underWay, reversion, sign) : later;
    exercises.unshift({ years: ACT_365.fraction(swap.fixed.discount.date, notice), claim });
  }
  return exercises;
}

export interface Right {
  /** 1 for the right to enter the swap, -1 for the right to enter its opposite. */
  readonly enters: number;
  /** 1 if the right is held, -1 if it was written. */
  readonly held: number;
  readonly dates: readonly ExerciseDate[];
}

/** A right on what is left of a swap. It has not been taken so far. Its flow is the value expected, as of its last date. */
export function rightTrade(terms: RightTerms, swap: Swap, { enters, held, dates }: Right, curves: TradeCurves): Trade {
  const { discount, schedule } = swap.fixed;
  const open = dates.filter(({ notice }) => notice >= discount.date);
  if (open.length === 0) return NO_FLOWS;
  const { reversion = USUAL_REVERSION } = terms;
  const { vol, factor } = volatilityOf(terms, open, schedule[schedule.length - 1], curves);
  const last = open[open.length - 1].notice;
  return (sink) =>
    sink.stream(discount, swap.floating.index!.curve).contingent(last, (scenario) => {
      const model = { vol: levelIn(scenario, factor, vol), reversion };
      const value = bermudanValue(model, exercisesOf(swap, enters, open, reversion, scenario));
      return (held * value) / scenario.curve(discount).discount(last);
    });
}

export const isShortRateVol = is.between(0, 0.2);

export const isReversion = is.between(REVERSION_LIMITS.lower, REVERSION_LIMITS.upper);

export const RIGHT_FIELDS: Fields<RightTerms> = {
  ...EXERCISE_FIELDS,
  vol: (value) => (isTableSource(value) ? isTable : isShortRateVol)(value),
  reversion: is.optional(isReversion),
};
