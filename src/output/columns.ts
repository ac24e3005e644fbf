import type { Table, Value } from "../input/cells";

/** By header: the field of an item that fills the column, or how to work it out. What is absent shows as a blank. */
export type Columns<Item> = Readonly<
  Record<string, keyof Item | ((item: Item, position: number) => Value | undefined)>
>;

/** A header, and a row for each item. */
export function writeColumns<Item>(items: readonly Item[], columns: Columns<Item>): Table {
  const fillers = Object.values(columns);
  const rows = items.map((item, i) =>
    fillers.map((filler) => ((typeof filler === "function" ? filler(item, i) : item[filler]) ?? "") as Value),
  );
  return [Object.keys(columns), ...rows];
}

/** The same where each column is headed by its field's name. */
export function writeFields<Item>(items: readonly Item[], fields: readonly (keyof Item & string)[]): Table {
  return writeColumns(items, Object.fromEntries(fields.map((field) => [field, field])));
}

/** A row for each label, with its value beside it. */
export function writeLabelled(values: Readonly<Record<string, Value | undefined>>): Table {
  return Object.entries(values).map(([label, value]) => [label, value ?? ""]);
}
