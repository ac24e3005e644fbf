import { refuseWith } from "../../checks/conflicts";
import { fail, within } from "../../messages";
import type { VolatilityTable } from "../../market/tables";
import type { TableSource } from "../../models/volatilityTable";
import { keyOf } from "../../text/keys";
import { line, single, type Cell, type Cells } from "../cells";
import { readReversion, readVolatility, readVolatilitySource, type VolatilityOptions } from "../trades/volatilities";
import { findMarketTables } from "./marketTables";
import { readVolatilityTable } from "./volatilityTable";

/** As it was typed, or as MARKET.TABLE wrote it. */
export function readTableArgument(name: string, cells: Cells, options: VolatilityOptions): VolatilityTable {
  return within(name, () => {
    const [stored, other] = findMarketTables(cells);
    if (!stored) return readVolatilityTable(cells, name, options);
    return stored.kind === "volatility" && !other ? stored : fail("volatilityLayout");
  });
}

/** A table, or else what `read` makes of one row or column. */
export function readVolatilityArgument<Figures>(
  cells: Cells,
  options: VolatilityOptions,
  read: (cells: readonly Cell[]) => Figures,
): Figures | TableSource {
  const isTable = cells && cells.length > 1 && cells[0].length > 1;
  return isTable ? readTableArgument("vol", cells, options) : within("vol", () => read(line(cells)));
}

export function readOneVolatility(cells: Cells, options: VolatilityOptions): number | TableSource {
  return readVolatilityArgument(cells, options, (all) =>
    all.length > 1 ? fail("oneCell", { count: all.length }) : readVolatilitySource(all[0]),
  );
}

/** One figure, a table of swaptions' volatilities, or the result of HULLWHITE.FIT with its reversion. */
export function readShortRateModel(
  name: string,
  cells: Cells,
  options: VolatilityOptions & { readonly reversion?: number },
): { vol: number | TableSource; reversion?: number } {
  const [first, second] = cells ?? [];
  const isFit = /^vol/.test(keyOf(first?.[0])) && keyOf(second?.[0]).startsWith("reversion");
  if (!isFit)
    return {
      vol: second ? readTableArgument(name, cells, options) : single(name, cells, readVolatilitySource),
      reversion: options.reversion,
    };
  refuseWith(options, ["reversion"], "HULLWHITE.FIT");
  return within(name, () => ({ vol: readVolatility(first[1]), reversion: readReversion(second[1]) }));
}
