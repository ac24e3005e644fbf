import type { Cell } from "../input/cells";
import { choice } from "../input/choices";
import { CONVENTION_OPTIONS, withConventions } from "../input/conventions";
import { list, without, type Options } from "../input/options";
import { spotDate } from "../market/conventions";
import { fail } from "../messages";
import type { Direction } from "../models/volatility";
import { combine, type Trade } from "../products/flows";
import type { PerPeriod } from "../products/leg";
import { capTrade, swaptionTrade } from "../products/rateOptions";
import type { Side } from "../products/swap";
import { dateAfter, onDate, type Term } from "../time/term";
import {
  CONTRACT_OPTIONS,
  readRates,
  readVolatility,
  readVolatilityModel,
  swapOf,
  type Deal,
  type SwapCurves,
} from "./swapInputs";

export const readCapKind = choice({ cap: "techo", floor: "piso" });

export const POSITIONS = {
  buy: "long bought compra comprar larga largo",
  sell: "short sold venta vende vender corta corto",
};
const readPosition = choice(POSITIONS);

export function readHolding(cell: Cell): number {
  return readPosition(cell) === "buy" ? 1 : -1;
}

export function readVolatilities(all: readonly Cell[]): PerPeriod {
  const read = all.length <= 1 ? readVolatility(all[0]) : readRates(all);
  return [read].flat().every((sigma) => sigma >= 0) ? read : fail("negative", { value: Math.min(...[read].flat()) });
}

export const CAP_OPTIONS = {
  ...without(CONVENTION_OPTIONS, "fixedfrequency", "fixeddaycount"),
  spread: CONTRACT_OPTIONS.spread,
  model: readVolatilityModel,
};
export const COLLAR_OPTIONS = { ...CAP_OPTIONS, floorvol: list(readVolatilities) };
export const SWAPTION_OPTIONS = {
  ...without(CONVENTION_OPTIONS, "floating"),
  spread: CONTRACT_OPTIONS.spread,
  model: readVolatilityModel,
};

export interface CapDeal extends Pick<Deal, "notional" | "start" | "end"> {
  readonly strike: PerPeriod;
  readonly sigma: PerPeriod;
  /** 1 for the holder, -1 for the writer. */
  readonly sign: number;
}

export function capOf(
  curves: SwapCurves,
  kind: "cap" | "floor",
  deal: CapDeal,
  { model = "black", ...options }: Options<typeof CAP_OPTIONS>,
): Trade {
  const frequency = options.floatfrequency ?? options.frequency ?? curves.curve.spec.conventions.floatFrequency;
  const swapDeal: Deal = { ...deal, rate: 0, side: deal.sign > 0 ? "pay" : "receive" };
  const { floating: leg } = swapOf(curves, swapDeal, { ...options, frequency, floatfrequency: undefined });
  if (leg.conventions.floating === "arrears") fail("optionConflict", { option: "floating=arrears", other: kind });
  const direction: Direction = kind === "cap" ? 1 : -1;
  return capTrade({ leg, strike: deal.strike, direction, sigma: deal.sigma, model });
}

/** The holder buys the cap and writes the floor. */
export function collarOf(
  curves: SwapCurves,
  deal: CapDeal,
  floorStrike: PerPeriod,
  { floorvol, ...options }: Options<typeof COLLAR_OPTIONS>,
): Trade {
  const caps = [deal.strike].flat();
  const floors = [floorStrike].flat();
  const at = (strikes: number[], i: number) => strikes[strikes.length > 1 ? i : 0];
  if ((caps.length > floors.length ? caps : floors).some((_, i) => at(caps, i) !== 0 && at(floors, i) > at(caps, i)))
    fail("floorAboveCap");
  const floor = { ...deal, strike: floorStrike, sigma: floorvol ?? deal.sigma, sign: -deal.sign };
  return combine(capOf(curves, "cap", deal, options), capOf(curves, "floor", floor, options));
}

export interface SwaptionDeal {
  readonly side: Side;
  readonly notional: PerPeriod;
  readonly strike: number;
  /** A date, or a term from the curve's date. */
  readonly expiry: Term;
  readonly term: Term;
  readonly sigma: number;
  readonly sign: number;
}

export function swaptionOf(
  curves: SwapCurves,
  deal: SwaptionDeal,
  { model = "black", ...options }: Options<typeof SWAPTION_OPTIONS>,
): Trade {
  const conventions = withConventions(curves.curve.spec.conventions, options);
  const unrolled = dateAfter(curves.curve.date, deal.expiry);
  const expiry = deal.expiry.unit === "date" ? unrolled : conventions.calendar.roll(unrolled, conventions.roll);
  const swap = swapOf(
    curves,
    { ...deal, rate: deal.strike, start: onDate(spotDate(expiry, conventions)), end: deal.term },
    options,
  );
  return swaptionTrade({ swap, expiry, volatility: { sigma: deal.sigma, model }, sign: deal.sign });
}
