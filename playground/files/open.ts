import { convertBinary, type Workbook } from "@borgar/xlsx-convert";
import { generateRandomId, type IWorkbookData, LocaleType } from "@univerjs/presets";
import { checkFileSize } from "../../src/files/limits";
import { PermutaError } from "../../src/messages";
import { OWN_PART, type OwnData, PIXELS_PER_DIGIT } from "../../taskpane/xlsx/model";
import type { Contents } from "../storage";
import { styleOf } from "../univer/looks";
import { placeChart, placePrinting } from "../univer/placements";
import type { SavedResult } from "./differences";
import { Findings } from "./findings";
import { noteLosses } from "./losses";
import { childOf, childrenOf, isOn, Parts, RefusedFile } from "./parts";
import { readSheetData, styleIdOf } from "./read-cells";
import { readCharts } from "./read-charts";
import { FormulaReader } from "./read-formulas";
import { readLooks } from "./read-looks";
import { readNames, readTables, sheetIdAt } from "./read-names";
import { readPrinting } from "./read-printing";
import type { Vocabulary } from "./spelling";
import type { FileText } from "./text";

/** The first bytes of an .xls workbook, and of any with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** Where Univer keeps defined names. */
const NAMES_RESOURCE = "SHEET_DEFINED_NAME_PLUGIN";

export interface OpenedFile {
  readonly contents: Contents;
  readonly findings: Findings;
  readonly results: SavedResult[];
}

/** Changes nothing. Throws the message for the user if the file cannot be opened. */
export async function readFile(file: File, vocabulary: Vocabulary, t: FileText): Promise<OpenedFile> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (COMPOUND_FILE.every((byte, at) => bytes[at] === byte)) throw new Error(t("oldWorkbook"));
  try {
    const parts = new Parts(bytes, t);
    const options = { cellFormulas: true, skipMerged: false, resolveMdw: () => PIXELS_PER_DIGIT };
    const book = await convertBinary(parts.zipped(), file.name, options);
    if (book.calculationProperties?.epoch === 1904) throw new RefusedFile(t("dates1904"));
    return readBook(book, parts, file.name.replace(/\.[^.]*$/, ""), vocabulary, t);
  } catch (error) {
    const isExplained =
      error instanceof RefusedFile || (error instanceof PermutaError && error.key !== "damagedWorkbook");
    throw isExplained ? error : new Error(t("damaged"), { cause: error });
  }
}

function readOwnData(parts: Parts, findings: Findings): OwnData {
  const items = parts.paths.filter((path) => /^customXml\/item\d+\.xml$/i.test(path));
  const root = items.map((path) => parts.rootIn(path, OWN_PART.namespace)).find(Boolean);
  const isText = (value: unknown) => typeof value === "string";
  try {
    if (!root) return { settings: [], growingNames: [] };
    const { settings, growingNames } = JSON.parse(root.textContent) as OwnData;
    for (const [, json] of settings) JSON.parse(json);
    const isWhole = [...settings.flat(), ...growingNames].every(isText);
    if (isWhole && root.getAttribute("format") === String(OWN_PART.format)) return { settings, growingNames };
  } catch {
    // Noted below, as is a later format.
  }
  findings.add("ownData");
  return { settings: [], growingNames: [] };
}

function readBook(book: Workbook, parts: Parts, title: string, vocabulary: Vocabulary, t: FileText): OpenedFile {
  const findings = new Findings();
  const results: SavedResult[] = [];
  const { names: defined = [] } = book;
  const known = {
    sheets: book.sheets.map(({ name }) => name),
    names: defined.map(({ name }) => name),
    tables: readTables(book),
  };
  const formulas = new FormulaReader(vocabulary, known, findings);
  const bookPath = parts.linksOf("").find(({ kind }) => kind === "officeDocument")!.path;
  const listed = childrenOf(childOf(parts.root(bookPath), "sheets"), "sheet");
  const looks = readLooks(book, parts, parts.linksOf(bookPath).find(({ kind }) => kind === "styles")?.path);

  const sheets = listed.map((entry, index) => {
    const sheet = book.sheets[index];
    const path = parts.linkedBy(bookPath, entry)!;
    const root = parts.root(path);
    const drawing = parts.linkedBy(path, childOf(root, "drawing"));
    const charts = drawing ? readCharts(parts, drawing, sheet.name, findings).map(placeChart) : [];
    const print = readPrinting(root, sheet.name, defined, findings);
    return {
      ...readSheetData(sheet, { formulas, findings, results, t }),
      id: sheetIdAt(index),
      defaultStyle: styleOf({ font: looks[0]?.font, size: looks[0]?.size }),
      custom: { charts, print: print && placePrinting(print) },
    };
  });
  const own = readOwnData(parts, findings);
  const names = readNames(book, own, formulas, findings);
  if (isOn(childOf(parts.root(bookPath), "workbookProtection"), "lockStructure")) findings.add("protection");
  noteLosses(book, parts, findings);

  const data: IWorkbookData = {
    id: generateRandomId(),
    name: title,
    appVersion: "",
    locale: LocaleType.EN_US,
    styles: Object.fromEntries(looks.map((look, number) => [styleIdOf(number), styleOf(look)])),
    sheetOrder: sheets.map(({ id }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
    resources: [
      { name: NAMES_RESOURCE, data: JSON.stringify(Object.fromEntries(names.map((name) => [name.id, name]))) },
    ],
  };
  const active = [sheets[book.views?.[0]?.activeSheet ?? 0], ...sheets].find((sheet) => sheet && !sheet.hidden)!;
  // A program that does not calculate saves 0 for every result.
  const isCalculated = results.some(([, , value]) => value !== 0 && value !== "");
  return {
    contents: { book: data, activeSheet: active.id, settings: own.settings },
    findings,
    results: isCalculated ? results : [],
  };
}
