import type { Table, Value } from "../../input/cells";
import { headerScale } from "../../input/rateColumn";
import { keyOf } from "../../text/keys";
import type { Book } from "../book/book";
import { TRADE_TYPES } from "../book/tradeTypes";
import type { TradeCandidate } from "./candidates";
import { asPercentText, type TradeRecord } from "./records";

const USUAL_COLUMNS = ["id", "side", "notional", "rate", "start", "end"];

const inCentavos = (amount: number) => Math.round(amount * 100) / 100;

export function sized({ record, size, type }: TradeCandidate, amount: number): TradeRecord {
  const notional = inCentavos(Math.abs(amount));
  const foreign = typeof record.foreignnotional === "number" && {
    foreignnotional: inCentavos((record.foreignnotional * notional) / size),
  };
  return { ...record, side: TRADE_TYPES[type].sides[amount < 0 ? 1 : 0], notional, ...foreign };
}

/** The book's columns in its own order, by their English names, and which of them have a scale of their own. */
function columnsOf({ table, ratesInPercent }: Book): { name: string; isScaled: boolean }[] {
  const names = new Map(
    [...Object.entries(table.positions), ...table.optionColumns].map(([name, position]) => [position, name]),
  );
  return table.header.map((text, position) => {
    const name = names.get(position) ?? (["note", "nota"].includes(keyOf(text)) ? "note" : text);
    return { name, isScaled: name === "rate" ? ratesInPercent : headerScale(text) !== undefined };
  });
}

/** A trade table whose rows can be pasted under the book. Columns that the book lacks come after its own. */
export function tradeTable(records: readonly TradeRecord[], notes: readonly string[], book?: Book): Table {
  const columns = book ? columnsOf(book) : [];
  for (const name of [...USUAL_COLUMNS, ...records.flatMap((record) => Object.keys(record)), "note"]) {
    if (!columns.some((column) => column.name === name)) columns.push({ name, isScaled: false });
  }
  const rows = records.map((record, i) =>
    columns.map(({ name, isScaled }): Value => {
      const value =
        name === "note" ? notes[i] : Object.hasOwn(record, name) ? record[name] : name === "type" ? "swap" : "";
      return isScaled && typeof value === "number" ? asPercentText(value) : value;
    }),
  );
  return [columns.map(({ name }) => name), ...rows];
}
