import type { VolatilityModel } from "./tables";

export const FACTOR_GROUPS = ["vol", "price", "credit"] as const;
export type FactorGroup = (typeof FACTOR_GROUPS)[number];

/** A volatility, a price or a credit spread that a trade's value rests on. */
export interface OwnFactor {
  readonly group: FactorGroup;
  /** That of its table, its underlying or its model. The volatility of a plain option on a rate has none. */
  readonly name?: string;
  readonly model?: VolatilityModel;
  /** It is in the market, and so can differ between two dates. Otherwise the trade's terms give it. */
  readonly isInMarket?: boolean;
}

export interface MovesLevels {
  /** Where a factor stands, given where it stands today. Absent if none moves. */
  readonly level?: (factor: OwnFactor, today: number) => number;
}

export function levelIn({ level }: MovesLevels, factor: OwnFactor, today: number): number {
  return level ? level(factor, today) : today;
}

export const ownFactorName = ({ name, group }: OwnFactor): string => name ?? group;

/** Notes each factor that a valuation asks for, once, and moves none. */
export function factorRecorder(): Required<MovesLevels> & { found(): OwnFactor[] } {
  const asked = new Map<string, OwnFactor>();
  return {
    level(factor, today) {
      asked.set(`${factor.group} ${factor.name}`, factor);
      return today;
    },
    found: () => [...asked.values()],
  };
}
