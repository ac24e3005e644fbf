import { PRODUCTS } from "../../products/catalogue";
import { isHolderSide } from "../../products/product";
import { keyOf } from "../../text/keys";
import type { Term } from "../../time/term";
import { isBlank, type Cell } from "../cells";
import type { GivenMarket } from "../market/market";
import type { TradeColumn, TradeTable } from "../trades/columns";
import { SPOT } from "../trades/fields";
import { TradeRow } from "../trades/row";
import { typeOf } from "../trades/types";
import { USUAL_SIZE } from "./candidateEntry";

/** A candidate's row, which may leave out its side, its size, its start, and what the market decides. */
export class CandidateRow extends TradeRow {
  /** The figures that this row left to the market. Each reads as a placeholder. */
  readonly leftOut = new Set<string>();

  constructor(
    table: TradeTable,
    market: GivenMarket,
    private readonly usualCurve?: string,
  ) {
    super(table, market);
  }

  /** The cell as the user wrote it. */
  given(column: TradeColumn): Cell {
    const cell = super.cell(column);
    return isBlank(cell) || (column === "rate" && keyOf(cell) === "par") ? undefined : cell;
  }

  override cell(column: TradeColumn): Cell {
    if (column === "side") return this.isHeld() ? "buy" : "receive";
    if (column === "notional") return this.given(column) ?? USUAL_SIZE;
    return this.given(column) ?? (column === "curve" ? this.usualCurve : undefined);
  }

  /** Whether its sides are buy and sell, and not receive and pay. */
  isHeld(): boolean {
    return PRODUCTS[typeOf(this)].fields.side === isHolderSide;
  }

  override start(): Term {
    return this.has("start") ? super.start() : SPOT;
  }

  override fixedRate(): number {
    return this.has("rate") || !PRODUCTS[typeOf(this)].par ? super.fixedRate() : 0;
  }

  override needed<T>(type: string, name: string, value: T | undefined): T {
    if (value !== undefined || (name !== "fxrate" && name !== "foreignnotional"))
      return super.needed(type, name, value);
    this.leftOut.add(name);
    return 1 as T;
  }
}
