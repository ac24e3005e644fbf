import { atPar, candidateOf, type TradeCandidate } from "../../hedging/candidates";
import { checkCandidateCount } from "../../hedging/problem";
import type { Market } from "../../market/market";
import { mapQuick, type Work } from "../../math/work";
import { fail, within } from "../../messages";
import { productOf, type TradeTerms } from "../../products/catalogue";
import { withForeignAtSpot } from "../../products/crossCurrency";
import type { HolderSide, Side } from "../../products/product";
import type { Day } from "../../time/day";
import { termLabel } from "../../time/term";
import { filled, isBlank, readName, type Cell, type Cells, type Reader, type Value } from "../cells";
import { choice } from "../choices";
import { isLabel } from "../grid";
import { readHeading } from "../market/factorHeaders";
import { readCurveName, type GivenMarket } from "../market/market";
import { readNotNegative, readPositive } from "../numbers";
import type { Options } from "../options";
import { readTermColumn } from "../terms";
import { readTradeTable, TRADE_COLUMNS, type TradeColumn, type TradeTable } from "../trades/columns";
import { readPaperSide, readSide, SPOT } from "../trades/fields";
import { swapTermsOf } from "../trades/swap";
import { TRADE_OPTIONS, TRADE_TYPES, typeOf } from "../trades/types";
import { CandidateRow, USUAL_SIZE } from "./candidateRow";
import { COST_OPTIONS, eachCandidate, forCandidate, readCost, SIZE_OPTIONS } from "./constraints";

const readAllowedSide = choice({
  both: "any ambos",
  receive: "buy recibe compra",
  pay: "sell paga venta",
  given: "dado",
});

export const CANDIDATE_OPTIONS = { ...SIZE_OPTIONS, side: eachCandidate(readAllowedSide), curve: readName };
export type CandidateOptions = Options<typeof CANDIDATE_OPTIONS & typeof COST_OPTIONS>;

const CONSTRAINT_COLUMNS = ["max", "lot", "cost"];

/** A row's filled cells by the English names of their columns, for writing it back. Rates are decimals. */
export type TradeRecord = Readonly<Record<string, Value>>;

export interface ListedCandidate extends TradeCandidate {
  readonly record: TradeRecord;
}

/** A candidate as its row has it, with what was left to the market filled in. */
interface CandidateEntry {
  readonly terms: TradeTerms;
  readonly record: TradeRecord;
  /** Reads the side that the row names. */
  side(): Side | HolderSide;
}

interface Listed {
  readonly row: number;
  read(): CandidateEntry;
}

/** Terms such as `65x1` or `SOFR 5Y`, in one column or row: par swaps from spot. */
function listTerms(cells: readonly Cell[], market: Market, usualCurve?: string): Listed[] {
  const named = (cell: Cell) => {
    const heading = typeof cell === "string" ? readHeading(market, cell) : undefined;
    return heading?.kind === "rate" && heading.on ? { curve: heading.on.spec.name, term: heading.label } : undefined;
  };
  const header = isLabel(cells[0]) && !named(cells[0]) ? cells[0] : undefined;
  const rows = cells.flatMap((cell, i) => (isBlank(cell) || (header && i === 0) ? [] : [i + 1]));
  checkCandidateCount(rows.length);
  const { terms: ends } = readTermColumn({
    header,
    rows,
    cells: rows.map((row) => named(cells[row - 1])?.term ?? cells[row - 1]),
  });
  return rows.map((row, i) => ({
    row,
    read() {
      const name = named(cells[row - 1])?.curve ?? usualCurve;
      const { spec } =
        name === undefined ? readCurveName(market, name) : within("curve", () => readCurveName(market, name));
      const deal = { side: "receive", notional: USUAL_SIZE, rate: 0, start: SPOT, end: ends[i] } as const;
      const terms = atPar(swapTermsOf(market.date, spec.conventions, deal, {}, { curve: spec.name }), market);
      const record = {
        ...(name === undefined ? {} : { curve: name }),
        end: termLabel(ends[i]),
        rate: terms.rate as number,
      };
      return { terms, record, side: () => readSide(undefined) };
    },
  }));
}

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

function listTrades(cells: Cells, market: GivenMarket, usualCurve?: string): Listed[] {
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

/** Dates in place of terms that count from today, so that it stays the same trade tomorrow. */
function datesOf(terms: TradeTerms, today: Day): TradeRecord {
  if ("delivery" in terms) return { end: terms.delivery };
  if (terms.type === "bond" && terms.start && terms.start > today) return { start: terms.start, end: terms.maturity };
  if ("maturity" in terms) return { end: terms.maturity };
  return "start" in terms ? { start: terms.start } : {};
}

function withLimits(
  entry: CandidateEntry,
  position: number,
  count: number,
  market: Market,
  options: CandidateOptions,
): ListedCandidate {
  const { max, lot, cost, ...own } = entry.record;
  const setting = (name: "max" | "lot" | "cost", cell: Value | undefined, read: Reader<number>) =>
    cell === undefined ? forCandidate(name, options[name], position, count) : within(name, () => read(cell));
  const allowed = forCandidate("side", options.side, position, count) ?? "both";
  const ownSide = allowed === "given" || own.side !== undefined ? within("side", entry.side) : undefined;
  const candidate = candidateOf(entry.terms, market, {
    max: setting("max", max, readNotNegative),
    lot: setting("lot", lot, readNotNegative),
    cost: setting("cost", cost, readCost),
    side: { both: undefined, given: ownSide, receive: "receive" as const, pay: "pay" as const }[allowed],
  });
  const usual = { id: `H${position + 1}`, ...(options.curve ? { curve: options.curve } : {}) };
  return { ...candidate, record: { ...usual, ...own, ...datesOf(entry.terms, market.date) } };
}

/** A column of terms, which are par swaps from spot, or a trade table. */
export function* readCandidates(cells: Cells, market: GivenMarket, options: CandidateOptions): Work<ListedCandidate[]> {
  const isList = !cells || cells.length === 1 || cells[0].length === 1;
  const listed = within("candidates", () =>
    isList ? listTerms(cells?.flat() ?? [], market, options.curve) : listTrades(cells, market, options.curve),
  );
  if (!listed.length) within("candidates", () => fail("emptyTable"));
  const candidates = yield* mapQuick(listed, 1, ({ row, read }, i) =>
    within("candidates", () => within(row, () => withLimits(read(), i, listed.length, market, options))),
  );
  market.series.checkUse();
  return candidates;
}
