export const LABEL_LINE_PX = 13;
const GAP_PX = 4;
const MOST_LINES = 3;

/** In pixels. `slot` is one category's width, and `margin` the room to the left of the first. */
interface Room {
  readonly slot: number;
  readonly height: number;
  readonly margin: number;
}

export interface LabelLayout {
  /** The lines of each label. */
  readonly lines: readonly string[][];
  /** In radians, anticlockwise. */
  readonly angle: number;
  readonly scale: number;
  readonly height: number;
}

function wrapped(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Shows every category's label: wrapped if it can be, else slanted, else upright, and as small as it must be. */
export function layOutLabels(canvas: CanvasRenderingContext2D, labels: readonly string[], room: Room): LabelLayout {
  const widthOf = (text: string) => canvas.measureText(text).width;
  const fits = (line: string) => widthOf(line) <= room.slot - GAP_PX;
  const lines = labels.map((label) => wrapped(label, fits));
  const most = lines.reduce((count, { length }) => Math.max(count, length), 1);
  if (most <= MOST_LINES && lines.flat().every(fits))
    return { lines, angle: 0, scale: 1, height: most * LABEL_LINE_PX };

  const widths = labels.map(widthOf);
  const widest = widths.reduce((a, b) => Math.max(a, b));
  const staysInside = widths.every((width, at) => width * Math.SQRT1_2 <= room.margin + (at + 0.5) * room.slot);
  const angle = staysInside && room.slot * Math.SQRT1_2 >= LABEL_LINE_PX ? Math.PI / 4 : Math.PI / 2;
  const rise = widest * Math.sin(angle);
  const scale = Math.min(1, room.height / rise, room.slot / (LABEL_LINE_PX - 2));
  return { lines: labels.map((label) => [label]), angle, scale, height: scale * rise + GAP_PX };
}
