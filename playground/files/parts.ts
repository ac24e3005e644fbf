import { type Element, parseXML } from "@borgar/simple-xml";
import { strToU8, zipSync } from "fflate";
import { unzipXml, withReferences } from "../../src/files/xlsx";
import { serialOf } from "../../src/time/day";
import { cornersOf } from "../../taskpane/sheets/address";
import { FILE_CELL_LIMIT } from "../../taskpane/workbook";
import type { FileText } from "./text";

const isSheet = (xml: string) => /<(\w+:)?sheetData[\s/>]/.test(xml);
const countIn = (xml: string, pattern: RegExp) => xml.match(pattern)?.length ?? 0;

/** The converter reads `true` as 0 in these, and so would take a 1904 workbook from LibreOffice for a usual one. */
const withFlagsAsDigits = (xml: string) =>
  xml.replace(/<[\w:]*(?:workbookPr|row|col)\s[^<>]*>/g, (tag) => tag.replace(/(=\s*["'])true(["'])/g, "$11$2"));

/** The converter would read an ISO date in the local time zone, which in Mexico gives the day before. */
const withDatesAsSerials = (xml: string) =>
  xml.replace(
    /\st=["']d["']([^<>]*>(?:<[\w:]*f[\s>][^<]*<\/[\w:]*f>)?\s*<[\w:]*v>)(\d{4}-[^<]*)/g,
    (_, between, iso: string) => {
      const moment = iso.includes("T") ? iso.replace(/Z?$/, "Z") : iso;
      const serial = serialOf(Date.parse(moment));
      if (Number.isNaN(serial)) throw new RangeError(`${iso} is not a date`);
      return `${between}${serial}`;
    },
  );

/** A height that was only fitted to the text is fitted again here. */
const withoutFittedHeights = (xml: string) =>
  xml.replace(/<[\w:]*row\s[^<>]*>/g, (tag) =>
    /customHeight=["']1/.test(tag) ? tag : tag.replace(/\sht=["'][^"']*["']/, ""),
  );

/** The cells that a sheet lists, or that its array formulas claim, if those are more. */
function cellCount(xml: string): number {
  let claimed = 0;
  for (const [tag] of xml.matchAll(/<[\w:]*f\s[^<>]*t=["']array["'][^<>]*>/g)) {
    const { first, last } = cornersOf(/\sref=["']([^"']*)/.exec(tag)?.[1] ?? "A1");
    claimed += (Math.abs(last.row - first.row) + 1) * (Math.abs(last.column - first.column) + 1);
  }
  return Math.max(claimed, countIn(xml, /<(?:\w+:)?c[\s/>]/g));
}

export function childOf(parent: Element | null | undefined, ...path: string[]): Element | undefined {
  return path.reduce(
    (element, name) => element?.children.find(({ localName }) => localName === name),
    parent ?? undefined,
  );
}

export function childrenOf(parent: Element | null | undefined, name: string): Element[] {
  return parent?.children.filter(({ localName }) => localName === name) ?? [];
}

export function isOn(element: Element | undefined, attribute: string): boolean {
  return ["1", "true"].includes(element?.getAttribute(attribute) ?? "");
}

/** The XML parts of an .xlsx file, for what the converter leaves out. */
export class Parts {
  private readonly texts: Map<string, string>;

  /** Refuses a file past the limits before any of it is parsed. */
  constructor(bytes: Uint8Array, t: FileText) {
    this.texts = unzipXml(bytes);
    const sheets = [...this.texts].filter(([, xml]) => isSheet(xml));
    const count = sheets.reduce((sum, [, xml]) => sum + cellCount(xml), 0);
    if (count > FILE_CELL_LIMIT)
      throw new RefusedFile(
        t("tooManyCells", { count: count.toLocaleString("en-US"), limit: FILE_CELL_LIMIT.toLocaleString("en-US") }),
      );
    for (const [path, xml] of this.texts) this.texts.set(path, withFlagsAsDigits(xml));
    for (const [path] of sheets)
      this.texts.set(path, withoutFittedHeights(withDatesAsSerials(withReferences(this.texts.get(path)!))));
  }

  get paths(): string[] {
    return [...this.texts.keys()];
  }

  /** An archive of these parts, for the converter. */
  zipped(): ArrayBuffer {
    const files = Object.fromEntries([...this.texts].map(([path, xml]) => [path, strToU8(xml)]));
    return new Uint8Array(zipSync(files, { level: 0 })).buffer;
  }

  /** A sheet comes without its cells. */
  root(path: string | undefined): Element | undefined {
    const xml = this.texts.get(path ?? "")?.replace(/<(\w+:|)sheetData>.*<\/\1sheetData>/s, "");
    return (xml && parseXML(xml).root) || undefined;
  }

  /** Undefined for a part of another program's, which need not even be in the same encoding. */
  rootIn(path: string, namespace: string): Element | undefined {
    return this.texts.get(path)?.includes(namespace) ? this.root(path) : undefined;
  }

  /** The parts that one refers to, with the last word of each relationship's type. "" is the archive itself. */
  linksOf(owner: string): { id: string; kind: string; path: string }[] {
    const listing = this.root(owner.replace(/[^/]*$/, (name) => `_rels/${name}.rels`));
    return childrenOf(listing, "Relationship").map((link) => {
      const steps = (link.getAttribute("Target") ?? "").split("/");
      const path = steps[0] === "" ? [] : owner.split("/").slice(0, -1);
      for (const step of steps.filter((name) => name !== "" && name !== ".")) {
        if (step === "..") path.pop();
        else path.push(step);
      }
      return {
        id: link.getAttribute("Id") ?? "",
        kind: link.getAttribute("Type")?.split("/").at(-1) ?? "",
        path: path.join("/"),
      };
    });
  }

  /** The part that an element of `owner` refers to by its `r:id`. */
  linkedBy(owner: string, element: Element | undefined): string | undefined {
    const id = [...(element?.attributes ?? [])].find(({ prefix, localName }) => prefix && localName === "id")?.value;
    return this.linksOf(owner).find((link) => link.id === id)?.path;
  }
}

/** Its message is for the user. */
export class RefusedFile extends Error {}
