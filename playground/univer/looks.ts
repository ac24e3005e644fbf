import {
  BooleanNumber,
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/presets";
import { type CellLook, SIDES } from "../../taskpane/xlsx/model";

/** What Univer draws a cell with when it is told nothing. */
const DEFAULT_FONT = { name: "Arial", size: 11 };
const SIDE_KEYS = { left: "l", right: "r", top: "t", bottom: "b" } as const;
const HORIZONTAL = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE };
const LINES: Record<string, BorderStyleTypes> = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  dashDot: BorderStyleTypes.DASH_DOT,
  dashDotDot: BorderStyleTypes.DASH_DOT_DOT,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  mediumDashed: BorderStyleTypes.MEDIUM_DASHED,
  mediumDashDot: BorderStyleTypes.MEDIUM_DASH_DOT,
  mediumDashDotDot: BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  slantDashDot: BorderStyleTypes.SLANT_DASH_DOT,
  thick: BorderStyleTypes.THICK,
};

function keyOf<Key extends string>(table: Record<Key, number>, value: Nullable<number>): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}

function hexOf(color: Nullable<IColorStyle>): string | undefined {
  const parsed = color?.rgb ? new ColorKit(color.rgb) : undefined;
  return parsed?.isValid ? parsed.toHexString().slice(0, 7).toUpperCase() : undefined;
}

export function lookOf(style: IStyleData): CellLook {
  const borders = SIDES.flatMap((side) => {
    const line = style.bd?.[SIDE_KEYS[side]];
    const name = keyOf(LINES, line?.s);
    return name ? [[side, { style: name, color: hexOf(line?.cl) ?? "#000000" }]] : [];
  });
  return {
    numberFormat: style.n?.pattern || undefined,
    font: style.ff || DEFAULT_FONT.name,
    size: style.fs || DEFAULT_FONT.size,
    color: hexOf(style.cl),
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    underline: Boolean(style.ul?.s),
    struck: Boolean(style.st?.s),
    fill: hexOf(style.bg),
    horizontal: keyOf(HORIZONTAL, style.ht),
    vertical: keyOf(VERTICAL, style.vt),
    wrap: style.tb === WrapStrategy.WRAP,
    borders: Object.fromEntries(borders),
  };
}

export function styleOf(look: CellLook): IStyleData {
  const borders = SIDES.flatMap((side) => {
    const line = look.borders?.[side];
    return line && LINES[line.style] ? [[SIDE_KEYS[side], { s: LINES[line.style], cl: { rgb: line.color } }]] : [];
  });
  return {
    ...(look.numberFormat && { n: { pattern: look.numberFormat } }),
    ...(look.font && { ff: look.font }),
    ...(look.size && { fs: look.size }),
    ...(look.color && { cl: { rgb: look.color } }),
    ...(look.bold && { bl: BooleanNumber.TRUE }),
    ...(look.italic && { it: BooleanNumber.TRUE }),
    ...(look.underline && { ul: { s: BooleanNumber.TRUE } }),
    ...(look.struck && { st: { s: BooleanNumber.TRUE } }),
    ...(look.fill && { bg: { rgb: look.fill } }),
    ...(look.horizontal && { ht: HORIZONTAL[look.horizontal] }),
    ...(look.vertical && { vt: VERTICAL[look.vertical] }),
    ...(look.wrap && { tb: WrapStrategy.WRAP }),
    ...(borders.length > 0 && { bd: Object.fromEntries(borders) }),
  };
}
