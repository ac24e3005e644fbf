import { type Border, type CellLook, SIDES } from "../xlsx/model";

export const LOOK_PROPERTIES: Excel.CellPropertiesLoadOptions = {
  format: {
    font: { bold: true, italic: true, underline: true, strikethrough: true, color: true, size: true, name: true },
    fill: { color: true, pattern: true },
    borders: { style: true, color: true, weight: true },
    horizontalAlignment: true,
    verticalAlignment: true,
    wrapText: true,
  },
};

const HORIZONTAL: Record<string, CellLook["horizontal"]> = { Left: "left", Center: "center", Right: "right" };
const VERTICAL: Record<string, CellLook["vertical"]> = { Top: "top", Center: "center" };
const BROKEN_LINES: Record<string, string> = { Dash: "dashed", Dot: "dotted", Double: "double" };
const SOLID_LINES: Record<string, string> = { Hairline: "hair", Medium: "medium", Thick: "thick" };

const asHex = (color = "") => (/^#[\da-f]{6}$/i.test(color) ? color : undefined);

function borderOf({ style = "None", weight = "Thin", color }: Excel.CellBorder = {}): Border | undefined {
  if (style === "None") return undefined;
  return { style: BROKEN_LINES[style] ?? SOLID_LINES[weight] ?? "thin", color: asHex(color) ?? "#000000" };
}

export function lookOf({ format = {} }: Excel.CellProperties, numberFormat: string): CellLook {
  const { font = {}, fill = {}, borders = {} } = format;
  return {
    numberFormat,
    font: font.name ?? undefined,
    size: font.size ?? undefined,
    color: asHex(font.color),
    bold: font.bold,
    italic: font.italic,
    underline: (font.underline ?? "None") !== "None",
    struck: font.strikethrough,
    // A cell with no fill has the colour white.
    fill: fill.pattern === "None" || /^#f{6}$/i.test(fill.color ?? "") ? undefined : asHex(fill.color),
    horizontal: HORIZONTAL[format.horizontalAlignment ?? ""],
    vertical: VERTICAL[format.verticalAlignment ?? ""],
    wrap: format.wrapText,
    borders: Object.fromEntries(SIDES.map((side) => [side, borderOf(borders[side])])),
  };
}
