import { hedged, redington, type Position } from "../../hedging/positions";
import type { Cells, Table, Value } from "../../input/cells";
import { STRESS_OPTIONS } from "../../input/market/stresses";
import type { OptionSpec } from "../../input/options";
import { mapEach, type Work } from "../../math/work";
import { say } from "../../messages";
import { standardStresses, USUAL_SHIFTS } from "../../risk/stress";
import { LIABILITY_OPTIONS, readBalanceSheet, readHoldings, type BalanceCells } from "./balanceSheet";

function* beforeAndAfter<Spec extends OptionSpec & typeof LIABILITY_OPTIONS>(
  cells: BalanceCells,
  hedgeCells: Cells,
  spec: Spec,
) {
  const [sheet, options] = yield* readBalanceSheet(cells, spec);
  const { position: hedge } = yield* readHoldings("hedges", hedgeCells, sheet.context);
  return {
    ...sheet,
    options,
    states: [sheet.assets, hedged(sheet.assets, hedge)],
    isExact: [sheet.assets, sheet.liability, hedge].every(({ flows }) => flows),
  };
}

/** Redington's conditions are measured against the chosen share of the liability; all else, against the whole. */
export function* immunizationReport(cells: BalanceCells, hedges: Cells): Work<Table> {
  const { liability, share, states, notes, isExact } = yield* beforeAndAfter(cells, hedges, LIABILITY_OPTIONS);
  const row = (name: string, measure: (assets: Position) => Value) => [name, ...states.map(measure)];
  const duration = ({ first, value }: Position) => (value ? first / value : "");
  const convexity = ({ second, value, hasSecond }: Position) => (value && hasSecond ? second / value : "");
  return [
    ["measure", "before", "after"],
    row("assets", ({ value }) => value),
    row("liability", () => liability.value),
    row("surplus", ({ value }) => value - liability.value),
    row("funding ratio", ({ value }) => value / liability.value),
    row("asset duration", duration),
    row("liability duration", () => duration(liability)),
    row("asset convexity", convexity),
    row("liability convexity", () => convexity(liability)),
    row("hedge ratio", ({ first }) => (liability.first ? first / liability.first : "")),
    row("redington value", (assets) => redington(assets, liability, share)[0]),
    row("redington duration", (assets) => redington(assets, liability, share)[1]),
    row("redington convexity", (assets) =>
      assets.hasSecond && liability.hasSecond ? redington(assets, liability, share)[2] : "",
    ),
    ["note", [...notes, ...(isExact ? [] : [say("summaryApproximation")])].join(" "), ""],
  ];
}

/** Under moves in continuous zero rates. */
export function* surplusTable(cells: BalanceCells, hedges: Cells): Work<Table> {
  const { liability, states, options } = yield* beforeAndAfter(cells, hedges, {
    ...LIABILITY_OPTIONS,
    ...STRESS_OPTIONS,
  });
  const stresses = standardStresses([0, ...(options.shifts ?? USUAL_SHIFTS)], options.twists);
  const rows = yield* mapEach(stresses, function* ({ name, shift }) {
    const [owed, before, after] = yield* mapEach([liability, ...states], (position) => position.valueAt(shift));
    return [name, owed, before - owed, after - owed, before / owed, after / owed];
  });
  return [["scenario", "liability", "surplus before", "surplus after", "funding before", "funding after"], ...rows];
}
