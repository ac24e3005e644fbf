import type { BookHedge } from "../hedging/bookHedge";
import type { PairedChange } from "../hedging/changes";
import type { Coverage, Effectiveness } from "../hedging/effectiveness";
import { isMet } from "../hedging/problem";
import type { Table } from "../input/cells";
import { sum } from "../math/arrays";
import { say } from "../messages";
import { writeColumns, writeLabelled, type Columns } from "./columns";
import { bindingNames, verdictOf } from "./hedgeNotes";

export function writeHedgeSummary(hedge: BookHedge): Table {
  return writeLabelled({
    target: hedge.target,
    met: isMet(hedge),
    left: hedge.left,
    binding: bindingNames(hedge),
    "dv01 before": hedge.dv01.before,
    "dv01 after": hedge.dv01.after,
    "risk before": hedge.risk.before,
    "risk after": hedge.risk.after,
    trades: hedge.amounts.filter((amount) => amount !== 0).length,
    "gross notional": sum(hedge.amounts.map(Math.abs)),
    cost: hedge.cost,
    note: [verdictOf(hedge), ...hedge.notes].join(" ").trim(),
  });
}

/** The last row is the total. */
export function writeCoverage(rows: readonly Coverage[]): Table {
  return writeColumns(rows, {
    bucket: (_, i) => (i < rows.length - 1 ? i + 1 : "total"),
    exposure: "exposure",
    hedge: "hedge",
    residual: "residual",
    share: "share",
    ratio: "ratio",
    pass: "passes",
  });
}

export function writeEffectiveness(found: Effectiveness, periods: number): Table {
  const { regression, offset } = found;
  return writeLabelled({
    offset,
    slope: regression?.slope,
    r2: regression?.r2,
    "offset pass": found.offsetPasses,
    "regression pass": found.regressionPasses,
    intercept: regression?.intercept,
    "slope error": regression?.standardError,
    "variance reduction": found.varianceReduction,
    periods,
    "periods in band": found.periodsPassing,
    ineffective: found.ineffective,
    note: [offset === undefined && say("offsetUndefined"), !regression && say("noRegression")]
      .filter(Boolean)
      .join(" "),
  });
}

/** `first` is the column that names each change. */
export function writeChanges<Change extends PairedChange>(changes: readonly Change[], first: Columns<Change>): Table {
  return writeColumns(changes, {
    ...first,
    item: "item",
    hedge: "hedge",
    net: ({ item, hedge }) => item + hedge,
    offset: "offset",
    pass: "passes",
  });
}
