import { isEmpty, type Value } from "../../input/cells";
import { readHeader } from "../../input/columns/header";
import type { MarketName } from "../../market/conventions";
import { fail, say, shown, within } from "../../messages";
import type { Day } from "../../time/day";
import { fileDate } from "../dateSpelling";
import { Inquiry } from "../inquiry";
import { skippedRow, type Facts, type Kind, type Row } from "../reading";
import type { FieldRows } from "../rows";
import type { Sheet } from "../source";
import { rearranged } from "../table";
import { readBasisRows, readPointRows } from "./fx";
import { readQuoteRows } from "./quotes";

/** What an instrument's code says. */
export interface CodedInstrument {
  readonly series: string;
  /** `spreads` are between two indices of one currency, and must not pass for a cross-currency basis. */
  readonly kind: "quotes" | "points" | "spreads";
  /** As the functions take it: `26x1`, `deposit 1D` or `SR3 SEP26`. */
  readonly term: string;
  readonly market?: MarketName;
  /** Which of its series' columns its figure goes in. */
  readonly column: "rate" | "price" | "points" | "spread";
  /** The figure as that column has it. */
  figure(written: Value): Value;
  /** What the user should know of it, if its series is the one read. */
  readonly note?: string;
}

/** A vendor's file with a code and a figure on each line, and no header. */
export interface CodedLayout {
  isCode(text: string): boolean;
  instrumentOf(code: string): CodedInstrument | undefined;
  note(series: string): string;
}

const codeAt = ({ cells }: Row, layout: CodedLayout) =>
  cells.findIndex((cell) => typeof cell === "string" && cell.length < 100 && layout.isCode(cell));

export function hasLayout({ rows }: Sheet, layout: CodedLayout): boolean {
  return rows.filter((row) => codeAt(row, layout) >= 0).length > rows.length / 2;
}

const COLUMNS: Record<CodedInstrument["kind"], string[]> = {
  quotes: ["rate"],
  points: ["points", "spread"],
  spreads: ["spread"],
};
const READERS = { quotes: readQuoteRows, points: readPointRows, spreads: readBasisRows };

function chooseSeries(
  instruments: readonly CodedInstrument[],
  kinds: readonly Kind[],
  inquiry: Inquiry,
): CodedInstrument {
  const wanted = kinds.filter((kind) => kind === (inquiry.answers.kind ?? kind));
  const all = [...new Map(instruments.map((each) => [each.series, each])).values()];
  const offered = all.filter(({ kind }) => wanted.includes(kind));
  if (offered.length === 0) fail("noSuchSeries", { names: all.map(({ series }) => series).join(", ") });
  const ofMarkets = offered.filter(({ market }) => market);
  const series = inquiry.ask({
    topic: "series",
    text: say("askSeries"),
    choices: offered.map(({ series, kind }) => ({ value: series, label: say(`${kind}Series`, { name: series }) })),
    assumed: ofMarkets.length === 1 ? ofMarkets[0].series : offered.length === 1 ? offered[0].series : undefined,
  });
  return offered.find((each) => each.series === series)!;
}

/** The one date that stands before the codes, if they have one. */
function dateOf(lines: readonly { row: Row; before?: Value }[]): Day | undefined {
  const dates = lines.map(({ before }) => (before === undefined ? undefined : fileDate(before)));
  const other = dates.findIndex((date) => date !== dates[0]);
  return other < 0 ? dates[0] : within(lines[other].row.row, () => fail("oneDatePerFile"));
}

/** One series of a file that mixes swaps, deposits, futures, forward points and basis swaps. */
export function readCodedFile(
  sheet: Sheet,
  layout: CodedLayout,
  kinds: readonly Kind[],
  inquiry: Inquiry,
): FieldRows & Facts & { kind: Kind } {
  const lines = sheet.rows.map((row) => {
    const at = codeAt(row, layout);
    const instrument = layout.instrumentOf(String(row.cells[at] ?? "").toUpperCase());
    return {
      row,
      instrument,
      before: row.cells[at - 1],
      figures: row.cells.slice(at + 1).filter((cell) => !isEmpty(cell)),
    };
  });
  const { series, kind, market } = chooseSeries(
    lines.flatMap(({ instrument }) => instrument ?? []),
    kinds,
    inquiry,
  );
  inquiry.note(layout.note(say(`${kind}Series`, { name: series })));

  const own = lines.flatMap(({ instrument, ...line }) =>
    instrument?.series === series ? [{ ...line, instrument }] : [],
  );
  const skipped = lines
    .filter(({ instrument }) => instrument?.series !== series)
    .map(({ row, instrument }) =>
      skippedRow(row, instrument ? say("otherSeries", { name: instrument.series }) : say("notInstrument")),
    );
  const columns = [...new Set([...COLUMNS[kind], ...own.map(({ instrument }) => instrument.column)])];
  const body = own.map(({ row, instrument, figures }) => {
    if (figures.length > 1)
      within(row.row, () => fail("oneFigurePerCode", { value: shown(figures.join(sheet.delimiter ?? " ")) }));
    if (instrument.note) inquiry.note(instrument.note);
    const figure = instrument.figure(figures[0] ?? "");
    return {
      row: row.row,
      cells: [instrument.term, ...columns.map((name) => (name === instrument.column ? figure : ""))],
    };
  });
  const table = rearranged(
    { skipped, delimiter: sheet.delimiter },
    ["term", ...columns].map((name) => readHeader(name)),
    body,
  );

  return { ...READERS[kind](table, inquiry), kind, market, date: dateOf(own) };
}

/** For a vendor that quotes rates and spreads in percent. */
export const inPercent = (cell: Value): Value => (/^[^%]*\d$/.test(String(cell)) ? `${cell}%` : cell);
export const asWritten = (cell: Value): Value => cell;
