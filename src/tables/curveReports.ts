import { buildCurve } from "../curves/build";
import { criteriaOf, type Criteria, type Finding } from "../curves/criteria";
import { INTERPOLATIONS } from "../curves/interpolations";
import { suspectQuotes } from "../curves/suspects";
import { optional, readEach, type Cells, type Table, type Value } from "../input/cells";
import { RATE_BASIS_OPTIONS, rateBasisOf } from "../input/conventions";
import { readInterpolation } from "../input/curves/curveFormat";
import { readCurve } from "../input/curves/readCurve";
import { list, readOptions } from "../input/options";
import { readFilledTerm, readTenor } from "../input/terms";
import { forwardRate, zeroRate, type Curve } from "../market/curve";
import { mapEach, type Work } from "../math/work";
import { fail, percent, PermutaError, say } from "../messages";
import { iso } from "../time/day";
import { addTenor, dateAfter, days, termLabel } from "../time/term";

const LABELS: Readonly<Record<keyof Criteria, string>> = {
  repricingError: "repricing error",
  lowestForward: "lowest forward",
  largestJump: "largest jump",
  reach: "reach",
  amplification: "amplification",
};
const MEASURES = Object.keys(LABELS) as (keyof Criteria)[];

const placeOf = ({ quote, date }: Finding) => quote ?? (date === undefined ? "" : iso(date));

function readQuotedCurve(cells: Cells): Curve {
  const curve = readCurve(cells);
  return curve.spec.source === "funding" ? fail("derivedCurve") : curve;
}

export function* curveCheckTable(cells: Cells): Work<Table> {
  const curve = readQuotedCurve(cells);
  const criteria = yield* criteriaOf(curve);
  const suspects = suspectQuotes(curve);
  const advice = suspects.map(({ label, rate, expected }) =>
    say("looksMistyped", { term: label, rate: percent(rate), expected: percent(Number(expected.toFixed(4))) }),
  );
  return [
    ...MEASURES.map((name) => [LABELS[name], criteria[name].value, placeOf(criteria[name])]),
    ["suspect quotes", suspects.length, advice.join(" ")],
  ];
}

/** A row for each method. One that cannot build these quotes says why. */
export function* curveComparisonTable(cells: Cells, options: Cells): Work<Table> {
  const { spec } = readQuotedCurve(cells);
  const { interpolation: methods = INTERPOLATIONS } = readOptions(options, {
    interpolation: list((all) => readEach(all, readInterpolation), /[|,]/),
  });
  const rows = yield* mapEach(methods, function* (interpolation): Work<Value[]> {
    try {
      const curve = buildCurve({ ...spec, interpolation });
      const criteria = yield* criteriaOf(curve);
      const atBound = curve.solution.fit?.atBound ?? [];
      return [
        interpolation,
        ...MEASURES.map((name) => criteria[name].value),
        atBound.length ? say("boundBinds", { names: atBound.join(", ") }) : "",
      ];
    } catch (error) {
      if (!(error instanceof PermutaError)) throw error;
      return [interpolation, ...MEASURES.map(() => ""), error.message];
    }
  });
  return [["method", ...Object.values(LABELS), "note"], ...rows];
}

const GRID_HEADER = ["term", "date", "days", "discount factor", "zero", "forward"];

/** Terms count from the curve's date and are not rolled. Each forward runs from the row before. */
export function curveGridTable(cells: Cells, step: Cells, until: Cells, options: Cells): Table {
  const curve = readCurve(cells);
  const basis = rateBasisOf(readOptions(options, RATE_BASIS_OPTIONS));
  const tenor = optional("step", step, (cell) => (cell === 1 || cell === 7 ? days(cell) : readTenor(cell))) ?? days(28);
  const last = optional("until", until, (cell) => dateAfter(curve.date, readFilledTerm(cell))) ?? curve.lastDate;
  if (addTenor(curve.date, tenor) > last)
    fail("endNotAfterStart", { start: iso(addTenor(curve.date, tenor)), end: iso(last) });
  const rows: Table = [GRID_HEADER];
  for (let count = 1, from = curve.date, day; (day = addTenor(curve.date, tenor, count)) <= last; count++, from = day) {
    const label = termLabel({ ...tenor, count: tenor.count * count });
    rows.push([
      label,
      day,
      day - curve.date,
      curve.discount(day),
      zeroRate(curve, day, basis),
      forwardRate(curve, from, day, basis),
    ]);
  }
  return rows;
}
