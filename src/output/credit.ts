import type { FairValue, NettedPosition } from "../close/fairValue";
import type { Table, Value } from "../input/cells";
import type { PositionRows } from "../input/close/positions";
import { sum } from "../math/arrays";
import { PermutaError, say } from "../messages";
import type { CdsMeasures } from "../products/cds";
import type { HullWhiteFit } from "../products/hullWhiteFit";
import type { Drivers } from "../risk/exposure/model";
import type { Exposure } from "../risk/exposure/profile";
import { firstFew } from "../risk/history";
import { notesOnStanding, totalOf, writeGroups, type Measured } from "./close";
import { writeColumns, writeLabelled } from "./columns";

const rounded = (figure: number) => `${Number((100 * figure).toPrecision(4))}%`;

/** The figures that the model ran on, for the record. */
function notesOnModel(used: readonly Drivers[]): string[] {
  const listOf = (each: (drivers: Drivers) => string[]) => [...new Set(used.flatMap(each))].join(", ");
  const vols = listOf(({ all }) => all.map(({ name, vol }) => `${name} ${rounded(vol)}`));
  const correlations = listOf(({ all, correlations: matrix }) =>
    all.flatMap((one, i) =>
      all.slice(i + 1).map((other, j) => `${one.name}/${other.name} ${rounded(matrix[i][i + 1 + j])}`),
    ),
  );
  return [
    ...(vols ? [say("modelUsed", { vols, reversion: rounded(used[0].reversion) })] : []),
    ...(correlations ? [say("correlationsUsed", { correlations })] : []),
  ];
}

function notesOnOutside(list: PositionRows, positions: Measured<Pick<NettedPosition, "isOutside">>): string[] {
  const ids = positions.flatMap((each, at) =>
    "isOutside" in each && each.isOutside ? [String(list.rows.idOf(at))] : [],
  );
  return ids.length > 0 ? [say("outsideNetting", { names: firstFew(ids) })] : [];
}

/** The first note speaks of the whole table. */
export function writeExposure(
  list: PositionRows,
  positions: Measured<NettedPosition>,
  { rows, drivers }: { rows: readonly Exposure[]; drivers: Drivers },
): Table {
  const notes = [
    ...notesOnModel([drivers]),
    ...notesOnOutside(list, positions),
    ...notesOnStanding(list, positions),
    ...list.notes(),
  ];
  return writeColumns(rows, {
    date: "date",
    epe: "epe",
    ene: "ene",
    pfe: "pfe",
    error: "error",
    note: (_, at) => (at ? "" : notes.join(" ")),
  });
}

/** A standard error is that of a whole netting set, so other groups show none, and the note gives the book's. */
export function writeFairValues(
  list: PositionRows,
  values: Measured<FairValue>,
  groups: ReturnType<PositionRows["groups"]>,
  notes: readonly string[],
): (Value | PermutaError)[][] {
  const isBySet = groups.label === "counterparty";
  const sets = values.flatMap((each) => ("ofSet" in each && each.ofSet) || []);
  const errorOf = (field: "cvaError" | "dvaError") => (members: readonly FairValue[]) =>
    isBySet ? (members[0].ofSet?.[field] ?? 0) : undefined;
  const totals = {
    npv: totalOf("npv"),
    cva: totalOf("cva"),
    dva: totalOf("dva"),
    "fair value": (members: readonly FairValue[]) => sum(members.map(({ npv, cva, dva }) => npv - cva + dva)),
    "cva error": errorOf("cvaError"),
    "dva error": errorOf("dvaError"),
  };
  // The sets share their draws, so their errors may add up in full.
  const ofBook = {
    cva: sum(sets.map(({ cvaError }) => cvaError)).toFixed(2),
    dva: sum(sets.map(({ dvaError }) => dvaError)).toFixed(2),
  };
  const all = [
    ...notesOnModel(sets.map(({ drivers }) => drivers)),
    ...(isBySet ? [] : [say("simulationError", ofBook)]),
    ...notesOnOutside(list, values),
    ...notes,
  ];
  return writeGroups(list, values, totals, all, groups, true);
}

export function writeCds(measures: CdsMeasures): Table {
  const { npv, upfront, accrued, parSpread, spreadDv01, survival } = measures;
  return writeLabelled({ npv, upfront, accrued, "par spread": parSpread, "spread dv01": spreadDv01, survival });
}

const REVERSION_NOTES = { assumed: "reversionAssumed", "at its limit": "reversionAtLimit" } as const;

export function writeHullWhiteFit({ vol, reversion, rmsError, maxError, swaptions, reversionIs }: HullWhiteFit): Table {
  const note = reversionIs === "fitted" || reversionIs === "given" ? "" : say(REVERSION_NOTES[reversionIs]);
  return writeLabelled({ vol, reversion, "rms error": rmsError, "max error": maxError, swaptions, note });
}
