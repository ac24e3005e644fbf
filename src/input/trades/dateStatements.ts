import { FIRST_DAY } from "../../time/day";
import { termLabel } from "../../time/term";
import { once, type Cell } from "../cells";
import { exportedDate, parseDate, provenOrder } from "../dates";
import { bareNumber, readTerm } from "../terms";
import { DATE_ROLES, type TradeColumn } from "./columns";
import { isFxOption } from "./productText";
import type { Statement } from "./rowFields";
import { columnsAs, type TradeTable } from "./table";

/** Makes the statements of one table's columns of dates and terms. */
export class DateStatements {
  private readonly dateOrder;

  constructor(table: TradeTable) {
    const dated = columnsAs(table, "start", "end", "settles", ...DATE_ROLES);
    const texts = new Set<Cell>();
    for (const { position } of dated)
      table.body.forEach((row) => typeof row[position] === "string" && texts.add(row[position]));
    this.dateOrder = provenOrder(texts);
  }

  /** A date, or a term with the unit that its header gives. */
  when({ header }: TradeColumn): (cell: Cell) => Cell {
    const read = (cell: Cell) => {
      const count = bareNumber(cell);
      if (count === undefined || count >= FIRST_DAY) return exportedDate(cell, this.dateOrder) ?? cell;
      return header.time && count > 0 ? `${count}${termLabel(readTerm(1, header.time)).slice(1)}` : count;
    };
    const known = once(read);
    return (cell) => (typeof cell === "number" && cell >= FIRST_DAY && cell < 1e6 ? cell : known(cell));
  }

  /** A date is the row's end before a term is, and a term before a bare number. */
  end(column: TradeColumn): Statement {
    const when = this.when(column);
    const rank = (cell: Cell) =>
      typeof cell === "number" ? (cell >= FIRST_DAY ? 2 : 0) : parseDate(String(cell)) ? 2 : 1;
    return (written, row) => {
      // A strip has a contract for each month.
      const cell = row.type === "strip" && column.header.time === "months" ? written : when(written);
      const before = { cell: row.stated("end"), column: row.originOf("end")! };
      if (before.cell === undefined) return row.replace("end", cell, column);
      const isExpiry = column.header.concepts.has("expiry");
      if (
        isFxOption(row.type) &&
        isExpiry !== before.column.header.concepts.has("expiry") &&
        rank(cell) + rank(before.cell) === 4
      ) {
        row.state("delivery", isExpiry ? before.cell : cell, isExpiry ? before.column : column);
        return isExpiry ? row.replace("end", cell, column) : undefined;
      }
      const isBetter = rank(cell) > rank(before.cell);
      if (isBetter) row.replace("end", cell, column);
      (row.otherEnds ??= []).push(isBetter ? before : { cell, column });
    };
  }

  /** A value date is the delivery of a forward or an FX option, and any other trade's start if it has none. */
  settles(column: TradeColumn): Statement {
    const when = this.when(column);
    return (cell, row) => {
      if (isFxOption(row.type)) return row.state("delivery", when(cell), column);
      if (row.type !== "fxforward")
        return row.stated("start") === undefined ? row.replace("start", when(cell), column) : undefined;
      // A forward may fix, and so mature, a few days before it settles.
      if (row.stated("end") !== undefined)
        (row.otherEnds ??= []).push({ cell: row.stated("end"), column: row.originOf("end")! });
      row.replace("end", when(cell), column);
    };
  }
}
