import { DELIVERY_FUTURES, FLOATING_PAPER } from "./mexicanBook";
import { call, day, PERIODS, quotesOf } from "./support";

export const OPENING = day("2026-06-30");

/** Made-up curves of any date in pesos, dollars and UDIs, with every fixing up to it. */
export function marketOn(date, shift = 0) {
  const moved = (quotes) => Object.entries<number>(quotes).map(([term, rate]) => [term, rate + shift]);
  const rates = (gap) => quotesOf(PERIODS.map((count) => 0.083 - 0.018 * Math.exp(-count / 60) + gap + shift));
  const ftiie = call("CURVE.BUILD", date, rates(0), "FTIIE");
  const tiie = call("CURVE.BUILD", date, rates(0.0024), "TIIE28", null, ftiie);
  const sofr = call("CURVE.BUILD", date, moved({ "6M": 0.038, "2Y": 0.0395, "10Y": 0.04 }), "SOFR");
  const paper = [
    ["term", "coupon", "yield"],
    ["182D", "", 0.065 + shift],
    ["1820D", 0.08, 0.075 + shift],
  ];
  const government = call("CURVE.BUILD", date, paper, "MXGOV");
  const real = call("CURVE.BUILD", date, moved({ "13x1": 0.04, "65x1": 0.05 }), "UDITIIE");
  const days = Array.from({ length: date - OPENING + 200 }, (_, back) => date - back);
  const fixings = [
    ["date", "TIIE28", "FTIIE", "SOFR"],
    ...days.map((each) => [each, ...[0.0675, 0.065, 0.036].map((level) => level + 0.001 * Math.sin(each))]),
  ];
  const prices = (level) => days.map((each) => [each, level * (1 + 0.05 * Math.sin(each / 9))]);
  const tables = [
    ...call("MARKET.TABLE", "IPC", "prices", prices(60_000)),
    ...call("MARKET.TABLE", "WTI", "prices", [...prices(70), [OPENING + 400, 66 + 100 * shift]]),
  ];
  return { date, ftiie, tiie, sofr, fixings, curves: call("CURVE.JOIN", ftiie, tiie, sofr, government, real, tables) };
}

const deal = { curve: "FTIIE", side: "pay", notional: 1e8, rate: 0.075, start: "2026-05-21", end: "26x1" };
const bought = { ...deal, curve: "TIIE28", side: "buy" };
const dollars = { foreigncurve: "SOFR", curve: "FTIIE" };

const contracts = { side: "buy", quantity: 100 };

/** One or more of every type, on dates of their own. Some end in July 2026. */
export const EVERY_TYPE = [
  { ...deal, id: "OIS" },
  { ...deal, id: "matured", start: "2026-04-16", end: "3x1" },
  { ...deal, id: "IRS", curve: "TIIE28", options: "spread=50bp; fee=250000; feedate=2026-07-10" },
  { ...deal, id: "basis", curve: "TIIE28", rate: 0.002, options: "othercurve=FTIIE" },
  { ...deal, id: "dollar swap", curve: "SOFR", notional: 5e6, rate: 0.04, end: "3Y" },
  { ...deal, id: "partly ended", options: "unwind=2026-07-08; unwindshare=40%; unwindamount=-90000" },
  { ...deal, id: "ended", options: "unwind=2026-07-08; unwindamount=120000" },
  { ...deal, id: "FRA", type: "fra", curve: "TIIE28", start: "2026-07-09", end: "28D", options: "settlement=start" },
  { ...deal, id: "XCCY", type: "xccy", ...dollars, foreignnotional: 5.7e6, options: "foreign=floating" },
  {
    ...deal,
    id: "resetting",
    type: "xccy",
    ...dollars,
    foreignnotional: 5.7e6,
    options: "foreign=floating; reset=foreign; fxfixings=2026-06-16:17.3|2026-07-14:17.6|2026-08-11:17.9",
  },
  { ...deal, id: "UDI swap", type: "udiswap", notional: 1e7, rate: 0.043, options: "udi=8.7" },
  { id: "forward", type: "fxforward", side: "buy", ...dollars, notional: 1e6, end: "2026-12-15", fxrate: 17.8 },
  { id: "delivered", type: "fxforward", side: "sell", ...dollars, notional: 1e6, end: "2026-07-07", fxrate: 17.8 },
  { id: "bond", type: "bond", side: "buy", curve: "MXGOV", notional: 1e8, rate: 0.08, end: "2030-01-03" },
  { id: "bill", type: "cetes", side: "buy", curve: "MXGOV", notional: 1e8, end: "2026-07-09" },
  { ...deal, id: "fixed loan", type: "fixedloan", side: "deudor", options: "amortization=level" },
  { ...deal, id: "floored loan", type: "loan", side: "deudor", rate: 0.018, options: "floor=7%; vol=20%" },
  ...FLOATING_PAPER,
  { ...bought, id: "future", type: "future", notional: 1e6, start: "2026-09-15" },
  { ...bought, id: "strip", type: "strip", notional: 1e5, start: "2026-07", end: 6 },
  { ...contracts, id: "rate future", type: "ratefuture", curve: "FTIIE", price: 93, start: "2026-06", end: "1M" },
  ...DELIVERY_FUTURES,
  { ...bought, id: "cap", type: "cap", rate: 0.06, options: "vol=20%" },
  { ...bought, id: "floor", type: "floor", curve: "FTIIE", options: "vol=1%; model=normal" },
  { ...bought, id: "collar", type: "collar", options: "vol=20%; floorstrike=7%" },
  { ...bought, id: "swaption", type: "swaption", start: "2027-06-30", options: "right=pay; vol=20%" },
  { ...bought, id: "Bermudan", type: "bermudan", start: "2026-07-09", end: "13x1", options: "right=pay; vol=1%" },
  { ...deal, id: "cancellable", type: "swap cancelable", end: "13x1", options: "cancel=2x1; holder=them; vol=1%" },
  {
    ...deal,
    id: "CMS",
    type: "cms",
    end: "6x1",
    options: "cmsterm=26x1; vol=20%; cmsfixings=2026-06-18:7.2%|2026-07-16:7.3%|2026-08-13:7.1%",
  },
  {
    ...deal,
    id: "quanto",
    type: "quanto",
    rate: 0.03,
    options: "othercurve=SOFR; frequency=28D; vol=20%; fxvol=12%; correlation=30%",
  },
  { ...deal, id: "participating", type: "participating", options: "participation=40%; vol=20%" },
  { ...deal, id: "spread lock", type: "spreadlock", rate: 0.002, start: "2026-12-17" },
  {
    id: "FX put",
    type: "fx put",
    side: "buy",
    ...dollars,
    notional: 1e6,
    end: "2026-12-15",
    fxrate: 17.8,
    options: "vol=12%",
  },
  {
    id: "FX collar",
    type: "fxcollar",
    side: "buy",
    ...dollars,
    notional: 1e6,
    end: "2026-12-15",
    fxrate: 18.5,
    options: "vol=12%; putstrike=17",
  },
  {
    id: "CDS",
    type: "cds",
    side: "buy",
    curve: "SOFR",
    notional: 1e6,
    rate: 0.01,
    end: "2028-07-20",
    options: "marketspread=150bp",
  },
  { ...bought, id: "equity", type: "equity", options: "against=fixed; underlying=IPC" },
  {
    ...deal,
    id: "commodity",
    type: "commodity",
    curve: "SOFR",
    notional: 1e4,
    rate: 70,
    start: "2026-06-01",
    end: "2026-12-31",
    options: "underlying=WTI",
  },
];
