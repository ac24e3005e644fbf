import type { Value } from "../../input/cells";
import { quoteLabelOf } from "../../input/curves/tickers";
import { parseTenor } from "../../input/terms";
import { INDICES } from "../../market/indices";
import { orRefusal, say } from "../../messages";
import { FIRST_DAY, LAST_DAY } from "../../time/day";
import { termLabel } from "../../time/term";
import { isDateText, isFigure, isTenor } from "../contents";
import { indexOfTitle, marketOf, type TableColumn } from "../headers";
import type { Inquiry } from "../inquiry";
import type { Kind } from "../reading";
import { mostly, type FoundTable } from "../table";
import { isSieId, seriesNamedIn, sieSeries, type SeriesInfo } from "./sie";

export interface Series extends SeriesInfo {
  readonly column: TableColumn;
  /** A quote's column in a history. */
  readonly hasTerm?: boolean;
  readonly isFromFileName?: boolean;
}

const ALL = "all";
export const CURRENCY_PAIR = /^(usd|eur|gbp|cad|jpy|chf|mxn){2}$/;

const isSerial = (cell: Value) => Number(cell) >= FIRST_DAY && Number(cell) <= LAST_DAY;

export function dateColumn(table: FoundTable): TableColumn | undefined {
  const unnamed = table.columns.filter(({ role }) => !role || role === "date");
  return (
    unnamed.find(({ role }) => role) ??
    table.columns.find(({ role }) => role === "start") ??
    unnamed.find((column) => mostly(table, column, isDateText)) ??
    table.columns.slice(0, 1).find((column) => !column.role && mostly(table, column, isSerial))
  );
}

/** From `26x1`, `SOFR 5Y`, `MXN_6M (%)` or a ticker. */
function quoteName(title: string): string | undefined {
  const ticker = quoteLabelOf(title);
  if (ticker?.market) return `${ticker.market} ${ticker.term}`;
  const bare = title
    .slice(0, 80)
    .replace(/\(.*\)|%/g, "")
    .trim();
  const [, curve, term] = /^(?:(.*?)[\s_.:-]+)??(\d+(?:[.,]\d+)? ?(?:[a-zñí]+|[x×] ?1))$/i.exec(bare) ?? [];
  // `TIIE a 91 días` is an index, not a curve and a term.
  if (!term || !isTenor(term) || / (a|de)$/i.test(curve ?? "")) return undefined;
  const tenor = orRefusal(() => parseTenor(term)!);
  return tenor instanceof Error ? undefined : [curve, termLabel(tenor)].filter(Boolean).join(" ");
}

function describe(table: FoundTable, column: TableColumn): Series {
  const { title, role, header } = column;
  if (isSieId(title)) return { column, ...sieSeries(table, column) };
  const { key } = header;
  const index = indexOfTitle(title);
  const quote = quoteName(title);
  // `Cetes 28` may as well be a quote in the history of a government curve, so it keeps its header.
  if (index && INDICES[index].base !== "MXGOV") return { column, name: index, holds: "rates" };
  if (quote) return { column, name: quote, holds: "rates", hasTerm: true };
  if (/^(valor(dela?)?)?udis?$/.test(key)) return { column, name: "UDI", holds: "levels" };
  if (CURRENCY_PAIR.test(key)) return { column, name: key.toUpperCase(), holds: "levels" };
  if (/^(tipodecambio)?fix$/.test(key)) return { column, name: "USDMXN", holds: "levels" };
  if (/^(level|nivel|tipodecambio)$/.test(key)) return { column, name: "level", holds: "levels" };
  const isRate =
    role === "rate" ||
    role === "zero" ||
    header.scale ||
    /tasa|rate|tiie|cetes/.test(key) ||
    mostly(table, column, (cell) => /%$/.test(`${cell}`));
  const name =
    role === "rate" && !header.index
      ? "rate"
      : title.replace(/\(?%\)?/g, "").trim() || say("column", { column: column.position + 1 });
  return { column, name, holds: isRate ? "rates" : undefined };
}

/** The columns of figures beside the dates. The file's name may say what a lone one is. */
export function seriesIn(table: FoundTable, dates: TableColumn, fileName: string): Series[] {
  const hasFigures = ({ position }: TableColumn) =>
    table.body.some(({ cells }) => isFigure(cells[position]) && !isDateText(cells[position]));
  const columns = table.columns.filter((column) => column !== dates && hasFigures(column));
  const all = columns.map((column) => describe(table, column));
  const named =
    all.length === 1 &&
    (!all[0].holds || all[0].name === "rate") &&
    !isSieId(all[0].column.title) &&
    seriesNamedIn(fileName);
  return named ? [{ ...all[0], ...named, isFromFileName: true }] : all;
}

export function kindOfSeries(all: readonly Series[]): Kind | undefined {
  if (all.some(({ hasTerm, column }) => hasTerm || /^\d+$/.test(column.title))) return "history";
  if (all.length === 0 || all.some(({ holds, column }) => !holds && !isSieId(column.title))) return undefined;
  if (all.length === 1 && all[0].holds) return all[0].holds === "rates" ? "fixings" : "levels";
  return all.every(({ name }) => marketOf(name)) ? "fixings" : "series";
}

export function chooseSeries(all: readonly Series[], inquiry: Inquiry): readonly Series[] {
  if (all.length < 2 || kindOfSeries(all) === "history") return all;
  const valueOf = ({ name, column }: Series) => (isSieId(column.title) ? column.title : name);
  const chosen = inquiry.ask({
    topic: "series",
    text: say("askSeries"),
    choices: [
      { value: ALL, label: say("allSeries") },
      ...all.map((each) => ({ value: valueOf(each), label: [each.name, each.description].filter(Boolean).join(": ") })),
    ],
    assumed: ALL,
  });
  return all.filter((each) => chosen === ALL || chosen === valueOf(each));
}
