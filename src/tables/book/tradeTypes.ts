import { deliveryDate } from "../../curves/sources/basis";
import { readName, type Cell } from "../../input/cells";
import { choice } from "../../input/choices";
import { readPositive, readRate } from "../../input/numbers";
import { list, type OptionSpec } from "../../input/options";
import { readFilledTerm } from "../../input/terms";
import type { TradeRow } from "../../input/trades/row";
import { fail, within } from "../../messages";
import { CURRENCY_LEGS, currencyLegTrade } from "../../products/crossCurrency";
import { combine, knownFlows, type Trade } from "../../products/flows";
import { swapFutureTrade, tiieFutureTrade } from "../../products/futures";
import { fxForwardLegs } from "../../products/fxForward";
import { asBond } from "../../products/leg";
import { dateAfter } from "../../time/term";
import { bondOf, couponRule, readBondFrequency, readExcelBasis } from "../bondInputs";
import { currencySwapOf, FX_OPTIONS, fxMarketOf, XCCY_OPTIONS } from "../currencyInputs";
import { FRA_OPTIONS, fraTradeOf } from "../fraInputs";
import {
  contractOf,
  FUTURE_OPTIONS,
  readContractMonth,
  readExpiry,
  readPeriods,
  stripOf,
  underlyingOf,
} from "../futureInputs";
import { FLOATER_OPTIONS, floaterOf } from "../noteInputs";
import {
  CAP_OPTIONS,
  capOf,
  COLLAR_OPTIONS,
  collarOf,
  POSITIONS,
  readHolding,
  readVolatilities,
  SWAPTION_OPTIONS,
  swaptionOf,
} from "../optionInputs";
import { readNotional, readNotionals, readRates, readSide, readVolatility } from "../swapInputs";
import { noteDeal, noteFloating, readRowNotional, rowDeal, SWAP_ROW_OPTIONS, swapRow } from "./swapRows";

export interface TradeType {
  readonly aliases: string;
  readonly options: OptionSpec;
  /** How its two sides are written, the one that holds or receives first. */
  readonly sides: readonly [string, string];
  read(row: TradeRow): Trade;
}

const RATE_SIDES = ["receive", "pay"] as const;
const HOLDINGS = ["buy", "sell"] as const;

/** The holder of a bond or a rate future receives the fixed rate, so either word will do. */
const readPaperSide = choice({ buy: `${POSITIONS.buy} receive recibe`, sell: `${POSITIONS.sell} pay paga` });
export const readPaperSign = (cell: Cell): number => (readPaperSide(cell) === "buy" ? 1 : -1);

const faceOf = (row: TradeRow) => row.read("side", readPaperSign) * row.read("notional", readNotional);

function needed<T>(type: string, name: string, value: T | undefined): T {
  return value ?? fail("typeNeeds", { type, name });
}

function foreignCurveOf(row: TradeRow, type: string, name: string | undefined) {
  const curves = {
    home: row.curve(),
    foreign: within("foreigncurve", () => row.readCurve(needed(type, "foreigncurve", name))),
  };
  const { currency } = curves.foreign.spec.conventions;
  row.refuse(type, "discount");
  return currency === curves.home.spec.conventions.currency ? fail("sameCurrency", { currency }) : curves;
}

const XCCY = {
  ...XCCY_OPTIONS,
  foreigncurve: readName,
  foreignnotional: list(readNotionals),
  foreignrate: list(readRates),
};

function crossCurrencyRow(row: TradeRow): Trade {
  const options = row.options(XCCY);
  const curves = foreignCurveOf(row, "xccy", options.foreigncurve);
  const deal = rowDeal(row, row.read("side", readSide), options.home === "floating");
  const notional = {
    home: deal.notional,
    foreign: needed("xccy", "foreignnotional", options.foreignnotional ?? (deal.notional === 0 ? 0 : undefined)),
  };
  const rate = {
    home: deal.rate,
    foreign: needed("xccy", "foreignrate", options.foreignrate ?? (options.foreign === "floating" ? 0 : undefined)),
  };
  const fixings = { home: row.fixings(curves.home), foreign: row.bookFixings.of(curves.foreign.projecting) };
  const swap = currencySwapOf(curves, { ...deal, notional, rate }, options, fixings);
  for (const name of CURRENCY_LEGS) noteFloating(row, swap[name]);
  return combine(...CURRENCY_LEGS.map((name) => currencyLegTrade(swap, name)));
}

const FX_FORWARD = { ...FX_OPTIONS, foreigncurve: readName, fxrate: readPositive };

function fxForwardRow(row: TradeRow): Trade {
  const options = row.options(FX_FORWARD);
  row.refuse("fxforward", "rate", "fixing");
  const market = fxMarketOf(foreignCurveOf(row, "fxforward", options.foreigncurve), options);
  const amount = row.read("side", readHolding) * row.read("notional", readNotional);
  const delivery = deliveryDate(market.curves.home.date, row.end(), market.conventions);
  const { home, foreign } = fxForwardLegs(
    { amount, rate: needed("fxforward", "fxrate", options.fxrate), delivery },
    market,
  );
  return combine(home, foreign);
}

/** A term counts from the start if there is one, else from the curve's date. */
export function maturityOf(row: TradeRow, today: number) {
  return dateAfter(row.has("start") ? dateAfter(today, row.start()) : today, row.end());
}

const BOND = { frequency: readBondFrequency, daycount: readExcelBasis, redemption: readPositive };

function bondRow(row: TradeRow): Trade {
  const { frequency, daycount, redemption } = row.options(BOND);
  const { discount } = row.curves();
  const face = faceOf(row);
  const maturity = maturityOf(row, discount.date);
  const coupon = row.fixedRate();
  const { flows } =
    maturity > discount.date
      ? bondOf(discount.date, maturity, coupon, redemption, couponRule(frequency, daycount))
      : { flows: [] };
  return knownFlows(
    discount,
    flows.map(({ date, amount }) => ({ date, amount: (amount * face) / 100 })),
  );
}

const NONE = {};

function zeroRow(row: TradeRow): Trade {
  row.options(NONE);
  row.refuse("zero", "rate");
  const { discount } = row.curves();
  return knownFlows(discount, [{ date: maturityOf(row, discount.date), amount: faceOf(row) }]);
}

function floaterRow(row: TradeRow): Trade {
  const deal = rowDeal(row, row.read("side", readPaperSign) > 0 ? "receive" : "pay", true);
  const leg = floaterOf(row.curves(), deal, deal.rate, row.options(FLOATER_OPTIONS));
  noteFloating(row, leg);
  return asBond(leg);
}

function fraRow(row: TradeRow): Trade {
  const curves = row.curves();
  const deal = rowDeal(row, row.read("side", readSide));
  noteDeal(row, curves, deal);
  return fraTradeOf(curves, deal, row.options(FRA_OPTIONS));
}

const FUTURE = { ...FUTURE_OPTIONS, coupon: readRate };

function futureRow(row: TradeRow): Trade {
  const { coupon, factor } = row.options(FUTURE);
  const contract = contractOf(row.read("end", readPeriods), coupon, factor);
  return swapFutureTrade(
    underlyingOf(row.curves(), row.read("start", readExpiry), contract.periods),
    contract,
    faceOf(row),
    row.fixedRate(),
  );
}

/** Contracts that have expired are settled, and drop out. */
function stripRow(row: TradeRow): Trade {
  row.options(NONE);
  const face = faceOf(row);
  const rate = row.fixedRate();
  const strip = stripOf(row.curves(), row.read("start", readContractMonth), row.read("end", readPeriods), "live");
  return combine(...strip.map(({ underlying }) => tiieFutureTrade(underlying, face, rate)));
}

const CAP = { ...CAP_OPTIONS, vol: list(readVolatilities) };
const COLLAR = { ...COLLAR_OPTIONS, vol: CAP.vol, floorstrike: list(readRates) };

function capDeal(row: TradeRow, type: string, sigma: Parameters<typeof capOf>[2]["sigma"] | undefined) {
  const curves = row.curves();
  const deal = rowDeal(row, "pay");
  noteDeal(row, curves, deal);
  return [
    curves,
    { ...deal, strike: deal.rate, sigma: needed(type, "vol", sigma), sign: row.read("side", readHolding) },
  ] as const;
}

const capRow = (kind: "cap" | "floor") => (row: TradeRow) => {
  const { vol, ...options } = row.options(CAP);
  const [curves, deal] = capDeal(row, kind, vol);
  return capOf(curves, kind, deal, options);
};

function collarRow(row: TradeRow): Trade {
  const { vol, floorstrike, ...options } = row.options(COLLAR);
  return collarOf(...capDeal(row, "collar", vol), needed("collar", "floorstrike", floorstrike), options);
}

const SWAPTION = { ...SWAPTION_OPTIONS, vol: readVolatility, right: readSide };

function swaptionRow(row: TradeRow): Trade {
  const { vol, right, ...options } = row.options(SWAPTION);
  const deal = {
    sign: row.read("side", readHolding),
    side: needed("swaption", "right", right),
    notional: row.read("notional", readRowNotional),
    strike: row.fixedRate(),
    expiry: row.read("start", readFilledTerm),
    term: row.end(),
    sigma: needed("swaption", "vol", vol),
  };
  return swaptionOf(row.curves(), deal, options);
}

export const TRADE_TYPES = {
  swap: { aliases: "irs ois", options: SWAP_ROW_OPTIONS, sides: RATE_SIDES, read: swapRow },
  fra: { aliases: "", options: FRA_OPTIONS, sides: RATE_SIDES, read: fraRow },
  xccy: { aliases: "ccs crosscurrency swapdedivisas", options: XCCY, sides: RATE_SIDES, read: crossCurrencyRow },
  fxforward: { aliases: "fx forward", options: FX_FORWARD, sides: HOLDINGS, read: fxForwardRow },
  bond: { aliases: "bono bonom udibono", options: BOND, sides: HOLDINGS, read: bondRow },
  zero: { aliases: "cetes cete bill flow flujo cuponcero", options: NONE, sides: HOLDINGS, read: zeroRow },
  frn: {
    aliases: "floater loan credito prestamo bonde bondes",
    options: FLOATER_OPTIONS,
    sides: HOLDINGS,
    read: floaterRow,
  },
  future: { aliases: "futuro swapfuture", options: FUTURE, sides: HOLDINGS, read: futureRow },
  strip: { aliases: "engrapado", options: NONE, sides: HOLDINGS, read: stripRow },
  cap: { aliases: "techo", options: CAP, sides: HOLDINGS, read: capRow("cap") },
  floor: { aliases: "piso", options: CAP, sides: HOLDINGS, read: capRow("floor") },
  collar: { aliases: "", options: COLLAR, sides: HOLDINGS, read: collarRow },
  swaption: { aliases: "", options: SWAPTION, sides: HOLDINGS, read: swaptionRow },
} satisfies Record<string, TradeType>;

export type TradeTypeName = keyof typeof TRADE_TYPES;

export const TRADE_OPTIONS = [...new Set(Object.values(TRADE_TYPES).flatMap(({ options }) => Object.keys(options)))];

const readType = choice(Object.fromEntries(Object.entries(TRADE_TYPES).map(([name, { aliases }]) => [name, aliases])));

export function typeOf(row: TradeRow): TradeTypeName {
  return row.has("type") ? (row.read("type", readType) as TradeTypeName) : "swap";
}
