import { filled, isBlank, readName, type Cell, type Cells, type Value } from "../../input/cells";
import { choice } from "../../input/choices";
import { isLabel } from "../../input/grid";
import { readHeading } from "../../input/market/factorHeaders";
import { readNotNegative, readPositive } from "../../input/numbers";
import type { Options } from "../../input/options";
import { readTermColumn } from "../../input/terms";
import { readTradeTable, TRADE_COLUMNS, type TradeColumn } from "../../input/trades/columns";
import { TradeRow } from "../../input/trades/row";
import { mapQuick, type Work } from "../../math/work";
import { fail, shown, within } from "../../messages";
import type { Trade } from "../../products/flows";
import { SWAP_FUTURE, TIIE_FUTURE_FACE } from "../../products/futures";
import { converter } from "../../risk/marketSet";
import { valuerIn } from "../../risk/valuer";
import { keyOf } from "../../text/keys";
import { termLabel } from "../../time/term";
import { todayIn } from "../book/book";
import { readPaperSign, TRADE_OPTIONS, TRADE_TYPES, typeOf, type TradeTypeName } from "../book/tradeTypes";
import { readSide } from "../swapInputs";
import {
  checkCandidateCount,
  COST_OPTIONS,
  eachCandidate,
  forCandidate,
  limitsOf,
  readCost,
  SIZE_OPTIONS,
  type Limits,
} from "./constraints";
import { atPar, dated, optionsOf, rateCell, rowOf, tradeOf, type TradeContext, type TradeRecord } from "./records";

const readAllowedSide = choice({
  both: "any ambos",
  receive: "buy recibe compra",
  pay: "sell paga venta",
  given: "dado",
});

export const CANDIDATE_OPTIONS = { ...SIZE_OPTIONS, side: eachCandidate(readAllowedSide), curve: readName };
export type CandidateOptions = Options<typeof CANDIDATE_OPTIONS & typeof COST_OPTIONS>;

export interface TradeCandidate {
  /** On the side that holds or receives, with a notional of `size`. */
  readonly record: TradeRecord;
  readonly size: number;
  readonly type: TradeTypeName;
  readonly trade: Trade;
  readonly limits: Limits;
  /** Half the bid and ask, as a rate. */
  readonly cost: number;
}

const CONSTRAINT_COLUMNS = ["max", "lot", "cost"];
const USUAL_SIZE = 1_000_000;
const CONTRACTS: Partial<Record<TradeTypeName, number>> = { future: SWAP_FUTURE.face, strip: TIIE_FUTURE_FACE };
const TRADED_AT_PAR: readonly TradeTypeName[] = ["swap", "fra", "xccy", "future", "strip"];

interface Listed {
  readonly row: number;
  readonly record: TradeRecord;
}

/** Terms such as `65x1` or `SOFR 5Y`, in one column or row. */
function listTerms(cells: readonly Cell[], { market }: TradeContext): Listed[] {
  const named = (cell: Cell) => {
    const heading = typeof cell === "string" ? readHeading(market, cell) : undefined;
    return heading?.kind === "rate" && heading.on ? { curve: heading.on.name, term: heading.label } : undefined;
  };
  const header = isLabel(cells[0]) && !named(cells[0]) ? cells[0] : undefined;
  const rows = cells.flatMap((cell, i) => (isBlank(cell) || (header && i === 0) ? [] : [i + 1]));
  checkCandidateCount(rows.length);
  const { terms } = readTermColumn({
    header,
    rows,
    cells: rows.map((row) => named(cells[row - 1])?.term ?? cells[row - 1]),
  });
  return rows.map((row, i) => {
    const curve = named(cells[row - 1])?.curve;
    return { row, record: { end: termLabel(terms[i]), ...(curve ? { curve } : {}) } };
  });
}

function listTrades(cells: Cells, { market, fixings }: TradeContext): Listed[] {
  const table = readTradeTable(cells, [...TRADE_OPTIONS, ...CONSTRAINT_COLUMNS], ["end"]);
  checkCandidateCount(table.body.length);
  const row = new TradeRow(table, market, fixings);
  const field = (column: TradeColumn): Cell => {
    if (!row.has(column) || (column === "rate" && keyOf(row.cell(column)) === "par")) return undefined;
    const scale = column === "rate" ? row.rateScale : column === "fixing" ? row.fixingScale : undefined;
    return scale && !String(row.cell(column)).includes("|") ? rateCell(row.read(column, scale.read)) : row.cell(column);
  };
  return table.body.map((rowCells, i) =>
    within(table.rows[i], () => {
      row.cells = rowCells;
      const fields = [
        ...(Object.keys(TRADE_COLUMNS) as TradeColumn[]).map((name) => [name, field(name)] as const),
        ...table.optionColumns.map(
          ([name, position]) =>
            [
              name,
              name === "max" && rowCells[position] === 0 && table.showsBlanks ? 0 : row.optionCell(name, position),
            ] as const,
        ),
      ];
      const given = fields
        .filter(([, cell]) => cell !== undefined)
        .map(([name, cell]) => [name, within(name, () => filled(cell))]);
      return { row: table.rows[i], record: Object.fromEntries(given) };
    }),
  );
}

/** Fills in what a candidate may leave out: its size, its dates, its foreign notional at spot, and its par rate. */
function completed(given: TradeRecord, type: TradeTypeName, size: number, context: TradeContext): TradeRecord {
  let record = dated({ ...given, side: TRADE_TYPES[type].sides[0], notional: size }, context);
  const row = rowOf(record, context);
  const options = optionsOf(row);
  if (options.fee !== undefined) fail("optionConflict", { option: "fee", other: "candidates" });
  if (
    options.foreignnotional !== undefined &&
    (typeof record.foreignnotional !== "number" || given.notional === undefined)
  )
    fail("candidateNotionals");
  if (type === "xccy" && options.foreigncurve && options.foreignnotional === undefined) {
    const [home, foreign] = [row.curve(), row.readCurve(options.foreigncurve)].map(({ spec }) =>
      converter(context.market)(spec.conventions.currency),
    );
    record = { ...record, foreignnotional: (size * home) / foreign };
  }
  if (type === "fxforward" && options.fxrate === undefined) return atPar(record, "fxrate", context);
  return TRADED_AT_PAR.includes(type) && record.rate === undefined ? atPar(record, "rate", context) : record;
}

function candidateOf(
  listed: TradeRecord,
  position: number,
  count: number,
  context: TradeContext,
  options: CandidateOptions,
): TradeCandidate {
  const { max, lot, cost, ...own } = listed;
  const given: TradeRecord = { id: `H${position + 1}`, ...(options.curve ? { curve: options.curve } : {}), ...own };
  const type = typeOf(rowOf(given, context));
  const size = given.notional === undefined ? USUAL_SIZE : within("notional", () => readPositive(given.notional));
  const record = completed(given, type, size, context);
  const trade = tradeOf(record, context);
  valuerIn(todayIn(context.market))(trade);

  const setting = (name: "max" | "lot" | "cost", cell: Value | undefined, read: (cell: Cell) => number) =>
    cell === undefined ? forCandidate(name, options[name], position, count) : within(name, () => read(cell));
  const contract = CONTRACTS[type];
  const step = setting("lot", lot, readNotNegative) || contract;
  if (contract && step! % contract) fail("wholeContracts", { value: shown(step), face: contract });
  const ownSide = () =>
    within("side", () =>
      TRADE_TYPES[type].sides[0] === "buy" ? readPaperSign(given.side) : readSide(given.side) === "receive" ? 1 : -1,
    );
  const allowed = forCandidate("side", options.side, position, count) ?? "both";
  if (given.side !== undefined) ownSide();
  const direction = allowed === "given" ? ownSide() : { both: 0, receive: 1, pay: -1 }[allowed];
  return {
    record,
    size,
    type,
    trade,
    limits: limitsOf(setting("max", max, readNotNegative), step, direction),
    cost: setting("cost", cost, readCost) ?? 0,
  };
}

/** A column of terms, which are par swaps from spot, or a trade table. */
export function* readCandidates(
  cells: Cells,
  context: TradeContext,
  options: CandidateOptions,
): Work<TradeCandidate[]> {
  const isList = !cells || cells.length === 1 || cells[0].length === 1;
  const listed = within("candidates", () =>
    isList ? listTerms(cells?.flat() ?? [], context) : listTrades(cells, context),
  );
  if (!listed.length) within("candidates", () => fail("emptyTable"));
  const candidates = yield* mapQuick(listed, 1, ({ row, record }, i) =>
    within("candidates", () => within(row, () => candidateOf(record, i, listed.length, context, options))),
  );
  context.fixings.checkUse();
  return candidates;
}
