import { refuseWith } from "../../checks/conflicts";
import type { MarketTable } from "../../market/tables";
import { remember } from "../../math/remember";
import { fail, shown, within } from "../../messages";
import { keyOf } from "../../text/keys";
import type { Curve } from "../../market/curve";
import { readName, rowsOf, type Cells } from "../cells";
import { choice } from "../choices";
import { readCurves } from "../curves/readCurve";
import { wholeNumber } from "../numbers";
import { optionsFrom, type Entry, type Options } from "../options";
import { VOLATILITY_OPTIONS } from "../trades/volatilities";
import { readCreditQuotes, readPricePoints, readRecovery } from "./priceTables";
import { readVolatilityTable } from "./volatilityTable";

/** The first cell of a market table. Users store these tables, so a new layout needs a new version and a reader. */
export const TABLE_FORMAT = { marker: "permuta-table", version: 1, columns: 3 };

export const readTableKind = choice<MarketTable["kind"]>({
  volatility: "vol vols volatilities volatilidad volatilidades",
  prices: "price precio precios",
  credit: "cds spreads credito",
});

export const TABLE_OPTIONS = { ...VOLATILITY_OPTIONS, recovery: readRecovery };

export function marketTableOf(
  name: string,
  kind: MarketTable["kind"],
  cells: Cells,
  options: Options<typeof TABLE_OPTIONS>,
): MarketTable {
  refuseWith(
    options,
    [
      ...(kind === "volatility" ? [] : (["model", "volshift"] as const)),
      ...(kind === "credit" ? [] : (["recovery"] as const)),
    ],
    kind,
  );
  if (kind === "volatility") return readVolatilityTable(cells, name, options);
  return kind === "prices"
    ? { kind, name, points: readPricePoints(cells) }
    : { kind, name, recovery: options.recovery, points: readCreditQuotes(cells) };
}

const SETTINGS = { ...TABLE_OPTIONS, name: readName, kind: readTableKind, rows: wholeNumber(1, 1e6) };

/** Settings up to `rows`, then a header and that many rows. */
function readStored(rows: NonNullable<Cells>): MarketTable {
  const version = String(rows[0][0]).slice(TABLE_FORMAT.marker.length).trim();
  if (Number(version) !== TABLE_FORMAT.version) fail("curveFromLaterRelease", { version: version.slice(0, 10) });
  const headerAt = rows.findIndex(([label]) => label === "rows") + 1;
  const {
    name,
    kind,
    rows: count = 0,
    ...options
  } = optionsFrom(
    rows.slice(1, headerAt).map(([key, value]): Entry => [key, [value]]),
    SETTINGS,
  );
  const data = rows.slice(headerAt, headerAt + 1 + count);
  if (!name || !kind || data.length <= count || data[0].length < TABLE_FORMAT.columns) return fail("tableCut");
  return within(shown(name), () => marketTableOf(name, kind, data, options));
}

/** Those that MARKET.TABLE wrote, whether stacked or side by side. */
export function findMarketTables(cells: Cells): MarketTable[] {
  const tables: MarketTable[] = [];
  const rows = rowsOf(cells);
  rows.forEach((row, top) =>
    row.forEach((cell, left) => {
      if (typeof cell !== "string" || !cell.startsWith(TABLE_FORMAT.marker)) return;
      const table = readStored(rows.slice(top).map((below) => below.slice(left, left + TABLE_FORMAT.columns)));
      if (tables.some(({ name }) => keyOf(name) === keyOf(table.name)))
        fail("optionTwice", { name: shown(table.name) });
      tables.push(table);
    }),
  );
  return tables;
}

/** Kept for as long as the reading of the range's curves is. */
const byCurves = new WeakMap<readonly Curve[], MarketTable[]>();

/** The tables that stand beside the curves of a range. */
export function readMarketTables(cells: Cells, name: string): MarketTable[] {
  return remember(byCurves, readCurves(cells, name), () => within(name, () => findMarketTables(cells)));
}
