import { column, dateOf, from, of, rateOf, table, type Examples } from "./example";
import {
  BANXICO,
  CONTRERAS,
  FTIIE,
  GOVERNMENT,
  MEXDER,
  MEXDER_2007,
  SOFR,
  TIIE_2007,
  TIIE_2012,
  zeroCurve,
} from "./markets";

const RUNNING_SWAP = [TIIE_2012, 217_000_000, "9.08%", "2012-01-13", "65x1", "pay", "4.7725%"];
const FORWARD_SWAP = [TIIE_2012, 392_000_000, "4.44%", "2012-07-12", "13x1", "pay"];
const FIXINGS = table(["TIIE 28", "TIIE 28"], "date rate", "2026-01-07 7.25%; 2026-02-04 7%; 2026-03-04 6.75%");

const FRA_CURVE = zeroCurve("MXN", "12M 7.67%; 18M 7.12%");
const THIRTY = "daycount=30/360; calendar=none";

const TWO_CURRENCIES = [
  zeroCurve("MXN", "1Y 7.05%; 2Y 7.1%; 3Y 7.15%; 4Y 7.2%; 5Y 7.25%; 6Y 7.3%"),
  zeroCurve("USD", "1Y 5.16%; 2Y 5.21%; 3Y 5.26%; 4Y 5.31%; 5Y 5.36%; 6Y 5.41%"),
  12.8,
];
const YEARLY = `frequency=1Y; ${THIRTY}`;
const currencyLegs = (rate: string) => [128_000_000, rate, 10_000_000, "9%", "2010-01-04", "6Y", "pay"];
const CURRENCY_SWAP = [...TWO_CURRENCIES, ...currencyLegs("11.2313%"), YEARLY];

const BONO_M = ["2025-08-31", "2028-12-18", "8.5%"];
const UDIBONO = ["2026-06-30", "2035-11-22", "4.5%"];
const VALMER = "Valmer, 2026-07-22";
const BONDE_F = ["2026-07-22", "2029-10-04", "6.5%"];
const HOLDINGS = table(["Holdings", "Posición"], "issue titles", "M_BONOS_361120 250000; LF_BONDESF_291004 400000");
const VECTOR = table(
  ["Price vector", "Vector de precios"],
  "tv issuer series price dirty_price",
  "LF BONDESF 291004 99.443705 99.552038; M BONOS 361120 105.148466 106.481799",
  VALMER,
);
const FLOATER = [TIIE_2012, "spot", "39x1", "0.5%"];
const CAP = [TIIE_2007, 100_000_000, "8%", "2007-06-26", "26x1", "cap"];
const SWAPTION = [TIIE_2007, 100_000_000, "8%", "2008-05-27", "65x1", "pay"];

export const INSTRUMENT_EXAMPLES: Examples = {
  "SWAP.NPV": of(...FORWARD_SWAP),
  "SWAP.DV01": of(...FORWARD_SWAP),
  "SWAP.CASHFLOWS": of(...FORWARD_SWAP),
  "SWAP.LADDER": of(...FORWARD_SWAP),
  "SWAP.RATE": rateOf(MEXDER_2007, "2007-06-26", "26x1"),
  "SWAP.LEGS": of(...RUNNING_SWAP),
  "SWAP.ACCRUED": of(...RUNNING_SWAP),
  "SWAP.UNWIND": of(...RUNNING_SWAP, "unwindshare=40%; cost=2bp"),
  "SWAP.PARSPREAD": rateOf(TIIE_2012, 100_000_000, "6%", "spot", "65x1", "pay"),
  "SWAP.SETTLEMENTS": of(36_000_000, "7%", "2026-01-07", "3x1", "pay", FIXINGS),
  "SWAP.SPREAD": rateOf(TIIE_2012, GOVERNMENT, "65x1"),
  "SWAP.ADVANTAGE": of("8%", "0.25%", "8.5%", "0.5%"),
  "FRA.NPV": of(FRA_CURVE, 1_000_000, "7%", "2011-01-04", "2011-07-04", "receive", THIRTY),
  "FRA.RATE": rateOf(FRA_CURVE, "2011-01-04", "2011-07-04", THIRTY),
  "FRA.SETTLEMENT": of(36_000_000, "7%", "7.25%", "2026-01-07", "28D", "pay"),
  "XCCY.NPV": of(...TWO_CURRENCIES, ...currencyLegs("11%"), YEARLY),
  "XCCY.RATE": rateOf(...TWO_CURRENCIES, 128_000_000, 10_000_000, "9%", "2010-01-04", "6Y", YEARLY),
  "XCCY.CASHFLOWS": of(...CURRENCY_SWAP),
  "XCCY.SENSITIVITIES": of(...CURRENCY_SWAP),
  "XCCY.SETTLEMENTS": of(...currencyLegs("11%"), 13, YEARLY),
  "FX.FORWARD": of(...TWO_CURRENCIES, "2011-01-04", "spot=0"),
  "FX.NPV": of(FTIIE, SOFR, 18, 1_000_000, 18.2, "6M", "buy"),
  "BOND.PRICE": of(...BONO_M, "8.03%"),
  "BOND.YIELD": rateOf(...BONO_M, 101.335584),
  "BOND.DURATION": from(CONTRERAS, of("2005-01-15", "2008-01-15", "10%", "10%", 1, 0)),
  "BOND.MDURATION": from(CONTRERAS, of("2005-01-15", "2008-01-15", "10%", "10%", 1, 0)),
  "BOND.CONVEXITY": from(CONTRERAS, of("2005-01-15", "2008-01-15", "10%", "10%", 1, 0)),
  "BOND.DV01": of(...BONO_M, "8.03%"),
  "BOND.ACCRUED": of(...BONO_M),
  "BOND.CASHFLOWS": of(...BONO_M, "8.03%"),
  "BOND.CURVEPRICE": of(GOVERNMENT, "2019-12-12", "7%", "1%"),
  "BOND.ZSPREAD": rateOf(GOVERNMENT, "2019-12-12", "7%", 102),
  "BOND.HOLDINGS": of(HOLDINGS, VECTOR),
  "CETES.PRICE": from(BANXICO, of(28, "15.5%")),
  "CETES.YIELD": from(BANXICO, rateOf(28, 9.8808805)),
  "CETES.DISCOUNT": rateOf(91, "7%"),
  "CETES.FROMDISCOUNT": rateOf(91, "7%"),
  "ZERO.PRICE": of(4459, "10.55%", 999.6, "daycount=ACT/364"),
  "ZERO.YIELD": rateOf(4459, 292.57, 999.6, "daycount=ACT/364"),
  "UDIBONO.PRICE": of(...UDIBONO, "4.75%", 8.5),
  "UDIBONO.YIELD": rateOf(...UDIBONO, 835, 8.5),
  "BONDE.PRICE": from(VALMER, of(...BONDE_F, "0.19%", "6.5%")),
  "BONDE.MARGIN": from(VALMER, rateOf(...BONDE_F, 99.443705, "6.5%")),
  "BONDE.ACCRUED": from(VALMER, of(...BONDE_F.slice(0, 2), "6.5%")),
  "BONDE.DURATION": from(VALMER, of(...BONDE_F, "0.19%", "6.5%")),
  "BONDE.CASHFLOWS": of("2026-07-22", "2026-12-31", "6.5%", "0.0745%", "6.5%"),
  "FRN.PRICE": of(...FLOATER, "0.75%"),
  "FRN.MARGIN": rateOf(...FLOATER, 99.5),
  "FUTURE.RATE": rateOf(MEXDER_2007, "2007-06-26", 26),
  "FUTURE.PRICE": from(MEXDER, of("7.883%", 26)),
  "FUTURE.TICK": of("8%", 130),
  "FUTURE.EXPIRY": dateOf("2026-06-01"),
  "FUTURE.PNL": of(100, column(["Rates", "Tasas"], "8% 7.95% 7.9% 7.883%"), 26),
  "FUTURE.STRIPRATE": rateOf(MEXDER_2007, "2007-06-01", 12),
  "FUTURE.STRIP": of(MEXDER_2007, "2007-06-01", 12, "7.9%", 100),
  "CAP.NPV": of(...CAP, "20%"),
  "CAP.VOL": rateOf(...CAP, 1_011_420.5),
  "COLLAR.NPV": of(TIIE_2007, 100_000_000, "9%", "7%", "2007-06-26", "26x1", "20%"),
  "COLLAR.STRIKE": rateOf(TIIE_2007, 100_000_000, "9%", "2007-06-26", "26x1", "20%"),
  "SWAPTION.NPV": of(...SWAPTION, "20%"),
  "SWAPTION.VOL": rateOf(...SWAPTION, 2_256_158.98),
};
