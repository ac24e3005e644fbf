import { conventionsKey } from "../market/conventions";
import type { Fixings } from "../market/fixings";
import { levelIn, type MovesLevels } from "../market/ownFactors";
import { polynomialThrough, sampled } from "../math/chebyshev";
import { remember } from "../math/remember";
import { expectedPayoff, normalSigma, type Direction } from "../models/volatility";
import { TODAY, type Caplet, type FlowStream, type Scenario } from "../products/flows";
import type { Day } from "../time/day";

/** A caplet's weight, strike, direction and volatility. */
const FIGURES_PER_CAPLET = 4;

/**
 * While a rate stays within half a standard deviation of today's, a polynomial gives its options' payoff to 1e-15 of
 * their notional. Black's formula ends at a rate of 0, so there it must also stay within a share of itself.
 */
const NEAR = { deviations: 0.5, shareOfRate: 0.12 };

/** Options on one period's rate that differ only in their figures. */
class CapletGroup {
  /** One caplet's after another, since a scenario's time would otherwise go to fetching them from memory. */
  private readonly figures: number[] = [];
  private readonly todaysRate: number;
  /** How far from it a rate is near. */
  private reach: number;
  private samples?: number[];

  constructor(private readonly first: Caplet) {
    const { model, shift = 0 } = first.volatility;
    this.todaysRate = this.rateIn(TODAY);
    this.reach = model === "black" ? NEAR.shareOfRate * (this.todaysRate + shift) : Infinity;
  }

  add({ weight, strike, direction, years, volatility }: Caplet): void {
    this.figures.push(weight, strike, direction, volatility.sigma);
    this.reach = Math.min(this.reach, NEAR.deviations * normalSigma(this.todaysRate, volatility) * Math.sqrt(years));
  }

  /** While no volatility moves it depends on the rate alone, so a few samples serve every scenario that is near. */
  amountIn(scenario: Scenario): number {
    const rate = this.rateIn(scenario);
    const move = rate - this.todaysRate;
    if (scenario.level || !(Math.abs(move) < this.reach)) return this.amountAt(rate, scenario);
    return polynomialThrough((this.samples ??= this.sampleNear()), move / this.reach);
  }

  private sampleNear(): number[] {
    return sampled((share) => this.amountAt(this.todaysRate + share * this.reach, TODAY));
  }

  private rateIn(scenario: Scenario): number {
    const { index, start, end, spread } = this.first;
    return index.rate(start, end, scenario) + spread;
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

/** Gathers the caplets and floorlets on one curve into groups, and gives each group to `stream` as one flow. */
export class Caplets {
  /** By the fixings that they read, by their conventions, and by the rest of what a group shares. */
  private readonly groups = new Map<Fixings, Map<string, Map<string, CapletGroup>>>();

  constructor(private readonly stream: Pick<FlowStream, "contingent">) {}

  add(payment: Day, caplet: Caplet): void {
    const { index, start, end, spread } = caplet;
    const { model, shift, factor } = caplet.volatility;
    const onFixings = remember(this.groups, index.fixingsOfPeriod(start), () => new Map());
    const onIndex = remember(onFixings, conventionsKey(index.conventions), () => new Map());
    const key = `${start} ${end} ${payment} ${spread} ${model} ${shift} ${factor.isInMarket} ${factor.name}`;
    remember(onIndex, key, () => this.open(payment, caplet)).add(caplet);
  }

  private open(payment: Day, first: Caplet): CapletGroup {
    const group = new CapletGroup(first);
    this.stream.contingent(payment, (scenario) => group.amountIn(scenario));
    return group;
  }
}
