import { remember } from "../../src/math/remember";
import { type CellLook, SIDES } from "./model";
import { list, NAMESPACES, Pool, tag } from "./xml";

/** Lower numbers are the formats that Excel has built in. */
const FIRST_OWN_FORMAT = 164;

const colorTag = (name: string, color: string) => tag(name, { rgb: `FF${color.slice(1).toUpperCase()}` });
const patternFill = (patternType: string, color?: string) =>
  tag("fill", {}, tag("patternFill", { patternType }, color && colorTag("fgColor", color)));

function fontOf({ font = "Arial", size = 10, color, bold, italic, struck, underline }: CellLook): string {
  const marks = [bold && tag("b"), italic && tag("i"), struck && tag("strike"), underline && tag("u")];
  return tag(
    "font",
    {},
    ...marks,
    tag("sz", { val: size }),
    color && colorTag("color", color),
    tag("name", { val: font }),
  );
}

function borderOf({ borders }: CellLook): string {
  const sides = SIDES.map((side) => {
    const line = borders?.[side];
    return tag(side, { style: line?.style }, line && colorTag("color", line.color));
  });
  return tag("border", {}, sides, tag("diagonal"));
}

/** Gives each different look its number, and then writes them all. */
export class Styles {
  private readonly numberFormats = new Pool();
  private readonly fonts = new Pool();
  /** Excel takes the first two fills to be these, whatever the file says. */
  private readonly fills = new Pool(patternFill("none"), patternFill("gray125"));
  private readonly borders = new Pool();
  private readonly formats = new Pool();
  private readonly numbers = new Map<string, number>();

  constructor() {
    this.numberOf({});
  }

  /** `quoted` marks a text that must stay one when its cell is edited. */
  numberOf(look: CellLook, quoted = false): number {
    const key = JSON.stringify([look, quoted]);
    return remember(this.numbers, key, () => this.formats.placeOf(this.formatOf(look, quoted)));
  }

  toXml(): string {
    const numberFormats = this.numberFormats.items.map((formatCode, place) =>
      tag("numFmt", { numFmtId: FIRST_OWN_FORMAT + place, formatCode }),
    );
    return tag(
      "styleSheet",
      { xmlns: NAMESPACES.sheet },
      list("numFmts", numberFormats),
      list("fonts", this.fonts.items),
      list("fills", this.fills.items),
      list("borders", this.borders.items),
      list("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      list("cellXfs", this.formats.items),
      list("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    );
  }

  private formatOf(look: CellLook, quotePrefix: boolean): string {
    const { numberFormat = "General", fill, horizontal, vertical, wrap } = look;
    const parts = {
      numFmtId: numberFormat === "General" ? 0 : FIRST_OWN_FORMAT + this.numberFormats.placeOf(numberFormat),
      fontId: this.fonts.placeOf(fontOf(look)),
      fillId: fill ? this.fills.placeOf(patternFill("solid", fill)) : 0,
      borderId: this.borders.placeOf(borderOf(look)),
    };
    const applied = { applyNumberFormat: 1, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    const alignment = tag("alignment", { horizontal, vertical, wrapText: wrap });
    return tag("xf", { ...parts, xfId: 0, quotePrefix, ...applied }, alignment);
  }
}
