import type { Cells, Table } from "../input/cells";
import { choice } from "../input/choices";
import { namedCurves } from "../input/market/market";
import { readOptions } from "../input/options";
import type { Curve } from "../market/curve";
import type { Work } from "../math/work";
import { fail } from "../messages";
import { writeCashFlows } from "../output/cashFlows";
import { swapCashFlows } from "../products/cashFlows";
import { knownFlows, presentValue } from "../products/flows";
import { accruedInterest, asBond, interestOf, type Leg } from "../products/leg";
import { swapTrade, type Swap } from "../products/swap";
import { Ledger } from "../risk/ledger";
import { MOMENT_SHIFTS, momentsFrom } from "../risk/moments";
import { changeInValue, oneBasisPoint, zeroShifted, type Move } from "../risk/scenario";
import { bucketsOf, LADDER_OPTIONS, ladderTable } from "./book/valueTables";
import { readDeal, readSwapCurves, SWAP_OPTIONS, swapOf, type SwapOptions } from "./swapInputs";

/** The arguments that SWAP.NPV and its siblings share, in order. */
export type SwapCells = readonly [
  curve: Cells,
  notional: Cells,
  rate: Cells,
  start: Cells,
  end: Cells,
  side: Cells,
  fixings: Cells,
  options: Cells,
  discountCurve: Cells,
  otherCurve: Cells,
  otherFixings: Cells,
];

const RISK_OPTIONS = {
  ...SWAP_OPTIONS,
  bump: choice({ all: "both todas ambas", curve: "curva", discount: "descuento" }),
};

export function readSwap(cells: SwapCells, given: SwapOptions = readOptions(cells[7], SWAP_OPTIONS)): Swap {
  const [curve, notional, rate, start, end, side, fixings, , ...otherCurves] = cells;
  return swapOf(readSwapCurves(curve, fixings, ...otherCurves), readDeal(notional, rate, start, end, side), given);
}

function readSwapAndMove(cells: SwapCells): { swap: Swap; move: Move } {
  const { bump = "all", ...given } = readOptions(cells[7], RISK_OPTIONS);
  const swap = readSwap(cells, given);
  if (bump === "all") return { swap, move: oneBasisPoint() };
  const { discount, index } = swap.floating;
  const [moved, held] = bump === "curve" ? [index!.curve, discount] : [discount, index!.curve];
  if (bump === "discount" && moved.fingerprint === held.fingerprint)
    fail("optionNeeds", { option: "bump=discount", needed: "discountCurve" });
  if (!moved.spec.quotes.length) fail("optionConflict", { option: "bump=curve", other: "CURVE.FROMFUNDING" });
  return { swap, move: oneBasisPoint(undefined, (curve: Curve) => curve.fingerprint === moved.fingerprint) };
}

export function swapDv01Of(cells: SwapCells): number {
  const { swap, move } = readSwapAndMove(cells);
  return changeInValue(swapTrade(swap), move);
}

export function swapCashFlowTable(cells: SwapCells): Table {
  const { swap, move } = readSwapAndMove(cells);
  return writeCashFlows(swapCashFlows(swap), { dv01: ({ trade }) => changeInValue(trade, move) });
}

/** Duration and convexity are those of the leg as a bond, with its notional repaid at the end. */
export function swapLegTable(cells: SwapCells): Table {
  const { swap, move } = readSwapAndMove(cells);
  const legRow = (name: string, leg: Leg) => {
    const bond = momentsFrom(
      MOMENT_SHIFTS.map((shift) =>
        presentValue(
          asBond(leg, false),
          zeroShifted(() => () => shift),
        ),
      ),
    );
    const moments = bond.value ? [bond.first / bond.value, bond.second / bond.value] : [0, 0];
    return [
      name,
      presentValue(interestOf(leg)),
      accruedInterest(leg),
      changeInValue(interestOf(leg), move),
      bond.value,
      ...moments,
    ];
  };
  const fee = swap.fee && knownFlows(swap.fixed.discount, [swap.fee]);
  return [
    ["leg", "value", "accrued", "dv01", "bond value", "duration", "convexity"],
    legRow(swap.fixed.index ? "other" : "fixed", swap.fixed),
    legRow("floating", swap.floating),
    ...(fee ? [["fee", presentValue(fee), 0, changeInValue(fee, move), "", "", ""]] : []),
  ];
}

const SWAP_LADDER_OPTIONS = { ...SWAP_OPTIONS, ...LADDER_OPTIONS };

export function* swapLadderTable(cells: SwapCells): Work<Table> {
  const { by, buckets, ...given } = readOptions(cells[7], SWAP_LADDER_OPTIONS);
  if (by === "fx") fail("optionConflict", { option: "by=fx", other: "SWAP.LADDER" });
  const swap = readSwap(cells, given);
  const { discount, index } = swap.floating;
  const used = [index!.curve, discount, ...(swap.fixed.index ? [swap.fixed.index.curve] : [])];
  const market = { ...namedCurves(used, "number"), exchangeRates: [], currency: discount.spec.conventions.currency };
  return yield* ladderTable(yield* Ledger.of([swapTrade(swap)]), bucketsOf(market, { by, buckets }));
}
