import { atPar } from "../../hedging/candidates";
import { checkCandidateCount } from "../../hedging/problem";
import { fail, within } from "../../messages";
import { productOf } from "../../products/catalogue";
import { withForeignAtSpot } from "../../products/crossCurrency";
import { filled, type Cell, type Cells } from "../cells";
import type { GivenMarket } from "../market/market";
import { readPositive } from "../numbers";
import { readTradeTable, TRADE_COLUMNS, type TradeColumn, type TradeTable } from "../trades/columns";
import { readPaperSide, readSide } from "../trades/fields";
import { TRADE_OPTIONS, TRADE_TYPES, typeOf } from "../trades/types";
import type { CandidateEntry, PendingEntry, TradeRecord } from "./candidateEntry";
import { CandidateRow } from "./candidateRow";

const CONSTRAINT_COLUMNS = ["max", "lot", "cost"];

function recordOf(row: CandidateRow, { optionColumns, showsBlanks }: TradeTable): TradeRecord {
  const field = (column: TradeColumn): Cell => {
    const cell = row.given(column);
    const scale = column === "rate" ? row.rateScale : column === "fixing" ? row.fixingScale : undefined;
    return cell !== undefined && scale && !String(cell).includes("|") ? row.read(column, scale.read) : cell;
  };
  const option = (name: string, position: number): Cell =>
    name === "max" && row.cells[position] === 0 && showsBlanks ? 0 : row.optionCell(name, position);
  const cells = [
    ...(Object.keys(TRADE_COLUMNS) as TradeColumn[]).map((name) => [name, field(name)] as const),
    ...optionColumns.map(([name, position]) => [name, option(name, position)] as const),
  ];
  return Object.fromEntries(
    cells.filter(([, cell]) => cell !== undefined).map(([name, cell]) => [name, within(name, () => filled(cell))]),
  );
}

function readEntry(row: CandidateRow, table: TradeTable): CandidateEntry {
  const { market, leftOut } = row;
  leftOut.clear();
  within("notional", () => readPositive(row.cell("notional")));
  let record = recordOf(row, table);
  let terms = TRADE_TYPES[typeOf(row)].read(row);
  if (terms.type === "xccy") {
    const hasBothNotionals = typeof record.foreignnotional === "number" && record.notional !== undefined;
    if (!leftOut.has("foreignnotional") && !hasBothNotionals) fail("candidateNotionals");
    if (!hasBothNotionals) terms = withForeignAtSpot(terms, market);
  }
  const rateColumn = terms.type === "fxforward" ? "fxrate" : "rate";
  const isAtPar = terms.type === "fxforward" ? leftOut.has("fxrate") : productOf(terms).par && !row.has("rate");
  if (isAtPar && "rate" in terms) {
    terms = atPar(terms, market);
    record = { ...record, [rateColumn]: terms.rate as number };
  }
  const side = () => (row.isHeld() ? readPaperSide : readSide)(record.side);
  return { terms, record, side };
}

export function listTrades(cells: Cells, market: GivenMarket, usualCurve?: string): PendingEntry[] {
  const table = readTradeTable(cells, [...TRADE_OPTIONS, ...CONSTRAINT_COLUMNS], ["end"]);
  checkCandidateCount(table.body.length);
  const optionColumns = table.optionColumns.filter(([name]) => !CONSTRAINT_COLUMNS.includes(name));
  const row = new CandidateRow({ ...table, optionColumns }, market, usualCurve);
  return table.body.map((rowCells, i) => ({
    row: table.rows[i],
    read() {
      row.cells = rowCells;
      return readEntry(row, table);
    },
  }));
}
