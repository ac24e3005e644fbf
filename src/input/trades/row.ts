import type { Conventions } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import { remember } from "../../math/remember";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, located, within } from "../../messages";
import type { TradeTerms } from "../../products/catalogue";
import type { PerPeriod } from "../../products/perPeriod";
import type { FloatingTerms } from "../../products/product";
import type { Term } from "../../time/term";
import { isBlank, isEmpty, type Cell, type Reader } from "../cells";
import { readCurrency, withConventions, type ConventionOptions } from "../conventions";
import { readCurveName, type GivenMarket } from "../market/market";
import { readFigure } from "../numbers";
import { optionEntries, optionsFrom, splitList, type Entry, type Options, type OptionSpec } from "../options";
import { headerScale } from "../rateColumn";
import { readFilledTerm, readStart } from "../terms";
import { rateScaleOf, TRADE_COLUMNS, type RateScale, type TradeColumn, type TradeTable } from "./columns";
import { readNotional, readNotionals, readRates, readSide, type Deal } from "./fields";

/** Options in which 0 differs from leaving them blank. */
const ZERO_MATTERS = ["spot", "paymentlag", "fixinglag", "fixedcompounding", "floatcompounding"];
export const NO_OPTIONS = {};

/** Reads each distinct value once, as a book repeats its terms and names. */
function once<Given, T>(read: (given: Given) => T): (given: Given) => T {
  const known = new Map<Given, T>();
  return (given) => {
    let value = known.get(given);
    if (value === undefined) known.set(given, (value = read(given)));
    return value;
  };
}

const conventionsReader = ({ spec }: Curve) =>
  once((options: ConventionOptions) => withConventions(spec.conventions, options));

const isList = (cell: Cell) => typeof cell === "string" && cell.includes("|");
const listIn = (cell: Cell) => splitList([cell], /\|/);

/** A cell holds a value for each period as `100|90|80`. */
const readRowNotional = (cell: Cell) => (isList(cell) ? readNotionals(listIn(cell)) : readNotional(cell));

export type MarketLinks = Omit<FloatingTerms, "conventions">;

/** How the rows of one type of trade are read. */
export interface TradeType {
  readonly aliases: string;
  readonly options: OptionSpec;
  read(row: TradeRow): TradeTerms;
}

/** Points at one row of a trade table after another, and reads its fields. */
export class TradeRow {
  cells: readonly Cell[] = [];
  readonly rateScale?: RateScale;
  readonly fixingScale?: RateScale;
  /** With a key for every column, since looking up an absent one is slow. */
  private readonly positions: TradeTable["positions"];
  private readonly readStart = once(readStart);
  private readonly readEnd = once(readFilledTerm);
  readonly readCurve: Reader<Curve>;
  private readonly knownConventions = new Map<Curve, (options: ConventionOptions) => Conventions>();
  private readonly knownOptions = new Map<OptionSpec, Map<string, object>>();

  constructor(
    readonly table: TradeTable,
    readonly market: GivenMarket,
  ) {
    const { rate, fixing } = table.positions;
    this.positions = Object.fromEntries(
      Object.keys(TRADE_COLUMNS).map((column) => [column, table.positions[column as TradeColumn]]),
    );
    this.rateScale = rate === undefined ? undefined : within("rate", () => rateScaleOf(table, rate));
    this.fixingScale = fixing === undefined ? undefined : within("fixing", () => rateScaleOf(table, fixing));
    this.readCurve = once((name: Cell) => readCurveName(market, name));
  }

  cell(column: TradeColumn): Cell {
    const position = this.positions[column];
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

  discountName(): string | undefined {
    return this.has("discount") ? this.read("discount", this.readCurve).spec.name : undefined;
  }

  fixing(): number | undefined {
    return this.has("fixing") ? this.read("fixing", this.fixingScale!.read) : undefined;
  }

  /** What ties a floating leg to the market. */
  links(curve: Curve): MarketLinks {
    return { curve: curve.spec.name, discount: this.discountName(), fixing: this.fixing() };
  }

  /** Rows on one curve that say the same get the same object. */
  conventions(curve: Curve, options: ConventionOptions): Conventions {
    return remember(this.knownConventions, curve, conventionsReader)(options);
  }

  notionals(): PerPeriod {
    return this.read("notional", readRowNotional);
  }

  /** A fixed rate, or a spread, which may be left blank. */
  rates(kind: "fixed" | "spread" = "fixed"): PerPeriod {
    if (isList(this.cell("rate"))) return this.read("rate", (cell) => readRates(listIn(cell)));
    if (kind === "fixed") return this.fixedRate();
    return this.has("rate") ? this.rate() : 0;
  }

  deal(kind?: "fixed" | "spread"): Deal {
    return {
      side: this.read("side", readSide),
      notional: this.notionals(),
      rate: this.rates(kind),
      start: this.start(),
      end: this.end(),
    };
  }

  /** An option that this type of trade cannot do without. */
  needed<T>(type: string, name: string, value: T | undefined): T {
    return value ?? fail("typeNeeds", { type, name });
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
