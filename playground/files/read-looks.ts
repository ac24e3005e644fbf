import type { Style, Color, Workbook } from "@jsfkit/types";
import { THEMES, toRGBA } from "@jsfkit/utils";
import { type CellLook, SIDES } from "../../taskpane/xlsx/model";
import { childOf, childrenOf, type Parts } from "./parts";

const HORIZONTAL: Record<string, CellLook["horizontal"]> = { left: "left", center: "center", right: "right" };
const VERTICAL: Record<string, CellLook["vertical"]> = { top: "top", center: "center" };
const SIDE_NAMES = { left: "Left", right: "Right", top: "Top", bottom: "Bottom" } as const;

/** For each of the file's cell formats, whether it is struck through. That can mark a cancelled trade. */
function struckFormats(parts: Parts, path: string | undefined): boolean[] {
  const styles = parts.root(path);
  const fonts = childrenOf(childOf(styles, "fonts"), "font").map((font) => childOf(font, "strike"));
  return childrenOf(childOf(styles, "cellXfs"), "xf").map((format) => {
    const strike = fonts[Number(format.getAttribute("fontId"))];
    return strike !== undefined && !["0", "false"].includes(strike.getAttribute("val") ?? "");
  });
}

/** The look of each of the file's cell formats, by its number. */
export function readLooks(book: Workbook, parts: Parts, stylesPath: string | undefined): CellLook[] {
  const { styles = [], theme = THEMES[book.themeId ?? "default"] } = book;
  const struck = struckFormats(parts, stylesPath);
  const hexOf = (color: Color | undefined) => {
    if (!color || color.type === "auto") return undefined;
    const channels = toRGBA(color, theme?.colorScheme).slice(0, 3);
    return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`.toUpperCase();
  };
  const bordersOf = (style: Style) =>
    SIDES.flatMap((side) => {
      const line = style[`border${SIDE_NAMES[side]}Style`];
      const color = hexOf(style[`border${SIDE_NAMES[side]}Color`]) ?? "#000000";
      return line && line !== "none" ? [[side, { style: line, color }]] : [];
    });
  return styles.map((style, number) => ({
    numberFormat: style.numberFormat,
    font: style.fontFamily ?? (style.fontScheme && theme?.fontScheme[style.fontScheme].latin.typeface),
    size: style.fontSize,
    color: hexOf(style.color),
    bold: style.bold,
    italic: style.italic,
    underline: (style.underline ?? "none") !== "none",
    struck: struck[number],
    fill: hexOf(style.fillColor),
    horizontal: HORIZONTAL[style.horizontalAlignment ?? ""],
    vertical: VERTICAL[style.verticalAlignment ?? ""],
    wrap: style.wrapText,
    borders: Object.fromEntries(bordersOf(style)),
  }));
}
