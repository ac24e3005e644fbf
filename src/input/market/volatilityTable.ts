import { VOLATILITY_MODELS, type VolatilityPoint, type VolatilityTable } from "../../market/tables";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, percent, shown, within } from "../../messages";
import { termLabel, type Term } from "../../time/term";
import { filled, type Cell, type Cells } from "../cells";
import { readHeader, type Header } from "../columns/header";
import { SCALE_PLACES } from "../columns/scale";
import { isLabel, readGrid, type Grid } from "../grid";
import { readFigure } from "../numbers";
import { readRateColumn } from "../rateColumn";
import { isGap } from "../series";
import { bareNumber, parseTenor, readTerm } from "../terms";
import { FIRST_DAY } from "../../time/day";
import { offsetFromForward } from "../trades/strikes";
import { modelOf, type VolatilityOptions } from "../trades/volatilities";

const MAX_ROWS = 2000;
/** Twenty times any market's, so such a figure is in percent. */
const LARGEST_NORMAL = 0.2;

/** A bare number needs its unit in the header. */
export function readHeadedTerm(cell: Cell, header?: Header): Term {
  const count = bareNumber(filled(cell));
  if (count !== undefined && count < FIRST_DAY && !header?.time) fail("termNeedsUnit", { value: shown(cell) });
  return readTerm(cell, header?.time);
}

type Across = Pick<VolatilityPoint, "term" | "strike"> & { readonly isRelative?: boolean };

function readStrike(cell: Cell, header?: Header): Across {
  const offset = offsetFromForward(cell);
  if (offset !== undefined) return { strike: offset, isRelative: true };
  const { value, isScaled } = readFigure(cell);
  const places = !isScaled && header?.scale && Math.abs(value) > 0.5 ? SCALE_PLACES[header.scale] : 0;
  return { strike: shiftDecimal(value, places) };
}

function readLength(cell: Cell, header?: Header): Across {
  const term = readHeadedTerm(cell, header);
  return term.unit === "date" ? fail("notTenor", { value: shown(cell) }) : { term };
}

/** One figure of a table, with the cells that place it. */
interface Entry {
  readonly row: number;
  readonly expiry: Term;
  readonly across: Across;
  readonly cell: Cell;
}

const isOfExpiry = ({ concepts, key }: Header) => concepts.has("expiry") || /option|opcion/.test(key);
/** `Vencimiento` may be either, and `tenor` or `plazo` is the swap's. */
const isOfSwap = ({ concepts, key }: Header) => concepts.has("term") || /swap/.test(key);
const isOfLength = ({ concepts }: Header) => concepts.has("term") || concepts.has("maturity");

/** A row for each figure, or else a row for each expiry and a column for each term or strike. */
function entriesIn({ header: texts = [], body, rows, used }: Grid): { entries: Entry[]; first: Header; units: Header } {
  const headers = texts.map((text) => readHeader(text));
  const isMatrix = used.slice(1).every((at) => !isLabel(texts[at]) || offsetFromForward(texts[at]) !== undefined);
  const volAt = isMatrix
    ? undefined
    : (used.find((at) => headers[at].concepts.has("volatility")) ?? fail("volatilityLayout"));
  const placing = isMatrix ? [used[0]] : used.filter((at) => at !== volAt && !headers[at].concepts.has("strike"));
  const expiryAt =
    placing.find((at) => isOfExpiry(headers[at])) ??
    placing.find((at) => !isOfSwap(headers[at])) ??
    placing[0] ??
    fail("volatilityLayout");
  const others = used.filter((at) => at !== expiryAt && at !== volAt);
  const first = headers[expiryAt];
  const eachRow = (read: (cells: readonly Cell[]) => Pick<Entry, "across" | "cell">[]) =>
    body.flatMap((cells, i) =>
      within(rows[i], () =>
        read(cells)
          .filter(({ cell }) => !isGap(cell))
          .map((entry) => ({ ...entry, row: rows[i], expiry: readHeadedTerm(cells[expiryAt], first) })),
      ),
    );
  if (volAt === undefined) {
    const columns = others.map((at) =>
      within(shown(texts[at]), () => (parseTenor(texts[at]) ? readLength(texts[at]) : readStrike(texts[at]))),
    );
    return {
      first,
      units: first,
      entries: eachRow((cells) => others.map((at, k) => ({ across: columns[k], cell: cells[at] }))),
    };
  }
  const [acrossAt, extra] = others;
  const isOfStrikes = headers[acrossAt]?.concepts.has("strike");
  const isKnown =
    acrossAt === undefined || isOfStrikes || isOfLength(headers[acrossAt]) || /swap/.test(headers[acrossAt].key);
  if (extra !== undefined || !isKnown) fail("volatilityLayout");
  const acrossIn = (cells: readonly Cell[]) =>
    acrossAt === undefined ? {} : (isOfStrikes ? readStrike : readLength)(cells[acrossAt], headers[acrossAt]);
  return {
    first,
    units: headers[volAt],
    entries: eachRow((cells) => [{ across: acrossIn(cells), cell: cells[volAt] }]),
  };
}

/** Volatilities by expiry, and by term or strike. Under a header such as `maturity`, each row is a whole cap. */
export function readVolatilityTable(cells: Cells, name: string, options: VolatilityOptions): VolatilityTable {
  const grid = readGrid(cells, MAX_ROWS, true);
  const { entries, first, units } = entriesIn(grid);
  if (entries.length === 0) fail("emptyTable");
  const isByTerm = !!entries[0].across.term;
  const isRelative = entries.some(({ across }) => across.isRelative);
  // Beside `ATM`, a small figure is a distance from it. Without it, a strike of 0 or less may be meant so too.
  const isUnclear = ({ across: { strike = NaN, term, isRelative: saysSo } }: Entry) =>
    !!term !== isByTerm || (isRelative ? !saysSo && Math.abs(strike) > 0.04 : strike <= 0);
  // A corner such as `Tenor\Expiry` names the rows first.
  const rows = readHeader(first.text.split(/[\\/]/)[0]);
  if (entries.some(isUnclear) || (isByTerm && isOfSwap(rows) && !isOfExpiry(rows))) fail("volatilityLayout");

  const sigmas = readRateColumn(
    { cells: entries.map(({ cell }) => cell), rows: entries.map(({ row }) => row), header: units },
    { kind: "volatility" },
  );
  const stated = VOLATILITY_MODELS.find((model) => units.concepts.has(model));
  if (stated && stated !== (options.model ?? stated))
    fail("optionConflict", { option: `model=${options.model}`, other: shown(units.text) });
  const { model, shift } = modelOf(sigmas, { ...options, model: options.model ?? stated });
  const places = new Set<string>();
  const points = entries.map(({ row, expiry, across: { term, strike } }, at) =>
    within(row, () => {
      const place = [termLabel(expiry), term ? termLabel(term) : strike].join(" ").trim();
      if (places.has(place)) fail("optionTwice", { name: place });
      places.add(place);
      if (sigmas[at] < 0) fail("negative", { value: shown(sigmas[at]) });
      if (model === "normal" && sigmas[at] > LARGEST_NORMAL) fail("normalTooLarge", { value: percent(sigmas[at]) });
      return { expiry, term, strike, sigma: sigmas[at] };
    }),
  );
  return {
    kind: "volatility",
    name,
    model,
    shift,
    isRelative,
    isByMaturity: !isByTerm && !isOfExpiry(first) && isOfLength(first),
    points,
  };
}
