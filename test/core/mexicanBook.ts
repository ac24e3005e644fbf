import { call, madeUpMarket } from "./support";

/** The made-up market with a government curve and a real one, all moved by `shift`. */
export function mexicanMarket(shift = 0) {
  const market = madeUpMarket(shift, shift);
  const paper = [
    ["term", "coupon", "yield"],
    ["182D", "", 0.065 + shift],
    ["1820D", 0.08, 0.075 + shift],
  ];
  const others = [
    ...call("CURVE.BUILD", market.today, paper, "MXGOV"),
    ...call("CURVE.BUILD", market.today, Object.entries({ "13x1": 0.04 + shift, "65x1": 0.05 + shift }), "UDITIIE"),
  ];
  return { ...market, curves: [...market.curves, ...others] };
}

export const RATES = "USDMXN=17.5; UDIMXN=8.8";

const start = "2026-05-21";
const deal = { curve: "FTIIE", notional: 1e8, rate: 0.075, start, end: "26x1" };
const held = { side: "buy", quantity: 1e6, end: "2029-03-15" };
const contracts = { side: "buy", quantity: 100 };

export const FLOATING_PAPER = [
  { ...held, id: "Bonde", type: "bonde", rate: 0.002 },
  { ...held, id: "BPA", type: "bpa", rate: 0.002, fixing: 0.066, options: "frequency=91D" },
  { ...held, id: "certificado", type: "cb", curve: "TIIE28", rate: 0.005, options: "marketspread=70bp" },
];

export const DELIVERY_FUTURES = [
  { ...contracts, id: "dollar future", type: "fxfuture", curve: "FTIIE", price: 17.7, end: "2026-12" },
  {
    ...contracts,
    id: "bond future",
    type: "bondfuture",
    curve: "MXGOV",
    price: 104,
    start: "2026-12",
    end: "2030-02-28",
    options: "coupon=8.5%",
  },
];

/** Loans, paper, listed futures and swaps with terms of their own, on 30 June 2026. */
export const MEXICAN_TRADES = [
  { ...deal, id: "fixed loan", type: "fixedloan", side: "deudor", options: "amortization=level; grace=3" },
  { ...deal, id: "floored loan", type: "loan", side: "deudor", rate: 0.018, options: "floor=7%; vol=20%" },
  { ...deal, id: "locked out", side: "pay", options: "lookback=2; shift=yes; lockout=2" },
  { ...deal, id: "partly ended", side: "pay", options: "unwind=2026-09-01; unwindshare=40%; unwindamount=-90000" },
  {
    ...deal,
    id: "resetting",
    type: "xccy",
    side: "pay",
    foreignnotional: 5.7e6,
    options: "foreigncurve=SOFR;  foreign=floating; reset=foreign; fxfixings=2026-06-16:17.3",
  },
  { ...deal, id: "UDI swap", type: "udiswap", side: "pay", notional: 1e7, rate: 0.043, options: "udi=8.7" },
  ...FLOATING_PAPER,
  { ...contracts, id: "rate future", type: "ratefuture", curve: "FTIIE", price: 93, start: "2026-09", end: "3M" },
  ...DELIVERY_FUTURES,
];
