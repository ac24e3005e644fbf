import { remember } from "../math/remember";
import { fail, failMissing, orRefusal, PermutaError, shown, within } from "../messages";
import { filled, isEmpty, type Cell, type Cells } from "./cells";
import { readAmountColumn } from "./columns/amounts";
import { bindChoices, type ColumnChoices } from "./columns/columnChoices";
import { isIgnored, type Header } from "./columns/header";
import { notesOnLeftOut, readLabelledTable, withoutTotals, type LabelledTable } from "./columns/labelledTable";
import { filledIn } from "./columns/layout";
import { columnFor, refuseBoth } from "./columns/placing";
import { isSecurityType } from "./curves/priceVector";
import { readPositive } from "./numbers";

const MAX_VECTOR_ROWS = 150_000;

/** A security's price for one title, as the vendor publishes it. */
export interface VectorPrice {
  readonly clean: number;
  readonly dirty: number;
}

export interface HeldIssue {
  readonly issue: string;
  /** Or why the row has no value. */
  readonly position: (VectorPrice & { readonly titles: number }) | PermutaError;
}

const NAME_HEADERS = {
  issuer: ["emisora", "issuer", "emisor"],
  series: ["serie", "series"],
  whole: ["issue", "emision", "instrumento", "instrument", "clave", "clavedepizarra", "ticker", "security", "id"],
  titles: ["cantidad", "posicion", "tenencia", "position", "holding", "units"],
};

/** The columns that name a security: its type, issuer and series, or one that holds all three. */
function namePositions({ headers }: LabelledTable): number[] {
  const find = (test: (header: Header) => boolean) => headers.findIndex((header) => !isIgnored(header) && test(header));
  const named = (keys: readonly string[]) => find(({ key }) => keys.includes(key));
  const parts = [find(isSecurityType), named(NAME_HEADERS.issuer), named(NAME_HEADERS.series)];
  const whole = NAME_HEADERS.whole.map((key) => named([key])).find((position) => position >= 0);
  const isInParts = parts[2] >= 0 && (parts[0] >= 0 || parts[1] >= 0);
  return isInParts ? parts.filter((position) => position >= 0) : [whole ?? fail("noSecurityColumns")];
}

/** A sheet drops the leading zeros of a series such as 00126. */
function wordsOfName(row: readonly Cell[], positions: readonly number[]): string[] {
  const text = positions.map((position) => (isEmpty(row[position]) ? "" : filled(row[position]))).join(" ");
  return text
    .trim()
    .toUpperCase()
    .split(/[\s_]+/)
    .map((word) => word.replace(/^0+(?=\d+$)/, ""));
}

/** Finds a price by type, issuer and series, or by the series and either of the others. */
function readVector(cells: Cells, columns?: ColumnChoices): (name: string) => VectorPrice {
  const table = readLabelledTable(cells, MAX_VECTOR_ROWS, { columns, hasHeader: true });
  const names = namePositions(table);
  const cleanAt = columnFor(table, "price") ?? fail("missingColumn", { name: "clean price" });
  const dirtyAt = columnFor(table, "dirtyprice") ?? fail("missingColumn", { name: "dirty price" });
  const rowsByName = new Map<string, number[]>();
  table.body.forEach((row, at) => {
    const words = within(table.rows[at], () => wordsOfName(row, names));
    const shorter = words.length === 3 ? [words.slice(1), [words[0], words[2]]] : [];
    for (const key of new Set([words, ...shorter].map((each) => each.join(" "))))
      remember(rowsByName, key, () => []).push(at);
  });
  const priceAt = (at: number) =>
    within("vector", () =>
      within(table.rows[at], () => ({
        clean: readPositive(table.body[at][cleanAt]),
        dirty: readPositive(table.body[at][dirtyAt]),
      })),
    );
  return (name) => {
    const [first, ...others] = rowsByName.get(name) ?? failMissing("notInVector", { value: shown(name) });
    const price = priceAt(first);
    const other = others.find((at) => priceAt(at).dirty !== price.dirty);
    return other === undefined
      ? price
      : fail("twiceInVector", { value: shown(name), first: table.rows[first], second: table.rows[other] });
  };
}

/** Each holding with its prices. One that the vector lacks fails in its own row. */
export function readHoldings(
  holdings: Cells,
  vector: Cells,
  given?: ColumnChoices,
): { held: HeldIssue[]; notes: string[] } {
  const columns = bindChoices(given, [holdings, vector]);
  const priceOf = within("vector", () => readVector(vector, columns));
  return within("holdings", () => {
    const whole = readLabelledTable(holdings, MAX_VECTOR_ROWS, { columns, hasHeader: true });
    const table = withoutTotals(whole, (row) => /^\s*(sub)?total(es)?\b/i.test(String(filledIn(row)[0])));
    const names = namePositions(table);
    const counts = [
      ({ concepts }: Header) => concepts.has("quantity"),
      ({ key }: Header) => NAME_HEADERS.titles.includes(key),
    ];
    const [titlesAt, otherAt] =
      counts
        .map((test) =>
          table.used.filter((position) => !isIgnored(table.headers[position]) && test(table.headers[position])),
        )
        .find((found) => found.length > 0) ?? fail("missingColumn", { name: "titles" });
    if (otherAt !== undefined) refuseBoth(table, "titles", titlesAt, otherAt);
    const { amounts, notes } = readAmountColumn(table, titlesAt);
    const held = table.body.map((row, at) => {
      const issue = within(table.rows[at], () => wordsOfName(row, names)).join(" ");
      return { issue, position: orRefusal(() => ({ ...priceOf(issue), titles: amounts[at] })) };
    });
    return { held, notes: [...notes, ...notesOnLeftOut(table, [...names, titlesAt])] };
  });
}
