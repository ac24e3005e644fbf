import { PRODUCTS } from "../../products/catalogue";
import type { Term } from "../../time/term";
import { filled, isBlank, type Cell } from "../cells";
import type { GivenMarket } from "../market/market";
import type { Entry, OptionSpec } from "../options";
import type { TradeField } from "../trades/columns";
import { SPOT } from "../trades/fields";
import { hasFixedLeg } from "../trades/productText";
import { TradeRow } from "../trades/row";
import type { TradeTable } from "../trades/table";
import { USUAL_SIZE } from "./candidateEntry";

/** Columns that limit a candidate, and are no terms of it. */
export const CONSTRAINTS = { max: filled, lot: filled, cost: filled };

const LEFT_TO_MARKET = ["fxrate", "price", "foreignnotional"];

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
  given(field: TradeField): Cell {
    const cell = super.cell(field);
    return isBlank(cell) || (field === "rate" && cell === "par") ? undefined : cell;
  }

  override cell(field: TradeField): Cell {
    if (field === "side") return this.isHeld() ? "buy" : "receive";
    if (field === "quantity") return undefined;
    if (field === "notional") return this.given(field) ?? USUAL_SIZE;
    return this.given(field) ?? (field === "curve" ? this.usualCurve : undefined);
  }

  /** Whether its sides are buy and sell, and not receive and pay. */
  isHeld(): boolean {
    return !hasFixedLeg(this.type) && !["fra", "xccy", "udiswap", "spreadlock", "commodity"].includes(this.type);
  }

  protected override optionEntries(spec: OptionSpec): Entry[] {
    return super
      .optionEntries({ ...spec, ...CONSTRAINTS })
      .filter(([name]) => !Object.hasOwn(CONSTRAINTS, String(name)));
  }

  override start(): Term {
    return this.has("start") ? super.start() : SPOT;
  }

  override fixedRate(): number {
    return this.has("rate") || !PRODUCTS[this.type].par ? super.fixedRate() : 0;
  }

  override needed<T>(name: string, value: T | undefined): T {
    if (value !== undefined || !LEFT_TO_MARKET.includes(name)) return super.needed(name, value);
    this.leftOut.add(name);
    return 1 as T;
  }
}
