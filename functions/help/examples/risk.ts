import { column, of, resultOf, table, type Examples, type InputTable } from "./example";
import { CONTRERAS, CORONADO } from "./markets";

const QUOTES = table(["Quotes", "Cotizaciones"], "term rate", "13x1 7%; 26x1 7.2%; 65x1 7.6%; 130x1 8%");
const CURVE = resultOf(["Curve", "Curva"], "CURVE.BUILD", "2026-06-30", QUOTES);
const TRADE_HEADER = "id side notional rate start end";
const TRADES = table(
  ["Trades", "Operaciones"],
  TRADE_HEADER,
  "A pay 100000000 7.5% 2026-07-01 65x1; B receive 50000000 7.3% 2026-07-01 26x1; C pay 20000000 8.1% 2026-07-01 130x1",
);
const HISTORY = table(
  ["History", "Historia"],
  "date 13x1 26x1 65x1 130x1",
  `2026-06-16 7.05% 7.22% 7.58% 7.95%; 2026-06-17 7.07% 7.25% 7.62% 8%; 2026-06-18 7.04% 7.21% 7.57% 7.96%;
   2026-06-19 7.03% 7.22% 7.6% 7.98%; 2026-06-22 7.06% 7.26% 7.66% 8.05%; 2026-06-23 7.02% 7.2% 7.58% 7.98%;
   2026-06-24 7% 7.19% 7.56% 7.95%; 2026-06-25 7.01% 7.21% 7.61% 8.01%; 2026-06-26 6.98% 7.17% 7.55% 7.96%;
   2026-06-29 6.99% 7.18% 7.57% 7.97%; 2026-06-30 7% 7.2% 7.6% 8%`,
);
const CANDIDATES = column(["Candidates", "Candidatos"], "13x1 26x1 65x1 130x1");
const HEDGES = resultOf(["Hedges", "Coberturas"], "HEDGE.BOOK", TRADES, CANDIDATES, CURVE);

const PNL = column(["Gains and losses", "Pérdidas y ganancias"], "120 -80 45 -200 60 -150 30 90 -20 10");
const POSITIONS = [
  column(["Amounts", "Montos"], "3000000 2000000"),
  column(["Volatilities", "Volatilidades"], "1% 2%"),
  table(["Correlations", "Correlaciones"], "", "1 0.5; 0.5 1"),
  "99%",
];

const EXPOSURE = column(["Exposure", "Posición"], "-5000 -4800 -4700 -4500 -4200 -4200", CORONADO);
const HEDGE = column(["Hedge", "Cobertura"], "5005.86 4833.67 4660.41 4486.62 4312.81 4139.47", CORONADO);

const LIABILITY = table(["Liability", "Pasivo"], "term amount", "2Y 30000000; 5Y 40000000; 9Y 80000000");
const ASSETS = table(["Assets", "Activos"], "id type side notional rate end", "M bond buy 105000000 7.5% 2029-05-31");
const IMMUNIZING = [LIABILITY, ASSETS, column(CANDIDATES.title, "130x1"), CURVE, null, "target=duration"];
const IMMUNIZED = [LIABILITY, ASSETS, resultOf(HEDGES.title, "ALM.IMMUNIZE", ...IMMUNIZING), CURVE];
const HOLDINGS = table(ASSETS.title, "value duration convexity", "60000000 2 5; 40000000 7 60");

const trade = (title: InputTable["title"], row: string) => table(title, TRADE_HEADER, row);
const ITEM = trade(["Hedged item", "Partida cubierta"], "item receive 100000000 7.6% 2026-07-01 65x1");
const SWAP = trade(HEDGE.title, "swap pay 95000000 7.6% 2026-07-01 65x1");

const DEALS = table(
  TRADES.title,
  `${TRADE_HEADER} counterparty`,
  "A pay 100000000 7.5% 2026-06-03 65x1 X; B receive 50000000 7.3% 2026-06-10 26x1 Y; C pay 20000000 8.1% 2026-07-01 130x1 X",
);
const FIXINGS = table(
  ["Fixings", "Tasas observadas"],
  "date TIIE28",
  "2026-05-06 6.9%; 2026-05-13 6.9%; 2026-06-03 6.85%; 2026-06-10 6.8%",
);
const OPENING = resultOf(["Opening curve", "Curva de apertura"], "CURVE.BUILD", "2026-05-29", QUOTES);
const LOAN = table(["Loan", "Crédito"], `type ${TRADE_HEADER}`, "loan L1 borrow 500000000 1.8% 2026-07-01 65x1");
const DOLLARS = resultOf(
  ["Dollar curve", "Curva en dólares"],
  "CURVE.BUILD",
  "2026-06-30",
  table(["Dollar quotes", "Cotizaciones en dólares"], "term rate", "1Y 4%; 5Y 3.9%"),
  "SOFR",
);

export const RISK_EXAMPLES: Examples = {
  "BOOK.NPV": of(TRADES, CURVE),
  "BOOK.COLUMNS": of(TRADES),
  "BOOK.TOTAL": of(TRADES, CURVE),
  "BOOK.SUMMARY": of(DEALS, CURVE, FIXINGS, "by=counterparty"),
  "BOOK.PAYMENTS": of(DEALS, CURVE, FIXINGS, "until=1M"),
  "BOOK.ATTRIBUTION": of(DEALS, OPENING, CURVE, FIXINGS),
  "BOOK.LADDER": of(TRADES, CURVE),
  "BOOK.CASHFLOWS": of(TRADES, CURVE),
  "BOOK.STRESS": of(TRADES, CURVE),
  "BOOK.PNL": of(TRADES, CURVE, HISTORY),
  "BOOK.VAR": of(TRADES, CURVE, HISTORY, null, "confidence=80%"),
  "BOOK.CONTRIBUTIONS": of(TRADES, CURVE, HISTORY, null, "confidence=80%"),
  "BOOK.BACKTEST": of(TRADES, CURVE, HISTORY, null, "confidence=80%; window=5"),
  "BOOK.SCENARIOS": of(CURVE, HISTORY),
  "RISK.VAR": of(PNL, "80%"),
  "RISK.ES": of(PNL, "80%"),
  "RISK.DELTANORMAL": of(...POSITIONS),
  "RISK.MONTECARLO": of(...POSITIONS),
  "RISK.BACKTEST": of(PNL, 100, "90%"),
  "HEDGE.SOLVE": of(EXPOSURE, HEDGE),
  "HEDGE.CHECK": of(EXPOSURE, HEDGE, "5%"),
  "HEDGE.BOOK": of(...HEDGES.args),
  "HEDGE.SUMMARY": of(...HEDGES.args),
  "HEDGE.LADDER": of(TRADES, HEDGES, CURVE),
  "HEDGE.EFFECTIVENESS": of(column(ITEM.title, "100 -60 80 -20 100"), column(HEDGE.title, "-95 58 -78 21 -96")),
  "HEDGE.PROSPECTIVE": of(ITEM, SWAP, CURVE),
  "HEDGE.RETROSPECTIVE": of(ITEM, SWAP, CURVE, HISTORY),
  "HEDGE.HYPOTHETICAL": of(CURVE, 100_000_000, "spot", "65x1", "pay", null, "spread=150bp"),
  "HEDGE.LOAN": of(LOAN, CURVE, null, "vol=20%"),
  "HEDGE.LOANTRADE": of(LOAN, CURVE),
  "HEDGE.RESERVE": of(ITEM, SWAP, CURVE, HISTORY, null, "from=2026-06-24; every=date"),
  "CURVE.JOIN": of(CURVE, DOLLARS),
  "ALM.MOMENTS": of(table(["Flows", "Flujos"], "term amount", "1Y 10000; 2Y 10000; 3Y 110000", CONTRERAS), "10%"),
  "ALM.EFFECTIVE": of(114, 100, 88, "1%"),
  "ALM.PROFILE": of(HOLDINGS),
  "ALM.MATCH": of(
    table(LIABILITY.title, "value duration", "100000000 13"),
    HOLDINGS,
    table(CANDIDATES.title, "duration", "9"),
  ),
  "ALM.IMMUNIZE": of(...IMMUNIZING),
  "ALM.REPORT": of(...IMMUNIZED),
  "ALM.SURPLUS": of(...IMMUNIZED),
};
