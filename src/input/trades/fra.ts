import { refuseWith } from "../../checks/conflicts";
import { startDate, termEnd } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import type { FraTerms } from "../../products/fra";
import { choice } from "../choices";
import { CALENDAR_OPTIONS, CONVENTION_OPTIONS, readIndex, withConventions } from "../conventions";
import type { Options } from "../options";
import type { Deal } from "./fields";
import type { TradeType } from "./row";

const { roll, daycount, spot, paymentlag, fixinglag } = CONVENTION_OPTIONS;

export const FRA_PERIOD_OPTIONS = { ...CALENDAR_OPTIONS, roll, daycount };

export const FRA_RATE_OPTIONS = { ...FRA_PERIOD_OPTIONS, spot, fixinglag, index: readIndex };

export const FRA_OPTIONS = { ...FRA_RATE_OPTIONS, paymentlag, settlement: choice({ end: "final", start: "inicio" }) };

/** Its months are calendar months, since it has no 28-day periods to count. */
export function fraTermsOn(curve: Curve, deal: Deal, options: Options<typeof FRA_OPTIONS>): FraTerms {
  const { settlement } = options;
  const conventions = withConventions(curve.spec.conventions, options);
  if (settlement === "start") refuseWith(options, ["paymentlag"], "settlement=start");
  const start = startDate(curve.date, deal.start, conventions);
  return { type: "fra", ...deal, conventions, start, end: termEnd(start, deal.end, conventions), settlement };
}

export const FRA_ROWS: TradeType = {
  options: FRA_OPTIONS,
  read(row) {
    const curve = row.curve();
    return { ...fraTermsOn(curve, row.deal(), row.options(FRA_OPTIONS)), ...row.links(curve) };
  },
};
