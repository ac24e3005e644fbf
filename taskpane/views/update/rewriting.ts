import type { Reading } from "../../../src/files/reading";
import { range } from "../../../src/math/arrays";
import type { Table } from "../../components/study/tables";
import { absolute, area, offset } from "../../sheets/address";
import { call } from "../../sheets/plan";
import { parseReference, referenceIn, withSheet } from "../../sheets/reference";
import { inLanguage, translator, type Language } from "../../text";
import type { RangeFormat, Workbook, WorkbookEdit } from "../../workbook";
import { extentOfReference, joinEdits, NO_EDIT, resize, writeTo } from "../../workspace/edits";
import { rangeOf } from "../../workspace/growth";
import { WORKSPACE_TEXT } from "../../workspace/text";
import { CURVE_TEXT } from "../curve/text";
import { numberFormatOf } from "../data/columns";
import { remarksOn } from "../data/summary";
import { typedCell, type CurveFormula } from "./curve-formulas";
import type { ReadFile } from "./files";
import { UPDATE_TEXT } from "./text";

/** Changes the arguments of one curve's formula, in the cells that they refer to or else in the formula itself. */
export class Rewriting {
  readonly edits: WorkbookEdit[] = [];
  readonly args: string[];

  constructor(
    private readonly workbook: Workbook,
    private readonly curve: CurveFormula,
    private readonly language: Language,
  ) {
    this.args = [...curve.call.args];
  }

  /** An argument that already gives the value is left alone. */
  async setValue(at: number, value: number, asConstant: string): Promise<void> {
    if (this.curve.values[at]?.[0][0] === value) return;
    const reference = referenceIn(this.curve.sheet, this.args[at]);
    if (!reference) return void (this.args[at] = asConstant);
    const { sheet, range } = (await typedCell(this.workbook, reference)) ?? this.refuse(reference);
    this.edits.push(writeTo(sheet, range, [[value]]));
  }

  async setTable(at: number, cells: Table, reading: Reading): Promise<void> {
    const reference = referenceIn(this.curve.sheet, this.args[at]) ?? this.refuse(this.args[at].slice(0, 20));
    const extent = await extentOfReference(this.workbook, reference);
    const { sheet, top, rows, columns, entries } = extent;
    if (entries.flat().some((entry) => typeof entry === "object")) this.refuse(reference);
    const size = { rows: cells.length, columns };
    const cleared = range(Math.max(0, rows - cells.length)).map(() => cells[0].map(() => ""));
    const formats = range(cells.length > rows ? columns : 0).map((column): RangeFormat => {
      const read = reading.columns[Math.min(column, reading.columns.length - 1)];
      const isScaled = read.type === "rate" && Math.abs(Number(cells.at(-1)![column])) > 0.5;
      const numberFormat = isScaled ? undefined : numberFormatOf(read, reading.rows, column);
      return { range: area(offset(top, rows, column), cells.length - rows), style: "input", numberFormat };
    });
    this.edits.push(
      writeTo(sheet, top, [...cells, ...cleared], formats),
      await resize(this.workbook, reference, extent, size, translator(WORKSPACE_TEXT, this.language)),
    );
    const given = parseReference(this.args[at])!;
    if (cells.length === rows || "name" in given) return;
    const resized = absolute(rangeOf({ ...extent, ...size }));
    this.args[at] = given.sheet ? withSheet(sheet, resized) : resized;
  }

  /** A sheet that the pane inserted says where its quotes came from, and what was assumed in reading them. */
  async noteSources(files: readonly ReadFile[]): Promise<void> {
    const { sheet } = this.curve;
    const [[note]] = (await this.workbook.readEntries(withSheet(sheet, "A2"))).entries;
    const written = (["en", "es"] as const).find((each) =>
      String(note).startsWith(inLanguage(CURVE_TEXT.sheetNote, each).split("{")[0]),
    );
    if (!written || files.length === 0) return;
    const source = [...new Set(files.map((file) => file.source.name))].join(", ");
    const remarks = files.flatMap(({ reading }) => remarksOn({ ...reading, spot: undefined }, this.language)).join(" ");
    this.edits.push(
      writeTo(
        sheet,
        "A2",
        [[translator(CURVE_TEXT, written)("sheetNote", { source })], [remarks]],
        [{ range: "A3", style: "note" }],
      ),
    );
  }

  edit(): WorkbookEdit {
    const { sheet, cell, call: written } = this.curve;
    return joinEdits(
      ...this.edits,
      String(this.args) === String(written.args) ? NO_EDIT : writeTo(sheet, cell, [[call(written.name, ...this.args)]]),
    );
  }

  private refuse(reference: string): never {
    throw new Error(translator(UPDATE_TEXT, this.language)("notWritable", { name: this.curve.name, reference }));
  }
}
