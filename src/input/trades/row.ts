import { checkDiscounts, type Curve } from "../../market/curve";
import type { Fixings } from "../../market/fixings";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, located, within } from "../../messages";
import type { SwapCurves } from "../../tables/swapInputs";
import type { Term } from "../../time/term";
import { isBlank, isEmpty, type Cell, type Reader } from "../cells";
import { readCurrency } from "../conventions";
import type { BookFixings } from "../market/fixings";
import { curveNamed, type BookMarket } from "../market/market";
import { readFigure } from "../numbers";
import { optionEntries, optionsFrom, type Entry, type Options, type OptionSpec } from "../options";
import { headerScale } from "../rateColumn";
import { readFilledTerm, readStart } from "../terms";
import { rateScaleOf, type RateScale, type TradeColumn, type TradeTable } from "./columns";

/** Options in which 0 differs from leaving them blank. */
const ZERO_MATTERS = ["spot", "paymentlag", "fixinglag", "fixedcompounding", "floatcompounding"];
const NO_OPTIONS = {};

/** Reads each distinct cell once, as a book repeats its terms and names. */
function once<T>(read: Reader<T>): Reader<T> {
  const known = new Map<Cell, T>();
  return (cell) => {
    let value = known.get(cell);
    if (value === undefined) known.set(cell, (value = read(cell)));
    return value;
  };
}

/** Points at one row of a trade table after another, and reads its fields. */
export class TradeRow {
  cells: readonly Cell[] = [];
  readonly rateScale?: RateScale;
  readonly fixingScale?: RateScale;
  private readonly readStart = once(readStart);
  private readonly readEnd = once(readFilledTerm);
  readonly readCurve: Reader<Curve>;
  private readonly knownOptions = new Map<OptionSpec, Map<string, object>>();

  constructor(
    readonly table: TradeTable,
    readonly market: BookMarket,
    readonly bookFixings: BookFixings,
  ) {
    const { rate, fixing } = table.positions;
    this.rateScale = rate === undefined ? undefined : within("rate", () => rateScaleOf(table, rate));
    this.fixingScale = fixing === undefined ? undefined : within("fixing", () => rateScaleOf(table, fixing));
    this.readCurve = once((name) => curveNamed(market, name));
  }

  cell(column: TradeColumn): Cell {
    const position = this.table.positions[column];
    return position === undefined ? undefined : this.cells[position];
  }

  has(column: TradeColumn): boolean {
    return !isBlank(this.cell(column));
  }

  read<T>(column: TradeColumn, reader: Reader<T>): T {
    try {
      return reader(this.cell(column));
    } catch (error) {
      throw located(error, column);
    }
  }

  /** Refuses fields that this type of trade would ignore. */
  refuse(type: string, ...columns: TradeColumn[]): void {
    for (const option of columns) if (this.has(option)) fail("optionConflict", { option, other: `type=${type}` });
  }

  rate(): number {
    return this.read("rate", this.rateScale?.read ?? (() => fail("blank")));
  }

  /** A blank that arrives as 0 must not pass for a fixed rate. */
  fixedRate(): number {
    return this.cell("rate") === 0 && !this.table.showsBlanks ? this.read("rate", () => fail("zeroRate")) : this.rate();
  }

  start(): Term {
    return this.read("start", this.readStart);
  }

  end(): Term {
    return this.read("end", this.readEnd);
  }

  curve(): Curve {
    const curve = this.has("curve") ? this.read("curve", this.readCurve) : this.readCurve(undefined);
    const { currency } = curve.spec.conventions;
    if (this.has("currency") && this.read("currency", readCurrency) !== currency) {
      fail("tradeCurrency", { stated: this.read("currency", readCurrency), currency });
    }
    return curve;
  }

  fixings(curve: Curve): Fixings {
    return this.has("fixing")
      ? { current: this.read("fixing", this.fixingScale!.read) }
      : this.bookFixings.of(curve.projecting);
  }

  curves(): SwapCurves & { discount: Curve; fixings: Fixings } {
    const curve = this.curve();
    const discount = this.has("discount")
      ? checkDiscounts(this.read("discount", this.readCurve), curve.date, curve.spec.conventions.currency)
      : curve;
    return { curve, discount: discount.discounting, fixings: this.fixings(curve) };
  }

  /** A figure under a header such as `spread (bp)` takes that scale. */
  optionCell(name: string, position: number): Cell {
    const cell = this.cells[position];
    if (cell === 0 && ZERO_MATTERS.includes(name))
      return this.table.showsBlanks ? 0 : within(name, () => fail("zeroOrBlank"));
    const places = headerScale(this.table.header[position]);
    if (isBlank(cell) || !places) return isBlank(cell) ? undefined : cell;
    const { value, isScaled } = within(name, () => readFigure(cell));
    return isScaled ? cell : `${shiftDecimal(value, places + 2)}%`;
  }

  /** From the option columns and the `options` text. Rows that say the same get the same object. */
  options<Spec extends OptionSpec>(spec: Spec): Options<Spec> {
    const { optionColumns } = this.table;
    if (!optionColumns.length && !this.has("options")) return NO_OPTIONS;
    const entries = optionColumns
      .map(([name, position]): Entry => [name, [this.optionCell(name, position)]])
      .filter(([, [cell]]) => !isEmpty(cell));
    const key = JSON.stringify([entries, this.cell("options")]);
    const known = this.knownOptions.get(spec) ?? new Map<string, object>();
    this.knownOptions.set(spec, known);
    if (!known.has(key)) {
      const written = this.has("options") ? this.read("options", (cell) => optionEntries([[cell]])) : [];
      known.set(key, optionsFrom([...entries, ...written], spec));
    }
    return known.get(key) as Options<Spec>;
  }
}
