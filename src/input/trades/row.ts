import type { Conventions } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import { remember } from "../../math/remember";
import { fail, located, percent, shown, within } from "../../messages";
import type { TradeTerms } from "../../products/catalogue";
import type { PerPeriod } from "../../products/perPeriod";
import type { FloatingTerms, Side } from "../../products/product";
import type { Term } from "../../time/term";
import { isBlank, once, type Cell, type Reader } from "../cells";
import type { NamedIndex } from "../columns/indexNames";
import { labelOfColumn } from "../columns/labelledTable";
import { LARGEST_DECIMAL } from "../columns/scale";
import { withConventions, type ConventionOptions } from "../conventions";
import { findCurve, readCurveName, type GivenMarket } from "../market/market";
import { readRatio } from "../numbers";
import { optionEntries, optionsFrom, type Entry, type Options, type OptionSpec } from "../options";
import { bareNumber, readFilledTerm, readStart } from "../terms";
import { SCHEDULE_LINK } from "./amortization";
import type { TradeColumn, TradeField } from "./columns";
import { isList } from "./columnScales";
import { readNotional, readNotionals, readRates, type Deal } from "./fields";
import { isFloatingText } from "./floatingText";
import type { LoanTable } from "./scheduleTable";
import { readFixedSide } from "./sides";
import { StatedRow } from "./statedRow";
import { offsetFromForward } from "./strikes";
import { columnsAs, hasColumnFor, NOTE_HEADERS, refuseMissing, type TradeTable } from "./table";

export const NO_OPTIONS = {};

/** Options that a column may give to every row, though they change nothing in a type that does not take them. */
const IDLE_OPTIONS: Readonly<Record<string, RegExp>> = {
  fxrate: /./,
  price: /./,
  udi: /./,
  issue: /./,
  reset: /./,
  index: /zero|^bond$|fixedloan/,
  vol: /./,
  model: /./,
  volshift: /./,
  fee: /cap|floor|collar|swaption|bermudan|fxoption|cds/,
  frequency: /zero|fxforward|fxoption|fxcollar|fra|cds/,
  daycount: /zero|fxforward|fxoption|fxcollar|cds|commodity/,
  roll: /zero|fxforward|fxoption|fxcollar|cds|commodity/,
};

const conventionsReader = ({ spec }: Curve) =>
  once((options: ConventionOptions) => withConventions(spec.conventions, options));

/** A cell holds a value for each period as `100|90|80`. */
const readRowNotional = (cell: Cell) => (isList(cell) ? readNotionals(cell.split("|")) : readNotional(cell));

const NO_PROFILE = { amortization: undefined, grace: undefined, balloon: undefined };

type RowOptions = Options<typeof SCHEDULE_LINK>;

export type MarketLinks = Omit<FloatingTerms, "conventions">;

/** How the rows of one type of trade are read. */
export interface TradeType {
  readonly options: OptionSpec;
  read(row: TradeRow): TradeTerms;
}

/** Reads the fields of one row after another, on a market. */
export class TradeRow extends StatedRow {
  readonly readCurve: Reader<Curve>;
  private readonly readStart = once(readStart);
  private readonly readEnd = once(readFilledTerm);
  private readonly readFixedSide = once(readFixedSide);
  private readonly knownConventions = new Map<Curve, (options: ConventionOptions) => Conventions>();
  private readonly knownOptions = new Map<OptionSpec, Map<string, object>>();
  private readonly idPosition?: number;
  /** The options that the row's type has read. */
  optionsRead: RowOptions = NO_OPTIONS;
  /** The amortization table of the row's own id. */
  loan?: LoanTable = undefined;
  /** Its strike was given against the forward, and so is another on each date. */
  isAtTheMoney = false;

  constructor(
    table: TradeTable,
    readonly market: GivenMarket,
  ) {
    super(
      table,
      market.curves.every(({ spec }) => spec.conventions.currency === "MXN"),
    );
    this.readCurve = once((name: Cell) => readCurveName(market, name));
    this.idPosition = columnsAs(table, "id")[0]?.position;
    market.schedules?.expect(table.body.map((cells) => cells[this.idPosition!]));
  }

  override load(cells: readonly Cell[], trial?: TradeColumn): void {
    super.load(cells, trial);
    this.optionsRead = NO_OPTIONS;
    this.isAtTheMoney = false;
    this.loan = this.market.schedules?.find(cells[this.idPosition!]);
  }

  /** The index that the row's words name, if its curve projects it. */
  indexInWords(): NamedIndex["name"] {
    const { namedIndex } = this;
    return namedIndex && (this.type === "bpa" || namedIndex.market === this.namedCurve().spec.conventions.market)
      ? namedIndex.name
      : undefined;
  }

  protected override usualCurrency(): string {
    return this.namedCurve().spec.conventions.currency;
  }

  cell(field: TradeField): Cell {
    return this.stated(field);
  }

  has(field: TradeField): boolean {
    return !isBlank(this.cell(field));
  }

  read<T>(field: TradeField, reader: Reader<T>): T {
    try {
      return reader(this.cell(field));
    } catch (error) {
      const column = this.originOf(field) ?? columnsAs(this.table, field)[0];
      const hasColumn = field === "side" ? columnsAs(this.table, "leg").length > 0 : hasColumnFor(this.table, field);
      if (!column && this.cell(field) === undefined && !hasColumn) refuseMissing(this.table, field);
      throw located(error, column ? this.nameOf(column) : field);
    }
  }

  private refuseColumn(column: TradeColumn): never {
    return within(this.nameOf(column), () =>
      fail("columnNotForType", { type: this.type, label: labelOfColumn(this.table, column.position) }),
    );
  }

  /** Refuses fields that this type of trade would ignore. */
  refuse(...fields: TradeField[]): void {
    for (const field of fields) if (this.has(field)) this.refuseColumn(this.originOf(field)!);
  }

  rate(): number {
    return this.read("rate", readRatio);
  }

  /** A blank that arrives as 0 must not pass for a fixed rate. */
  fixedRate(): number {
    return this.cell("rate") === 0 && !this.table.showsBlanks ? this.read("rate", () => fail("zeroRate")) : this.rate();
  }

  /** The row's strike as `read` gives it, or its distance from a forward that is worked out only then. */
  strike<Strike>(read: () => Strike, forward: () => number, written = this.cell("rate")): Strike | number {
    const offset = offsetFromForward(written);
    this.isAtTheMoney = offset !== undefined;
    return offset === undefined ? read() : forward() + offset;
  }

  start(): Term {
    return this.read("start", this.readStart);
  }

  end(): Term {
    return this.read("end", this.readEnd);
  }

  /** The row's curve; else the only one given; else the only one in `currency`. */
  namedCurve(currency?: Cell): Curve {
    if (this.has("curve")) return this.read("curve", this.readCurve);
    return (currency && !this.market.main && findCurve(this.market, currency)) || this.readCurve(undefined);
  }

  /** Refuses a currency that a column states, if it is not the one that the trade is valued in. */
  checkCurrency(field: "currency" | "notional", stated: Cell, currency: string): void {
    if (stated !== undefined && stated !== currency)
      this.read(field, () => fail("tradeCurrency", { stated: String(stated), currency }));
  }

  curve(): Curve {
    const stated = this.cell("currency");
    const ofNotional = this.notionalCurrency();
    const curve = this.namedCurve(stated ?? ofNotional);
    const { currency } = curve.spec.conventions;
    this.checkCurrency("currency", stated, currency);
    this.checkCurrency("notional", ofNotional, currency);
    return curve;
  }

  discountName(): string | undefined {
    return this.has("discount") ? this.read("discount", this.readCurve).spec.name : undefined;
  }

  fixing(): number | undefined {
    return this.has("fixing") ? this.read("fixing", readRatio) : undefined;
  }

  /** What ties a floating leg to the market. */
  links(curve: Curve): MarketLinks {
    return { curve: curve.spec.name, discount: this.discountName(), fixing: this.fixing() };
  }

  /** Rows on one curve that say the same get the same object. */
  conventions(curve: Curve, options: ConventionOptions): Conventions {
    return remember(this.knownConventions, curve, conventionsReader)(options);
  }

  /** A hedge of size 0 comes with its note. In any other row a 0 may be a blank, unless blanks arrive as such. */
  private checkNotional(): void {
    if (
      this.cell("notional") !== 0 ||
      this.table.showsBlanks ||
      NOTE_HEADERS.some((name) => this.table.header!.includes(name))
    )
      return;
    this.read("notional", () => fail("zeroNotional"));
  }

  /** `face` is that of one title or contract, for a row that counts them. */
  notional(face?: number): number {
    if (face === undefined || !this.has("quantity")) {
      this.checkNotional();
      return this.read("notional", readNotional);
    }
    const counted = face * this.read("quantity", readNotional);
    const stated = this.has("notional") ? this.read("notional", readNotional) : face;
    if (stated !== face && Math.abs(stated - counted) >= face)
      this.refuseBoth(this.originOf("notional")!, this.originOf("quantity")!);
    return counted;
  }

  notionals(): PerPeriod {
    this.checkNotional();
    return this.read("notional", readRowNotional);
  }

  /** A column of rates does not tell a margin of 0.5 from one of 50%, nor a loan's margin from its whole rate. */
  private checkSpread(spreads: PerPeriod): PerPeriod {
    const column = this.originOf("rate")!;
    const { header, role, position } = column;
    const wide = [spreads].flat().find((spread) => Math.abs(spread) >= LARGEST_DECIMAL.spread.plain);
    const written = this.cells[position];
    const isBare = bareNumber(isList(written) ? written.split("|")[0] : written) !== undefined;
    const isSure = !isBare || header.scale ? header.key === "rate" || isFloatingText(written) : false;
    if (wide === undefined || role !== "rate" || isSure) return spreads;
    return this.read("rate", () => fail("spreadOrRate", { value: shown(written), spread: percent(wide) }));
  }

  /** A fixed rate, or a spread, which may be left blank. */
  rates(kind: "fixed" | "spread" = "fixed"): PerPeriod {
    const cell = this.cell("rate");
    if (
      !this.has("rate") &&
      (kind === "spread" ||
        this.loan?.rows.every(({ rate, date }) => rate !== undefined || date === this.cell("start")))
    )
      return 0;
    const rates = isList(cell) ? this.read("rate", () => readRates(cell.split("|"))) : this.fixedRate();
    return kind === "spread" ? this.checkSpread(rates) : rates;
  }

  /** `readSide` is for a swap that has no one fixed leg to tell its side by. */
  deal(kind?: "fixed" | "spread", readSide: Reader<Side> = this.readFixedSide): Deal {
    return {
      side: this.read("side", readSide),
      notional: this.notionals(),
      rate: this.rates(kind),
      start: this.start(),
      end: this.end(),
    };
  }

  /** An option that this type of trade cannot do without. */
  needed<T>(name: string, value: T | undefined): T {
    return value ?? fail("typeNeeds", { type: this.type, name });
  }

  /** What the columns state of the options in `spec`. */
  protected optionEntries(spec: OptionSpec): Entry[] {
    const entries: Entry[] = [];
    for (const [name, { cell, column }] of this.statedOptions) {
      // A column headed Schedule holds a profile, or the id of a table.
      const isLink = name === "amortization" && this.market.schedules?.has(cell);
      if (Object.hasOwn(spec, name)) entries.push([isLink ? "schedule" : name, [cell], this.nameOf(column)]);
      else if (IDLE_OPTIONS[name]?.test(this.type)) this.idle.add(column);
      else this.refuseColumn(column);
    }
    return entries;
  }

  /** From the option columns and the `options` text. Rows that say the same get the same object. */
  options<Spec extends OptionSpec>(spec: Spec): Options<Spec> {
    const isPlain = this.statedOptions.size === 0 && !this.has("options");
    if (isPlain && this.namedIndex?.name === this.namedIndex?.market) return NO_OPTIONS;
    const entries = this.optionEntries(spec);
    const index = Object.hasOwn(spec, "index") ? this.indexInWords() : undefined;
    const hasBalances = !!this.loan || isList(this.cell("notional"));
    const key = JSON.stringify([entries, this.cell("options"), index, hasBalances]);
    const known = remember(this.knownOptions, spec, () => new Map<string, object>());
    this.optionsRead = remember(known, key, () => {
      const written = this.has("options") ? this.read("options", (cell) => optionEntries([[cell]])) : [];
      const options: Record<string, unknown> = optionsFrom([...entries, ...written], spec);
      if (index && (options.index ?? index) !== index && index !== this.namedIndex!.market)
        fail("optionTwice", { name: "index" });
      // Listed balances say all that a column's word for the profile does.
      const isListed = (hasBalances || options.schedule) && entries.some(([name]) => name === "amortization");
      return { ...(index && { index }), ...options, ...(isListed ? NO_PROFILE : {}) };
    });
    return this.optionsRead as Options<Spec>;
  }
}
