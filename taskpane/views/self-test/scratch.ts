import { absolute, area, offset, positionOf } from "../../sheets/address";
import { isBusy } from "../../sheets/content";
import { freeDefinedName, freeSheetName } from "../../sheets/names";
import { cell, sheetPlan } from "../../sheets/plan";
import { withSheet } from "../../sheets/reference";
import type { Rows } from "../help/catalogue";
import type { Trial } from "./check";
import { firstMismatch, type Mismatch } from "./compare";
import { entriesOf, Layout, rangeOf, type Placed } from "./layout";

/** In milliseconds: between readings, and for a host to finish calculating. */
const POLL = 100;
const PATIENCE = 60_000;
/** In pixels; a narrower column would show a long figure as ####. */
const COLUMN_WIDTH = 160;

export interface Difference extends Mismatch {
  readonly placed: Placed;
}

/** A sheet that is laid out, inserted as any report is, read, and then removed. */
export class Scratch extends Layout {
  private readonly lastShown = new Map<Placed, Rows>();

  private constructor(
    private readonly trial: Trial,
    readonly sheet: string,
    private readonly takenNames: readonly string[],
  ) {
    super(trial.catalogue);
  }

  static async create(trial: Trial): Promise<Scratch> {
    const { sheets, names } = await trial.workbook.takenNames();
    return new Scratch(trial, freeSheetName(trial.t("sheet"), sheets), names);
  }

  /** Later formulas refer to the cells by a defined name. */
  name(placed: Placed, grows = false): string {
    const name = freeDefinedName("PermutaTest", this.takenNames);
    this.parts.push({ names: [{ name, refersTo: absolute(placed.reference), grows }] });
    return (placed.reference = name);
  }

  /** The sheet and its names are gone afterwards, however `work` ends. */
  async inserted<Result>(work: () => Promise<Result>): Promise<Result> {
    const { workbook, t, signal } = this.trial;
    signal.throwIfAborted();
    const plan = sheetPlan(this.sheet, [COLUMN_WIDTH], cell("A1", t("sheetNote"), { style: "note" }), ...this.parts);
    await workbook.insertSheet(plan);
    try {
      return await work();
    } finally {
      await workbook.probes.removeSheet(
        this.sheet,
        plan.names.map(({ name }) => name),
      );
    }
  }

  /** Types other cells in the place of an input, from its row `first` on. */
  async change(input: Placed, rows: Rows, first = 0): Promise<void> {
    input.rows = rows;
    await this.recompute();
    await this.type(offset(input.at, first), rows.slice(first));
  }

  type(at: string, rows: Rows): Promise<void> {
    return this.trial.workbook.edit({ writes: [{ sheet: this.sheet, blocks: [{ at, cells: entriesOf(rows) }] }] });
  }

  /** Waits for the host to calculate, and returns where the cells differ from the direct calls. */
  differences(watched: readonly Placed[] = this.placed): Promise<Difference[]> {
    return this.settled(
      () => this.readDifferences(watched),
      (found) => (found.length === 0 ? "right" : found.some(({ shown }) => isBusy(shown)) ? "busy" : "wrong"),
    );
  }

  /**
   * Calls the functions that differ again, on their arguments to the very digit that the cells hold. A host that keeps 15
   * digits can tip a tie, such as which quote reprices worst. Returns what differs even so.
   */
  async besidesRounding(differences: readonly Difference[]): Promise<Difference[]> {
    if (differences.length === 0) return [];
    for (const placed of this.placed) {
      if (differences.every((each) => each.placed !== placed)) placed.rows = this.lastShown.get(placed)!;
      else if (placed.recompute) placed.rows = await placed.recompute();
    }
    return this.readDifferences(this.placed);
  }

  /** Reads until the reading is right, has stayed wrong for a moment, or has been busy for too long. */
  async settled<Reading>(read: () => Promise<Reading>, judge: (reading: Reading) => "right" | "wrong" | "busy") {
    const { workbook, facts, signal } = this.trial;
    const deadline = Date.now() + PATIENCE;
    for (let lastBusy = Date.now(); ;) {
      signal.throwIfAborted();
      const reading = await read();
      const state = judge(reading);
      if (state === "busy") lastBusy = Date.now();
      if (state === "right" || Date.now() >= Math.min(lastBusy + facts.lag, deadline)) return reading;
      if (state === "wrong" && facts.isCalculationManual) await workbook.probes.calculate(this.sheet);
      await new Promise((resume) => setTimeout(resume, POLL));
    }
  }

  /** In one read, of the rectangle that holds them all. They are in order down the sheet. */
  private async readDifferences(watched: readonly Placed[]): Promise<Difference[]> {
    const rowOf = ({ at }: Placed) => positionOf(at).row - positionOf(watched[0].at).row;
    const last = watched[watched.length - 1];
    const width = Math.max(...watched.map(({ rows }) => rows[0].length));
    const range = area(watched[0].at, rowOf(last) + last.rows.length, width);
    const { values } = await this.trial.workbook.readRange(withSheet(this.sheet, range));
    return watched.flatMap((placed) => {
      const top = rowOf(placed);
      const shown = placed.rows.map((cells, row) => values[top + row].slice(0, cells.length));
      this.lastShown.set(placed, shown);
      const mismatch = firstMismatch(shown, placed.rows);
      return mismatch ? [{ ...mismatch, placed }] : [];
    });
  }

  /** With its sheet. */
  addressOf(placed: Placed): string {
    return withSheet(this.sheet, rangeOf(placed));
  }
}

/** A sentence that says what one cell showed. */
export function describe({ placed, row, column, shown, wanted }: Difference, { t }: Trial): string {
  const quoted = (value: unknown) => (value === "" ? t("nothing") : JSON.stringify(value));
  const place = placed.label || t("typedCell");
  return t("difference", { place, row: row + 1, column: column + 1, shown: quoted(shown), wanted: quoted(wanted) });
}
