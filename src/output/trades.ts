import { isOmitted, type Cells, type Table, type Value } from "../input/cells";
import type { TradeRecord } from "../input/hedging/candidateEntry";
import { optionEntries } from "../input/options";
import { headerScale } from "../input/rateColumn";
import type { TradeRows } from "../input/trades/rows";
import type { Curve } from "../market/curve";
import { shiftDecimal } from "../math/shiftDecimal";
import { say } from "../messages";
import type { TradeTerms } from "../products/catalogue";
import type { SwapTerms } from "../products/swap";
import { keyOf } from "../text/keys";
import { termLabel, type Term } from "../time/term";

const USUAL_COLUMNS = ["id", "side", "notional", "rate", "start", "end"];

const asPercentText = (rate: number): string => `${shiftDecimal(rate, 2)}%`;

/** The user's own row, with the side and the size of the trade that is proposed. */
export function proposedRecord(record: TradeRecord, terms: TradeTerms): TradeRecord {
  const sized = { ...record, side: terms.side, notional: terms.notional as number };
  return terms.type === "xccy" ? { ...sized, foreignnotional: terms.foreign.notional as number } : sized;
}

interface OutputColumn {
  readonly name: string;
  /** Its bare figures would be read in percent or in basis points. */
  readonly isScaled: boolean;
}

/** The book's columns in its own order, by their English names. */
function columnsOf({ table, ratesInPercent }: TradeRows): OutputColumn[] {
  const names = new Map(
    [...Object.entries(table.positions), ...table.optionColumns].map(([name, position]) => [position, name]),
  );
  return table.header.map((text, position) => {
    const name = names.get(position) ?? (["note", "nota"].includes(keyOf(text)) ? "note" : text);
    return { name, isScaled: name === "rate" ? ratesInPercent : headerScale(text) !== undefined };
  });
}

function cellOf(record: TradeRecord, { name, isScaled }: OutputColumn): Value {
  if (!Object.hasOwn(record, name)) return name === "type" ? "swap" : "";
  const value = record[name];
  if (typeof value !== "number") return value;
  // A bare rate of 0 would read as a blank, and one above 1 as percent.
  const isUnclear = (name === "rate" || name === "fixing") && (value === 0 || Math.abs(value) > 1);
  return isScaled || isUnclear ? asPercentText(value) : value;
}

/** A trade table whose rows can be pasted under the book. Columns that the book lacks come after its own. */
export function writeTrades(records: readonly TradeRecord[], notes: readonly string[], book?: TradeRows): Table {
  const columns = book ? columnsOf(book) : [];
  for (const name of [...USUAL_COLUMNS, ...records.flatMap((record) => Object.keys(record)), "note"]) {
    if (!columns.some((column) => column.name === name)) columns.push({ name, isScaled: false });
  }
  const rows = records.map((record, i) => columns.map((column) => cellOf({ ...record, note: notes[i] }, column)));
  return [columns.map(({ name }) => name), ...rows];
}

/** The loan's options are repeated as they were written. */
export function writeHypothetical(
  { side, notional, rate, start }: SwapTerms & { rate: number },
  end: Term,
  curve: Curve,
  options: Cells,
): Table {
  const written = optionEntries(options).map(([key, values]) => `${String(key)}=${values.join("|")}`);
  const record = {
    id: "hypothetical",
    side,
    notional: typeof notional === "number" ? notional : notional.join("|"),
    rate,
    start,
    end: termLabel(end),
    curve: curve.spec.name,
    ...(isOmitted(options) ? {} : { options: written.join("; ") }),
  };
  return writeTrades([record], [say("hypotheticalSwap")]);
}
