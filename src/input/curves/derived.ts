import { refuseWith } from "../../checks/conflicts";
import { fxSwapQuotes, quoteOf, type FxPoints } from "../../curves/quotes";
import { fxSwapDates } from "../../curves/sources/basis";
import { basisSpec, fundingConventions, fundingSpec } from "../../curves/specs";
import type { CurveSpec, Quote } from "../../market/curve";
import { fail, percent, say, shown, within } from "../../messages";
import { fxConventions } from "../../products/fxForward";
import { keyOf } from "../../text/keys";
import { ACT_360 } from "../../time/dayCount";
import { isOmitted, readEach, readName, single, type Cell, type Cells } from "../cells";
import { choice } from "../choices";
import { bindChoices, COLUMN_OPTIONS } from "../columns/columnChoices";
import { columnOf, notesOnLeftOut, type LabelledTable } from "../columns/labelledTable";
import { columnFor, placeColumns } from "../columns/placing";
import { isOfOutrights } from "../columns/roles";
import { CONVENTION_OPTIONS, withConventions } from "../conventions";
import { readNumber, readPositive } from "../numbers";
import { readOptions, type Options } from "../options";
import { readRateColumn } from "../rateColumn";
import { lengthsOn, readTermColumn } from "../termColumn";
import { readTerm, type BareUnit } from "../terms";
import { readInterpolation } from "./curveFormat";
import type { CurveInputs } from "./quoted";
import { readCurveTable, termPosition, withZeroAsBlank, type QuoteTable } from "./quotes";
import { readCurve, readCurvePair, readSpreadLeg } from "./readCurve";

const FUNDING_OPTIONS = { ...CONVENTION_OPTIONS, name: readName };
const BASIS_OPTIONS = {
  ...FUNDING_OPTIONS,
  interpolation: readInterpolation,
  spreadleg: readSpreadLeg,
  pip: readPositive,
  quote: choice({ points: "pips puntos", outright: "outrights forward tipodecambio" }),
  ...COLUMN_OPTIONS,
};

const PIP = 1e-4;
/** As a share of spot. */
const NEAR_SPOT = 0.5;
/** Between the two currencies' rates. */
const WIDE_GAP = 0.005;
/** No basis is this wide; such a figure is in percent or in basis points. */
const WIDEST_BASIS = 0.05;

/** The arguments of CURVE.FROMFUNDING. */
export function readFundingInputs(fundingCurve: Cells, options: Cells): CurveInputs {
  const overnight = readCurve(fundingCurve, "fundingCurve");
  const given = readOptions(options, FUNDING_OPTIONS);
  const usual = within("fundingCurve", () => fundingConventions(overnight));
  return { spec: fundingSpec(overnight, withConventions(usual, given), given.name), notes: [] };
}

function readFxTerm(cell: Cell, unit?: BareUnit): FxPoints["term"] {
  const key = keyOf(cell).toUpperCase();
  return key === "ON" || key === "TN" ? key : readTerm(cell === 0 ? null : cell, unit);
}

type ReadQuotes = Pick<QuoteTable, "quotes" | "notes">;

/** The outright of TN is the rate for tomorrow, and that of ON the rate for today. */
function movesOfOutrights(terms: readonly FxPoints["term"][], outrights: readonly number[], spot: number): number[] {
  const tomorrow = outrights[terms.indexOf("TN")] ?? spot;
  return terms.map((term, i) =>
    term === "ON" ? tomorrow - outrights[i] : term === "TN" ? spot - outrights[i] : outrights[i] - spot,
  );
}

/** Points that are in pesos, or that are outright rates, would pass for pips, and give a curve with no premium. */
function checkArePips(quotes: readonly Quote[], figures: readonly number[], spec: CurveSpec, spot: number): void {
  if (figures.every((figure) => Math.abs(figure / spot - 1) < NEAR_SPOT))
    fail("pointsOrOutrights", { value: shown(figures[0]) });
  const { index: home, foreign } = spec.parents;
  const isNegligible = (quote: Quote) => {
    const dates = fxSwapDates(spec, quote);
    const gap = Math.abs(home!.growth(...dates) - foreign!.growth(...dates)) / ACT_360.fraction(...dates);
    return gap > WIDE_GAP && quote.rate !== 0 && Math.abs(quote.rate) < gap / 1000;
  };
  if (quotes.every(isNegligible)) fail("pointsTooSmall", { value: shown(figures[0]) });
}

function readFxSwaps(
  table: LabelledTable,
  spec: CurveSpec,
  spot: number,
  { pip, quote }: Options<typeof BASIS_OPTIONS>,
): ReadQuotes {
  const pointsAt = columnFor(table, "points");
  const outrightsAt = table.used.find((position) => isOfOutrights(table.headers[position]));
  const isOutright = quote ? quote === "outright" : pointsAt === undefined && outrightsAt !== undefined;
  if (isOutright) refuseWith({ pip }, ["pip"], "quote=outright");
  const placed = placeColumns(table, {
    term: termPosition(table) ?? [],
    points: (isOutright ? outrightsAt : (pointsAt ?? outrightsAt)) ?? ["points", "rate"],
  });
  const { cells, header } = columnOf(table, placed.term, "term");
  const terms = readEach(cells, (cell) => readFxTerm(cell, header.time), table.rows);
  const readOutright = (cell: Cell) => {
    const rate = readPositive(cell);
    return rate > spot / 3 && rate < 10 * spot ? rate : fail("notOutright", { value: shown(rate), spot: shown(spot) });
  };
  const figures = readEach(columnOf(table, placed.points).cells, isOutright ? readOutright : readNumber, table.rows);
  const moves = isOutright ? movesOfOutrights(terms, figures, spot) : figures.map((figure) => figure * (pip ?? PIP));
  const quotes = fxSwapQuotes(
    terms.map((term, i) => ({ term, move: moves[i] })),
    spec,
    spot,
    (position) => table.rows[position],
  );
  if (!isOutright && !quote && !pip) checkArePips(quotes, figures, spec, spot);
  return { quotes, notes: [say("pointsAsPremiums"), ...notesOnLeftOut(table, Object.values(placed))] };
}

function readBasisSwaps(table: LabelledTable, { conventions }: CurveSpec): ReadQuotes {
  const placed = placeColumns(table, { term: termPosition(table) ?? [], spread: ["spread", "rate"] });
  const spreads = readRateColumn(columnOf(table, placed.spread, "spread"), { kind: "basis" });
  const wide = spreads.findIndex((value) => Math.abs(value) > WIDEST_BASIS);
  if (wide >= 0) within(table.rows[wide], () => fail("basisTooWide", { value: percent(spreads[wide]) }));
  const { terms, notes } = lengthsOn(
    conventions,
    readTermColumn(withZeroAsBlank(columnOf(table, placed.term, "term"))).terms,
  );
  return {
    quotes: terms.map((each, i) => quoteOf(each, spreads[i])),
    notes: [...notes, ...notesOnLeftOut(table, Object.values(placed))],
  };
}

/** The arguments of CURVE.FROMBASIS. */
export function readBasisInputs(
  homeCurve: Cells,
  foreignCurve: Cells,
  spot: Cells,
  points: Cells,
  basis: Cells,
  options: Cells,
): CurveInputs {
  const curves = readCurvePair(homeCurve, foreignCurve);
  const given = readOptions(options, BASIS_OPTIONS);
  const spec = basisSpec(curves, withConventions(fxConventions(curves), given), {
    ...given,
    spreadLeg: given.spreadleg,
  });
  const rate = single("spot", spot, readPositive);
  const columns = bindChoices(given.columns, [points, basis]);
  const read = [
    ...(isOmitted(points) && !isOmitted(basis)
      ? []
      : [within("points", () => readFxSwaps(readCurveTable(points, { columns }), spec, rate, given))]),
    ...(isOmitted(basis) ? [] : [within("basis", () => readBasisSwaps(readCurveTable(basis, { columns }), spec))]),
  ];
  return { spec: { ...spec, quotes: read.flatMap(({ quotes }) => quotes) }, notes: read.flatMap(({ notes }) => notes) };
}
