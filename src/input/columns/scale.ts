import type { Scale } from "./vocabulary";

/** The power of ten that turns a figure into a decimal. */
export const SCALE_PLACES = { percent: -2, decimal: 0, bp: -4 } as const;

/** A `basis` is a spread between two currencies' curves, and `credit` one that pays for default. */
export type RateKind = "rate" | "spread" | "basis" | "credit" | "volatility";

/** A figure that does not state its own scale, as `7.5%` does. */
export interface BareFigure {
  readonly row: number;
  readonly value: number;
  /** A simple rate at a term so long that it may pass 20% in any market. */
  readonly isFar?: boolean;
}

export interface ScaleEvidence {
  readonly kind: RateKind;
  /** By its header, a title or a footnote. */
  readonly stated?: Scale;
  /** The user or the publisher gave the scale, and no figure overrules it. */
  readonly isCertain?: boolean;
  /** Peso rates have passed 20%, and have never been under 1%. */
  readonly isPeso?: boolean;
  /** The table's other rates are bare figures in percent. */
  readonly isBesidePercent?: boolean;
}

export interface Verdict {
  /** Undefined if the figures leave it open. */
  readonly scale?: Scale;
  /** The readings to offer. */
  readonly choices: readonly Scale[];
  /** The figure to quote. */
  readonly example: BareFigure;
  /** The neighbours in size on either side of 1, if they are too far apart to be on one scale. */
  readonly jump?: { readonly small: BareFigure; readonly large: BareFigure; readonly isSure: boolean };
}

/** Under `plain`, a figure with no unit is a decimal. Under `formatted`, one headed % may be a cell formatted as %. */
export const LARGEST_DECIMAL: Readonly<Record<RateKind, { plain: number; formatted: number }>> = {
  rate: { plain: 0.2, formatted: 0.2 },
  spread: { plain: 0.05, formatted: 0.1 },
  basis: { plain: 0.02, formatted: 0.02 },
  credit: { plain: 0.2, formatted: 0.1 },
  volatility: { plain: 1.000001, formatted: 0.4 },
};
/** TIIE peaked at about 110%. A volatility past 40 may be a normal one in basis points. */
const LARGEST_PERCENT = { rate: 150, spread: 0, basis: 0, credit: 0, volatility: 40 };
/** No rate has been this far below zero. */
export const LOWEST_DECIMAL = -0.05;
/** Half a basis point: a spread is no smaller, so a smaller figure is not in percent. */
const SMALLEST_PERCENT_SPREAD = 0.005;
/** Among rates that are all above this, a 0 is a blank cell or a missing figure. */
export const FAR_FROM_ZERO = 0.02;
/** A slipped decimal point makes a jump of about 10, and a decimal among percents one of about 100. */
const DOUBTFUL_JUMP = 7;
export const SURE_JUMP = 20;
/** Years. */
export const FAR_TERM = 14;

const size = ({ value }: BareFigure) => Math.abs(value);
const largestOf = (figures: readonly BareFigure[]) => figures.reduce((a, b) => (size(b) > size(a) ? b : a));
const smallestOf = (figures: readonly BareFigure[]) => figures.reduce((a, b) => (size(b) < size(a) ? b : a));

function jumpIn(figures: readonly BareFigure[], stated?: Scale): Verdict["jump"] {
  const low = figures.filter((figure) => size(figure) <= 1);
  const high = figures.filter((figure) => size(figure) > 1);
  if (low.length === 0 || high.length === 0) return undefined;
  const small = largestOf(low);
  const large = smallestOf(high);
  const ratio = size(large) / size(small);
  return ratio > (stated ? SURE_JUMP : DOUBTFUL_JUMP) ? { small, large, isSure: ratio > SURE_JUMP } : undefined;
}

function areDecimals(figures: readonly BareFigure[], { kind, isPeso, isBesidePercent }: ScaleEvidence): boolean {
  const limit = isBesidePercent && kind === "spread" ? SMALLEST_PERCENT_SPREAD : LARGEST_DECIMAL[kind].plain;
  if (kind !== "rate") return figures.every((figure) => size(figure) < limit);
  if (isPeso && figures.every(({ value }) => value >= FAR_FROM_ZERO)) return true;
  return !isBesidePercent && figures.every(({ value, isFar }) => value > LOWEST_DECIMAL && (isFar || value < limit));
}

/** The one rule for the scale of a column or a list, in cells and in files. Undefined if no figure needs a scale. */
export function judgeScale(all: readonly BareFigure[], evidence: ScaleEvidence): Verdict | undefined {
  const figures = all.filter(({ value }) => value !== 0);
  if (figures.length === 0) return undefined;
  const { kind, stated, isCertain } = evidence;
  const example = largestOf(figures);
  if (stated && (isCertain || stated !== "percent")) return { example, scale: stated, choices: [stated] };
  const jump = kind === "rate" ? jumpIn(figures, stated) : undefined;
  if (jump) return { example: jump.small, jump, choices: ["percent"] };
  if (stated) {
    const mayBeFormatted = size(example) < LARGEST_DECIMAL[kind].formatted;
    return mayBeFormatted
      ? { example, choices: ["percent", "decimal"] }
      : { example, scale: stated, choices: [stated] };
  }
  if (size(example) > 1)
    return {
      example,
      choices: ["percent", "bp"],
      scale: size(example) <= LARGEST_PERCENT[kind] ? "percent" : undefined,
    };
  return { example, choices: ["percent", "decimal"], scale: areDecimals(figures, evidence) ? "decimal" : undefined };
}
