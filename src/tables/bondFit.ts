import { checkEnoughPoints, scaleOf } from "../curves/models/fit";
import { fitQuotes, modelShape } from "../curves/models/fitQuotes";
import { equationsOf, impliedQuotes } from "../curves/quotedBuilder";
import { governmentPrice, governmentSource } from "../curves/sources/government";
import { optional, readEach, single, type Cells, type Table } from "../input/cells";
import { choice } from "../input/choices";
import { CONVENTION_OPTIONS, withConventions } from "../input/conventions";
import { parameterOptions, writeFit } from "../input/curves/fitPoints";
import { readGovernmentQuotes, readQuoteKind } from "../input/curves/governmentQuotes";
import { MAX_CURVE_ROWS } from "../input/curves/quotes";
import { readFit, readModelName } from "../input/curves/readFit";
import { readDate } from "../input/dates";
import { columnAt, namedColumns, readGrid } from "../input/grid";
import { readNotNegative } from "../input/numbers";
import { readOptions, type Options } from "../input/options";
import { readBareUnit } from "../input/terms";
import { marketConventions } from "../market/conventions";
import type { CurveSpec } from "../market/curve";
import { mean } from "../math/arrays";
import { fail, within } from "../messages";
import type { Day } from "../time/day";
import { ACT_360 } from "../time/dayCount";

const { frequency, daycount } = CONVENTION_OPTIONS;
const BOND_OPTIONS = { frequency, daycount, terms: readBareUnit, quote: readQuoteKind };
const readErrorKind = choice({ yield: "rendimiento tasa", price: "precio" });

/** Unlike a bootstrap, a fit may have several bonds on one date. */
function readBonds(date: Day, bonds: Cells, options: Options<typeof BOND_OPTIONS>) {
  const conventions = withConventions(marketConventions("MXGOV"), options);
  const { quotes } = within("bonds", () => readGovernmentQuotes(bonds, { date, conventions }, options));
  const spec: CurveSpec = {
    name: "",
    date,
    source: "government",
    conventions,
    interpolation: "log-linear",
    timeBasis: ACT_360,
    quotes,
    parents: {},
  };
  return { spec, equations: equationsOf(governmentSource, spec) };
}

function readWeights(bonds: Cells, count: number): number[] {
  const grid = readGrid(bonds, MAX_CURVE_ROWS);
  const { weight } = namedColumns(grid, { weight: "weights peso ponderacion" });
  return weight === undefined
    ? new Array<number>(count).fill(1)
    : readEach(columnAt(grid, weight).cells, readNotNegative, grid.rows);
}

const SLOPE_STEP = 1e-6;

/** The model is the continuous ACT/360 zero curve. Its errors are in yield, or weighted to stand for errors in price. */
export function bondFitTable(date: Cells, bonds: Cells, modelCells: Cells, options: Cells): Table {
  const model = optional("model", modelCells, readModelName) ?? "nelson-siegel";
  const given = readOptions(options, { ...parameterOptions(model), ...BOND_OPTIONS, errors: readErrorKind });
  const { spec, equations } = readBonds(single("date", date, readDate), bonds, given);
  const rates = spec.quotes.map(({ rate }) => rate);
  const own = within("bonds", () => readWeights(bonds, rates.length));
  const slopes = spec.quotes.map(
    (quote) => (governmentPrice(spec, quote, quote.rate + SLOPE_STEP) - governmentPrice(spec, quote)) / SLOPE_STEP,
  );
  const weights = own.map((weight, i) => weight * (given.errors === "price" ? slopes[i] ** 2 : 1));
  const fixed = given as Record<string, number | undefined>;
  checkEnoughPoints(model, new Set(equations.pillarTimes.filter((_, i) => own[i] > 0)).size, fixed);
  const flat = Math.log1p(mean(rates));
  const fit = fitQuotes(model, equations, rates, {
    start: (time) => flat * time,
    scale: scaleOf(equations.pillarTimes, rates, "discounting"),
    fixed,
    weights,
  });
  const errors = impliedQuotes(equations, modelShape(fit)).map((rate, i) => rate - rates[i]);
  return writeFit(fit, errors, { weights: own, date: spec.date });
}

export function bondResidualTable(fitCells: Cells, bonds: Cells, options: Cells): Table {
  const fit = readFit(fitCells);
  const date = fit.date ?? within("fit", () => fail("missingRow", { name: "date" }));
  const { spec, equations } = readBonds(date, bonds, readOptions(options, BOND_OPTIONS));
  const fitted = impliedQuotes(equations, modelShape(fit));
  return [
    ["bond", "yield", "fitted", "residual", "price", "fitted price", "price residual"],
    ...spec.quotes.map((quote, i) => {
      const price = governmentPrice(spec, quote);
      const fittedPrice = governmentPrice(spec, quote, fitted[i]);
      return [quote.label, quote.rate, fitted[i], quote.rate - fitted[i], price, fittedPrice, price - fittedPrice];
    }),
  ];
}
