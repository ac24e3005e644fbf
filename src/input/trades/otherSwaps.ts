// Participating swaps and spread locks.
import { within } from "../../messages";
import { readName } from "../cells";
import { readShare } from "../numbers";
import { list } from "../options";
import { SCHEDULE_LINK } from "./amortization";
import { LEG_OPTIONS } from "../conventions";
import type { TradeType } from "./row";
import { PLAIN_OPTIONS, plainTermsOn } from "./swap";
import { readVolatilitySources, VOLATILITY_OPTIONS, volatilityTermsOf } from "./volatilities";

const PARTICIPATING_OPTIONS = {
  ...PLAIN_OPTIONS,
  ...SCHEDULE_LINK,
  ...VOLATILITY_OPTIONS,
  vol: list(readVolatilitySources),
  participation: readShare,
};

export const PARTICIPATING_ROWS: TradeType = {
  options: PARTICIPATING_OPTIONS,
  read(row) {
    const options = row.options(PARTICIPATING_OPTIONS);
    const curve = row.curve();
    return {
      ...plainTermsOn(curve, row.deal(), options),
      ...row.links(curve),
      type: "participating",
      participation: row.needed("participation", options.participation),
      volatility: volatilityTermsOf(row.needed("vol", options.vol), options),
    };
  },
};

const SPREAD_LOCK_OPTIONS = { ...LEG_OPTIONS, govcurve: readName };

export const SPREAD_LOCK_ROWS: TradeType = {
  options: SPREAD_LOCK_OPTIONS,
  read(row) {
    const options = row.options(SPREAD_LOCK_OPTIONS);
    const curve = row.curve();
    const { conventions, side, notional, rate, start, end } = plainTermsOn(curve, row.deal("spread"), options);
    return {
      ...{ conventions, side, notional, start, end },
      ...row.links(curve),
      type: "spreadlock",
      rate: typeof rate === "number" ? rate : row.rate(),
      governmentCurve: within("govcurve", () => row.readCurve(options.govcurve ?? "MXGOV")).spec.name,
    };
  },
};
