import type { Curve } from "../market/curve";
import type { Day } from "../time/day";
import { compoundedGrowth, TODAY, type FlowStream, type Scenario, type Trade } from "./flows";

/** One expected amount, in the currency of its discount curve. */
export interface ListedFlow {
  readonly discount: Curve;
  readonly payment: Day;
  readonly amount: number;
  /** Whether the amount stays as it is when the curves move so. */
  isUnmovedBy(scenario: Scenario): boolean;
}

export const currencyOfFlow = ({ discount }: Pick<ListedFlow, "discount">): string =>
  discount.spec.conventions.currency;

export const valueOfFlow = ({ discount, payment, amount }: ListedFlow): number => amount * discount.discount(payment);

const always = () => true;
const never = () => false;

/** The flows that are paid after `after` and up to `until`. No others are worked out. `today` must move nothing. */
export function listFlows(trade: Trade, after: Day = -Infinity, until: Day = Infinity, today = TODAY): ListedFlow[] {
  const flows: ListedFlow[] = [];
  const streamOn = (discount: Curve, projection = discount): FlowStream => {
    const add = (payment: Day, amount: () => number, isUnmovedBy: ListedFlow["isUnmovedBy"]) => {
      if (payment > after && payment <= until) flows.push({ discount, payment, amount: amount(), isUnmovedBy });
    };
    const stream: FlowStream = {
      fixed: (payment, amount) => add(payment, () => amount, always),
      floating: (start, end, payment, amount) => add(payment, () => amount * projection.growth(start, end), never),
      compounded: (steps, payment, amount) => add(payment, () => amount * compoundedGrowth(projection, steps), never),
      contingent: (payment, amount) =>
        add(
          payment,
          () => amount(today),
          (scenario) => amount(scenario) === amount(TODAY),
        ),
      run(grid, from, to, fixed, floating) {
        for (let day = from; day < to && grid.rolled(day) <= until; day += grid.step) {
          const start = grid.rolled(day);
          const end = grid.rolled(day + grid.step);
          stream.fixed(grid.payment(end), fixed * grid.accrual(start, end));
          stream.floating(start, end, grid.payment(end), floating * grid.indexShare(start, end));
        }
      },
    };
    return stream;
  };
  trade({ stream: streamOn });
  return flows;
}
