import { remember } from "../../src/math/remember";

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Child = string | false | undefined | readonly string[];

const OPEN_XML = "http://schemas.openxmlformats.org";

export const NAMESPACES = {
  sheet: `${OPEN_XML}/spreadsheetml/2006/main`,
  relationship: `${OPEN_XML}/officeDocument/2006/relationships`,
  relationships: `${OPEN_XML}/package/2006/relationships`,
  contentTypes: `${OPEN_XML}/package/2006/content-types`,
  customXml: `${OPEN_XML}/officeDocument/2006/customXml`,
  drawing: `${OPEN_XML}/drawingml/2006/main`,
  sheetDrawing: `${OPEN_XML}/drawingml/2006/spreadsheetDrawing`,
  chart: `${OPEN_XML}/drawingml/2006/chart`,
  dynamicArray: "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
};

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What XML cannot hold or would change, and the `_` of a text that only looks like the escape for those. */
const UNWRITABLE = /[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]|_(?=x[\dA-Fa-f]{4}_)/gu;

const hexEscape = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

export function escaped(text: string): string {
  return text.replace(UNWRITABLE, hexEscape).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** Children are XML already: pass a text through `escaped`. An attribute that is undefined or false is left out. */
export function tag(name: string, attributes: Attributes = {}, ...children: Child[]): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    opening += ` ${key}="${typeof value === "string" ? escaped(value).replace(/[\t\n]/g, hexEscape) : Number(value)}"`;
  }
  const inner = children.map((child) => (typeof child === "object" ? child.join("") : child || "")).join("");
  return inner ? `<${opening}>${inner}</${name}>` : `<${opening}/>`;
}

/** Nothing if there are no items, since the format allows no empty list. */
export function list(name: string, items: readonly string[], attributes: Attributes = { count: items.length }): string {
  return items.length > 0 ? tag(name, attributes, items) : "";
}

/** Numbers each different item, in the order first met. */
export class Pool {
  private readonly places = new Map<string, number>();

  constructor(...first: string[]) {
    first.forEach((item) => this.placeOf(item));
  }

  get items(): string[] {
    return [...this.places.keys()];
  }

  placeOf(item: string): number {
    return remember(this.places, item, () => this.places.size);
  }
}
