import { atPar } from "../../hedging/candidates";
import { checkCandidateCount } from "../../hedging/problem";
import { fail, within } from "../../messages";
import { productOf } from "../../products/catalogue";
import { withForeignAtSpot } from "../../products/crossCurrencyProduct";
import { filled, isBlank, type Cell, type Cells } from "../cells";
import type { GivenMarket } from "../market/market";
import { asPercentText, readPositive, readRatio } from "../numbers";
import { TRADE_FIELDS, type TradeField } from "../trades/columns";
import { isList } from "../trades/columnScales";
import { parseProduct, priceOptionOf } from "../trades/productText";
import type { Said } from "../trades/rowFields";
import { readFixedSide, readPaperSide } from "../trades/sides";
import { checkColumns, columnsAs, layOutTrades, notesOnTable } from "../trades/table";
import { readTradeRow, TRADE_OPTIONS } from "../trades/types";
import type { CandidateEntry, PendingList, TradeRecord } from "./candidateEntry";
import { CandidateRow, CONSTRAINTS } from "./candidateRow";

const OPTION_COLUMNS = [...TRADE_OPTIONS, ...Object.keys(CONSTRAINTS)];

/** The user's own word, unless it says a side too, which the solve decides. */
function productWord(row: CandidateRow): Cell {
  const written = row.cells[row.originOf("type")!.position];
  const product = parseProduct(written);
  return product && !product.side && product.type === row.type ? written : row.type;
}

/** What the row states, in whole units and decimals. */
function recordOf(row: CandidateRow): TradeRecord {
  const [ids] = columnsAs(row.table, "id");
  const field = (name: TradeField): Cell => {
    const cell = name === "id" ? ids && row.cells[ids.position] : row.given(name);
    if (isBlank(cell) || name === "quantity") return undefined;
    if (name === "type") return productWord(row);
    return (name === "rate" || name === "fixing") && !isList(cell) ? readRatio(cell) : cell;
  };
  // A decimal stays a number.
  const option = ({ cell, column }: Said) => {
    const written = row.cells[column.position];
    return typeof written === "number" && cell === asPercentText(written) ? written : cell;
  };
  const cells = [
    ...TRADE_FIELDS.map((name) => [name, field(name)] as const),
    ...[...row.statedOptions].map(([name, said]) => [name, option(said)] as const),
  ];
  return Object.fromEntries(
    cells.filter(([, cell]) => cell !== undefined).map(([name, cell]) => [name, within(name, () => filled(cell))]),
  );
}

function readEntry(row: CandidateRow, cells: readonly Cell[]): CandidateEntry {
  const { market, leftOut } = row;
  leftOut.clear();
  let terms = readTradeRow(row, cells);
  row.read("notional", readPositive);
  let record = recordOf(row);
  if (terms.type === "xccy") {
    const hasBothNotionals = typeof record.foreignnotional === "number" && record.notional !== undefined;
    if (!leftOut.has("foreignnotional") && !hasBothNotionals) fail("candidateNotionals");
    if (!hasBothNotionals) terms = withForeignAtSpot(terms, market);
  }
  const priceOption = priceOptionOf(terms.type);
  const isAtPar = priceOption ? leftOut.has(priceOption) : productOf(terms).par && !row.has("rate");
  if (isAtPar && "rate" in terms) {
    terms = atPar(terms, market);
    record = { ...record, [priceOption ?? "rate"]: terms.rate as number };
  }
  const readSide = row.isHeld() ? readPaperSide : readFixedSide;
  const side = () => readSide(record.side);
  return { terms, record, side };
}

export function listTrades(cells: Cells, market: GivenMarket, usualCurve?: string): PendingList {
  const table = checkColumns(layOutTrades(cells, OPTION_COLUMNS, market.columns), ["end"]);
  checkCandidateCount(table.body.length);
  const row = new CandidateRow(table, market, usualCurve);
  return {
    entries: table.body.map((rowCells, i) => ({ row: table.rows[i], read: () => readEntry(row, rowCells) })),
    notes: () => notesOnTable(table, row.idle),
  };
}
