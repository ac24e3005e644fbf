import { checkRowCount } from "../../input/cells";
import { isSecurityType, onGovernmentCurve } from "../../input/curves/priceVector";
import { MAX_CURVE_ROWS } from "../../input/curves/quotes";
import { fail, say } from "../../messages";
import type { Field } from "../field";
import type { TableColumn } from "../headers";
import type { Inquiry } from "../inquiry";
import type { Facts } from "../reading";
import { noteUnread, readFields, type FieldRows } from "../rows";
import { columnFor, hasRole, narrowed, type FoundTable } from "../table";
import { curveFacts } from "./curveFacts";
import { termColumn, termField } from "./quotes";

const securityTypes = ({ columns }: FoundTable): TableColumn | undefined =>
  columns.find(({ header }) => isSecurityType(header));

/** A type, a maturity and a price or a yield for each security. Holdings of them have a side as well. */
export function isPriceVector(table: FoundTable): boolean {
  const hasSide = table.columns.some(({ header }) => header.concepts.has("side"));
  return (
    !!securityTypes(table) &&
    !hasSide &&
    hasRole(table, "term", "end") &&
    hasRole(table, "price", "dirtyprice", "rate", "zero")
  );
}

/** A vector with Udibonos gives either curve: the nominal one in pesos, or the real one in UDIs. */
function governmentPaper(table: FoundTable, types: TableColumn, term: TableColumn, inquiry: Inquiry) {
  const lines = table.body.map(({ cells }) => ({ type: cells[types.position], maturity: cells[term.position] }));
  const choices = (["MXN", "UDI"] as const)
    .filter((currency) => onGovernmentCurve(lines, currency).includes(true))
    .map((currency) => ({ value: currency, label: say(currency === "UDI" ? "realPaper" : "nominalPaper") }));
  if (choices.length === 0) fail("noGovernmentPaper");
  const [{ value: first }] = choices;
  const currency =
    choices.length > 1 ? inquiry.ask({ topic: "series", text: say("askSeries"), choices, assumed: first }) : first;
  const isKept = onGovernmentCurve(lines, currency);
  const kept = new Set(table.body.filter((_, at) => isKept[at]));
  const reason = say(currency === "UDI" ? "notUdibono" : "notOnGovernmentCurve");
  return { table: narrowed(table, (row) => (kept.has(row) ? undefined : reason)), isReal: currency === "UDI" };
}

/** What tells a vector's securities apart, and their prices. The type's header is the one that the functions look for. */
function vectorFields(table: FoundTable, types: TableColumn, quote: Field): Field[] {
  const named = (key: string) => table.columns.find(({ header }) => header.key === key);
  const texts = { "tipo valor": types, issuer: named("emisora"), series: named("serie") };
  const prices = {
    price: quote.name === "price" ? undefined : columnFor(table, "price"),
    "dirty price": columnFor(table, "dirtyprice"),
  };
  const fieldsOf = (columns: Record<string, TableColumn | undefined>, rest: Omit<Field, "name" | "column">) =>
    Object.entries(columns).flatMap(([name, column]) => (column ? [{ name, column, isOptional: true, ...rest }] : []));
  return [...fieldsOf(texts, { type: "text", read: String }), ...fieldsOf(prices, { type: "number" })];
}

/** A term or maturity, a coupon that CETES leave blank, and a yield or else a price. */
export function readBondRows(whole: FoundTable, inquiry: Inquiry, isForCurve: boolean): FieldRows & Facts {
  const maturity = whole.columns.find(({ header }) => header.concepts.has("maturity") && !header.time);
  const term = columnFor(whole, "end") ?? maturity ?? termColumn(whole);
  const types = securityTypes(whole);
  const { table, isReal } =
    types && isForCurve ? governmentPaper(whole, types, term, inquiry) : { table: whole, isReal: false };
  const coupon = columnFor(table, "coupon");
  const yields = columnFor(table, "rate", "zero");
  const prices = columnFor(table, "price");
  // Vendors' vectors are in percent, with real yields and defaulted paper far from the rest.
  const scale =
    types && !yields?.header.isUnitChosen && table.sample.some(({ cells }) => Number(cells[yields?.position ?? -1]) > 1)
      ? "percent"
      : undefined;
  const quote: Field = yields
    ? { name: "yield", type: "rate", column: yields, isQuoted: true, scale, isOptional: !!types && !isForCurve }
    : { name: "price", type: "number", column: prices ?? fail("missingColumn", { name: "yield" }), isSmall: true };
  const coupons: Field[] = coupon ? [{ name: "coupon", type: "rate", column: coupon, isOptional: true, scale }] : [];
  const fields = [
    termField(term),
    ...coupons,
    quote,
    ...(types && !isForCurve ? vectorFields(table, types, quote) : []),
  ];
  const read = readFields(table, fields, inquiry, { assumesTerms: true });
  checkRowCount(read.rows.length, MAX_CURVE_ROWS);
  noteUnread(
    table,
    fields.map(({ column }) => column),
    inquiry,
  );
  const isGovernment = !types || table.body.some(({ cells }) => /^(bi|m)$/i.test(String(cells[types.position])));
  return {
    ...read,
    ...curveFacts(table, term),
    market: isGovernment || isReal ? "MXGOV" : undefined,
    ...(isReal && { currency: "UDI" }),
  };
}
