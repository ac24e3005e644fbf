import type { Conventions } from "../../market/conventions";
import { fxSpotDate } from "../../market/fxSpot";
import { deliveryDate, fxConventions } from "../../products/fxForward";
import { forwardFor, fxOptionMarketIn, type FxOptionTerms, type FxRight } from "../../products/fxOption";
import type { Day } from "../../time/day";
import type { Term } from "../../time/term";
import { readName, type Cell } from "../cells";
import { choice } from "../choices";
import { withConventions } from "../conventions";
import { readDate } from "../dates";
import { readPositive } from "../numbers";
import type { Options } from "../options";
import { readFilledTerm } from "../terms";
import { FX_OPTIONS, readForeignPosition, readRowCurvePair } from "./fxForward";
import type { TradeRow, TradeType } from "./row";
import { offsetFromForward } from "./strikes";
import { readVolatilitySource } from "./volatilities";

export const readFxRight = choice<FxRight>({ call: "compra", put: "venta" });

/** `ATM` is the forward. */
export const readFxStrike = (cell: Cell): number | "ATM" =>
  offsetFromForward(cell) === 0 ? "ATM" : readPositive(cell);

export const FX_OPTION_OPTIONS = { ...FX_OPTIONS, delivery: readDate };

/** A date is the expiry, with delivery at spot from it. A term gives the delivery as a forward's does, and the expiry from that. */
export function fxOptionDates(
  today: Day,
  term: Term,
  conventions: Conventions,
  foreignCurrency: string,
  delivered?: Day,
): Pick<FxOptionTerms, "expiry" | "delivery"> {
  if (term.unit === "date")
    return { expiry: term.date, delivery: delivered ?? fxSpotDate(term.date, conventions, foreignCurrency) };
  const delivery = deliveryDate(today, term, conventions, foreignCurrency);
  return { expiry: conventions.calendar.addBusinessDays(delivery, -conventions.spot), delivery: delivered ?? delivery };
}

const SHARED_OPTIONS = {
  ...FX_OPTION_OPTIONS,
  foreigncurve: readName,
  fxrate: readFxStrike,
  vol: readVolatilitySource,
};

function readShared(row: TradeRow, options: Options<typeof SHARED_OPTIONS>): Omit<FxOptionTerms, "type" | "right"> {
  const curves = readRowCurvePair(row, options.foreigncurve);
  const conventions = withConventions(fxConventions(curves), options);
  // In a table with no start, the column of expiries stands in that place.
  const isStartExpiry = row.originOf("start")?.header.concepts.has("expiry");
  const expiry = isStartExpiry ? row.read("start", readFilledTerm) : row.end();
  const delivery = options.delivery ?? (isStartExpiry && row.has("end") ? row.read("end", readDate) : undefined);
  const terms = {
    ...readForeignPosition(row, curves),
    ...fxOptionDates(curves.home.date, expiry, conventions, curves.foreign.spec.conventions.currency, delivery),
    conventions,
    vol: row.needed("vol", options.vol),
  };
  const strike = row.needed("fxrate", options.fxrate);
  return {
    ...terms,
    rate: row.strike(
      () => Number(strike),
      () => forwardFor(terms.delivery, fxOptionMarketIn(row.market, terms)),
      strike,
    ),
  };
}

const OPTION_ROW_OPTIONS = { ...SHARED_OPTIONS, right: readFxRight };

export const FX_OPTION_ROWS: TradeType = {
  options: OPTION_ROW_OPTIONS,
  read(row) {
    const options = row.options(OPTION_ROW_OPTIONS);
    return { type: "fxoption", ...readShared(row, options), right: row.needed("right (call, put)", options.right) };
  },
};

const COLLAR_ROW_OPTIONS = { ...SHARED_OPTIONS, putstrike: readPositive, putvol: readVolatilitySource };

export const FX_COLLAR_ROWS: TradeType = {
  options: COLLAR_ROW_OPTIONS,
  read(row) {
    const options = row.options(COLLAR_ROW_OPTIONS);
    return {
      type: "fxcollar",
      ...readShared(row, options),
      putStrike: row.needed("putstrike", options.putstrike),
      putVol: options.putvol,
    };
  },
};
