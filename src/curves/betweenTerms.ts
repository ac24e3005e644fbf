import { clamp } from "../math/arrays";
import { bessel, exponential, linear, naturalCubic } from "../math/splines";
import { fail, failMissing, shown, within } from "../messages";
import { lengthInYears, termLabel, type Term } from "../time/term";

export const PLAIN_METHODS = { linear, exponential, bessel, "natural-cubic": naturalCubic };

export interface InterpolationSettings {
  /** Linear by default. */
  readonly method?: keyof typeof PLAIN_METHODS;
  /** Beyond the first and last terms: an error by default. */
  readonly outside?: "error" | "flat";
}

/** Interpolates values between terms, or between dates, with no bootstrap. */
export function betweenTerms(
  terms: readonly Term[],
  values: readonly number[],
  { method = "linear", outside }: InterpolationSettings = {},
): (term: Term) => number {
  const placeOf = (term: Term) => {
    if ((term.unit === "date") !== (terms[0].unit === "date")) fail("datesAndTerms");
    return term.unit === "date" ? term.date : lengthInYears(term);
  };
  const points = terms
    .map((term, i) => ({ label: termLabel(term), x: within("terms", () => placeOf(term)), y: values[i] }))
    .sort((a, b) => a.x - b.x);
  points.forEach(({ label, x, y }, i) => {
    if (x === points[i - 1]?.x) within("terms", () => fail("optionTwice", { name: label }));
    if (method === "exponential" && y <= 0) fail("exponentialNeedsPositive", { term: label, rate: shown(y) });
  });
  const { value } = PLAIN_METHODS[method](
    points.map(({ x }) => x),
    points.map(({ y }) => y),
  );
  const first = points[0];
  const last = points[points.length - 1];
  return (term) => {
    const x = clamp(placeOf(term), first.x, last.x);
    if (x !== placeOf(term) && outside !== "flat")
      failMissing("outsideTerms", { term: termLabel(term), first: first.label, last: last.label });
    return value(x);
  };
}
