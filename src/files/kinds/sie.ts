import type { DateOrder } from "../../input/dates";
import { keyOf, plain } from "../../text/keys";
import type { TableColumn } from "../headers";
import type { FoundTable } from "../table";

/** What is known of a series of dated figures. */
export interface SeriesInfo {
  readonly name: string;
  /** Undefined if nothing says whether the figures are rates. */
  readonly holds?: "rates" | "levels";
  readonly inPercent?: boolean;
  readonly description?: string;
}

/** Series of Banco de México's Sistema de Información Económica (SIE) that the functions take. */
const KNOWN_SERIES = new Map<string, SeriesInfo>([
  ["SF43783", { name: "TIIE28", holds: "rates" }],
  ["SF43878", { name: "TIIE91", holds: "rates" }],
  ["SF111916", { name: "TIIE182", holds: "rates" }],
  ["SF331451", { name: "FTIIE", holds: "rates" }],
  ["SP68257", { name: "UDI", holds: "levels" }],
  ["SF43718", { name: "USDMXN", holds: "levels" }],
]);

export const isSieId = (title: string): boolean => /^S[A-Z]\d{1,7}$/i.test(title);

/** The series whose id is in a text, such as a file's name. */
export function seriesNamedIn(text: string): SeriesInfo | undefined {
  const ids = [...text.toUpperCase().matchAll(/(?:^|[^A-Z])(S[A-Z]\d{4,7})/g)].map(([, id]) => id);
  return ids.length === 1 ? KNOWN_SERIES.get(ids[0]) : undefined;
}

/** From the id in the header, and the rows of metadata above it. */
export function sieSeries({ above }: FoundTable, { title, position }: TableColumn): SeriesInfo {
  const metadata = (...labels: string[]) =>
    above
      .filter(({ cells }) => labels.includes(keyOf(cells.find((cell) => cell !== ""))))
      .map(({ cells }) => String(cells[position] ?? ""))
      .join(" ");
  const unit = plain(metadata("cifra", "unidad", "figure", "figuretype", "unit"));
  const inPercent = /porcent|porciento|percent/.test(unit);
  const holds = inPercent
    ? "rates"
    : /pesos|tipodecambio|indice|index|unidadesde|dolar/.test(unit)
      ? "levels"
      : undefined;
  const id = title.toUpperCase();
  return { name: id, holds, ...KNOWN_SERIES.get(id), inPercent, description: metadata("titulo", "title") || undefined };
}

/** Its Spanish pages write the day first. But a monthly series saved again month first looks like days of January. */
export function sieDateOrder({ above, sample }: FoundTable, { title, position }: TableColumn): DateOrder | undefined {
  const isDaily = above.some(({ cells }) => cells.some((cell) => keyOf(cell) === "diaria"));
  const mayBeMonthly = !isDaily && sample.every(({ cells }) => /^\d\d?\D0?1\D/.test(String(cells[position])));
  return keyOf(title) === "fecha" && !mayBeMonthly ? "day-first" : undefined;
}
