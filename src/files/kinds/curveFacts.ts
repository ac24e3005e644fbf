import { dateInText } from "../../input/dates";
import type { MarketName } from "../../market/conventions";
import { orRefusal } from "../../messages";
import { plain } from "../../text/keys";
import type { Day } from "../../time/day";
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

const MARKET_SIGNS = {
  FTIIE: /f-?tiie|fondeo/,
  TIIE28: /tiie(a|de)?-?28/,
  SOFR: /sofr/,
  MXGOV: /cetes|bonosm|mxgov/,
  ESTR: /€str|(^|[^a-z])estr([^a-z]|$)/,
  UDITIIE: /udi.?tiie/,
};

function marketIn(text: string): MarketName | undefined {
  const markets = (Object.keys(MARKET_SIGNS) as MarketName[]).filter((market) =>
    MARKET_SIGNS[market].test(plain(text)),
  );
  return markets.length === 1 ? markets[0] : undefined;
}

/** From a name such as `curva_TIIE_28.csv`. */
export const marketInName = (fileName: string): MarketName | undefined => marketIn(fileName.replaceAll("_", "-"));

const IN_NAME =
  /(?:^|\D)(?:(20\d\d)[-_. ]?(\d\d)[-_. ]?(\d\d)|(\d\d?)[-_. ]?(\d\d|[a-z]{3,10})[-_. ]?(20\d\d)|(\d\d?)[-_. ]?([a-z]{3,10})[-_. ]?(\d\d))(?!\d)/gi;

/** The one date in a name such as `curva_20260630.csv` or `FTIIE 30-jun-26.xlsx`. */
export function dateInName(fileName: string): Day | undefined {
  const dates = new Set<Day>();
  for (let at = 0; at < Math.min(fileName.length, 200); at++) {
    IN_NAME.lastIndex = at;
    const text = IN_NAME.exec(fileName)?.slice(1).filter(Boolean).join("-") ?? "";
    const date = orRefusal(() => dateInText(text));
    if (typeof date === "number") dates.add(date);
  }
  return dates.size === 1 ? [...dates][0] : undefined;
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
  return {
    date: dates.size === 1 && typeof date === "number" ? date : undefined,
    market: marketIn([...titles, ...constants, ...table.columns.map(({ title }) => title)].join("|")),
  };
}
