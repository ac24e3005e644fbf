import type { PositionList, TradeFacts } from "../../close/positions";
import { converter } from "../../market/exchangeRates";
import { currenciesOf, type Market } from "../../market/market";
import { range } from "../../math/arrays";
import { remember } from "../../math/remember";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, located, orRefusal, PermutaError, say, shown, within } from "../../messages";
import type { TradeTerms } from "../../products/catalogue";
import type { TradeList } from "../../risk/book";
import { firstFew } from "../../risk/history";
import { keyOf, plain } from "../../text/keys";
import type { Day } from "../../time/day";
import { filled, isBlank, readName, type Cell, type Reader, type Value } from "../cells";
import { choice, lookup } from "../choices";
import { placesOf } from "../columns/amounts";
import { headerIn, quotedColumn } from "../columns/labelledTable";
import { dateReaderFor } from "../dates";
import { readFigure, readNumber } from "../numbers";
import { list, type Options } from "../options";
import { readFilledTerm } from "../terms";
import { TradeRows } from "../trades/rows";
import { columnsAs } from "../trades/table";
import { isNotApplicable } from "../trades/termTexts";
import { columnHeaded, factColumn, FACTS, type Fact } from "./factColumns";

function readFinalLevel(cell: Cell): [id: string, level: number] {
  const [, id, level] = /^(.+):([^:]+)$/.exec(String(filled(cell))) ?? fail("finalSyntax", { value: shown(cell) });
  return [id, readFigure(level).value];
}

export const FACT_OPTIONS = { counterparty: readName, tradedate: readName };

export const SUMMARY_OPTIONS = {
  ...FACT_OPTIONS,
  by: readName,
  mark: readName,
  markside: choice({ ours: "own propio nuestro", bank: "theirs counterparty banco contraparte" }),
};
/** For a function of a book that reads trade dates only on request. */
export const HOLDING_OPTIONS = { tradedate: readName, positions: choice({ all: "todas", held: "vigentes" }) };
export const PAYMENT_OPTIONS = { ...FACT_OPTIONS, until: readFilledTerm };
export const ATTRIBUTION_OPTIONS = {
  ...FACT_OPTIONS,
  by: readName,
  final: list((cells) => cells.map(readFinalLevel), /\|/),
};

type CloseOptions = Options<typeof SUMMARY_OPTIONS & typeof ATTRIBUTION_OPTIONS>;

/** The trades that one row of a result adds up. */
export interface Group {
  readonly name: Value;
  readonly members: readonly number[];
}

export const findGrouping = lookup({
  id: "trade folio operacion",
  counterparty: "contraparte banco bank",
  type: "product tipo producto",
  currency: "moneda divisa",
  curve: "curva",
  side: "lado",
});

/** A table of trades, with what its other columns tell a close. */
export class PositionRows implements PositionList {
  readonly count: number;
  readonly hasTradeDates: boolean;
  private readonly trades: TradeList;
  private readonly dates?: { readonly at: number; readonly read: Reader<Day> };
  private readonly finalLevels: ReadonlyMap<number, number>;
  private marks?: (position: number) => number | undefined;
  /** The columns that were read besides the trades' own, and what was assumed of them. */
  private readonly columnsRead: number[] = [];
  private readonly remarks: string[] = [];

  constructor(
    readonly rows: TradeRows,
    private readonly market: Market,
    private readonly options: CloseOptions,
    dates: "any" | "fixed" = "any",
  ) {
    this.count = rows.count;
    this.trades = dates === "fixed" ? rows.withFixedDates() : rows;
    const at = this.column("tradedate");
    if (at !== undefined) this.dates = { at, read: dateReaderFor(rows.table.body.map((row) => row[at])) };
    this.hasTradeDates = at !== undefined;
    this.finalLevels = new Map(
      options.final?.map(([id, level]) => [within("final", () => rows.positionOf(id)), level]),
    );
  }

  terms(position: number): TradeTerms {
    return this.trades.terms(position);
  }

  locate(error: unknown, position: number): unknown {
    return this.rows.locate(error, position);
  }

  facts(position: number): TradeFacts {
    return {
      tradeDate: this.dates && this.readCell(position, this.dates.at, this.dates.read),
      mark: this.marks?.(position),
      finalLevel: this.finalLevels.get(position),
    };
  }

  notes(): string[] {
    // What one function of a close has no use for, another reads.
    const ofFacts = FACTS.map((fact) => orRefusal(() => factColumn(this.rows.table, fact))).filter(
      (at) => typeof at === "number",
    );
    return [...this.remarks, ...this.rows.notes([...this.columnsRead, ...ofFacts])];
  }

  /** A column of marks that cannot be told, or whose currency cannot, is left unread, with a note. */
  withMarks(): this {
    const { table } = this.rows;
    const at = this.options.mark === undefined ? orRefusal(() => this.column("mark")) : this.column("mark");
    if (at instanceof PermutaError) this.remarks.push(at.reason);
    if (typeof at !== "number") return this;
    const header = headerIn(table, at, "amount");
    const name = quotedColumn(table, at);
    const [only, other] = currenciesOf(this.market);
    const currency = header.currency ?? (other ? undefined : only);
    this.remarks.push(currency ? say("marksFrom", { name, currency }) : say("marksCurrency", { name }));
    if (!currency) return this;
    const places = placesOf(table, at, header);
    const worth = converter(this.market)(currency) * (this.options.markside === "bank" ? -1 : 1);
    const read = (cell: Cell) => (isNotApplicable(cell) ? undefined : worth * shiftDecimal(readNumber(cell), places));
    this.marks = (position) => this.readCell(position, at, read);
    return this;
  }

  /** Each trade's counterparty, blank if the table names none. */
  counterparties(): Value[] {
    const at = this.column("counterparty");
    return range(this.count).map((position) => (at === undefined ? "" : this.textAt(position, at)));
  }

  /** The trades of each counterparty, or of `only` one. In a table that names none, all are with one. */
  nettingGroups(only?: string): Group[] {
    const all =
      this.column("counterparty") === undefined
        ? [{ name: "", members: range(this.count) }]
        : this.groups("counterparty").groups;
    if (only === undefined) return all;
    const chosen = all.filter(({ name }) => keyOf(name) === keyOf(only));
    return chosen.length > 0
      ? chosen
      : within("only", () =>
          fail("notChoice", { value: shown(only), choices: firstFew(all.map(({ name }) => shown(name))) }),
        );
  }

  /** The label of the first column, and the groups in order of first appearance. */
  groups(by = this.options.by ?? "id"): { label: string; groups: Group[] } {
    const positions = range(this.count);
    const named = findGrouping(by);
    if (named === "id")
      return { label: "id", groups: positions.map((at) => ({ name: this.rows.idOf(at), members: [at] })) };
    const nameOf = this.namerFor(by, named);
    const groups = new Map<string, { name: Value; members: number[] }>();
    for (const position of positions) {
      const name = nameOf(position);
      remember(groups, plain(String(name)), () => ({ name, members: [] })).members.push(position);
    }
    return { label: named ?? by, groups: [...groups.values()] };
  }

  private namerFor(by: string, named: ReturnType<typeof findGrouping>): (position: number) => Value {
    const { table } = this.rows;
    const headed = named === "counterparty" && this.options.counterparty ? undefined : columnHeaded(table, by);
    const at = headed ?? (named === "counterparty" ? this.column(named) : columnsAs(table, named ?? "")[0]?.position);
    if (at !== undefined) this.columnsRead.push(at);
    if (at === undefined && named !== "type") within("by", () => fail("noColumnHeaded", { value: shown(by) }));
    return (position) => {
      const written = at === undefined ? "" : this.textAt(position, at);
      const terms = written === "" && named === "type" && orRefusal(() => this.terms(position));
      return terms && !(terms instanceof PermutaError) ? (terms.type ?? "swap") : written;
    };
  }

  private column(fact: Fact): number | undefined {
    const at = factColumn(this.rows.table, fact, this.options[fact]);
    if (at !== undefined) this.columnsRead.push(at);
    return at;
  }

  private textAt(position: number, column: number): Value {
    const cell = this.rows.table.body[position][column];
    if (isBlank(cell)) return "";
    try {
      return typeof cell === "string" ? cell.trim() : filled(cell);
    } catch (error) {
      throw this.locate(located(error, quotedColumn(this.rows.table, column)), position);
    }
  }

  private readCell<T>(position: number, column: number, read: Reader<T>): T | undefined {
    const { table } = this.rows;
    const cell = table.body[position][column];
    return isBlank(cell) ? undefined : within(quotedColumn(table, column), () => read(cell));
  }
}
