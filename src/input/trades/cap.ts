import type { Curve } from "../../market/curve";
import type { TableSource } from "../../models/volatilityTable";
import { atTheMoney, type CapTerms } from "../../products/cap";
import type { PerPeriod } from "../../products/perPeriod";
import { curvesIn } from "../../products/product";
import { choice } from "../choices";
import { list, type Options } from "../options";
import { SCHEDULE_LINK } from "./amortization";
import { readRates, type DealDates } from "./fields";
import { ONE_LEG_OPTIONS, oneLegOn } from "./note";
import type { TradeRow, TradeType } from "./row";
import { readHolderSide } from "./sides";
import { CONTRACT_OPTIONS } from "./swap";
import { readVolatilitySources, VOLATILITY_OPTIONS, volatilityTermsOf } from "./volatilities";

export const readCapKind = choice({ cap: "techo", floor: "piso" });

export const CAP_OPTIONS = { ...ONE_LEG_OPTIONS, spread: CONTRACT_OPTIONS.spread, ...VOLATILITY_OPTIONS };
export const COLLAR_OPTIONS = { ...CAP_OPTIONS, floorvol: list(readVolatilitySources) };

export interface CapDeal extends DealDates, Pick<CapTerms, "side" | "notional" | "strike"> {
  readonly sigma: PerPeriod | TableSource;
}

/** All that a cap, a floor and a collar have in common. */
export function capTermsOn(
  curve: Curve,
  { sigma, ...deal }: CapDeal,
  options: Options<typeof COLLAR_OPTIONS>,
): Omit<CapTerms, "type"> {
  return {
    ...deal,
    ...oneLegOn(curve, deal, options),
    spread: options.spread,
    volatility: volatilityTermsOf(sigma, options, options.floorvol),
  };
}

const CAP_ROW_OPTIONS = { ...CAP_OPTIONS, ...SCHEDULE_LINK, vol: list(readVolatilitySources) };
const COLLAR_ROW_OPTIONS = { ...COLLAR_OPTIONS, ...CAP_ROW_OPTIONS, floorstrike: list(readRates) };

function readCapRow(row: TradeRow, options: Options<typeof CAP_ROW_OPTIONS>): Omit<CapTerms, "type"> {
  const curve = row.curve();
  const deal = {
    notional: row.notionals(),
    strike: 0,
    start: row.start(),
    end: row.end(),
    sigma: row.needed("vol", options.vol),
    side: row.read("side", readHolderSide),
  };
  const terms = { ...capTermsOn(curve, deal, options), ...row.links(curve) };
  return {
    ...terms,
    strike: row.strike(
      () => row.rates(),
      () => atTheMoney(terms, curvesIn(row.market, terms)),
    ),
  };
}

function capRows(type: CapTerms["type"]): TradeType {
  return {
    options: CAP_ROW_OPTIONS,
    read: (row) => ({ type, ...readCapRow(row, row.options(CAP_ROW_OPTIONS)) }),
  };
}

export const CAP_ROWS = capRows("cap");
export const FLOOR_ROWS = capRows("floor");

export const COLLAR_ROWS: TradeType = {
  options: COLLAR_ROW_OPTIONS,
  read(row) {
    const options = row.options(COLLAR_ROW_OPTIONS);
    return {
      type: "collar",
      ...readCapRow(row, options),
      floorStrike: row.needed("floorstrike", options.floorstrike),
      floorSigma: options.floorvol,
    };
  },
};
