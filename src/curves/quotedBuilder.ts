import { Curve, PARENT_ROLES, type CurveSpec, type Parents, type Quote } from "../market/curve";
import type { Shape } from "../market/curveMethods";
import { clamp } from "../math/arrays";
import { findRoot } from "../math/roots";
import { exponential, linear } from "../math/splines";
import { fail, percent, within } from "../messages";
import type { Day } from "../time/day";
import { lengthInYears } from "../time/term";
import { bootstrap, stripForwards } from "./bootstrap";
import { Equations, type Instrument } from "./equations";
import { fillsParRates, isModel, shapeThrough, solutionThrough } from "./interpolations";
import { checkEnoughPoints, scaleOf } from "./models/fit";
import { fitQuotes, modelShape } from "./models/fitQuotes";
import { inPillarOrder, withRates, type CurveBuilder } from "./plan";
import { isUndated } from "./quotes";
import type { QuoteSource } from "./sources/source";

export const MAX_QUOTES = 200;
const MAX_FILLED_PILLARS = 1000;

function instrumentsOf(source: QuoteSource, unknown: Curve): Instrument[] {
  const { quotes } = unknown.spec;
  if (quotes.length > MAX_QUOTES) fail("tooManyQuotes", { count: quotes.length, limit: MAX_QUOTES });
  return quotes.map((quote) => within(quote.label, () => source.instrument(quote, unknown)));
}

function standIn(spec: CurveSpec): Curve {
  return new Curve(spec, { pillars: [], shape: () => 0 });
}

/** In the order of the spec's quotes. */
export function equationsOf(source: QuoteSource, spec: CurveSpec): Equations {
  const unknown = standIn(spec);
  return new Equations(instrumentsOf(source, unknown), unknown);
}

/** The quotes that the curve itself gives. */
export function impliedQuotes(equations: Equations, shape: Shape): number[] {
  equations.load(shape);
  return equations.instruments.map(({ level, quote }, i) => {
    const fair = equations.fairLevel(i);
    const search = { guess: quote.rate || 0.05, step: 1e-4, lower: -0.9, upper: 100, tolerance: 1e-15 };
    return level ? (findRoot((rate) => level(rate) / fair - 1, search) ?? NaN) : fair;
  });
}

/** The quoted instruments, and one for each whole period between them whose rate is interpolated. */
function withParGrid(source: QuoteSource, quoted: readonly Instrument[], unknown: Curve) {
  const method = unknown.spec.interpolation;
  const grid = (unknown.spec.quotes.every(isUndated) && source.parGrid) || fail("parFillNeedsParQuotes", { method });
  const ends = quoted.map(({ quote }) => grid.end(quote, unknown));
  // A pillar a few days from a quoted one would make the forward between them swing wildly.
  const clearance = lengthInYears(unknown.spec.conventions.fixedFrequency) / 3;
  const isClear = (day: Day) =>
    quoted.every(({ pillar }) => Math.abs(unknown.time(day) - unknown.time(pillar)) > clearance);
  const all = [...quoted];
  for (
    let count = 1, quote: Quote;
    grid.end((quote = grid.quote(count, unknown)), unknown) < ends[ends.length - 1];
    count++
  ) {
    if (count > MAX_FILLED_PILLARS) fail("tooManyPeriods", { limit: MAX_FILLED_PILLARS });
    const instrument = source.instrument(quote, unknown);
    if (isClear(instrument.pillar)) all.push(instrument);
  }
  const instruments = inPillarOrder(unknown.spec, all);
  const places = instruments.map(({ quote }) => clamp(grid.end(quote, unknown), ends[0], Infinity));
  const fill = (rates: readonly number[]) => {
    const low = method === "exponential-par" ? rates.findIndex((rate) => rate <= 0) : -1;
    if (low >= 0) fail("exponentialNeedsPositive", { term: quoted[low].quote.label, rate: percent(rates[low]) });
    const { value } = (method === "exponential-par" ? exponential : linear)(ends, rates);
    return places.map(value);
  };
  return { instruments, fill };
}

/**
 * A payment lag can put a pillar past all the days that the next swap accrues, as for 1D and 1W in a short week. That
 * swap would have no forward of its own to solve for, so the pillar goes back to the end of its own swap's accrual.
 */
function withRoomForEach(sorted: readonly Instrument[]): Instrument[] {
  return sorted.map((instrument, i) => {
    const { pillar, accrualEnd = pillar } = instrument;
    const nextEnd = sorted[i + 1]?.accrualEnd ?? Infinity;
    return nextEnd <= pillar ? { ...instrument, pillar: accrualEnd } : instrument;
  });
}

function prepare(source: QuoteSource, spec: CurveSpec) {
  const unknown = standIn(spec);
  const quoted = withRoomForEach(inPillarOrder(spec, instrumentsOf(source, unknown)));
  const { instruments, fill } = fillsParRates(spec.interpolation)
    ? withParGrid(source, quoted, unknown)
    : { instruments: quoted, fill: (rates: readonly number[]) => rates };
  const positions = new Map(quoted.map((instrument, i) => [instrument, i]));
  const equations = new Equations(instruments, unknown, !isModel(spec.interpolation));
  return { parents: spec.parents, quoted, fill, positions, equations };
}

/** Builds curves from instruments that the curve must reprice, or that a model is fitted to. */
export function quotedBuilder(source: QuoteSource, unsorted: CurveSpec): CurveBuilder {
  const own = prepare(source, unsorted);
  const spec = { ...unsorted, quotes: own.quoted.map(({ quote }) => quote) };
  const { interpolation } = spec;
  let latest = own;
  const preparedOn = (parents: Parents) =>
    [own, latest].find((known) => PARENT_ROLES.every((role) => known.parents[role] === parents[role])) ??
    (latest = prepare(source, { ...spec, parents }));
  return {
    spec,
    *build(rates, parents, near) {
      const { equations, fill, positions } = preparedOn(parents);
      const { pillarTimes } = equations;
      const pillars = equations.instruments.map((instrument) => {
        const position = positions.get(instrument);
        return {
          label: instrument.quote.label,
          date: instrument.pillar,
          quote: position === undefined ? undefined : rates[position],
        };
      });
      const moved = withRates(spec, rates, parents);
      if (!isModel(interpolation)) {
        const logs = bootstrap(equations, fill(rates), interpolation);
        return new Curve(moved, solutionThrough(interpolation, pillars, pillarTimes, logs));
      }
      checkEnoughPoints(interpolation, rates.length);
      const start = near
        ? modelShape(near)
        : shapeThrough("log-linear", pillarTimes, stripForwards(equations, rates, interpolation));
      const scale = scaleOf(
        pillarTimes,
        spec.quotes.map(({ rate }) => rate),
        "discounting",
      );
      const fit = yield* fitQuotes(interpolation, equations, rates, { start, scale, near });
      return new Curve(moved, { pillars, shape: modelShape(fit), fit });
    },
  };
}
