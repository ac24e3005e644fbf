import { choice } from "../input/choices";
import { CALENDAR_OPTIONS, CONVENTION_OPTIONS, withConventions } from "../input/conventions";
import { refuseWith, type Options } from "../input/options";
import { startDate } from "../market/conventions";
import { checkDiscounts } from "../market/curve";
import type { Trade } from "../products/flows";
import { onePeriod, settledAtStart } from "../products/fra";
import { makeSwap, swapTrade, type Swap } from "../products/swap";
import { dateAfter } from "../time/term";
import type { Deal, SwapCurves } from "./swapInputs";

const { roll, daycount, spot, paymentlag, fixinglag } = CONVENTION_OPTIONS;

export const FRA_PERIOD_OPTIONS = { ...CALENDAR_OPTIONS, roll, daycount };
export const FRA_RATE_OPTIONS = { ...FRA_PERIOD_OPTIONS, spot, fixinglag };
export const FRA_OPTIONS = { ...FRA_RATE_OPTIONS, paymentlag, settlement: choice({ end: "final", start: "inicio" }) };

type FraOptions = Options<typeof FRA_OPTIONS>;

/** Its months are calendar months, since it has no 28-day periods to count. */
export function fraOf({ curve, discount, fixings }: SwapCurves, deal: Deal, options: FraOptions): Swap {
  if (discount) checkDiscounts(discount, curve.date, curve.spec.conventions.currency);
  const conventions = withConventions(curve.spec.conventions, options);
  const start = startDate(curve.date, deal.start, conventions);
  const end = dateAfter(start, deal.end);
  return makeSwap(
    { ...deal, conventions: onePeriod(conventions, start, end), start, end },
    { curve, discount: discount?.discounting, fixings },
  );
}

export function fraTradeOf(curves: SwapCurves, deal: Deal, options: FraOptions): Trade {
  const fra = fraOf(curves, deal, options);
  if (options.settlement !== "start") return swapTrade(fra);
  const { floating, market } = fra.floating.conventions;
  refuseWith(
    options,
    floating === "advance" ? ["paymentlag"] : ["settlement"],
    floating === "advance" ? "settlement=start" : market,
  );
  return settledAtStart(fra);
}
