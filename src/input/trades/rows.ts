import { fail, located, orRefusal, say, shown, within } from "../../messages";
import { productOf, type TradeTerms } from "../../products/catalogue";
import type { NoteTerms } from "../../products/notes";
import type { SwapTerms } from "../../products/swap";
import type { TradeList } from "../../risk/book";
import { firstFew } from "../../risk/history";
import type { Cell, Cells, Value } from "../cells";
import { isContractMonth } from "../contractMonths";
import type { GivenMarket } from "../market/market";
import { readStart } from "../terms";
import type { TradeColumn } from "./columns";
import { TradeRow } from "./row";
import { idKey } from "./scheduleTable";
import { checkColumns, columnsAs, layOutTrades, notesOnTable, type TradeTable } from "./table";
import { readTradeRow, TRADE_OPTIONS } from "./types";

const DATED_BY_END: readonly TradeTerms["type"][] = ["fxforward", "fxfuture", "fxoption", "fxcollar"];

/** A table of trades, whose rows are read as they are asked for. */
export class TradeRows implements TradeList {
  readonly table: TradeTable;
  readonly count: number;
  private readonly row: TradeRow;
  private readonly idPosition?: number;
  /** The trades whose notional is 0. */
  readonly empty = new Set<number>();
  /** The trades that are floating-rate loans or notes. */
  readonly floatingLoans = new Set<number>();
  /** The cancellable swaps that have had a date to end on. */
  private readonly mayHaveEnded = new Set<number>();

  /** `name` is the argument's. */
  constructor(
    private readonly name: string,
    cells: Cells,
    market: GivenMarket,
    Row = TradeRow,
  ) {
    const table = within(name, () =>
      checkColumns(layOutTrades(cells, TRADE_OPTIONS, market.columns), ["side", "notional", "end"]),
    );
    this.table = table;
    this.count = table.body.length;
    this.row = within(name, () => new Row(table, market));
    this.idPosition = columnsAs(table, "id")[0]?.position;
  }

  /** Whether a column's bare figures are in percent or in basis points. */
  isScaled(column: TradeColumn): boolean {
    const scale = column.role === "rate" ? this.row.scales.of(column).scale : undefined;
    return (scale ?? column.header.scale ?? "decimal") !== "decimal";
  }

  /** What the reading multiplied and left out, once the rows have been read. */
  notes(alsoRead: readonly number[] = []): string[] {
    const ended = [...this.mayHaveEnded].map((position) => String(this.idOf(position)));
    return [
      ...(ended.length > 0 ? [say("mayBeCancelled", { names: firstFew(ended) })] : []),
      ...notesOnTable(this.table, this.row.idle, alsoRead),
      ...(this.row.market.schedules?.notes ?? []),
    ];
  }

  terms(position: number): TradeTerms {
    const terms = readTradeRow(this.row, this.table.body[position]);
    if (terms.notional === 0) this.empty.add(position);
    if (terms.type === "callable" && terms.cancel <= this.row.market.date) this.mayHaveEnded.add(position);
    if (terms.type === "frn") this.floatingLoans.add(position);
    if (terms.type === "swap" || terms.type === "frn") this.noteArrears(terms);
    return terms;
  }

  /** A running leg in arrears needs no past fixing, but its owner may well give one. */
  private noteArrears({ conventions, start, end, fixing }: SwapTerms | NoteTerms): void {
    const { date, series } = this.row.market;
    if (conventions.floating === "arrears" && fixing === undefined && start <= date && date <= end)
      series.mayServe(conventions);
  }

  /** A trade with no id is known by its row. */
  idOf(position: number): Value {
    const cell = this.idCell(position);
    return cell && typeof cell !== "object" ? cell : say("row", { row: this.table.rows[position] });
  }

  /** Reads every row to tell. One that cannot be read is passed over. */
  findFloatingLoans(): number[] {
    for (const position of this.table.body.keys()) orRefusal(() => this.terms(position));
    return [...this.floatingLoans];
  }

  positionOf(id: Cell): number {
    const position = this.table.body.findIndex((_, at) => idKey(this.idOf(at)) === idKey(id));
    return position < 0 ? fail("noSuchTrade", { value: shown(id) }) : position;
  }

  locate(error: unknown, position: number): unknown {
    const named = this.idCell(position) ? located(error, say("trade", { id: shown(this.idOf(position)) })) : error;
    return located(located(named, this.table.rows[position]), this.name);
  }

  /** The same rows, refusing one that counts from spot, which would be another trade on each date. */
  withFixedDates(): TradeList {
    const { row } = this;
    const terms = (position: number) => {
      const read = this.terms(position);
      const anchor = row.cell(
        row.has("start") && !(DATED_BY_END.includes(read.type) && row.has("end")) ? "start" : "end",
      );
      const isMonth = !!productOf(read).contract && isContractMonth(anchor);
      if (row.isAtTheMoney) fail("needsFixedStrike");
      return isMonth || readStart(anchor).unit === "date" ? read : fail("needsFixedDates");
    };
    return { count: this.count, terms, locate: (error, position) => this.locate(error, position) };
  }

  private idCell(position: number): Cell {
    return this.idPosition === undefined ? undefined : this.table.body[position][this.idPosition];
  }
}
