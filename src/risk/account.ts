import type { Curve } from "../market/curve";
import { sum } from "../math/arrays";
import { remember } from "../math/remember";
import { mapQuick, type Work } from "../math/work";
import {
  compoundedGrowth,
  unconverted,
  type Caplet,
  type FlowStream,
  type ProjectedStep,
  type Scenario,
} from "../products/flows";
import type { PeriodGrid } from "../products/periodGrid";
import { DAY_RANGE, type Day } from "../time/day";
import { Caplets, type ContingentFlow } from "./caplets";
import { linearValueOf, type LinearValue, type Period } from "./linearValue";
import { reaching } from "./streams";

/** Along a grid, by days from the curve's date: where runs start (+) and stop (−), and how many do. */
class RunEdges {
  fixed = new Float64Array(0);
  floating = new Float64Array(0);
  count = new Float64Array(0);

  add(offset: number, fixed: number, floating: number, count: number): void {
    (this.fixed = reaching(this.fixed, offset))[offset] += fixed;
    (this.floating = reaching(this.floating, offset))[offset] += floating;
    (this.count = reaching(this.count, offset))[offset] += count;
  }
}

const CONTINGENT_BATCH = 200;

/** A book's flows on one pair of curves, added up by date and by distinct period. */
export class Account implements FlowStream {
  private byDay = new Float64Array(0);
  private readonly periods = new Map<number, Period>();
  /** By their steps, which trades on one index share, and then by payment date. */
  private readonly compoundings = new Map<readonly ProjectedStep[], Map<Day, number>>();
  private readonly runs = new Map<PeriodGrid, RunEdges>();
  private readonly contingents: ContingentFlow[] = [];
  private readonly caplets = new Caplets(this.contingents);
  private linearValue?: LinearValue;

  constructor(
    readonly discount: Curve,
    readonly projection: Curve,
  ) {}

  fixed(payment: Day, amount: number): void {
    const offset = payment - this.discount.date;
    (this.byDay = reaching(this.byDay, offset))[offset] += amount;
  }

  floating(start: Day, end: Day, payment: Day, amount: number): void {
    const key = ((payment - end + 1024) * DAY_RANGE + (end - start)) * DAY_RANGE + start;
    const period = this.periods.get(key);
    if (period) period.amount += amount;
    else this.periods.set(key, { start, end, payment, amount });
  }

  compounded(steps: readonly ProjectedStep[], payment: Day, amount: number): void {
    const amounts = remember(this.compoundings, steps, () => new Map<Day, number>());
    amounts.set(payment, (amounts.get(payment) ?? 0) + amount);
  }

  private eachCompounded(projection: Curve, visit: (payment: Day, amount: number) => void): void {
    this.compoundings.forEach((amounts, steps) => {
      const growth = compoundedGrowth(projection, steps);
      amounts.forEach((amount, payment) => visit(payment, amount * growth));
    });
  }

  contingent(payment: Day, amount: (scenario: Scenario) => number): void {
    this.contingents.push({ payment, amount });
  }

  caplet(payment: Day, caplet: Caplet): void {
    this.caplets.add(payment, caplet);
  }

  run(grid: PeriodGrid, from: Day, to: Day, fixed: number, floating: number): void {
    let edges = this.runs.get(grid);
    if (!edges) this.runs.set(grid, (edges = new RunEdges()));
    edges.add(from - this.discount.date, fixed, floating, 1);
    edges.add(to - this.discount.date, -fixed, -floating, -1);
  }

  private spellOut(grid: PeriodGrid, { fixed, floating, count }: RunEdges): void {
    for (let offset = 0; offset < count.length; offset++) {
      // Where no run is open, the sums are only rounding.
      if (count[offset] === 0) continue;
      const next = offset + grid.step;
      const start = grid.rolled(this.discount.date + offset);
      const end = grid.rolled(this.discount.date + next);
      this.fixed(grid.payment(end), fixed[offset] * grid.accrual(start, end));
      this.floating(start, end, grid.payment(end), floating[offset] * grid.indexShare(start, end));
      count[next] += count[offset];
      fixed[next] = count[next] && fixed[next] + fixed[offset];
      floating[next] = count[next] && floating[next] + floating[offset];
    }
  }

  close(): void {
    this.runs.forEach((edges, grid) => this.spellOut(grid, edges));
    this.linearValue = linearValueOf(this, this.byDay, this.periods.values());
  }

  *value(scenario: Scenario): Work<number> {
    const discount = scenario.curve(this.discount);
    const own = unconverted(scenario);
    yield;
    const projection = scenario.curve(this.projection);
    let linear = this.linearValue!(discount, projection);
    this.eachCompounded(projection, (payment, amount) => (linear += amount * discount.discount(payment)));
    const others = yield* mapQuick(
      this.contingents,
      CONTINGENT_BATCH,
      (flow) => flow.amount(own) * discount.discount(flow.payment),
    );
    return linear + sum(others);
  }

  /** Gives each expected amount to `add`, in the account's currency. */
  *eachFlow(scenario: Scenario, add: (payment: Day, known: number, projected: number) => void): Work<void> {
    const projection = scenario.curve(this.projection);
    const own = unconverted(scenario);
    this.byDay.forEach((amount, offset) => amount && add(this.discount.date + offset, amount, 0));
    for (const { start, end, payment, amount } of this.periods.values())
      add(payment, 0, amount * projection.growth(start, end));
    this.eachCompounded(projection, (payment, amount) => add(payment, 0, amount));
    yield* mapQuick(this.contingents, CONTINGENT_BATCH, (flow) => add(flow.payment, 0, flow.amount(own)));
  }
}
