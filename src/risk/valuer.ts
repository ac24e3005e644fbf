import type { Curve } from "../market/curve";
import { Tally, TODAY, type Scenario, type Trade } from "../products/flows";
import type { PeriodGrid } from "../products/periodGrid";
import type { Day } from "../time/day";
import { reaching, Streams } from "./streams";

/** By days from the curve's date: the value of one unit on every period of the grid that leads up to that day. */
class RunningTotals {
  fixed = new Float64Array(0);
  floating = new Float64Array(0);
  private filled: number;

  constructor(
    private readonly grid: PeriodGrid,
    private readonly discount: Curve,
    private readonly projection: Curve,
  ) {
    this.filled = grid.step;
  }

  extendTo(offset: number): void {
    if (offset < this.filled) return;
    const { grid, discount, projection } = this;
    const fixed = (this.fixed = reaching(this.fixed, offset));
    const floating = (this.floating = reaching(this.floating, offset));
    for (let to = this.filled; to <= offset; to++) {
      const from = to - grid.step;
      const start = Math.max(grid.rolled(discount.date + from), discount.date);
      const end = grid.rolled(discount.date + to);
      const factor = discount.discount(grid.payment(end));
      fixed[to] = fixed[from] + factor * grid.accrual(start, end);
      floating[to] = floating[from] + factor * grid.indexShare(start, end) * projection.growth(start, end);
    }
    this.filled = offset + 1;
  }
}

class RunTally extends Tally {
  private readonly totals = new Map<PeriodGrid, RunningTotals>();

  run(grid: PeriodGrid, from: Day, to: Day, fixed: number, floating: number): void {
    let totals = this.totals.get(grid);
    if (!totals) this.totals.set(grid, (totals = new RunningTotals(grid, this.discount, this.projection)));
    const first = from - this.discount.date;
    const last = to - this.discount.date;
    totals.extendTo(last);
    this.value +=
      fixed * (totals.fixed[last] - totals.fixed[first]) + floating * (totals.floating[last] - totals.floating[first]);
  }
}

/** Values many trades, one by one, in one scenario. They share the work that is common to their grid. */
export function valuerIn(scenario: Scenario = TODAY): (trade: Trade) => number {
  const rates: number[] = [];
  const streams = new Streams((discount, projection) => {
    const tally = new RunTally(scenario.curve(discount), scenario.curve(projection), scenario);
    rates.push(scenario.fx(discount.spec.conventions.currency));
    return tally;
  });
  return (trade) => {
    const tallies = streams.all;
    for (let i = 0; i < tallies.length; i++) tallies[i].value = 0;
    trade(streams);
    let total = 0;
    for (let i = 0; i < tallies.length; i++) total += tallies[i].value * rates[i];
    return total;
  };
}
