import { balanceSheetOf } from "../../src/hedging/balanceSheet";
import {
  bookPosition,
  liabilityPosition,
  noPosition,
  summaryPosition,
  type Position,
} from "../../src/hedging/positions";
import { isOmitted, type Cells } from "../../src/input/cells";
import { bindChoices, type ColumnChoices } from "../../src/input/columns/columnChoices";
import { checkFlowCurrency, LIABILITY_OPTIONS, readFlows } from "../../src/input/hedging/flows";
import { isSummary, readSummary } from "../../src/input/hedging/summaries";
import {
  readCurveName,
  readMarketAndOptions,
  tablesIn,
  type GivenMarket,
  type MarketCells,
} from "../../src/input/market/market";
import { readOptions, type Options, type OptionSpec } from "../../src/input/options";
import type { TradeRows } from "../../src/input/trades/rows";
import type { Market } from "../../src/market/market";
import type { Work } from "../../src/math/work";
import { fail, within } from "../../src/messages";
import { readBook } from "./books";

export type BalanceCells = MarketCells & Readonly<Record<"liability" | "assets", Cells>>;

interface Read {
  readonly position: Position;
  readonly notes: readonly string[];
}

function summarised(name: string, cells: Cells, columns?: ColumnChoices): Read {
  const { holdings, notes } = readSummary(name, cells, columns);
  return { position: summaryPosition(holdings), notes };
}

/** Trades, or summary figures. */
function* readHoldings(
  name: string,
  cells: Cells,
  market: () => GivenMarket,
  columns?: ColumnChoices,
): Work<Read & { rows?: TradeRows }> {
  if (isOmitted(cells)) return { position: yield* noPosition(), notes: [] };
  if (isSummary(cells)) return summarised(name, cells, columns);
  const book = yield* readBook(name, cells, market());
  return { position: yield* bookPosition(book), rows: book.list, notes: book.list.notes() };
}

/** Flows to be paid, as positive amounts, or summary figures. */
function* readLiability(cells: Cells, options: Options<typeof LIABILITY_OPTIONS>, market: () => Market): Work<Read> {
  if (isSummary(cells)) return summarised("liability", cells, options.columns);
  const flows = within("liability", () => readFlows(cells, options));
  if (!market().main && !options.liabilitycurve)
    fail("optionNeeds", { option: "liability", needed: "liabilitycurve=" });
  const curve = within("liabilitycurve", () => readCurveName(market(), options.liabilitycurve));
  within("liability", () => checkFlowCurrency(flows, curve.spec.conventions.currency));
  return { position: yield* liabilityPosition(flows, curve, market()), notes: flows.notes };
}

/** Summary figures need no curves, so `market` fails only when it is asked for. */
export function* readBalanceSheet<Spec extends OptionSpec & typeof LIABILITY_OPTIONS>(cells: BalanceCells, spec: Spec) {
  const [given, read] = isOmitted(cells.curves)
    ? [undefined, readOptions(cells.options, spec)]
    : readMarketAndOptions(cells, spec);
  const market = () => given ?? within("curves", () => fail("notCurve"));
  if (!isOmitted(cells.schedules)) market();
  const columns = given ? given.columns : bindChoices(read.columns as ColumnChoices | undefined, tablesIn(cells));
  const options = { ...read, columns };
  const ofLiability = options as Options<typeof LIABILITY_OPTIONS>;
  const liability = yield* readLiability(cells.liability, ofLiability, market);
  const assets = yield* readHoldings("assets", cells.assets, market, ofLiability.columns);
  const sheet = balanceSheetOf(liability.position, assets.position, ofLiability.share);
  return {
    sheet: { ...sheet, notes: [...sheet.notes, ...liability.notes, ...assets.notes] },
    assetRows: assets.rows,
    market,
    options,
    /** The last of a function's trades to be read. */
    *hedgeOf(hedges: Cells): Work<Position> {
      const { position } = yield* readHoldings("hedges", hedges, market, columns);
      given?.schedules?.checkUse();
      return position;
    },
  };
}
