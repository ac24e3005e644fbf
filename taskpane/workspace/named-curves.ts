import type { Day } from "../../src/time/day";
import type { Table } from "../components/study/tables";
import { isCurveMarker, settingOf, type NamedCurve } from "../views/curve/model";
import type { Workbook } from "../workbook";

export interface WorkbookCurve extends NamedCurve {
  /** Both are undefined while its cells hold no curve, as when its formula fails. */
  readonly date?: Day;
  /** What trades call it. */
  readonly bookName?: string;
}

export function workbookCurve(name: string, table: Table): WorkbookCurve {
  if (!isCurveMarker(table[0]?.[0])) return { name, table };
  return { name, table, date: Number(settingOf(table, "date")), bookName: String(settingOf(table, "name")) };
}

/** Every name that holds a curve, and those of `expected`, which may have stopped holding one. */
export async function namedCurves(
  workbook: Pick<Workbook, "definedNames" | "readRange">,
  expected: readonly string[] = [],
): Promise<WorkbookCurve[]> {
  const found = (await workbook.definedNames())
    .filter(({ firstCell }) => isCurveMarker(firstCell))
    .map(({ name }) => name);
  const curves: WorkbookCurve[] = [];
  for (const name of new Set([...found, ...expected])) {
    const read = await workbook.readRange(name).catch(() => undefined);
    curves.push(workbookCurve(name, read?.values ?? []));
  }
  return curves;
}

/** With those of the curves that they were built on. */
export function marketsOf(curves: readonly NamedCurve[]): string[] {
  return [
    ...new Set(
      curves.flatMap(({ table }) => table.filter(([label]) => label === "market").map(([, market]) => String(market))),
    ),
  ];
}

/** Undefined unless every curve has one, and it is the same. */
export const sharedDate = (curves: readonly WorkbookCurve[]): Day | undefined =>
  curves.every(({ date }) => date === curves[0].date) ? curves[0]?.date : undefined;

export const stacked = (curves: readonly NamedCurve[]): Table => curves.flatMap(({ table }) => table);
