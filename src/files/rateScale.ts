import { headerScale, LOOKS_DECIMAL, SCALE_JUMP } from "../input/rateColumn";
import { shiftDecimal } from "../math/shiftDecimal";
import { fail, percent, say, shown } from "../messages";
import type { Inquiry } from "./inquiry";

const PLACES = { percent: -2, decimal: 0, bp: -4 } as const;
export type Scale = keyof typeof PLACES;

export interface BareFigure {
  readonly row: number;
  readonly value: number;
}

export interface RateColumn {
  readonly title: string;
  /** Those that are not zero and do not state their scale, as `7.5%` does. */
  readonly figures: readonly BareFigure[];
  /** What the publisher says, which no figure overrules. */
  readonly stated?: Scale;
}

interface Verdict {
  readonly example: BareFigure;
  readonly choices: readonly Scale[];
  /** Undefined if the figures leave it open. */
  readonly likely?: Scale;
}

/** Up to here a figure is taken for a decimal. From here to 1 it may as well be a low rate in percent. */
const LARGEST_DECIMAL = { rates: LOOKS_DECIMAL, spreads: 0.02 };
/** TIIE peaked at about 110%. */
const LARGEST_PERCENT = 150;

const size = ({ value }: BareFigure) => Math.abs(value);
const largestOf = (figures: readonly BareFigure[]) => figures.reduce((a, b) => (size(b) > size(a) ? b : a));
const smallestOf = (figures: readonly BareFigure[]) => figures.reduce((a, b) => (size(b) < size(a) ? b : a));

function refuseMixedScales(figures: readonly BareFigure[]): void {
  const low = figures.filter((figure) => size(figure) <= 1);
  const high = figures.filter((figure) => size(figure) > 1);
  if (low.length === 0 || high.length === 0) return;
  const small = largestOf(low);
  const large = smallestOf(high);
  if (size(large) <= SCALE_JUMP * size(small)) return;
  fail("mixedScales", {
    small: shown(small.value),
    smallRow: small.row,
    large: shown(large.value),
    largeRow: large.row,
  });
}

/** SOFR is published to two decimals of a percent, and stood at 0.05% through 2021. */
const mayBeLowSofr = ({ title, figures }: RateColumn) =>
  /sofr/i.test(title) && figures.every(({ value }) => Number.isInteger(shiftDecimal(value, 2)));

function verdictOn(column: RateColumn, topic: "rates" | "spreads"): Verdict {
  const example = largestOf(column.figures);
  const largest = size(example);
  const inHeader = headerScale(column.title);
  const only = (scale: Scale) => ({ example, choices: [scale], likely: scale });
  if (column.stated) return only(column.stated);
  if (inHeader === PLACES.bp) return only("bp");
  if (topic === "rates") refuseMixedScales(column.figures);
  const looksDecimal = largest < LARGEST_DECIMAL[topic];
  // A cell formatted as a percentage holds a decimal, whatever its header says.
  if (inHeader) return looksDecimal ? { example, choices: ["percent", "decimal"] } : only("percent");
  if (largest > 1) {
    const isPercent = topic === "rates" && largest <= LARGEST_PERCENT;
    return { example, choices: ["percent", "bp"], likely: isPercent ? "percent" : undefined };
  }
  const isDecimal = looksDecimal && !mayBeLowSofr(column);
  return { example, choices: ["percent", "decimal"], likely: isDecimal ? "decimal" : undefined };
}

/** The power of ten that turns each column's bare figures into decimals. */
export function ratePlaces(columns: readonly RateColumn[], topic: "rates" | "spreads", inquiry: Inquiry): number[] {
  const own = columns.map((column) => (column.figures.length > 0 ? verdictOn(column, topic) : undefined));
  // Beside a column in percent, small figures may be low rates in percent too.
  const hasPercent = own.some((verdict) => verdict?.likely === "percent");
  const verdicts = own.map((each) =>
    hasPercent && each?.likely === "decimal" ? { ...each, likely: undefined } : each,
  );
  const known = verdicts.filter((verdict) => verdict !== undefined);
  if (known.length === 0) return columns.map(() => 0);

  const asked = known.find(({ likely }) => !likely) ?? known.find(({ choices }) => choices.length > 1) ?? known[0];
  const { row, value } = asked.example;
  const answer = inquiry.ask({
    topic,
    text: say(topic === "rates" ? "askRates" : "askSpreads", { value: shown(value), row }),
    choices: asked.choices.map((scale) => ({
      value: scale,
      label: say(`${scale}Scale`, { rate: percent(shiftDecimal(value, PLACES[scale])) }),
    })),
    assumed: asked.likely,
  });
  return verdicts.map((verdict, at) => {
    if (!verdict) return 0;
    const followsAnswer = verdict.likely === asked.likely && verdict.choices.includes(answer);
    const scale = followsAnswer ? answer : (verdict.likely ?? fail("scaleOpen", { column: shown(columns[at].title) }));
    const { value } = verdict.example;
    // One note for each scale is enough.
    const first = verdicts.findIndex((other) => other && other.likely === verdict.likely);
    if (first === at)
      inquiry.note(say("figureRead", { value: shown(value), number: percent(shiftDecimal(value, PLACES[scale])) }));
    return PLACES[scale];
  });
}
