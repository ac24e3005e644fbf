import type { Element } from "@borgar/simple-xml";
import type { DefinedName } from "@jsfkit/types";
import { parseReference } from "../../taskpane/sheets/reference";
import type { PrintSetup } from "../../taskpane/xlsx/model";
import type { Findings } from "./findings";
import { childOf, childrenOf, isOn } from "./parts";

/** Undefined for a sheet that was never set up. `root` is its part. */
export function readPrinting(
  root: Element | undefined,
  sheet: string,
  names: readonly DefinedName[],
  findings: Findings,
): PrintSetup | undefined {
  const own = (wanted: string) => names.find(({ name, scope }) => scope === sheet && name === `_xlnm.${wanted}`)?.value;
  const page = childOf(root, "pageSetup");
  const printed = own("Print_Area");
  const reference = parseReference(printed ?? "");
  const area = reference?.kind === "cells" ? reference.range : undefined;
  const breaks = childrenOf(childOf(root, "rowBreaks"), "brk").map((row) => Number(row.getAttribute("id")));
  const onePageWide = isOn(childOf(root, "sheetPr", "pageSetUpPr"), "fitToPage");

  const isScaled = !onePageWide && (page?.getAttribute("scale") ?? "100") !== "100";
  const hasHeaders = Boolean(childOf(root, "headerFooter")?.textContent.trim());
  if (isScaled || hasHeaders || own("Print_Titles") || (printed && !area)) findings.add("printing", sheet);
  if (!page && !area && !onePageWide && breaks.length === 0) return undefined;
  return { landscape: page?.getAttribute("orientation") === "landscape", onePageWide, area, breaks };
}
