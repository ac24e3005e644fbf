import { fail, shown } from "../../messages";
import type { TradeTypeName } from "../../products/catalogue";
import { keyOf } from "../../text/keys";
import { iso } from "../../time/day";
import { termLabel } from "../../time/term";
import { isBlank, type Cell } from "../cells";
import type { NamedIndex } from "../columns/indexNames";
import { labelOfColumn, quotedColumn } from "../columns/labelledTable";
import { findMarket, readDayCount } from "../conventions";
import { readDate } from "../dates";
import { readFigure } from "../numbers";
import { readStart, readTenor } from "../terms";
import { TRADE_FIELDS, type TradeColumn } from "./columns";
import { marketNamed } from "./floatingText";
import { hasFixedLeg } from "./productText";
import { findFixedSide, findPaperSide } from "./sides";
import type { TradeTable } from "./table";
import { reads } from "./termTexts";

/** What one column says of a row. */
export interface Said {
  readonly cell: Cell;
  readonly column: TradeColumn;
}

/** Turns a column's cell, which is not empty, into what it says of the row's fields. */
export type Statement = (cell: Cell, row: RowFields) => void;

const SLOTS = new Map<string, number>(TRADE_FIELDS.map((field, slot) => [field, slot]));
const [SIDE, NOTIONAL, RATE, START, END] = ["side", "notional", "rate", "start", "end"].map((field) =>
  SLOTS.get(field),
);

/** A book asks this some thirty times a row, and the compiler folds the comparisons with a constant away. */
function slotOf(field: string): number | undefined {
  if (field === "end") return END;
  if (field === "rate") return RATE;
  if (field === "notional") return NOTIONAL;
  return field === "side" ? SIDE : field === "start" ? START : SLOTS.get(field);
}

/** Equal for two cells that say the same in other words. */
function meaningOf(field: string, cell: Cell, type: TradeTypeName): unknown {
  if (field === "side")
    return hasFixedLeg(type) || type === "fra" || type === "udiswap"
      ? (findFixedSide(cell) ?? keyOf(cell))
      : (findPaperSide(cell) ?? keyOf(cell));
  if (field === "curve") return findMarket(cell) ?? marketNamed(cell) ?? keyOf(cell);
  const readers = field.endsWith("frequency")
    ? [
        (each: Cell) =>
          termLabel(readTenor(each))
            .replace(/^(1x1|4W)$/, "28D")
            .replace("12M", "1Y"),
      ]
    : field.endsWith("daycount")
      ? [readDayCount]
      : [(each: Cell) => readFigure(each).value.toPrecision(12), (each: Cell) => termLabel(readStart(each))];
  return readers.find((read) => reads(read, cell))?.(cell) ?? keyOf(cell);
}

/**
 * The fields of one row after another, as its columns state them. Two columns that state one field must agree.
 * Every property is set from the start, since the engine compiles a book's loop again if one is added later.
 */
export class RowFields {
  /** The row as it was written. */
  cells: readonly Cell[] = [];
  type: TradeTypeName = "swap";
  readonly statedOptions = new Map<string, Said>();
  /** Terms and maturities beside the one that is the row's end, to be checked against it. */
  otherEnds?: Said[] = undefined;
  /** A notional in another currency than the first one's. */
  otherNotional?: Said = undefined;
  /** The index that a cell names in words, where that says more than the curve does. */
  namedIndex?: Pick<NamedIndex, "name" | "market"> = undefined;
  /** The columns that say that the rate is fixed, and that it floats. */
  saysFixed?: TradeColumn = undefined;
  saysFloating?: TradeColumn = undefined;
  private readonly values = new Array<Cell>(TRADE_FIELDS.length).fill(undefined);
  private readonly origins = new Array<TradeColumn | undefined>(TRADE_FIELDS.length).fill(undefined);

  constructor(readonly table: TradeTable) {}

  protected begin(cells: readonly Cell[]): void {
    this.cells = cells;
    this.type = "swap";
    this.otherEnds = this.otherNotional = this.namedIndex = this.saysFixed = this.saysFloating = undefined;
    for (let slot = 0; slot < TRADE_FIELDS.length; slot++) this.values[slot] = this.origins[slot] = undefined;
    if (this.statedOptions.size > 0) this.statedOptions.clear();
  }

  /** Undefined if no column states it. */
  stated(field: string): Cell {
    const slot = slotOf(field);
    return slot === undefined ? this.statedOptions.get(field)?.cell : this.values[slot];
  }

  originOf(field: string): TradeColumn | undefined {
    const slot = slotOf(field);
    return slot === undefined ? this.statedOptions.get(field)?.column : this.origins[slot];
  }

  replace(field: string, cell: Cell, column: TradeColumn): void {
    const slot = slotOf(field);
    if (slot === undefined) return void this.statedOptions.set(field, { cell, column });
    this.values[slot] = cell;
    this.origins[slot] = column;
  }

  /** A 0, which may be a blank, gives way to anything else. */
  state(field: string, cell: Cell, column: TradeColumn): void {
    const before = this.stated(field);
    if (before === undefined || isBlank(before)) return this.replace(field, cell, column);
    if (cell === 0 || cell === before || meaningOf(field, cell, this.type) === meaningOf(field, before, this.type))
      return;
    this.refuseBoth(this.originOf(field)!, column);
  }

  refuseBoth(first: TradeColumn, second: TradeColumn): never {
    const shownCell = (position: number, role?: string) => {
      const cell = this.cells[position];
      const isDate = ["start", "end", "settles"].includes(role!) && reads(readDate, cell);
      return isDate ? iso(readDate(cell)) : shown(cell).replace(/^"|"$/g, "");
    };
    const said = ({ position, role }: TradeColumn) =>
      `${quotedColumn(this.table, position)} (${shownCell(position, role)})`;
    return fail("columnsDisagree", {
      first: said(first),
      second: said(second),
      label: labelOfColumn(this.table, second.position),
    });
  }
}
