import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, percent, shown } from "../../messages";
import { isBlank, type Cells, type Reader } from "../cells";
import { lookup, nearest } from "../choices";
import { headerName, readGrid, type Grid } from "../grid";
import { readFigure, readRate } from "../numbers";
import { OPTION_ALIASES } from "../optionNames";
import { headerScale, LOOKS_DECIMAL } from "../rateColumn";

/** At about 33 bytes a row of results, this is what Excel's 5 MB a call holds. */
export const MAX_TRADES = 150_000;

export const TRADE_COLUMNS = {
  id: "trade tradeid folio operacion referencia",
  type: "tipo product producto instrument instrumento",
  side: "lado direction sentido position posicion",
  notional: "nocional amount monto nominal importe face",
  rate: "tasa fixedrate tasafija strike ejercicio",
  start: "inicio startdate fechainicio fechadeinicio effective expiry",
  end: "fin enddate fechafin fechadefin maturity vencimiento fechavencimiento fechadevencimiento term tenor plazo",
  curve: "curva index indice",
  discount: "discountcurve descuento curvadescuento curvadedescuento",
  currency: OPTION_ALIASES.currency,
  fixing: "fixings currentrate tasavigente",
  options: "opciones",
};

export type TradeColumn = keyof typeof TRADE_COLUMNS;

/** Columns that are known to be for the reader, though they look like one of ours. */
const REMARKS = [
  "note",
  "notes",
  "nota",
  "notas",
  "date",
  "tradedate",
  "name",
  "fund",
  "size",
  "state",
  "code",
  "book",
];

export interface TradeTable extends Grid {
  readonly header: readonly string[];
  readonly positions: Readonly<Partial<Record<TradeColumn, number>>>;
  /** The columns that are options, by the option's name. */
  readonly optionColumns: readonly (readonly [name: string, position: number])[];
  /** Blank cells arrive as such, so a 0 is a 0. */
  readonly showsBlanks: boolean;
}

/** A column that we do not know is left alone, unless it is so like one of ours that it is probably misspelt. */
export function readTradeTable(
  cells: Cells,
  optionNames: readonly string[],
  required: readonly TradeColumn[],
  limit = MAX_TRADES,
): TradeTable {
  if (cells && cells.length > 10 * limit) fail("tooManyRows", { count: cells.length, limit });
  const grid = readGrid(cells, limit, true);
  const aliases: Record<string, string> = {
    ...Object.fromEntries(optionNames.map((name) => [name, OPTION_ALIASES[name] ?? ""])),
    ...TRADE_COLUMNS,
  };
  const find = lookup(aliases);
  const found = new Map<string, number>();
  grid.header!.forEach((text, position) => {
    const key = headerName(text);
    const name = find(key);
    if (name !== undefined && found.has(name)) fail("columnTwice", { name });
    if (name !== undefined) found.set(name, position);
    else if (key.length > 3 && !REMARKS.includes(key)) {
      const like = nearest(key, aliases);
      if (
        like.distance <= (key.length > 6 ? 2 : 1) &&
        !grid.header!.some((other) => find(headerName(other)) === like.name)
      ) {
        fail("columnMisspelt", { value: shown(text), nearest: like.name });
      }
    }
  });
  for (const name of required) if (!found.has(name)) fail("missingColumn", { name });
  const optionColumns = [...found].filter(([name]) => !(name in TRADE_COLUMNS));
  return {
    ...grid,
    header: grid.header!,
    positions: Object.fromEntries([...found].filter(([name]) => name in TRADE_COLUMNS)),
    optionColumns,
    showsBlanks: grid.body.some((row) => row.includes("") || row.includes(null)),
  };
}

export interface RateScale {
  /** The power of ten that makes the column's bare figures decimals. */
  readonly places: number;
  readonly read: Reader<number>;
}

/** The scale is the header's, else that of most of the column. A figure in another scale fails in its own row. */
export function rateScaleOf({ body, header }: TradeTable, position: number): RateScale {
  let small = 0;
  let large = 0;
  let largest = 0;
  for (const row of body) {
    const cell = row[position];
    const size = Math.abs(
      typeof cell === "number" ? cell : typeof cell === "string" && !isBlank(cell) ? Number(cell.replace(",", ".")) : 0,
    );
    if (size > 1) large++;
    else if (size > 0) small++;
    if (size > largest) largest = size;
  }
  const stated = headerScale(header[position]);
  if (stated === -2 && small && largest < LOOKS_DECIMAL) fail("percentHeaderOnDecimals", { value: shown(largest) });
  const places = stated ?? (large > small ? -2 : 0);
  if (!places) return { places, read: readRate };
  const doubtful = stated === -4 ? 0 : stated ? (large ? LOOKS_DECIMAL : 0) : 1;
  return {
    places,
    read(cell) {
      const { value, isScaled } = readFigure(cell);
      if (!isScaled && value !== 0 && Math.abs(value) <= doubtful)
        fail("notInPercent", { value: shown(value), asPercent: percent(value) });
      return isScaled ? value : shiftDecimal(value, places);
    },
  };
}
