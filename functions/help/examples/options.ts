import { of, rateOf, table, type Examples } from "./example";
import { FTIIE, SOFR, TIIE_2007 } from "./markets";

const SWAPTION_VOLS = table(
  ["Normal volatilities of swaptions", "Volatilidades normales de swaptions"],
  "expiry term vol",
  "13x1 13x1 1.18%; 13x1 65x1 1.1%; 26x1 39x1 1.12%; 65x1 65x1 1.02%",
);
const YEARLY = "exercise=13x1";
const DOLLAR_OPTION = [FTIIE, SOFR, 18, 1_000_000, 18.5, "6M", "call"];
const CDS_QUOTES = table(["Par spreads", "Spreads par"], "term spread", "1Y 0.6%; 3Y 0.95%; 5Y 1.3%; 10Y 1.85%");
const PROTECTION = [10_000_000, "1%", "5Y"];

const WITH_BANKS = table(
  ["Trades", "Operaciones"],
  "id counterparty side notional rate start end",
  "S1 A pay 100000000 8% 2007-06-26 65x1; S2 A receive 40000000 7.9% 2007-06-26 26x1; S3 B receive 50000000 8.1% 2007-06-26 39x1",
);
const CREDIT = table(["Credit", "Crédito"], "counterparty pd recovery", "A 1% 40%; B 2.5% 40%; own 3% 35%");
const TO_PRICE = table(
  ["Trades", "Operaciones"],
  "id type side notional start end participation vol",
  "S1 swap pay 100000000 2007-06-26 65x1 _ _; P1 participating pay 100000000 2007-06-26 65x1 50% 20%",
);

export const OPTION_EXAMPLES: Examples = {
  "BERMUDAN.NPV": of(TIIE_2007, 100_000_000, "8%", "2008-05-27", "52x1", "pay", "1.2%", YEARLY),
  "CALLABLE.NPV": of(TIIE_2007, 100_000_000, "8%", "2007-06-26", "65x1", "pay", "26x1", "1.2%", null, YEARLY),
  "CALLABLE.RATE": rateOf(TIIE_2007, "2007-06-26", "65x1", "pay", "26x1", "1.2%", YEARLY),
  "HULLWHITE.FIT": of(TIIE_2007, SWAPTION_VOLS, "model=normal"),
  "MARKET.TABLE": of("SWAPTIONS", "volatility", SWAPTION_VOLS, "model=normal"),
  "FX.OPTION": of(...DOLLAR_OPTION, "12%"),
  "FX.VOL": rateOf(...DOLLAR_OPTION, 500_000),
  "FX.COLLAR": of(FTIIE, SOFR, 18, 19, "6M", "call", "12%"),
  "CDS.UPFRONT": of(SOFR, "1.3%", ...PROTECTION),
  "CDS.VALUE": of(SOFR, CDS_QUOTES, ...PROTECTION),
  "CDS.SURVIVAL": rateOf(SOFR, CDS_QUOTES, "5Y"),
  "BOOK.EXPOSURE": of(WITH_BANKS, TIIE_2007, null, "vol=1.2%; dates=6M|1Y|2Y|3Y|4Y"),
  "BOOK.CVA": of(WITH_BANKS, TIIE_2007, CREDIT, null, "vol=1.2%"),
  "BOOK.RATE": of(TO_PRICE, TIIE_2007),
};
