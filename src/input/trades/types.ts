import type { TradeTypeName } from "../../products/catalogue";
import { choice } from "../choices";
import { BOND_ROWS, ZERO_ROWS } from "./bond";
import { CAP_ROWS, COLLAR_ROWS, FLOOR_ROWS } from "./cap";
import { XCCY_ROWS } from "./crossCurrency";
import { FRA_ROWS } from "./fra";
import { FUTURE_ROWS, STRIP_ROWS } from "./future";
import { FX_FORWARD_ROWS } from "./fxForward";
import { NOTE_ROWS } from "./note";
import type { TradeRow, TradeType } from "./row";
import { SWAP_ROWS } from "./swap";
import { SWAPTION_ROWS } from "./swaption";

export const TRADE_TYPES: Readonly<Record<TradeTypeName, TradeType>> = {
  swap: SWAP_ROWS,
  fra: FRA_ROWS,
  xccy: XCCY_ROWS,
  fxforward: FX_FORWARD_ROWS,
  bond: BOND_ROWS,
  zero: ZERO_ROWS,
  frn: NOTE_ROWS,
  future: FUTURE_ROWS,
  strip: STRIP_ROWS,
  cap: CAP_ROWS,
  floor: FLOOR_ROWS,
  collar: COLLAR_ROWS,
  swaption: SWAPTION_ROWS,
};

export const TRADE_OPTIONS = [...new Set(Object.values(TRADE_TYPES).flatMap(({ options }) => Object.keys(options)))];

const readType = choice(Object.fromEntries(Object.entries(TRADE_TYPES).map(([name, { aliases }]) => [name, aliases])));

export function typeOf(row: TradeRow): TradeTypeName {
  return row.has("type") ? (row.read("type", readType) as TradeTypeName) : "swap";
}
