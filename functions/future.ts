import { isBlank, line, optional, single, withoutTrailing, type Cells } from "../src/input/cells";
import { choice } from "../src/input/choices";
import { readContractMonth } from "../src/input/contractMonths";
import { readRate, wholeNumber } from "../src/input/numbers";
import { readOptions } from "../src/input/options";
import { readSwapCurves } from "../src/input/trades/arguments";
import { readRates } from "../src/input/trades/fields";
import { FUTURE_OPTIONS, readContractCount, readExpiry, readPeriods } from "../src/input/trades/future";
import { within } from "../src/messages";
import { writeFields } from "../src/output/columns";
import { dated, optionalDated, spill } from "../src/output/spill";
import { bondFutureExpiry, fxFutureExpiry } from "../src/products/deliveryFutures";
import {
  contractOf,
  dailySettlements,
  futureExpiry,
  stripRate,
  swapFutureValue,
  tickValue,
} from "../src/products/futureContracts";
import { fairRate, fairStripRates, stripContracts, underlyingOf } from "../src/products/futures";
import { result } from "./support/result";

const readContracts = wholeNumber(-10_000_000, 10_000_000);

const EXPIRIES = { rate: futureExpiry, dollar: fxFutureExpiry, bond: bondFutureExpiry };
const readContractKind = choice<keyof typeof EXPIRIES>({
  rate: "tasa swap tiie",
  dollar: "dolar usd da",
  bond: "bono bonom",
});

function readContract(periods: Cells, coupon: Cells, options: Cells) {
  return contractOf(
    single("periods", periods, readPeriods),
    optional("coupon", coupon, readRate),
    readOptions(options, FUTURE_OPTIONS).factor,
  );
}

function readStrip(curve: Cells, month: Cells, count: Cells) {
  return [
    readSwapCurves(curve),
    single("month", month, readContractMonth),
    single("count", count, readContractCount),
  ] as const;
}

/**
 * Fair rate of a MexDer swap future: the par rate of the swap that starts at its expiry.
 * @customfunction FUTURE.RATE
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param expiry Expiry date, or a range of them.
 * @param periods 28-day periods of the swap: 26, 65 or 130.
 */
export function futureRate(curve: any[][], expiry: any[][], periods: any[][]): any[][] {
  return result(() => {
    const curves = readSwapCurves(curve);
    return spill([dated("expiry", expiry, readExpiry), dated("periods", periods, readPeriods)], (day, count) =>
      fairRate(underlyingOf(curves, day, count)),
    );
  });
}

/**
 * Value of one MexDer swap future of 1,000,000, with the exchange's truncations.
 * @customfunction FUTURE.PRICE
 * @param rate The future's rate, or a range of them.
 * @param periods 28-day periods of the swap: 26, 65 or 130.
 * @param [coupon] The contract's fixed rate; 8% by default.
 * @param [options] factor=printed (default) uses 0.000777777 for 28/36000; "factor=8" cuts it to eight decimals.
 */
export function futurePrice(rate: any[][], periods: any[][], coupon?: any[][], options?: any[][]): any[][] {
  return result(() => {
    const contract = readContract(periods, coupon, options);
    return spill([dated("rate", rate, readRate)], (quoted) => swapFutureValue(quoted, contract));
  });
}

/**
 * What one MexDer swap future loses when its rate rises by one tick, 0.005%.
 * @customfunction FUTURE.TICK
 * @param rate The future's rate, or a range of them.
 * @param periods 28-day periods of the swap: 26, 65 or 130.
 * @param [coupon] The contract's fixed rate; 8% by default.
 * @param [options] factor=printed (default) uses 0.000777777 for 28/36000; "factor=8" cuts it to eight decimals.
 */
export function futureTick(rate: any[][], periods: any[][], coupon?: any[][], options?: any[][]): any[][] {
  return result(() => {
    const contract = readContract(periods, coupon, options);
    return spill([dated("rate", rate, readRate)], (quoted) => tickValue(quoted, contract));
  });
}

/**
 * Expiry of a MexDer future. A rate future's is the business day after the auction in the week of the third Wednesday.
 * @customfunction FUTURE.EXPIRY
 * @param month The contract's month, such as 2026-09, or any date in it; or a range of them.
 * @param [contract] rate (default), dollar or bond.
 */
export function futureExpiryDate(month: any[][], contract?: any[][]): any[][] {
  return result(() =>
    spill(
      [dated("month", month, readContractMonth), optionalDated("contract", contract, readContractKind)],
      (day, kind = "rate") => EXPIRIES[kind](day),
    ),
  );
}

/**
 * Daily gains and losses of a position in MexDer swap futures.
 * @customfunction FUTURE.PNL
 * @param contracts Contracts held; negative if sold.
 * @param rates A column: the traded rate, then each day's settlement rate.
 * @param periods 28-day periods of the swap: 26, 65 or 130.
 * @param [coupon] The contract's fixed rate; 8% by default.
 * @param [options] factor=printed (default) uses 0.000777777 for 28/36000; "factor=8" cuts it to eight decimals.
 */
export function futurePnl(
  contracts: any[][],
  rates: any[][],
  periods: any[][],
  coupon?: any[][],
  options?: any[][],
): any[][] {
  return result(() => {
    const contract = readContract(periods, coupon, options);
    const held = single("contracts", contracts, readContracts);
    const quoted = [within("rates", () => readRates(withoutTrailing(line(rates), isBlank)))].flat();
    return writeFields(
      within("rates", () => dailySettlements(held, quoted, contract)),
      ["rate", "value", "pnl", "cumulative"],
    );
  });
}

/**
 * Fair rate of an engrapado: a strip of monthly 28-day TIIE futures traded at one rate.
 * @customfunction FUTURE.STRIPRATE
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param month The first contract's month, or any date in it.
 * @param count How many monthly contracts.
 */
export function futureStripRate(curve: any[][], month: any[][], count: any[][]): number {
  return result(() => stripRate(fairStripRates(...readStrip(curve, month, count)).map(({ rate }) => rate)));
}

/**
 * Lists an engrapado's 28-day TIIE futures of 100,000, with each one's fair rate, value and gain.
 * @customfunction FUTURE.STRIP
 * @param curve A curve's table. It gives the valuation date and the conventions.
 * @param month The first contract's month, or any date in it.
 * @param count How many monthly contracts.
 * @param [rate] The rate that it was traded at; its fair rate by default.
 * @param [contracts] Contracts held in each month; negative if sold. 1 by default.
 */
export function futureStrip(
  curve: any[][],
  month: any[][],
  count: any[][],
  rate?: any[][],
  contracts?: any[][],
): any[][] {
  return result(() => {
    const months = stripContracts(
      ...readStrip(curve, month, count),
      optional("rate", rate, readRate),
      optional("contracts", contracts, readContracts),
    );
    return writeFields(months, ["expiry", "rate", "value", "pnl"]);
  });
}
