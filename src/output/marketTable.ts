import { padded, type Table, type Value } from "../input/cells";
import { PILLAR_HEADER } from "../input/curves/curveFormat";
import { TABLE_FORMAT } from "../input/market/marketTables";
import { asPercentText } from "../input/numbers";
import type { MarketTable, VolatilityPoint } from "../market/tables";
import { termLabel, type Term } from "../time/term";

const termCell = (term: Term) => (term.unit === "date" ? term.date : termLabel(term));

function rowsOf(table: MarketTable): Value[][] {
  if (table.kind === "prices")
    return [["date", "price", "income"], ...table.points.map(({ date, price, income }) => [date, price, income ?? ""])];
  if (table.kind === "credit")
    return [["term", "spread (decimal)"], ...table.points.map(({ term, spread }) => [termCell(term), spread])];
  const [first] = table.points;
  const across = ({ term, strike }: VolatilityPoint): Value[] => {
    if (strike === undefined) return term ? [termLabel(term)] : [];
    return [table.isRelative ? `ATM${strike < 0 ? "" : "+"}${asPercentText(strike)}` : strike];
  };
  const header = [
    table.isByMaturity ? "maturity" : "expiry",
    ...across(first).map(() => (first.term ? "term" : "strike")),
    "vol (decimal)",
  ];
  // A volatility of 0 would read as a blank.
  return [header, ...table.points.map((point) => [termCell(point.expiry), ...across(point), point.sigma || "0%"])];
}

/** As wide as a curve's table, so that the two stack. */
export function writeMarketTable(table: MarketTable): Table {
  const settings = {
    name: table.name,
    kind: table.kind,
    model: table.kind === "volatility" ? table.model : undefined,
    volshift: table.kind === "volatility" ? table.shift : undefined,
    recovery: table.kind === "credit" ? table.recovery : undefined,
    rows: table.points.length,
  };
  const given = Object.entries(settings).filter((entry): entry is [string, string | number] => entry[1] !== undefined);
  const written = given.map(([key, value]) => [
    key,
    key === "volshift" || key === "recovery" ? asPercentText(Number(value)) : value,
  ]);
  return padded(
    [[`${TABLE_FORMAT.marker} ${TABLE_FORMAT.version}`], ...written, ...rowsOf(table)],
    PILLAR_HEADER.length,
  );
}
