import { coverage, effectiveness, USUAL_THRESHOLDS } from "../../hedging/effectiveness";
import { isEmpty, optional, single, type Cell, type Cells, type Table } from "../../input/cells";
import { readPairedFigures } from "../../input/figures";
import { readPositive, readRate, readRatio, readShare } from "../../input/numbers";
import { readOptions } from "../../input/options";
import { say } from "../../messages";

const USUAL_TOLERANCE = 0.05;

export function coverageTable(exposure: Cells, hedge: Cells, tolerance: Cells, minimum: Cells): Table {
  const [exposures, hedges] = readPairedFigures({ exposure, hedge });
  // A 0 may be a blank, but taking it at its word can only fail a hedge, never pass one.
  const allowed = (tolerance ?? []).flat().every(isEmpty) ? USUAL_TOLERANCE : single("tolerance", tolerance, readShare);
  const rows = coverage(exposures, hedges, allowed, optional("minimum", minimum, readShare));
  return [
    ["bucket", "exposure", "hedge", "residual", "share", "ratio", "pass"],
    ...rows.map((row, i) => [
      i < exposures.length ? i + 1 : "total",
      row.exposure,
      row.hedge,
      row.residual,
      row.share ?? "",
      row.ratio ?? "",
      row.passes,
    ]),
  ];
}

const MOST_OFFSET = 3;
const THRESHOLD_OPTIONS = {
  lower: readShare,
  upper: (cell: Cell) => (readRatio(cell) <= MOST_OFFSET ? readPositive(readRatio(cell)) : readRate(cell)),
  r2: readShare,
};

export function effectivenessTable(itemChanges: Cells, hedgeChanges: Cells, options: Cells): Table {
  const [items, hedges] = readPairedFigures({ itemChanges, hedgeChanges });
  const found = effectiveness(items, hedges, { ...USUAL_THRESHOLDS, ...readOptions(options, THRESHOLD_OPTIONS) });
  const { regression, offset } = found;
  return [
    ["offset", offset ?? ""],
    ["slope", regression?.slope ?? ""],
    ["r2", regression?.r2 ?? ""],
    ["offset pass", found.offsetPasses],
    ["regression pass", found.regressionPasses],
    ["intercept", regression?.intercept ?? ""],
    ["slope error", regression?.standardError ?? ""],
    ["variance reduction", found.varianceReduction ?? ""],
    ["periods", items.length],
    ["periods in band", found.periodsPassing],
    ["ineffective", found.ineffective],
    [
      "note",
      [offset === undefined && say("offsetUndefined"), !regression && say("noRegression")].filter(Boolean).join(" "),
    ],
  ];
}
