import { fail, orRefusal, PermutaError, say } from "../messages";
import { showHeaders } from "./columnReadings";
import { isFigure } from "./contents";
import { Inquiry, OpenQuestion, type Answers, type AskedQuestion } from "./inquiry";
import { readBondRows } from "./kinds/bonds";
import { hasLayout, readCodedFile } from "./kinds/codedFile";
import { guessKind, longHistoryColumns, type Guess } from "./kinds/detect";
import { readBasisRows, readPointRows } from "./kinds/fx";
import { readLiabilityRows } from "./kinds/liabilities";
import { widened } from "./kinds/longHistory";
import { oneSeries } from "./kinds/longSeries";
import { ORE } from "./kinds/ore";
import { readQuoteRows } from "./kinds/quotes";
import { readScheduleRows } from "./kinds/schedule";
import { readSeriesRows } from "./kinds/series";
import { chooseSeries, dateColumn, seriesIn } from "./kinds/seriesColumns";
import { readTradeRows } from "./kinds/trades";
import { VALMER } from "./kinds/valmer";
import { KINDS, type Facts, type Kind, type Reading } from "./reading";
import type { FieldRows } from "./rows";
import type { Sheet, Source } from "./source";
import { findTable, type FoundTable } from "./table";

/** A reading, or an error, or neither while the last question is open. */
export interface Outcome {
  readonly questions: readonly AskedQuestion[];
  /** As far as the reading got. */
  readonly columns?: Inquiry["columns"];
  readonly reading?: Reading;
  readonly error?: PermutaError;
}

type KindRows = FieldRows & Facts & { readonly kind: Kind };

type Reader = (table: FoundTable, inquiry: Inquiry, wanted: readonly Kind[]) => FieldRows & Facts;

const READERS: Partial<Record<Kind, Reader>> = {
  quotes: (table, inquiry) => readQuoteRows(table, inquiry),
  zeros: (table, inquiry) => readQuoteRows(table, inquiry, "zero"),
  bonds: (table, inquiry, wanted) => readBondRows(table, inquiry, wanted.length < KINDS.length),
  points: readPointRows,
  basis: readBasisRows,
  trades: readTradeRows,
  liabilities: readLiabilityRows,
  schedule: readScheduleRows,
};

const layoutOf = (sheet: Sheet) => [VALMER, ORE].find((layout) => hasLayout(sheet, layout));

function chooseSheet({ sheets }: Source, inquiry: Inquiry): Sheet {
  if (sheets.length === 1) return sheets[0];
  const withTables = sheets.filter((sheet) => layoutOf(sheet) || orRefusal(() => findTable(sheet)));
  if (withTables.length === 0) fail("noTableFound");
  const name = inquiry.ask({
    topic: "sheet",
    text: say("askSheet"),
    choices: withTables.map((sheet) => ({ value: sheet.name, label: sheet.name })),
    assumed: withTables.length === 1 ? withTables[0].name : undefined,
  });
  inquiry.note(say("sheetRead", { name }));
  return withTables.find((sheet) => sheet.name === name)!;
}

function chooseKind({ likely, possible }: Guess, wanted: readonly Kind[], inquiry: Inquiry): Kind {
  const offered = possible.filter((kind) => wanted.includes(kind));
  if (offered.length === 0)
    fail("otherKind", { found: say(`${likely ?? possible[0]}Kind`), wanted: say(`${wanted[0]}Kind`) });
  return inquiry.ask({
    topic: "kind",
    text: say("askKind"),
    choices: offered.map((kind) => ({ value: kind, label: say(`${kind}Kind`) })),
    assumed: likely && offered.includes(likely) ? likely : offered.length === 1 ? offered[0] : undefined,
  });
}

function readTable(found: FoundTable, fileName: string, wanted: readonly Kind[], inquiry: Inquiry): KindRows {
  if (!found.body.some(({ cells }) => cells.some(isFigure))) fail("noRowsInTable");
  showHeaders(found, inquiry);
  const long = longHistoryColumns(found);
  const isLong = long && guessKind(found, undefined).likely === "history";
  const table = isLong ? widened(found, long.dates, long.terms, long.rates) : oneSeries(found, inquiry);
  const dates = dateColumn(table);
  // A table with terms or trades may have a date column too, and then holds no series.
  const isDated = dates && guessKind(table, []).possible.includes("fixings");
  const series = isDated ? chooseSeries(seriesIn(table, dates, fileName), inquiry) : undefined;
  const kind = chooseKind(guessKind(table, series), wanted, inquiry);
  const read = READERS[kind];
  return { kind, ...(read ? read(table, inquiry, wanted) : readSeriesRows(table, dates!, series!, kind, inquiry)) };
}

function readingOf(source: Source, wanted: readonly Kind[], inquiry: Inquiry): Reading {
  const sheet = chooseSheet(source, inquiry);
  const layout = layoutOf(sheet);
  const { rows, skipped, ...read } = layout
    ? readCodedFile(sheet, layout, wanted, inquiry)
    : readTable(findTable(sheet, inquiry.columnChoices()) ?? fail("noTableFound"), source.name, wanted, inquiry);
  return {
    ...read,
    rows: rows.map(({ cells }) => cells),
    skipped: [...skipped].sort((a, b) => a.row - b.row),
    notes: inquiry.notes,
  };
}

/** Reads the table in a source as one of the `wanted` kinds. Call it again with more answers while a question is open. */
export function readSource(source: Source, answers: Answers = {}, wanted: readonly Kind[] = KINDS): Outcome {
  const inquiry = new Inquiry(answers);
  const result = orRefusal(() => readingOf(source, wanted, inquiry));
  const { questions, columns } = inquiry;
  if (result instanceof OpenQuestion) return { questions, columns };
  return { questions, columns, ...(result instanceof PermutaError ? { error: result } : { reading: result }) };
}
