import { isRange, tokenize } from "@borgar/fx";
import type { Workbook } from "@jsfkit/types";
import { type IDefinedNamesServiceParam, SCOPE_WORKBOOK_VALUE_DEFINED_NAME } from "@univerjs/preset-sheets-core";
import { absolute } from "../../taskpane/sheets/address";
import { isTaken } from "../../taskpane/sheets/names";
import { localPart, parseReference, withSheet } from "../../taskpane/sheets/reference";
import type { OwnData } from "../../taskpane/xlsx/model";
import type { Table } from "../table-references";
import { newNameId } from "../univer/growing-names";
import { holderName } from "../univer/ranges";
import type { Findings } from "./findings";
import { canGrow, type FormulaReader } from "./read-formulas";

/** Excel's own, such as a print area or the record of a newer function. */
const BUILT_IN = /^_xl(nm|fn|pm|chart)\./i;

export const sheetIdAt = (index: number) => `sheet-${index}`;

export function readTables({ tables = [] }: Workbook): Table[] {
  return tables.map(({ name, sheet, ref, columns, headerRowCount = 1, totalsRowCount = 0 }) => ({
    name,
    sheet,
    range: ref,
    header: columns.map((column) => column.name),
    headerRows: headerRowCount,
    totalRows: totalsRowCount,
  }));
}

const cellsOf = ({ sheet, range }: Table) => `=${withSheet(sheet, absolute(range))}`;

function isRelative(formula: string): boolean {
  return tokenize(formula).some((token) => isRange(token) && /(^|:)[A-Z\d]|[A-Z]\d/i.test(localPart(token.value)));
}

/** How many formulas, names and settings have the table's name in them. */
function usesOf({ name }: Table, { sheets, names = [] }: Workbook, { settings }: OwnData): number {
  const formulas = sheets.flatMap(({ cells }) => Object.values(cells).flatMap(({ f }) => f ?? []));
  const texts = [...formulas, ...names.map(({ value }) => value), ...settings.map(([, json]) => json)];
  return texts.filter((text) => String(text).toUpperCase().includes(name.toUpperCase())).length;
}

/** The file's names, and a hidden one to hold each table. A table that was saved only to make a name grow is dropped. */
export function readNames(book: Workbook, own: OwnData, formulas: FormulaReader, findings: Findings) {
  const tables = new Set(readTables(book));
  const given = (book.names ?? []).filter(({ name }) => !BUILT_IN.test(name));
  const names = given.map(({ name, value, scope, hidden }): IDefinedNamesServiceParam => {
    const sheet = book.sheets.findIndex((other) => other.name === scope);
    const defined = { name, hidden, localSheetId: sheet < 0 ? SCOPE_WORKBOOK_VALUE_DEFINED_NAME : sheetIdAt(sheet) };
    const grows = sheet < 0 && isTaken(name, own.growingNames);
    const target = parseReference(value);
    const table = grows && target?.kind === "table" && [...tables].find((other) => isTaken(target.name, [other.name]));
    if (table && canGrow(table) && usesOf(table, book, own) === 1) {
      tables.delete(table);
      return { ...defined, id: newNameId(true), formulaOrRefString: cellsOf(table) };
    }
    const typed = formulas.typed(value);
    if (!typed) findings.add("externalName", name);
    else if (isRelative(typed)) findings.add("relativeName", name);
    return { ...defined, id: newNameId(grows), formulaOrRefString: typed ?? "=#REF!" };
  });
  for (const table of tables) {
    if (!canGrow(table)) {
      findings.add("fixedTable", table.name);
      continue;
    }
    const holder = { name: holderName(table.name), hidden: true, localSheetId: SCOPE_WORKBOOK_VALUE_DEFINED_NAME };
    names.push({ ...holder, id: newNameId(true), formulaOrRefString: cellsOf(table) });
  }
  return names;
}
