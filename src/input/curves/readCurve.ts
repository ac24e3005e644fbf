import { isModel, solutionThrough } from "../../curves/interpolations";
import { modelShape } from "../../curves/models/fitQuotes";
import { MODELS } from "../../curves/models/models";
import { fundingCurve } from "../../curves/sources/funding";
import { marketConventions, type Conventions } from "../../market/conventions";
import {
  checkSameDate,
  Curve,
  type CurveSolution,
  type CurveSpec,
  type Parents,
  type Pillar,
  type Quote,
  type SourceName,
} from "../../market/curve";
import { fail, within } from "../../messages";
import type { BothLegs } from "../../products/crossCurrency";
import { keyOf } from "../../text/keys";
import { filled, isOmitted, remembered, type Cell, type Cells, type Reader } from "../cells";
import { choice } from "../choices";
import {
  CONVENTION_OPTIONS,
  readCompounding,
  readCurrency,
  readDayCount,
  readMarket,
  withConventions,
} from "../conventions";
import { readDate } from "../dates";
import { readNumber, readPositive } from "../numbers";
import { optionsFrom, type Entry } from "../options";
import {
  checksum,
  checksumTolerance,
  CURVE_FORMAT,
  PARENT_MARKER,
  PILLAR_HEADER,
  readInterpolation,
} from "./curveFormat";
import { quoteLabelled } from "./quoteLabels";

type Rows = NonNullable<Cells>;
type Settings = ReadonlyMap<string, Cell>;

const readSource = choice<SourceName>({ swaps: "", zeros: "", government: "", funding: "", basis: "" });
const readRole = choice({ discount: "", index: "", foreign: "" });
export const readSpreadLeg = choice({ home: "mxn local", foreign: "usd extranjera" });

const UNCHECKED = ["name", "check", "note"];

function cutShort(): never {
  return fail("curveCut", { columns: PILLAR_HEADER.length });
}

function setting<T>(settings: Settings, name: string, read: Reader<T>): T {
  return within(name, () => read(settings.get(name)));
}

function conventionsOf(settings: Settings): Conventions {
  const entries = [...settings]
    .filter(([key]) => key in CONVENTION_OPTIONS)
    .map(([key, value]): Entry => [key, [value]]);
  const market = marketConventions(setting(settings, "market", readMarket));
  return withConventions(
    {
      ...market,
      currency: setting(settings, "currency", readCurrency),
      indexDayCount: setting(settings, "indexdaycount", readDayCount),
    },
    optionsFrom(entries, CONVENTION_OPTIONS),
  );
}

/** A blank quote can arrive as 0, so a pillar that the method filled in says so in its label. */
function quoteIn([label, rate]: readonly Cell[]): Quote | undefined {
  return String(label).endsWith(" filled") ? undefined : quoteLabelled(label, readNumber(rate));
}

function solutionOf(
  spec: CurveSpec,
  settings: Settings,
  pillars: readonly Pillar[],
  factors: readonly number[],
): CurveSolution {
  const { interpolation: model, timeBasis, date } = spec;
  if (isModel(model)) {
    const parameters = Object.fromEntries(
      MODELS[model].order.map((name) => [name, setting(settings, name, readNumber)]),
    );
    const fit = { model, parameters, atBound: [] };
    return { pillars, shape: modelShape(fit), fit };
  }
  const times = pillars.map((pillar) => timeBasis.fraction(date, pillar.date));
  const logs = factors.map((factor) => -Math.log(factor));
  return solutionThrough(model, pillars, times, logs);
}

function checkUnedited(settings: Settings, pillarRows: Rows): void {
  const values = [...settings].filter(([key]) => !UNCHECKED.includes(key)).map(([, value]) => value);
  const cells = [...values, ...pillarRows.flatMap((row) => row.slice(0, 4))];
  const stored = Number(String(settings.get("check")).replace("sum", ""));
  if (!(Math.abs(checksum(cells) - stored) <= checksumTolerance(cells.length))) fail("curveEdited");
}

/** The stored discount factors are the curve: reading one never runs the bootstrap again. */
function readSection(rows: Rows, first: number): { curve: Curve; next: number } {
  const settings = new Map<string, Cell>();
  let next = first;
  for (; keyOf((rows[next] ?? cutShort())[0]) !== PILLAR_HEADER[0]; next++)
    settings.set(keyOf(rows[next][0]), rows[next][1]);
  const count = Number(settings.get("pillars"));
  const pillarRows = rows.slice(++next, (next += count));
  if (pillarRows.length < count || rows[first].length < 4) cutShort();
  checkUnedited(settings, pillarRows);

  let parents: Parents = {};
  for (let left = Number(settings.get("parents") ?? 0); left > 0; left--) {
    if (keyOf(rows[next]?.[0]) !== keyOf(PARENT_MARKER)) cutShort();
    const parent = readSection(rows, next + 1);
    parents = { ...parents, [readRole(rows[next][1])]: parent.curve };
    next = parent.next;
  }
  const quotes = pillarRows.map(quoteIn);
  const spec: CurveSpec = {
    name: String(setting(settings, "name", filled)),
    date: setting(settings, "date", readDate),
    source: setting(settings, "source", readSource),
    conventions: conventionsOf(settings),
    interpolation: setting(settings, "interpolation", readInterpolation),
    timeBasis: setting(settings, "timebasis", readDayCount),
    compounding: settings.has("compounding") ? setting(settings, "compounding", readCompounding) : undefined,
    spreadLeg: settings.has("spreadleg") ? setting(settings, "spreadleg", readSpreadLeg) : undefined,
    quotes: quotes.filter((quote) => quote !== undefined),
    parents,
  };
  if (spec.source === "funding") return { curve: fundingCurve(spec), next };
  const pillars = pillarRows.map((row, i) => ({
    label: quotes[i]?.label ?? String(row[0]).replace(" filled", ""),
    date: readDate(row[2]),
    quote: quotes[i]?.rate,
  }));
  return {
    curve: new Curve(
      spec,
      solutionOf(
        spec,
        settings,
        pillars,
        pillarRows.map((row) => readPositive(row[3])),
      ),
    ),
    next,
  };
}

/** Every curve in a range, whether the tables are stacked or side by side. */
const findCurves = remembered((cells): Curve[] => {
  const curves: Curve[] = [];
  cells.forEach((row, top) =>
    row.forEach((cell, left) => {
      if (typeof cell === "object" && cell) filled(cell);
      if (typeof cell !== "string" || !cell.startsWith(CURVE_FORMAT.marker)) return;
      const version = cell.slice(CURVE_FORMAT.marker.length).trim();
      if (!(Number(version) >= 1 && Number(version) <= CURVE_FORMAT.version))
        fail("curveFromLaterRelease", { version: version.slice(0, 10) });
      curves.push(
        readSection(
          cells.slice(top).map((below) => below.slice(left, left + PILLAR_HEADER.length)),
          1,
        ).curve,
      );
    }),
  );
  return curves.length ? curves : fail("notCurve");
});

export function readCurves(cells: Cells, name = "curves"): Curve[] {
  return within(name, () => findCurves(cells ?? []));
}

export function readCurve(cells: Cells, name = "curve"): Curve {
  const curves = readCurves(cells, name);
  return curves.length === 1 ? curves[0] : within(name, () => fail("oneCurve", { count: curves.length }));
}

export function readOptionalCurve(cells: Cells, name: string): Curve | undefined {
  return isOmitted(cells) ? undefined : readCurve(cells, name);
}

export function readCurvePair(homeCurve: Cells, foreignCurve: Cells): BothLegs<Curve> {
  const curves = { home: readCurve(homeCurve, "homeCurve"), foreign: readCurve(foreignCurve, "foreignCurve") };
  checkSameDate(curves.home, curves.foreign);
  return curves;
}
