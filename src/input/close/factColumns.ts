import { fail, shown, within } from "../../messages";
import { keyOf } from "../../text/keys";
import type { Cell } from "../cells";
import { isFor } from "../columns/columnChoices";
import { isIgnored } from "../columns/header";
import { quotedColumn } from "../columns/labelledTable";
import { bareNumber } from "../terms";
import type { TradeTable } from "../trades/table";

/** The columns that a close reads, and a valuation leaves alone. Each is also the option that names its column. */
export const FACTS = ["counterparty", "mark", "tradedate"] as const;
export type Fact = (typeof FACTS)[number];

const OF_BANK = /contraparte|counterparty|cpty|banco|bank/;
const MARK =
  /mtm|marktomarket|^(bank)?marks?$|valorrazonable|fairvalue|valuacion|valuation|valor(de|del)?(banco|mercado|contraparte)|(bank|market)value/;
const NOT_TODAYS_MARK = /anterior|previ|prev$|prior|ayer|yesterday|cambio|change|variacion|diferencia|fecha|date/;

/** By a header's letters. Of several patterns, the first that any column fits is taken. */
const HEADERS: Readonly<Record<Fact, readonly ((key: string) => boolean)[]>> = {
  counterparty: [
    /^(nombre(de)?(la)?)?(contraparte|counterparty)(name)?$/,
    /^(cpty|ctpy|cpy|cp|banco|bank|institucion|intermediario|broker|dealer|acreedor|acreditante|lender)(name|financier[oa])?$/,
  ].map((pattern) => (key: string) => pattern.test(key)),
  mark: [OF_BANK, /./].map(
    (pattern) => (key: string) => pattern.test(key) && MARK.test(key) && !NOT_TODAYS_MARK.test(key),
  ),
  tradedate: [
    (key) =>
      /concertacion|(trade|deal)(date|dt)|dateoftrade|^f(echa)?(de)?(la)?(operacion|contratacion|pacto|negociacion|firma|compra)$/.test(
        key,
      ),
  ],
};

export function columnHeaded({ headers }: TradeTable, name: Cell): number | undefined {
  const column = String(name);
  const byText = headers.findIndex(({ text }, position) => isFor({ column }, text, position));
  const position = byText < 0 ? headers.findIndex(({ key }) => key !== "" && key === keyOf(name)) : byText;
  return position < 0 ? undefined : position;
}

/** Where a fact is, by the header that its option names or else by the table's own words. `none` leaves it unread. */
export function factColumn(table: TradeTable, fact: Fact, named?: string): number | undefined {
  if (named !== undefined && /^(none|ningun[oa])$/.test(keyOf(named))) return undefined;
  if (named !== undefined)
    return columnHeaded(table, named) ?? within(fact, () => fail("noColumnHeaded", { value: shown(named) }));
  const holdsFigures = (position: number) => table.body.some((row) => bareNumber(row[position]));
  const free = table.columns.filter(
    ({ role, isDoubtful, header, position }) =>
      (!role || isDoubtful) && !isIgnored(header) && (fact !== "mark" || holdsFigures(position)),
  );
  const [first, second] =
    HEADERS[fact].map((fits) => free.filter(({ header }) => fits(header.key))).find(({ length }) => length > 0) ?? [];
  if (second)
    fail("whichColumn", {
      first: quotedColumn(table, first.position),
      second: quotedColumn(table, second.position),
      option: fact,
    });
  return first?.position;
}
