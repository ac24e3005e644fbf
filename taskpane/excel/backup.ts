import { covers } from "../sheets/address";
import { localPart } from "../sheets/reference";
import type { CellValue } from "../workbook";
import { LOOK_PROPERTIES } from "./looks";
import { isFormula } from "./ranges";
import { asTyped } from "./writes";

type Context = Excel.RequestContext;

/** Queues the requests that put one thing back as it was. */
export type Undo = (context: Context) => void;

/** The spills that reach into a range. Each starts at one of its formulas, or crosses its first row or column. */
async function spillsIn(context: Context, range: Excel.Range): Promise<string[]> {
  const { formulas, values } = range;
  const parents: Excel.Range[] = [];
  const anchors: Excel.Range[] = [];
  values.forEach((cells, row) =>
    cells.forEach((value, column) => {
      if (isFormula(formulas[row][column], value)) anchors.push(range.getCell(row, column));
      else if (row === 0 || column === 0)
        parents.push(range.getCell(row, column).getSpillParentOrNullObject().load("address"));
    }),
  );
  await context.sync();
  anchors.push(...parents.filter(({ isNullObject }) => !isNullObject));
  const spills = anchors.map((anchor) => anchor.getSpillingToRangeOrNullObject().load("address"));
  await context.sync();
  return spills.filter(({ isNullObject }) => !isNullObject).map(({ address }) => localPart(address));
}

export async function backUpEntries(context: Context, sheet: string, address: string): Promise<Undo> {
  const range = context.workbook.worksheets.getItem(sheet).getRange(address);
  range.load(["formulas", "values", "valueTypes", "hasSpill", "rowIndex", "columnIndex"]);
  await context.sync();
  const { formulas, values, valueTypes, rowIndex, columnIndex } = range;
  const spills = range.hasSpill === false ? [] : await spillsIn(context, range);
  const typed = values.map((cells, row) =>
    cells.map((value, column): CellValue => {
      if (isFormula(formulas[row][column], value)) return formulas[row][column];
      // A spilled value, typed back, would block its own formula.
      if (spills.some((spill) => covers(spill, { row: rowIndex + row, column: columnIndex + column }))) return "";
      return valueTypes[row][column] === "Error" ? formulas[row][column] : asTyped(value);
    }),
  );
  return (later) => void (later.workbook.worksheets.getItem(sheet).getRange(address).formulas = typed);
}

export async function backUpLooks(context: Context, sheet: string, address: string): Promise<Undo> {
  const range = context.workbook.worksheets.getItem(sheet).getRange(address).load("numberFormat");
  const looks = range.getCellProperties(LOOK_PROPERTIES);
  await context.sync();
  const { numberFormat } = range;
  const { value: properties } = looks;
  return (later) => {
    const same = later.workbook.worksheets.getItem(sheet).getRange(address);
    same.numberFormat = numberFormat;
    same.setCellProperties(properties);
  };
}
