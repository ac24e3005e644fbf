import { suspectQuotes } from "../../../src/curves/suspects";
import { readCurve } from "../../../src/input/curves/readCurve";
import { parseTenor } from "../../../src/input/terms";
import { BASIS_POINT } from "../../../src/market/compounding";
import { clamp } from "../../../src/math/arrays";
import { median } from "../../../src/math/statistics";
import { say } from "../../../src/messages";
import { firstFew } from "../../../src/risk/history";
import { lengthInDays } from "../../../src/time/term";
import type { Table } from "../../components/study/tables";
import { formatNumber, formatRate } from "../../format";
import { headerRowOf, isCurveMarker, pillarsOf } from "../curve/model";
import type { UpdateText } from "./text";

export interface QuoteMove {
  readonly term: string;
  /** Absent for a term that only the other curve has. */
  readonly before?: number;
  readonly after?: number;
  /** In basis points. */
  readonly move?: number;
  readonly isSuspect: boolean;
}

/** In basis points, for one day: of the middle quote, and of any quote beyond it. They grow with the root of the days. */
const LARGEST_WHOLE_MOVE = 30;
const LARGEST_OWN_MOVE = 15;
const MOST_DAYS = 9;

/** 28D is 1x1. */
const keyOfTerm = (label: string): string => {
  const tenor = /^\d+(x1|[DW])$/.test(label) && parseTenor(label);
  return tenor ? String(lengthInDays(tenor)) : label;
};

/** By label. A term that `like` has too takes its label from there. */
function quotesOf(curve: Table, like: readonly string[] = []): Map<string, number> {
  if (!isCurveMarker(curve[0]?.[0])) return new Map();
  const labels = curve
    .slice(headerRowOf(curve) + 1)
    .map(([label]) => like.find((other) => keyOfTerm(other) === keyOfTerm(String(label))) ?? String(label));
  return new Map(
    pillarsOf(curve).flatMap(({ quote }, at) => (quote === undefined ? [] : [[labels[at], quote] as const])),
  );
}

export const inBasisPoints = (move: number): string => `${move >= 0.05 ? "+" : ""}${formatNumber(move, 1)}`;

/** How each quote moves over so many days, and what a careful user would look at twice. */
export function compareQuotes(
  name: string,
  old: Table,
  next: Table,
  days: number,
  t: UpdateText,
): { moves: QuoteMove[]; warnings: string[] } {
  const after = quotesOf(next);
  const before = quotesOf(old, [...after.keys()]);
  const moveOf = (term: string) =>
    before.has(term) && after.has(term) ? (after.get(term)! - before.get(term)!) / BASIS_POINT : undefined;
  const shared = [...after.keys()].flatMap((term) => moveOf(term) ?? []);
  const usual = shared.length > 0 ? median(shared) : 0;
  const allowance = Math.sqrt(clamp(Math.abs(days), 1, MOST_DAYS));
  const moves = [...new Set([...after.keys(), ...before.keys()])].map((term) => {
    const move = moveOf(term);
    return {
      term,
      before: before.get(term),
      after: after.get(term),
      move,
      isSuspect: move !== undefined && Math.abs(move - usual) > LARGEST_OWN_MOVE * allowance,
    };
  });
  const lacking = (side: "before" | "after") =>
    moves.filter((each) => each[side] === undefined).map(({ term }) => term);
  const suspects = moves.filter(({ isSuspect }) => isSuspect);
  const mistyped = suspectQuotes(readCurve(next)).filter(
    ({ label }) => !suspects.some(({ term }) => term === label) && moveOf(label) !== 0,
  );
  const warnings = [
    Math.abs(usual) > LARGEST_WHOLE_MOVE * allowance && t("wholeMove", { name, move: inBasisPoints(usual) }),
    shared.length > 1 && days !== 0 && shared.every((move) => Math.abs(move) < 1e-6) && t("noMove", { name }),
    ...suspects.map(({ term, move }) =>
      t("largeMove", { name, term, move: inBasisPoints(move!), usual: inBasisPoints(usual) }),
    ),
    ...mistyped.map(
      ({ label, rate, expected }) =>
        `${name}: ${say("looksMistyped", { term: label, rate: formatRate(rate), expected: formatRate(expected, 2) })}`,
    ),
    lacking("after").length > 0 && t("termsDropped", { name, terms: firstFew(lacking("after")) }),
    before.size > 0 && lacking("before").length > 0 && t("termsAdded", { name, terms: firstFew(lacking("before")) }),
  ];
  return { moves, warnings: warnings.filter((warning) => warning !== false) };
}
