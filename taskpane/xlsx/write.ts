import { absolute, onSheet } from "../sheets/address";
import { type AddPart, archive } from "./archive";
import { type FileBook, type FileName, OWN_PART, type OwnData } from "./model";
import { sheetXml } from "./write-sheet";
import { Styles } from "./write-styles";
import { escaped, list, NAMESPACES, Pool, tag } from "./xml";

const OWN_PART_ID = "{6F1B7C52-3D0E-4A8B-9C47-5E2A90D1B7E3}";
/** Excel recalculates on opening a file from an engine older than its own. Without the add-in, that loses the values. */
const CALCULATION_ENGINE = 191_029;

/** What a cell's `cm="1"` points at: its formula is one that spills. */
function dynamicArrayXml(): string {
  const edits =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
  const keptThrough = Object.fromEntries(edits.split(" ").map((edit) => [edit, true]));
  const properties = tag("xda:dynamicArrayProperties", { fDynamic: 1, fCollapsed: 0 });
  const extension = tag("extLst", {}, tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, properties));
  return tag(
    "metadata",
    { xmlns: NAMESPACES.sheet, "xmlns:xda": NAMESPACES.dynamicArray },
    list("metadataTypes", [tag("metadataType", { name: "XLDAPR", minSupportedVersion: 120_000, ...keptThrough })]),
    tag("futureMetadata", { name: "XLDAPR", count: 1 }, tag("bk", {}, extension)),
    list("cellMetadata", [tag("bk", {}, tag("rc", { t: 1, v: 0 }))]),
  );
}

function ownXml(own: OwnData, add: AddPart): string {
  const schema = tag("ds:schemaRefs", {}, tag("ds:schemaRef", { "ds:uri": OWN_PART.namespace }));
  add("customXmlProps", () =>
    tag("ds:datastoreItem", { "ds:itemID": OWN_PART_ID, "xmlns:ds": NAMESPACES.customXml }, schema),
  );
  // In JSON's own escapes, it holds nothing that `escaped` would put in the escapes of cells.
  const json = JSON.stringify(own).replace(
    /[^ -~]|_/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return tag("permuta", { xmlns: OWN_PART.namespace, format: OWN_PART.format }, escaped(json));
}

function namesXml({ sheets, names = [] }: FileBook): string {
  const printAreas = sheets.flatMap(({ name: sheet, print }): FileName[] =>
    print?.area ? [{ name: "_xlnm.Print_Area", formula: onSheet(sheet, absolute(print.area)), sheet }] : [],
  );
  const defined = [...printAreas, ...names].map(({ name, formula, sheet, hidden }) => {
    const localSheetId = sheet === undefined ? undefined : sheets.findIndex((other) => other.name === sheet);
    return tag("definedName", { name, localSheetId, hidden }, escaped(formula));
  });
  return list("definedNames", defined, {});
}

function workbookXml(book: FileBook, add: AddPart): string {
  const { activeSheet = 0, own } = book;
  const shared = { styles: new Styles(), strings: new Pool() };
  const sheets = book.sheets.map((sheet, index) => {
    const link = add("worksheet", (addToSheet) => sheetXml(sheet, index === activeSheet, shared, addToSheet));
    return tag("sheet", { name: sheet.name, sheetId: index + 1, state: sheet.hidden && "hidden", "r:id": link });
  });
  const strings = shared.strings.items.map((text) =>
    tag("si", {}, tag("t", { "xml:space": "preserve" }, escaped(text))),
  );
  add("styles", () => shared.styles.toXml());
  add("sharedStrings", () => tag("sst", { xmlns: NAMESPACES.sheet, uniqueCount: strings.length }, strings));
  if (book.sheets.some(({ cells }) => cells.some(({ formula }) => formula?.spill)))
    add("sheetMetadata", dynamicArrayXml);
  if (own) add("customXml", (addToOwn) => ownXml(own, addToOwn));
  return tag(
    "workbook",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationship },
    tag("bookViews", {}, tag("workbookView", { activeTab: activeSheet })),
    tag("sheets", {}, sheets),
    namesXml(book),
    tag("calcPr", { calcId: CALCULATION_ENGINE }),
  );
}

export function writeXlsx(book: FileBook): Uint8Array {
  return archive((add) => add("officeDocument", (addToBook) => workbookXml(book, addToBook)));
}
