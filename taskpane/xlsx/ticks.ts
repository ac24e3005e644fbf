import { civil, dayOf } from "../../src/time/day";
import { roundStep } from "../components/study/scale";

const MOST_STEPS = 6;
const DAYS_PER_MONTH = 365.25 / 12;
const MONTH_STEPS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];
const DAY_STEPS = [1, 2, 7, 14];
/** The first of a month lies up to this many days after where months of equal length would put it. */
const MONTH_DRIFT_DAYS = 3;

function spanOf(values: readonly number[]) {
  const low = values.reduce((a, b) => Math.min(a, b), values[0] ?? 0);
  return { low, high: values.reduce((a, b) => Math.max(a, b), low) };
}

/** The multiples of `step` that span `low` to `high`; at least two. */
function multiples(low: number, high: number, step: number): number[] {
  const first = Math.floor(low / step);
  return Array.from({ length: Math.max(1, Math.ceil(high / step) - first) + 1 }, (_, index) => (first + index) * step);
}

/** About five round values that span `values`. */
export function numberTicks(values: readonly number[]): number[] {
  const { low, high } = spanOf(values);
  const size = Math.max(Math.abs(low), Math.abs(high)) || 1;
  // A flat series differs only by rounding, which is not worth a scale.
  const rough = (high - low > size * 1e-9 ? high - low : size) / MOST_STEPS;
  return multiples(low, high, roundStep(rough));
}

export function isDateFormat(numberFormat = ""): boolean {
  return /[dy]/i.test(numberFormat.replace(/"[^"]*"|\[[^\]]*\]|\\./g, ""));
}

/** Counted from January of year 0. */
function monthOf(serial: number): number {
  const { year, month } = civil(serial);
  return year * 12 + month - 1;
}

const firstDayOf = (month: number) => dayOf(Math.floor(month / 12), (month % 12) + 1, 1);

/** The starts of years or of months that span the dates, or whole days if they are close, and a format to suit. */
export function dateTicks(serials: readonly number[]): { ticks: number[]; numberFormat: string; months: number } {
  const { low, high } = spanOf(serials);
  const days = DAY_STEPS.find((step) => step * MOST_STEPS >= high - low);
  if (days) return { ticks: multiples(low, high, days), numberFormat: "yyyy-mm-dd", months: 0 };
  const months = MONTH_STEPS.find((step) => step * DAYS_PER_MONTH * MOST_STEPS >= high - low);
  if (!months) return { ticks: numberTicks(serials), numberFormat: "yyyy", months: 0 };
  const ticks = multiples(monthOf(low), monthOf(high - 1) + 1, months).map(firstDayOf);
  return { ticks, numberFormat: months < 12 ? "yyyy-mm" : "yyyy", months };
}

/** Excel's scatter chart steps by a fixed number of days. These steps land early in the months of `dateTicks`. */
export function evenDateAxis(serials: readonly number[]): { minimum: number; majorUnit: number; numberFormat: string } {
  const { ticks, numberFormat, months } = dateTicks(serials);
  if (months === 0) return { minimum: ticks[0], majorUnit: ticks[1] - ticks[0], numberFormat };
  const drift = Math.min(MONTH_DRIFT_DAYS, spanOf(serials).low - ticks[0]);
  // Where the dates start too early to leave room for the drift, the axis starts a step before them.
  const start = drift < MONTH_DRIFT_DAYS ? firstDayOf(monthOf(ticks[0]) - months) : ticks[0];
  return { minimum: start + MONTH_DRIFT_DAYS, majorUnit: months * DAYS_PER_MONTH, numberFormat };
}
