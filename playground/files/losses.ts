import type { UnsupportedTag, Workbook } from "@borgar/xlsx-convert";
import type { Finding, Findings } from "./findings";
import type { Parts } from "./parts";

/** The converter's other tags are about how a window was arranged, or are looked into elsewhere. */
const TAGS: Partial<Record<Finding, readonly UnsupportedTag[]>> = {
  calculation: ["calc-precision"],
  macros: ["asset-vba", "asset-py"],
  queries: ["asset-pq", "cell-mdx"],
  scenarios: ["scenario", "view-custom"],
  pictures: ["asset-3d", "asset-oo", "cell-checkbox", "sheet-background", "sparkline"],
  validation: ["data-validation"],
  filters: ["sheet-autofilter", "table-slicer", "time-slicer", "row-group", "col-group"],
  protection: ["sheet-lock"],
  looks: [
    "border-diagonal",
    "cell-indent",
    "cell-rtf",
    "sheet-rtl",
    "sheet-tabcolor",
    "table-style-custom",
    "view-zeros",
  ],
};

const PART_PATHS: Partial<Record<Finding, RegExp>> = {
  macros: /macrosheets\//i,
  queries: /connections\.xml$/i,
  pictures: /(ctrlProps|activeX)\//i,
  addinSettings: /webextensions\//i,
};

/** Notes what the file has and the browser workbook has no place for. */
export function noteLosses(book: Workbook, parts: Parts, findings: Findings): void {
  for (const [finding, tags] of Object.entries(TAGS))
    if (tags.some((tag) => book.unsupported?.includes(tag))) findings.add(finding as Finding);
  for (const [finding, pattern] of Object.entries(PART_PATHS))
    if (parts.paths.some((path) => pattern.test(path))) findings.add(finding as Finding);
  if (book.calculationProperties?.iterate) findings.add("calculation");
  if (book.styles?.some(({ textRotation, patternStyle, shrinkToFit }) => textRotation || patternStyle || shrinkToFit))
    findings.add("looks");
  for (const { name, style, columns } of book.tables ?? []) {
    if (style?.name) findings.add("looks");
    if (columns.some(({ formula }) => formula)) findings.add("calculatedColumn", name);
  }
  for (const { name } of book.pivotTables ?? []) findings.add("pivot", name);
  for (const { name, cells, notes, comments, conditionalFormatting } of book.sheets) {
    if (notes?.length || comments?.length) findings.add("comments", name);
    if (conditionalFormatting?.length) findings.add("conditionalFormats", name);
    if (Object.values(cells).some(({ l }) => l !== undefined)) findings.add("links", name);
  }
}
