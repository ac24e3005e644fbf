import { isOmitted, type Cells, type Table } from "../../input/cells";
import { optionEntries, readOptions } from "../../input/options";
import { startDate } from "../../market/conventions";
import { say } from "../../messages";
import { parRate } from "../../products/parRate";
import { termLabel } from "../../time/term";
import { CONTRACT_OPTIONS, readDeal, readSwapCurves, swapOf } from "../swapInputs";
import { tradeTable } from "./proposedTrades";
import { rateCell } from "./records";

/**
 * A borrower pays the floating interest, so its item is a swap that pays floating and receives the par rate.
 * The perfect hedge is its opposite, and offsets it by 100%.
 */
export function hypotheticalTable(
  curve: Cells,
  notional: Cells,
  start: Cells,
  end: Cells,
  side: Cells,
  fixings: Cells,
  options: Cells,
): Table {
  const curves = readSwapCurves(curve, fixings, null);
  const loan = readDeal(notional, [[0]], start, end, side);
  const deal = { ...loan, side: loan.side === "pay" ? "receive" : "pay" } as const;
  const swap = swapOf(curves, deal, readOptions(options, CONTRACT_OPTIONS));
  const written = optionEntries(options).map(([key, values]) => `${String(key)}=${values.join("|")}`);
  const record = {
    id: "hypothetical",
    side: deal.side,
    notional: typeof deal.notional === "number" ? deal.notional : deal.notional.join("|"),
    rate: rateCell(parRate(swap)),
    start: startDate(curves.curve.date, deal.start, swap.fixed.conventions),
    end: termLabel(deal.end),
    curve: curves.curve.spec.name,
    ...(isOmitted(options) ? {} : { options: written.join("; ") }),
  };
  return tradeTable([record], [say("hypotheticalSwap")]);
}
