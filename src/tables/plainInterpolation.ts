import { optional, readEach, type Cells, type Table } from "../input/cells";
import { choice } from "../input/choices";
import { alignedColumns } from "../input/curves/fitPoints";
import { MAX_CURVE_ROWS, withZeroAsBlank } from "../input/curves/quotes";
import { readRatio } from "../input/numbers";
import { readTerm, readTermColumn } from "../input/terms";
import { clamp } from "../math/arrays";
import { bessel, exponential, linear, naturalCubic } from "../math/splines";
import { fail, failMissing, shown, within } from "../messages";
import { dated, spill } from "../output/spill";
import { lengthInYears, termLabel, type Term } from "../time/term";

const METHODS = { linear, exponential, bessel, "natural-cubic": naturalCubic };
const readMethod = choice<keyof typeof METHODS>({
  linear: "lineal",
  exponential: "exponencial",
  bessel: "hermite",
  "natural-cubic": "cubiconatural splinenatural",
});
const readOutside = choice({ error: "", flat: "plano constante" });

/** Values come back in the scale that they were given in. */
export function interpolationTable(terms: Cells, values: Cells, at: Cells, method: Cells, outside: Cells): Table {
  const [termColumn, valueColumn] = alignedColumns({ terms, values }, MAX_CURVE_ROWS);
  const { terms: nodes, unit } = within("terms", () => readTermColumn(withZeroAsBlank(termColumn)));
  const figures = within("values", () => readEach(valueColumn.cells, readRatio, valueColumn.rows));
  const placeOf = (term: Term) => {
    if ((term.unit === "date") !== (nodes[0].unit === "date")) fail("datesAndTerms");
    return term.unit === "date" ? term.date : lengthInYears(term);
  };
  const points = nodes
    .map((term, i) => ({ label: termLabel(term), x: within("terms", () => placeOf(term)), y: figures[i] }))
    .sort((a, b) => a.x - b.x);
  const name = optional("method", method, readMethod) ?? "linear";
  points.forEach(({ label, x, y }, i) => {
    if (x === points[i - 1]?.x) within("terms", () => fail("optionTwice", { name: label }));
    if (name === "exponential" && y <= 0) fail("exponentialNeedsPositive", { term: label, rate: shown(y) });
  });
  const { value } = METHODS[name](
    points.map(({ x }) => x),
    points.map(({ y }) => y),
  );
  const first = points[0];
  const last = points[points.length - 1];
  const isFlat = optional("outside", outside, readOutside) === "flat";
  return spill([dated("at", at, (cell) => readTerm(cell, unit))], (term) => {
    const x = clamp(placeOf(term), first.x, last.x);
    if (x !== placeOf(term) && !isFlat)
      failMissing("outsideTerms", { term: termLabel(term), first: first.label, last: last.label });
    return value(x);
  });
}
