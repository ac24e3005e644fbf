import type { MarketName } from "../../market/conventions";
import { plain } from "../../text/keys";
import { parseFileDate } from "../dateSpelling";
import type { TableColumn } from "../headers";
import type { Facts } from "../reading";
import type { FoundTable } from "../table";

/** When a file was fetched or printed is not the date of its quotes. */
const OF_THE_FILE = /consulta|descarga|impresi[oó]n|generad|generat|download|print|export/i;

/** Vendors repeat the curve's name and date on every row. */
export function isConstant({ sample }: FoundTable, { position }: TableColumn): boolean {
  return sample.length > 1 && sample.every(({ cells }) => cells[position] === sample[0].cells[position]);
}

/** The date and the market, where a column or a title gives just one. */
export function curveFacts(table: FoundTable, term: TableColumn): Facts {
  const constants = table.columns
    .filter(
      (column) =>
        column !== term && column.role !== "start" && isConstant(table, column) && !OF_THE_FILE.test(column.title),
    )
    .map(({ position }) => table.sample[0].cells[position]);
  const titles = table.above.flatMap(({ cells }) => cells).map((cell) => String(cell).slice(0, 200));
  const dating = table.above.filter(
    ({ cells }) => !OF_THE_FILE.test(cells.join(" ")) || cells.join(" ").match(/\d{4}/g)?.length !== 1,
  );
  const inTitles = dating
    .flatMap(({ cells }) => cells)
    .map((cell) => String(cell).slice(0, 200))
    .flatMap((title) => title.match(/\d{1,4}( de |[-/ ])(\d\d?|[a-z]{3,10})( del? |[-/ ])\d{2,4}/gi) ?? []);
  const dates = new Set([...constants, ...inTitles].map((cell) => parseFileDate(cell)).filter(Boolean));
  const [date] = dates;
  const words = plain([...titles, ...constants, ...table.columns.map(({ title }) => title)].join("|"));
  const signs = {
    FTIIE: /f-?tiie|fondeo/,
    TIIE28: /tiie(a|de)?-?28/,
    SOFR: /sofr/,
    MXGOV: /cetes|bonosm|mxgov/,
    ESTR: /€str|(^|[^a-z])estr([^a-z]|$)/,
    UDITIIE: /udi.?tiie/,
  };
  const markets = (Object.keys(signs) as MarketName[]).filter((market) => signs[market].test(words));
  return {
    date: dates.size === 1 && typeof date === "number" ? date : undefined,
    market: markets.length === 1 ? markets[0] : undefined,
  };
}
