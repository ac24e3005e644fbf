import { readName, type Cell } from "../../input/cells";
import { CONVENTION_OPTIONS, withConventions } from "../../input/conventions";
import { splitList, type Options } from "../../input/options";
import type { TradeRow } from "../../input/trades/row";
import { endDate, startDate } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import type { Fixings } from "../../market/fixings";
import { within } from "../../messages";
import { FloatingIndex } from "../../products/floatingIndex";
import type { Trade } from "../../products/flows";
import type { Leg } from "../../products/leg";
import { plainSwapTrade } from "../../products/plainSwap";
import { signOf, swapTrade, type Side } from "../../products/swap";
import {
  readNotional,
  readNotionals,
  readRates,
  readSide,
  SWAP_OPTIONS,
  swapOf,
  type Deal,
  type SwapCurves,
} from "../swapInputs";

export const SWAP_ROW_OPTIONS = { ...SWAP_OPTIONS, othercurve: readName };

const isList = (cell: Cell) => typeof cell === "string" && cell.includes("|");
const listOf = (cell: Cell) => splitList([cell], /\|/);

/** A cell holds a value for each period as `100|90|80`. */
export function readRowNotional(cell: Cell): Deal["notional"] {
  return isList(cell) ? readNotionals(listOf(cell)) : readNotional(cell);
}

export function rowDeal(row: TradeRow, side: Side, isSpread = false): Deal {
  return {
    side,
    notional: row.read("notional", readRowNotional),
    rate: isList(row.cell("rate"))
      ? row.read("rate", (cell) => readRates(listOf(cell)))
      : isSpread
        ? row.has("rate")
          ? row.rate()
          : 0
        : row.fixedRate(),
    start: row.start(),
    end: row.end(),
  };
}

export function noteFloating(row: TradeRow, { index, schedule }: Leg): void {
  if (index && !row.has("fixing")) row.bookFixings.use(index.curve, schedule[0], schedule[schedule.length - 1]);
}

export function noteDeal(row: TradeRow, { curve }: SwapCurves, { start, end }: Pick<Deal, "start" | "end">): void {
  const first = startDate(curve.date, start, curve.spec.conventions);
  if (!row.has("fixing")) row.bookFixings.use(curve, first, endDate(first, end, curve.spec.conventions));
}

/** Trades that share a curve and their conventions share an index, and so a grid. */
const indices = new WeakMap<TradeRow, Map<Curve, Map<string, FloatingIndex>>>();
const conventionKeys = new WeakMap<object, string | undefined>();

/** Undefined if the options say more than conventions and one spread. */
function conventionKey(options: Options<typeof SWAP_ROW_OPTIONS>): string | undefined {
  if (!conventionKeys.has(options)) {
    const { spread = 0, ...others } = options;
    const isPlain = typeof spread === "number" && Object.keys(others).every((key) => key in CONVENTION_OPTIONS);
    conventionKeys.set(options, isPlain ? JSON.stringify(others) : undefined);
  }
  return conventionKeys.get(options);
}

function sharedIndex(
  row: TradeRow,
  curve: Curve,
  key: string,
  options: Options<typeof CONVENTION_OPTIONS>,
  fixings: Fixings,
): FloatingIndex {
  let byCurve = indices.get(row);
  if (!byCurve) indices.set(row, (byCurve = new Map()));
  let byKey = byCurve.get(curve);
  if (!byKey) byCurve.set(curve, (byKey = new Map()));
  let index = byKey.get(key);
  if (!index)
    byKey.set(
      key,
      (index = new FloatingIndex(
        curve.projecting,
        withConventions(curve.spec.conventions, options),
        row.bookFixings.of(curve.projecting),
      )),
    );
  return row.has("fixing") ? new FloatingIndex(index.curve, index.conventions, fixings) : index;
}

export function swapRow(row: TradeRow): Trade {
  const options = row.options(SWAP_ROW_OPTIONS);
  const curves = row.curves();
  const deal = rowDeal(row, row.read("side", readSide), options.othercurve !== undefined);
  const { curve, discount, fixings } = curves;
  const key = conventionKey(options);
  if (key !== undefined && typeof deal.notional === "number" && typeof deal.rate === "number") {
    const index = sharedIndex(row, curve, key, options, fixings);
    const start = startDate(curve.date, deal.start, index.conventions);
    const end = endDate(start, deal.end, index.conventions);
    const plain = plainSwapTrade(
      {
        received: signOf(deal.side) * deal.notional,
        rate: deal.rate,
        spread: (options.spread as number) ?? 0,
        start,
        end,
      },
      discount,
      index,
    );
    if (!row.has("fixing")) row.bookFixings.use(curve, start, end);
    if (plain) return plain;
  }
  const otherCurve =
    options.othercurve === undefined ? undefined : within("othercurve", () => row.readCurve(options.othercurve));
  const other = otherCurve && { curve: otherCurve, fixings: row.bookFixings.of(otherCurve.projecting) };
  const swap = swapOf({ ...curves, other }, deal, options);
  noteFloating(row, swap.fixed);
  noteFloating(row, swap.floating);
  return swapTrade(swap);
}
