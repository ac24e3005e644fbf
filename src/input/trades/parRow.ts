import { TradeRow } from "./row";

/** A row whose rate or price is what is sought, and so may be left blank. */
export class ParRow extends TradeRow {
  override fixedRate(): number {
    return this.has("rate") && this.cell("rate") !== "par" ? super.fixedRate() : 0;
  }

  override needed<T>(name: string, value: T | undefined): T {
    const isSought = name === (this.type === "commodity" ? "price" : this.type === "fxforward" ? "fxrate" : undefined);
    return isSought ? (value ?? (1 as T)) : super.needed(name, value);
  }
}
