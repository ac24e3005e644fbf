import type { Criteria, Finding } from "../curves/criteria";
import type { GridPoint, MethodReport } from "../curves/reports";
import type { Suspect } from "../curves/suspects";
import type { Table } from "../input/cells";
import type { Curve } from "../market/curve";
import { percent, say } from "../messages";
import { iso } from "../time/day";
import { termLabel } from "../time/term";
import { writeColumns } from "./columns";
import { boundNote } from "./fits";

const LABELS: Readonly<Record<keyof Criteria, string>> = {
  repricingError: "repricing error",
  lowestForward: "lowest forward",
  largestJump: "largest jump",
  reach: "reach",
  amplification: "amplification",
};

const MEASURES = Object.keys(LABELS) as (keyof Criteria)[];

const placeOf = ({ quote, date }: Finding) => quote ?? (date === undefined ? "" : iso(date));

export function writeCurveCheck(criteria: Criteria, suspects: readonly Suspect[]): Table {
  const advice = suspects.map(({ label, rate, expected }) =>
    say("looksMistyped", { term: label, rate: percent(rate), expected: percent(Number(expected.toFixed(4))) }),
  );
  return [
    ...MEASURES.map((name) => [LABELS[name], criteria[name].value, placeOf(criteria[name])]),
    ["suspect quotes", suspects.length, advice.join(" ")],
  ];
}

export function writeMethodReports(reports: readonly MethodReport[]): Table {
  const rows = reports.map((report) =>
    "error" in report
      ? [report.method, ...MEASURES.map(() => ""), report.error.message]
      : [report.method, ...MEASURES.map((name) => report.criteria[name].value), boundNote(report.atBound)],
  );
  return [["method", ...Object.values(LABELS), "note"], ...rows];
}

export function writeCurveGrid({ date: today }: Curve, points: readonly GridPoint[]): Table {
  return writeColumns(points, {
    term: ({ term }) => termLabel(term),
    date: "date",
    days: ({ date }) => date - today,
    "discount factor": "discountFactor",
    zero: "zero",
    forward: "forward",
  });
}
