import { limitsOf, MAX_CANDIDATES, type Limits } from "../../hedging/problem";
import { fail, shown } from "../../messages";
import { readEach, type Cell, type Reader } from "../cells";
import { choice } from "../choices";
import { readNotNegative, readPositive, readRate, readRatio, readShare, wholeNumber } from "../numbers";
import { list, type Options } from "../options";

/** One value for all candidates, or one for each. */
export const eachCandidate = <T>(read: Reader<T>) =>
  list((cells) => (cells.length === 1 ? [read(cells[0])] : readEach(cells, read)));

export function forCandidate<T>(
  name: string,
  values: readonly T[] | undefined,
  position: number,
  count: number,
): T | undefined {
  if (values && values.length !== 1 && values.length !== count)
    fail("lengthsDiffer", { first: name, firstCount: values.length, second: "candidates", secondCount: count });
  return values?.[values.length === 1 ? 0 : position];
}

/** Half a percent is far more than any bid and ask, so a larger figure is in basis points. */
const DEAREST = 0.005;

export function readCost(cell: Cell): number {
  const cost = readNotNegative(readRatio(cell));
  return cost <= DEAREST || (typeof cell === "string" && /%|b/i.test(cell))
    ? cost
    : fail("moveScale", { value: shown(cost) });
}

const MOST_RATIO = 3;

function readHedgeRatio(cell: Cell): number {
  const ratio = readPositive(readRatio(cell));
  return ratio <= MOST_RATIO ? ratio : readRate(ratio);
}

export const SIZE_OPTIONS = {
  max: eachCandidate(readNotNegative),
  lot: eachCandidate(readNotNegative),
  maxtrades: wholeNumber(1, MAX_CANDIDATES),
  gross: readPositive,
  ratio: readHedgeRatio,
};

export const COST_OPTIONS = { cost: eachCandidate(readCost), move: (cell: Cell) => readPositive(readRate(cell)) };

export const readDirection = choice({
  both: "any ambos",
  positive: "buy long compra positivo",
  negative: "sell short venta negativo",
});

export function signedLimits(
  options: Options<typeof SIZE_OPTIONS> & { side?: readonly ReturnType<typeof readDirection>[] },
  position: number,
  count: number,
): Limits {
  const direction = { both: 0, positive: 1, negative: -1 }[
    forCandidate("side", options.side, position, count) ?? "both"
  ];
  return limitsOf(
    forCandidate("max", options.max, position, count),
    forCandidate("lot", options.lot, position, count),
    direction,
  );
}

export const readHedgeTarget = choice({ buckets: "bucket ladder nodos", dv01: "total", variance: "varianza" });

/** The options under the core's names. */
export function withTradeLimit<Given extends Options<Pick<typeof SIZE_OPTIONS, "maxtrades">>>(
  options: Given,
): Given & { mostTrades?: number } {
  return { ...options, mostTrades: options.maxtrades };
}

const MOST_OFFSET = 3;

export const THRESHOLD_OPTIONS = {
  lower: readShare,
  upper: (cell: Cell) => (readRatio(cell) <= MOST_OFFSET ? readPositive(readRatio(cell)) : readRate(cell)),
  r2: readShare,
};
