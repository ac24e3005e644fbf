import { fail, shown, within } from "../../messages";
import type { Volatility } from "../../models/volatility";
import type { PerPeriod } from "../../products/perPeriod";
import type { Side } from "../../products/product";
import type { Term } from "../../time/term";
import { filled, isEmpty, line, readEach, single, withoutTrailing, type Cell, type Cells } from "../cells";
import { choice, lookup } from "../choices";
import { isLabel } from "../grid";
import { readNumber, readRate, readRatio } from "../numbers";
import { readRateColumn } from "../rateColumn";
import { readFilledTerm, readStart } from "../terms";

const findSide = lookup<Side>({
  pay: "payer pays payfixed paga pagar pago pagador pagafija",
  receive: "receiver receives rec receivefixed recibe recibir recibo receptor recibefija",
});

export function readSide(cell: Cell): Side {
  if (cell === "pay" || cell === "receive") return cell;
  return findSide(filled(cell)) ?? fail("notSide", { value: shown(cell) });
}

export function readNotional(cell: Cell): number {
  const value = readNumber(cell);
  return value >= 0 ? value : fail("negativeNotional", { value: shown(value) });
}

/** A column of per-period values, with its header, if any, set apart. */
function periodColumn(all: readonly Cell[]) {
  const header = all.length > 1 && isLabel(all[0]) ? all[0] : undefined;
  const cells = withoutTrailing(all, isEmpty).slice(header ? 1 : 0);
  return { cells, header, rows: cells.map((_, i) => i + (header ? 2 : 1)) };
}

export function readNotionals(all: readonly Cell[]): PerPeriod {
  if (all.length <= 1) return readNotional(all[0]);
  const { cells, rows } = periodColumn(all);
  return readEach(cells, readNotional, rows);
}

export function readRates(all: readonly Cell[]): PerPeriod {
  return all.length <= 1 ? readRate(all[0]) : readRateColumn(periodColumn(all));
}

export function perPeriod(name: string, cells: Cells, read: (cells: readonly Cell[]) => PerPeriod): PerPeriod {
  return within(name, () => read(line(cells)));
}

/** A Black volatility may pass 100%, but 20 is surely 20%. */
export function readVolatility(cell: Cell): number {
  const value = typeof cell === "string" && /%/.test(cell) ? readRatio(cell) : readRate(cell);
  return value >= 0 ? value : fail("negative", { value: shown(value) });
}

export const readVolatilityModel = choice<Volatility["model"]>({ black: "lognormal", normal: "bachelier" });

export function readVolatilities(all: readonly Cell[]): PerPeriod {
  const read = all.length <= 1 ? readVolatility(all[0]) : readRates(all);
  return [read].flat().every((sigma) => sigma >= 0) ? read : fail("negative", { value: Math.min(...[read].flat()) });
}

const POSITIONS = {
  buy: "long bought compra comprar larga largo",
  sell: "short sold venta vende vender corta corto",
};

export const readHolderSide = choice(POSITIONS);

/** The holder of a bond or a rate future receives the fixed rate, so either word will do. */
export const readPaperSide = choice({ buy: `${POSITIONS.buy} receive recibe`, sell: `${POSITIONS.sell} pay paga` });

export const SPOT: Term = { unit: "day", count: 0 };

/** As they are written: a start may count from spot, and an end from the start. */
export interface DealDates {
  readonly start: Term;
  readonly end: Term;
}

export interface Deal extends DealDates {
  readonly side: Side;
  readonly notional: PerPeriod;
  readonly rate: PerPeriod;
}

export function readDealDates(start: Cells, end: Cells): DealDates {
  return { start: single("start", start, readStart), end: single("end", end, readFilledTerm) };
}

export function readDeal(notional: Cells, rate: Cells, start: Cells, end: Cells, side: Cells): Deal {
  return {
    notional: perPeriod("notional", notional, readNotionals),
    rate: perPeriod("rate", rate, readRates),
    ...readDealDates(start, end),
    side: single("side", side, readSide),
  };
}
