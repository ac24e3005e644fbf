import { curveBuild, curveFromBasis, curveFromFunding, curveFromZeros } from "../../../functions/curve";
import type { Kind } from "../../../src/files/reading";
import { findMarket } from "../../../src/input/conventions";
import type { Table } from "../../components/study/tables";
import { readCall, type Call } from "../../sheets/formula";
import { isTaken } from "../../sheets/names";
import { MOST_NAME_LINKS, parseReference, referenceIn, withSheet } from "../../sheets/reference";
import type { Workbook } from "../../workbook";
import type { WorkbookCurve } from "../../workspace/named-curves";
import { isCurveMarker, settingOf } from "../curve/model";
import type { Fitted } from "../curve/use-fitted";

type Arguments = (Table | null)[];

interface Builder {
  /** It passes an invocation after the arguments, so that a model is fitted in slices. */
  readonly run: (values: readonly Table[]) => Fitted<Table>;
  /** The places of its arguments. */
  readonly date?: number;
  readonly spot?: number;
  readonly tables: Partial<Record<Kind, number>>;
}

const BUILDERS: Readonly<Record<string, Builder>> = {
  "CURVE.BUILD": {
    run: ([date, quotes, market, options, discount, fixings]) =>
      curveBuild(date, quotes, market, options, discount, fixings, {}),
    date: 0,
    tables: { quotes: 1, bonds: 1 },
  },
  "CURVE.FROMZEROS": {
    run: ([date, zeros, options]) => curveFromZeros(date, zeros, options, {}),
    date: 0,
    tables: { zeros: 1 },
  },
  "CURVE.FROMBASIS": {
    run: ([home, foreign, spot, points, basis, options]) =>
      curveFromBasis(home, foreign, spot, points, basis, options, {}),
    spot: 2,
    tables: { points: 3, basis: 4 },
  },
  "CURVE.FROMFUNDING": { run: ([funding, options]) => curveFromFunding(funding, options), tables: {} },
};

/** A named curve with the formula that builds it, whether the pane wrote that or the user. */
export interface CurveFormula extends WorkbookCurve {
  readonly sheet: string;
  readonly cell: string;
  readonly call: Call;
  readonly values: Arguments;
  readonly builder: Builder;
  /** The cell in which its date is typed. Other curves may take theirs from it too. */
  readonly dateCell?: string;
  /** By the place of an argument, the name of the curve that it is. */
  readonly parents: ReadonlyMap<number, string>;
}

export const runBuilder = async ({ builder }: CurveFormula, values: Arguments): Promise<Table> =>
  builder.run(values as Table[]);

export function marketOfCurve({ table, call, values }: CurveFormula): string | undefined {
  const written = isCurveMarker(table[0]?.[0])
    ? settingOf(table, "market")
    : call.name === "CURVE.BUILD" && (values[2]?.[0][0] || "TIIE28");
  return written ? findMarket(written) : undefined;
}

/** Where a value is typed, through cells that only repeat another. Undefined if a formula works it out. */
export async function typedCell(
  workbook: Workbook,
  reference: string | undefined,
  links = MOST_NAME_LINKS,
): Promise<{ sheet: string; range: string } | undefined> {
  if (!reference || links === 0) return undefined;
  const { sheet, range, entries } = await workbook.readEntries(reference);
  const [[entry]] = entries;
  return typeof entry === "object"
    ? typedCell(workbook, referenceIn(sheet, entry.formula.slice(1)), links - 1)
    : { sheet, range };
}

/** Those of the curves that an update can follow, each after the curves that it is built on. */
export async function curveFormulas(workbook: Workbook, curves: readonly WorkbookCurve[]): Promise<CurveFormula[]> {
  const found: Omit<CurveFormula, "parents">[] = [];
  for (const curve of curves) {
    const read = await workbook.readEntries(curve.name).catch(() => undefined);
    const first = read?.entries[0]?.[0];
    const call =
      typeof first === "object"
        ? await readCall(workbook, read!.sheet, first.formula).catch(() => undefined)
        : undefined;
    if (!read || !call || !Object.hasOwn(BUILDERS, call.name)) continue;
    const { sheet, range } = read;
    const builder = BUILDERS[call.name];
    const dated = await typedCell(workbook, referenceIn(sheet, call.args[builder.date!] ?? ""));
    found.push({
      ...curve,
      sheet,
      cell: range.split(":")[0],
      call,
      values: call.values,
      builder,
      dateCell: dated && withSheet(dated.sheet, dated.range),
    });
  }
  const parentAt = (sheet: string, argument: string) => {
    const given = parseReference(argument);
    return found.find((other) =>
      given && "name" in given
        ? isTaken(other.name, [given.name])
        : given?.kind === "spill" && given.range === other.cell && (given.sheet ?? sheet) === other.sheet,
    );
  };
  const formulas = found.map((curve) => {
    const parents = curve.call.args.flatMap((argument, at) => {
      const parent = parentAt(curve.sheet, argument);
      return parent ? [[at, parent.name] as const] : [];
    });
    return { ...curve, parents: new Map(parents) };
  });
  const depthOf = ({ parents }: CurveFormula, left = formulas.length): number =>
    left === 0
      ? 0
      : 1 +
        Math.max(
          0,
          ...formulas
            .filter(({ name }) => [...parents.values()].includes(name))
            .map((parent) => depthOf(parent, left - 1)),
        );
  return [...formulas].sort((a, b) => depthOf(a) - depthOf(b));
}
