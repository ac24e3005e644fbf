import { curveBuild, curveFromZeros } from "../../../functions/curve";
import type { Progress } from "../../../functions/support/longResult";
import { CURVE_FORMAT, PARENT_MARKER } from "../../../src/input/curves/curveFormat";
import { attempt } from "../../components/action";
import { optionCells, termEntry, type Option } from "../../components/study/entries";
import type { Job } from "../../components/study/job";
import type { Table } from "../../components/study/tables";
import type { CellValue } from "../../workbook";
import { headerRowOf, isCurveMarker, settingOf } from "../curve/model";
import type { Fitted } from "../curve/use-fitted";
import { rateCell } from "../data/columns";

/** The arguments that build a curve's quotes again, by another method. */
export interface Recipe {
  readonly isZeros: boolean;
  readonly date: number;
  readonly market: string;
  readonly options: readonly Option[];
  /** Term, coupon if any quote has one, and rate. */
  readonly quotes: Table;
  readonly discount?: Table;
  /** What the formula gives. */
  readonly curve: Table;
}

const SETTINGS = ["name", "currency", "compounding", "calendar", "holidays", "spot", "end of month"];
const LEG_CONVENTIONS = ["fixed frequency", "float frequency", "fixed daycount", "floating", "fixing lag"];
/** Government paper has no such conventions, and refuses them. */
const SWAPS_ONLY = ["roll", "stub", "payment lag"];
const USUAL_INDEX_DAY_COUNT = "ACT/360";

/** The table of the curve that this one was built on. */
function parentOf(curve: Table): Table | undefined {
  const at = curve.findIndex(([label]) => label === PARENT_MARKER);
  const marker = curve[0].map((_, column) => (column ? "" : `${CURVE_FORMAT.marker} ${CURVE_FORMAT.version}`));
  return at < 0 ? undefined : [marker, ...curve.slice(at + 1)];
}

/** Two tables with one checksum hold one curve. */
const isSameCurve = (first: Table, second: Table) => settingOf(first, "check") === settingOf(second, "check");

export async function namedDiscountCurve(curve: Table, job: Job): Promise<string | undefined> {
  const parent = parentOf(curve);
  if (!parent) return undefined;
  for (const { name, firstCell } of await job.workbook.definedNames()) {
    if (isCurveMarker(firstCell) && isSameCurve((await job.workbook.readRange(name)).values, parent)) return name;
  }
  return undefined;
}

function optionsOf(curve: Table, method: string): Option[] {
  const source = settingOf(curve, "source");
  const carry = (label: string, from = label): Option[] => {
    const entry = settingOf(curve, from);
    return entry === undefined ? [] : [{ label, entry }];
  };
  // `daycount` is the zero rates' own in CURVE.FROMZEROS. In CURVE.BUILD it is the only way to restate the index.
  const dayCounts =
    source === "zeros"
      ? [...carry("float daycount"), ...carry("daycount", "time basis")]
      : settingOf(curve, "index daycount") === USUAL_INDEX_DAY_COUNT
        ? carry("float daycount")
        : carry("daycount", "index daycount");
  const names = [...SETTINGS, ...LEG_CONVENTIONS, ...(source === "government" ? [] : SWAPS_ONLY)];
  return [{ label: "interpolation", entry: method }, ...names.flatMap((name) => carry(name)), ...dayCounts];
}

function quotesOf(curve: Table): Table {
  const first = headerRowOf(curve) + 1;
  const rows = curve.slice(first, first + Number(settingOf(curve, "pillars")));
  const quotes = rows
    .filter(([label]) => !String(label).endsWith(" filled"))
    .map(([label, rate]): CellValue[] => {
      const [term, coupon = ""] = String(label).split(" coupon ");
      return [termEntry(term, "en"), coupon, rateCell(rate)];
    });
  return quotes.some(([, coupon]) => coupon) ? quotes : quotes.map(([term, , rate]) => [term, rate]);
}

export const quoteHeader = (quotes: Table) => (quotes[0].length === 3 ? ["term", "coupon", "rate"] : ["term", "rate"]);

/** Undefined unless the recipe gives `expected`. A basis curve's table, for one, does not keep its spot rate. */
export function recipeFor(
  original: Table,
  method: string,
  expected: Table,
  progress?: Progress,
): Fitted<Recipe | undefined> {
  const [date, market] = [Number(settingOf(original, "date")), String(settingOf(original, "market"))];
  const isZeros = settingOf(original, "source") === "zeros";
  const options = [...optionsOf(original, method), ...(isZeros ? [{ label: "market", entry: market }] : [])];
  const [quotes, discount] = [quotesOf(original), parentOf(original)];
  const cells = [quoteHeader(quotes), ...quotes];
  const recipeOf = (curve?: Table) =>
    curve && isSameCurve(curve, expected) ? { isZeros, date, market, options, quotes, discount, curve } : undefined;
  const { value: built } = attempt<Fitted<Table>>(() =>
    isZeros
      ? curveFromZeros([[date]], cells, optionCells(options), progress)
      : curveBuild([[date]], cells, [[market]], optionCells(options), discount, undefined, progress),
  );
  return built instanceof Promise ? built.then(recipeOf, () => undefined) : recipeOf(built);
}
