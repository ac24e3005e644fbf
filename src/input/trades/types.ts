import { conventionsKey, type Conventions } from "../../market/conventions";
import { PermutaError } from "../../messages";
import type { TradeTerms, TradeTypeName } from "../../products/catalogue";
import { buildSchedule } from "../../time/schedule";
import { isBlank, type Cell } from "../cells";
import { readDate } from "../dates";
import { BOND_ROWS, ZERO_ROWS } from "./bond";
import { BERMUDAN_ROWS, CALLABLE_ROWS } from "./callable";
import { CAP_ROWS, COLLAR_ROWS, FLOOR_ROWS } from "./cap";
import { CDS_ROWS } from "./cds";
import type { TradeColumn } from "./columns";
import { XCCY_ROWS } from "./crossCurrency";
import { BONDE_ROWS, BPA_ROWS, CERTIFICATE_ROWS } from "./floater";
import { FRA_ROWS } from "./fra";
import { FUTURE_ROWS, STRIP_ROWS } from "./future";
import { FX_FORWARD_ROWS } from "./fxForward";
import { FX_COLLAR_ROWS, FX_OPTION_ROWS } from "./fxOption";
import { checkLength } from "./lengths";
import { BOND_FUTURE_ROWS, FX_FUTURE_ROWS, RATE_FUTURE_ROWS } from "./listedFutures";
import { FIXED_LOAN_ROWS, NOTE_ROWS } from "./note";
import { PARTICIPATING_ROWS, SPREAD_LOCK_ROWS } from "./otherSwaps";
import { COMMODITY_ROWS, EQUITY_ROWS } from "./priceSwaps";
import type { TradeRow, TradeType } from "./row";
import { withBalances } from "./rowBalances";
import { SWAP_ROWS } from "./swap";
import { SWAPTION_ROWS } from "./swaption";
import { refuseDoubt } from "./table";
import { reads } from "./termTexts";
import { UDI_SWAP_ROWS } from "./udiSwap";

export const TRADE_TYPES: Readonly<Record<TradeTypeName, TradeType>> = {
  swap: SWAP_ROWS,
  fra: FRA_ROWS,
  xccy: XCCY_ROWS,
  udiswap: UDI_SWAP_ROWS,
  fxforward: FX_FORWARD_ROWS,
  bond: BOND_ROWS,
  zero: ZERO_ROWS,
  frn: NOTE_ROWS,
  fixedloan: FIXED_LOAN_ROWS,
  bonde: BONDE_ROWS,
  bpa: BPA_ROWS,
  cb: CERTIFICATE_ROWS,
  future: FUTURE_ROWS,
  strip: STRIP_ROWS,
  ratefuture: RATE_FUTURE_ROWS,
  fxfuture: FX_FUTURE_ROWS,
  bondfuture: BOND_FUTURE_ROWS,
  cap: CAP_ROWS,
  floor: FLOOR_ROWS,
  collar: COLLAR_ROWS,
  swaption: SWAPTION_ROWS,
  bermudan: BERMUDAN_ROWS,
  callable: CALLABLE_ROWS,
  participating: PARTICIPATING_ROWS,
  spreadlock: SPREAD_LOCK_ROWS,
  fxoption: FX_OPTION_ROWS,
  fxcollar: FX_COLLAR_ROWS,
  cds: CDS_ROWS,
  equity: EQUITY_ROWS,
  commodity: COMMODITY_ROWS,
};

export const TRADE_OPTIONS = [...new Set(Object.values(TRADE_TYPES).flatMap(({ options }) => Object.keys(options)))];

function termsOf(row: TradeRow, cells: readonly Cell[], trial?: TradeColumn): TradeTerms {
  row.load(cells, trial);
  const type = TRADE_TYPES[row.type];
  const terms = type.read(row);
  checkLength(row, terms, row.market.date);
  return withBalances(row, terms, type);
}

/** Equal for readings that give the same trade, and undefined for one that fails. */
function outcomeOf(read: () => TradeTerms): string | undefined {
  try {
    return JSON.stringify(read(), (key, value) =>
      key === "conventions" ? conventionsKey(value as Conventions) : key === "calendar" ? value?.name : value,
    );
  } catch (error) {
    if (error instanceof PermutaError) return undefined;
    throw error;
  }
}

/** Whether the trade has a period that ends or is paid on the cell's date. */
function paysOn(terms: TradeTerms, cell: Cell): boolean {
  if (!("amortization" in terms && "start" in terms) || !reads(readDate, cell)) return false;
  const { calendar, roll, paymentLag, fixedFrequency } = terms.conventions;
  const date = calendar.roll(readDate(cell), roll);
  const schedule = buildSchedule(terms.start, terms.end, fixedFrequency, terms.conventions);
  return schedule.some((end) => date === end || date === calendar.addBusinessDays(end, paymentLag));
}

/** Reads a row. A column that could not be placed is asked about, unless the trade is the same with it and without it. */
export function readTradeRow(row: TradeRow, cells: readonly Cell[]): TradeTerms {
  for (const column of row.doubtful) {
    if (isBlank(cells[column.position])) continue;
    if (column.role === "first" && paysOn(termsOf(row, cells), cells[column.position])) continue;
    if (outcomeOf(() => termsOf(row, cells, column)) !== outcomeOf(() => termsOf(row, cells)))
      refuseDoubt(row.table, column);
  }
  return termsOf(row, cells);
}
