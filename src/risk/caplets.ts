import { conventionsKey } from "../market/conventions";
import type { Fixings } from "../market/fixings";
import { levelIn, type MovesLevels } from "../market/ownFactors";
import { polynomialThrough, sampled } from "../math/chebyshev";
import { remember } from "../math/remember";
import { expectedPayoff, normalSigma, type Direction } from "../models/volatility";
import { TODAY, type Caplet, type Scenario } from "../products/flows";
import type { Day } from "../time/day";

export interface ContingentFlow {
  readonly payment: Day;
  amount(scenario: Scenario): number;
}

/** A caplet's weight, strike, direction and volatility. */
const FIGURES_PER_CAPLET = 4;

/**
 * While a rate stays within half a standard deviation of today's, a polynomial gives its options' payoff to 1e-14 of
 * their notional. Black's formula ends at a rate of 0, so there it must also stay within a share of itself.
 */
const NEAR = { deviations: 0.5, shareOfRate: 0.12 };

/** Options on one period's rate that differ only in their figures. */
class CapletGroup implements ContingentFlow {
  /** One caplet's after another, since a scenario's time would otherwise go to fetching them from memory. */
  private readonly figures: number[] = [];
  private readonly start: Day;
  private readonly end: Day;
  private readonly spread: number;
  private readonly todaysRate: number;
  /** How far from it a rate is near. */
  private reach: number;
  private samples?: number[] = undefined;

  constructor(
    readonly payment: Day,
    private readonly index: Caplet["index"],
    private readonly first: Caplet,
  ) {
    const { model, shift = 0 } = first.volatility;
    this.start = first.start;
    this.end = first.end;
    this.spread = first.spread;
    this.todaysRate = this.rateIn(TODAY);
    this.reach = model === "black" ? NEAR.shareOfRate * (this.todaysRate + shift) : Infinity;
  }

  add({ weight, strike, direction, years, volatility }: Caplet): void {
    this.figures.push(weight, strike, direction, volatility.sigma);
    this.reach = Math.min(this.reach, NEAR.deviations * normalSigma(this.todaysRate, volatility) * Math.sqrt(years));
  }

  /** While no volatility moves it depends on the rate alone, so a few samples serve every scenario that is near. */
  amount(scenario: Scenario): number {
    const rate = this.rateIn(scenario);
    const move = rate - this.todaysRate;
    if (scenario.level || !(Math.abs(move) < this.reach)) return this.amountAt(rate, scenario);
    return polynomialThrough((this.samples ??= this.sampleNear()), move / this.reach);
  }

  private sampleNear(): number[] {
    return sampled((share) => this.amountAt(this.todaysRate + share * this.reach, TODAY));
  }

  private rateIn(scenario: Scenario): number {
    return this.index.rate(this.start, this.end, scenario) + this.spread;
  }

  private amountAt(rate: number, levels: MovesLevels): number {
    const { figures } = this;
    const { years } = this.first;
    const { model, shift, factor } = this.first.volatility;
    let total = 0;
    for (let at = 0; at < figures.length; at += FIGURES_PER_CAPLET) {
      const weight = figures[at];
      const strike = figures[at + 1];
      const direction = figures[at + 2] as Direction;
      const sigma = levelIn(levels, factor, figures[at + 3]);
      total += weight * expectedPayoff(rate, strike, direction, years, { sigma, model, shift });
    }
    return total;
  }
}

/** Caplets whose indices give the same rates, so that the first one's serves them all. */
interface Family {
  readonly index: Caplet["index"];
  readonly groups: Map<string, CapletGroup>;
}

/** Gathers the caplets and floorlets on one curve into groups, and lists each group among `flows`. */
export class Caplets {
  /** By the fixings that they read, and then by their conventions. */
  private readonly families = new Map<Fixings, Map<string, Family>>();

  constructor(private readonly flows: ContingentFlow[]) {}

  add(payment: Day, caplet: Caplet): void {
    const { index, start, end, spread } = caplet;
    const { model, shift, factor } = caplet.volatility;
    const onFixings = remember(this.families, index.fixingsOfPeriod(start), () => new Map<string, Family>());
    const family = remember(onFixings, conventionsKey(index.conventions), () => ({ index, groups: new Map() }));
    const key = `${start} ${end} ${payment} ${spread} ${model} ${shift} ${factor.isInMarket} ${factor.name}`;
    let group = family.groups.get(key);
    if (!group) {
      family.groups.set(key, (group = new CapletGroup(payment, family.index, caplet)));
      this.flows.push(group);
    }
    group.add(caplet);
  }
}
