import type { FundingMeasures, FundingReport, SurplusScenario } from "../hedging/balanceSheet";
import type { FlowMoments } from "../hedging/flowMoments";
import type { Immunization } from "../hedging/immunize";
import { isMet } from "../hedging/problem";
import type { Table } from "../input/cells";
import type { Summary } from "../input/hedging/summaries";
import { writeColumns, writeLabelled } from "./columns";
import { notesOf } from "./hedgeNotes";

export function writeFlowMoments(moments: FlowMoments, notes: readonly string[]): Table {
  const { value, duration, convexity, inYield } = moments;
  return writeLabelled({
    value,
    duration,
    convexity,
    "third moment": moments.third,
    "fourth moment": moments.fourth,
    dispersion: moments.dispersion,
    ...(inYield && { "modified duration": inYield.modifiedDuration, "yield convexity": inYield.convexity }),
    note: notes.join(" "),
  });
}

/** It repeats each candidate's moments, so that ALM.REPORT can take it as the hedge. */
export function writeMatch({ holdings, names }: Summary, match: Immunization): Table {
  const notes = notesOf(match, match.notes);
  return writeColumns(holdings, {
    candidate: (_, i) => names[i] ?? i + 1,
    amount: (_, i) => match.amounts[i],
    duration: "duration",
    ...(holdings[0].convexity !== undefined && { convexity: "convexity" }),
    met: () => isMet(match),
    note: (_, i) => notes[i],
  });
}

function writeFunding(measures: FundingMeasures): Table {
  return writeLabelled({
    assets: measures.assets,
    liability: measures.liability,
    surplus: measures.surplus,
    "funding ratio": measures.fundingRatio,
    "asset duration": measures.assetDuration,
    "liability duration": measures.liabilityDuration,
    "asset convexity": measures.assetConvexity,
    "liability convexity": measures.liabilityConvexity,
    "hedge ratio": measures.hedgeRatio,
    "redington value": measures.redington.value,
    "redington duration": measures.redington.duration,
    "redington convexity": measures.redington.convexity,
  });
}

export function writeFundingReport(report: FundingReport): Table {
  const after = writeFunding(report.after).map(([, value]) => value);
  return [
    ["measure", "before", "after"],
    ...writeFunding(report.before).map((row, i) => [...row, after[i]]),
    ["note", report.notes.join(" "), ""],
  ];
}

export function writeSurplus(scenarios: readonly SurplusScenario[]): Table {
  return writeColumns(scenarios, {
    scenario: "name",
    liability: "liability",
    "surplus before": ({ surplus }) => surplus.before,
    "surplus after": ({ surplus }) => surplus.after,
    "funding before": ({ fundingRatio }) => fundingRatio.before,
    "funding after": ({ fundingRatio }) => fundingRatio.after,
  });
}
