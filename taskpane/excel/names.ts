import { isTaken } from "../sheets/names";
import { parseReference } from "../sheets/reference";
import type { DefinedName } from "../workbook";

export async function takenNames(context: Excel.RequestContext) {
  const { worksheets, names, tables } = context.workbook;
  for (const collection of [worksheets, names, tables]) collection.load("items/name");
  await context.sync();
  // A table's name cannot also be a defined name.
  const named = [...names.items, ...tables.items];
  return { sheets: worksheets.items.map(({ name }) => name), names: named.map(({ name }) => name) };
}

export async function definedNames(context: Excel.RequestContext): Promise<DefinedName[]> {
  const { worksheets, names, tables } = context.workbook;
  worksheets.load("items/name");
  tables.load("items/name");
  names.load(["items/name", "items/formula", "items/visible"]);
  await context.sync();
  const sheets = worksheets.items.map(({ name }) => name);
  const firstCellOf = (formula: string) => {
    const target = parseReference(formula);
    const table = target && "name" in target && tables.items.find(({ name }) => isTaken(target.name, [name]));
    if (table)
      return (target.kind === "table" ? table.getRange() : table.getDataBodyRange()).getCell(0, 0).load("values");
    if (!target?.sheet || !("range" in target) || !isTaken(target.sheet, sheets)) return undefined;
    return worksheets.getItem(target.sheet).getRange(target.range).getCell(0, 0).load("values");
  };
  const shown = names.items.filter(({ visible }) => visible);
  const cells = shown.map(({ formula }) => firstCellOf(formula));
  await context.sync();
  return shown.map(({ name, formula }, index) => ({
    name,
    refersTo: formula.replace(/^=/, ""),
    firstCell: cells[index]?.values[0][0],
  }));
}

/** `names.add` may store a spill or a table as a fixed address, so the formula is set again. Returns what Excel kept. */
export async function setNameFormula(context: Excel.RequestContext, name: string, formula: string): Promise<string> {
  const defined = context.workbook.names.getItem(name);
  defined.formula = formula;
  defined.load("formula");
  await context.sync();
  return defined.formula;
}
