import { strToU8, zipSync } from "fflate";
import { NAMESPACES, tag } from "./xml";

const OFFICE = "application/vnd.openxmlformats-officedocument";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** By the name of its relationship: where a part goes, with `#` for its number, and its content type. */
const PARTS = {
  officeDocument: ["xl/workbook.xml", `${OFFICE}.spreadsheetml.sheet.main+xml`],
  worksheet: ["xl/worksheets/sheet#.xml", `${OFFICE}.spreadsheetml.worksheet+xml`],
  styles: ["xl/styles.xml", `${OFFICE}.spreadsheetml.styles+xml`],
  sharedStrings: ["xl/sharedStrings.xml", `${OFFICE}.spreadsheetml.sharedStrings+xml`],
  sheetMetadata: ["xl/metadata.xml", `${OFFICE}.spreadsheetml.sheetMetadata+xml`],
  table: ["xl/tables/table#.xml", `${OFFICE}.spreadsheetml.table+xml`],
  drawing: ["xl/drawings/drawing#.xml", `${OFFICE}.drawing+xml`],
  chart: ["xl/charts/chart#.xml", `${OFFICE}.drawingml.chart+xml`],
  image: ["xl/media/image#.png", "image/png"],
  customXml: ["customXml/item#.xml", "application/xml"],
  customXmlProps: ["customXml/itemProps#.xml", `${OFFICE}.customXmlProperties+xml`],
} as const;

/** Adds a part that this one refers to, and returns the id to refer to it by. `number` counts the parts of its kind. */
export type AddPart = (
  kind: keyof typeof PARTS,
  write: (add: AddPart, number: number) => string | Uint8Array,
) => string;

function relativePath(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const steps = to.split("/");
  while (folders.length > 0 && folders[0] === steps[0]) [folders, steps].forEach((path) => path.shift());
  return [...folders.map(() => ".."), ...steps].join("/");
}

/** Zips the parts that `write` adds, with their relationships and content types. */
export function archive(write: (add: AddPart) => void): Uint8Array {
  const files: Record<string, Uint8Array> = {};
  const counts = new Map<string, number>();
  const types = [
    tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    tag("Default", { Extension: "xml", ContentType: "application/xml" }),
  ];
  const encoded = (content: string | Uint8Array) =>
    typeof content === "string" ? strToU8(DECLARATION + content) : content;

  function withRelationships<Content>(owner: string, writeOwner: (add: AddPart) => Content): Content {
    const links: string[] = [];
    const content = writeOwner((kind, writePart) => {
      const number = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, number);
      const [pattern, ContentType] = PARTS[kind];
      const path = pattern.replace("#", String(number));
      files[path] = encoded(withRelationships(path, (add) => writePart(add, number)));
      types.push(tag("Override", { PartName: `/${path}`, ContentType }));
      const Id = `rId${links.length + 1}`;
      links.push(
        tag("Relationship", { Id, Type: `${NAMESPACES.relationship}/${kind}`, Target: relativePath(owner, path) }),
      );
      return Id;
    });
    const place = owner.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
    if (links.length > 0) files[place] = encoded(tag("Relationships", { xmlns: NAMESPACES.relationships }, links));
    return content;
  }

  withRelationships("", write);
  return zipSync({ "[Content_Types].xml": encoded(tag("Types", { xmlns: NAMESPACES.contentTypes }, types)), ...files });
}
