import { BASIS_POINT } from "../market/compounding";
import { clamp } from "../math/arrays";

/** A move in rates against their term in years. */
export interface Stress {
  readonly name: string;
  readonly type: "parallel" | "twist";
  readonly size: number;
  readonly shift: (years: number) => number;
}

const TWIST = { short: 2, long: 10 };

export function inBasisPoints(size: number): string {
  return `${size > 0 ? "+" : ""}${Number((size / BASIS_POINT).toPrecision(10))}bp`;
}

export function parallel(size: number): Stress {
  return { name: `parallel ${inBasisPoints(size)}`, type: "parallel", size, shift: () => size };
}

/** Falls by `size` up to two years and rises by it from ten, in a straight line between. A negative size flattens. */
export function twist(size: number): Stress {
  const along = (years: number) => clamp((years - TWIST.short) / (TWIST.long - TWIST.short), 0, 1);
  return {
    name: `${size > 0 ? "steepen" : "flatten"} ${inBasisPoints(Math.abs(size)).slice(1)}`,
    type: "twist",
    size,
    shift: (years) => size * (2 * along(years) - 1),
  };
}

export const USUAL_SHIFTS = [0.01, 0.02, 0.03];

export const bothWays = (sizes: readonly number[]): number[] =>
  [...new Set(sizes.flatMap((size) => [-size, size]))].sort((a, b) => a - b);

export function standardStresses(
  shifts: readonly number[] = USUAL_SHIFTS,
  twists: readonly number[] = [0.005, 0.01],
): Stress[] {
  return [...bothWays(shifts).map(parallel), ...bothWays(twists).map(twist)];
}
