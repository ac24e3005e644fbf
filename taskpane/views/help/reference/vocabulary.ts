const VALUES =
  "SWAP.NPV BOOK.NPV BOOK.SUMMARY BOOK.TOTAL FX.NPV XCCY.NPV FRA.NPV CAP.NPV COLLAR.NPV SWAPTION.NPV FX.OPTION " +
  "BERMUDAN.NPV CALLABLE.NPV CDS.VALUE BOND.PRICE BOND.HOLDINGS CETES.PRICE UDIBONO.PRICE BONDE.PRICE FRN.PRICE " +
  "FUTURE.PRICE BOOK.CVA";

/** What treasurers call things, in English and Spanish, and the functions that they want for each, the likeliest first. */
export const VOCABULARY: readonly (readonly [terms: string, functions: string])[] = [
  [
    "MTM, mark to market, marca a mercado, valuation, valuación, valoración, valuar, market value, valor de mercado",
    VALUES,
  ],
  [
    "NPV, VPN, VAN, PV, present value, net present value, valor presente, valor presente neto, valor actual",
    `${VALUES} ALM.MOMENTS`,
  ],
  ["fair value, valor razonable, IFRS 13, NIIF 13, NIF B-17", `BOOK.CVA BOOK.SUMMARY ${VALUES}`],
  ["counterparty, contraparte", "BOOK.SUMMARY BOOK.CVA BOOK.EXPOSURE BOOK.PAYMENTS"],
  [
    "credit risk, riesgo de crédito, counterparty risk, riesgo de contraparte, credit adjustment, ajuste por crédito, CVA, DVA, XVA",
    "BOOK.CVA BOOK.EXPOSURE CDS.SURVIVAL",
  ],
  ["exposure, exposición, PFE, EPE, netting, neteo, collateral, colateral, CSA", "BOOK.EXPOSURE BOOK.CVA"],
  [
    "default, incumplimiento, default probability, probabilidad de incumplimiento",
    "CDS.SURVIVAL CDS.VALUE CDS.UPFRONT BOOK.CVA",
  ],
  [
    "month end, month-end close, close, cierre, cierre de mes, cierre mensual",
    "BOOK.SUMMARY BOOK.ATTRIBUTION BOOK.PAYMENTS BOOK.CVA HEDGE.RESERVE",
  ],
  ["reconciliation, conciliación, estado de cuenta", "BOOK.SUMMARY SWAP.SETTLEMENTS"],
  ["P&L, PnL, profit and loss, pérdidas y ganancias, plusvalía, minusvalía", "BOOK.ATTRIBUTION BOOK.PNL FUTURE.PNL"],
  ["attribution, atribución, carry, acarreo", "BOOK.ATTRIBUTION"],
  [
    "portfolio, portafolio, cartera",
    "BOOK.NPV BOOK.SUMMARY BOOK.TOTAL BOOK.LADDER BOOK.VAR BOOK.STRESS BOOK.CASHFLOWS BOND.HOLDINGS",
  ],
  [
    "hedge, hedging, cobertura, cubrir",
    "HEDGE.BOOK HEDGE.LOAN HEDGE.EFFECTIVENESS HEDGE.RESERVE HEDGE.SUMMARY HEDGE.LOANTRADE HEDGE.SOLVE",
  ],
  [
    "hedge accounting, contabilidad de coberturas, IFRS 9, NIIF 9, NIF C-10, OCI, ORI, cash flow hedge, cobertura de flujo de efectivo",
    "HEDGE.RESERVE HEDGE.EFFECTIVENESS HEDGE.HYPOTHETICAL HEDGE.RETROSPECTIVE HEDGE.PROSPECTIVE",
  ],
  ["FX hedge, currency hedge, cobertura cambiaria", "FX.NPV FX.FORWARD FX.COLLAR FX.OPTION XCCY.NPV HEDGE.BOOK"],
  [
    "effectiveness, efectividad, eficacia, ineffectiveness, inefectividad",
    "HEDGE.EFFECTIVENESS HEDGE.PROSPECTIVE HEDGE.RETROSPECTIVE HEDGE.RESERVE",
  ],
  ["loan, préstamo, crédito, debt, deuda", "HEDGE.LOAN HEDGE.LOANTRADE HEDGE.HYPOTHETICAL BOOK.NPV"],
  [
    "sensitivity, sensibilidad, DV01, PV01, BPV, PVBP, basis point value, valor del punto base",
    "SWAP.DV01 BOOK.LADDER SWAP.LADDER BOND.DV01 BOOK.TOTAL XCCY.SENSITIVITIES HEDGE.LADDER",
  ],
  ["key rate, bucket, nodo, ladder, escalera", "BOOK.LADDER SWAP.LADDER HEDGE.LADDER"],
  ["greeks, griegas, vega", "FX.OPTION CAP.NPV SWAPTION.NPV BOOK.LADDER"],
  ["delta", "FX.OPTION SWAP.DV01 BOOK.LADDER"],
  ["duration, duración", "BOND.DURATION BOND.MDURATION BONDE.DURATION ALM.MOMENTS SWAP.LEGS"],
  ["modified duration, duración modificada", "BOND.MDURATION BONDE.DURATION ALM.MOMENTS"],
  ["convexity, convexidad", "BOND.CONVEXITY ALM.MOMENTS"],
  [
    "VaR, value at risk, valor en riesgo",
    "BOOK.VAR RISK.VAR RISK.DELTANORMAL RISK.MONTECARLO BOOK.CONTRIBUTIONS BOOK.BACKTEST",
  ],
  ["Monte Carlo, Montecarlo", "RISK.MONTECARLO BOOK.VAR"],
  ["CVaR, expected shortfall, pérdida esperada", "RISK.ES BOOK.VAR"],
  [
    "stress, stress test, estrés, prueba de estrés, scenario, escenario, shock, choque",
    "BOOK.STRESS ALM.SURPLUS HEDGE.PROSPECTIVE",
  ],
  ["backtesting, prueba retrospectiva del VaR", "BOOK.BACKTEST RISK.BACKTEST"],
  [
    "accrued, accrued interest, accrual, cupón corrido, interés corrido, devengado, interés devengado, devengo",
    "BOND.ACCRUED SWAP.ACCRUED BONDE.ACCRUED BOOK.SUMMARY",
  ],
  [
    "cash flow, flow, flujo, flujo de efectivo",
    "SWAP.CASHFLOWS BOOK.CASHFLOWS BOND.CASHFLOWS XCCY.CASHFLOWS BONDE.CASHFLOWS BOOK.PAYMENTS",
  ],
  [
    "payment, pago, settlement, liquidación, intercambio",
    "BOOK.PAYMENTS SWAP.SETTLEMENTS XCCY.SETTLEMENTS FRA.SETTLEMENT",
  ],
  [
    "unwind, early termination, break cost, terminación anticipada, vencimiento anticipado, cancelación, costo de rompimiento",
    "SWAP.UNWIND CALLABLE.NPV",
  ],
  [
    "par, par rate, tasa par, swap rate, tasa swap, break-even, tasa de equilibrio",
    "SWAP.RATE BOOK.RATE XCCY.RATE FRA.RATE SWAP.PARSPREAD",
  ],
  [
    "IRS, interest rate swap, swap de tasas, swap de TIIE, OIS",
    "SWAP.NPV SWAP.RATE SWAP.DV01 SWAP.CASHFLOWS SWAP.SETTLEMENTS",
  ],
  [
    "CCS, CCIRS, cross currency, cross-currency swap, currency swap, swap de divisas",
    "XCCY.NPV XCCY.RATE XCCY.CASHFLOWS XCCY.SENSITIVITIES XCCY.SETTLEMENTS",
  ],
  [
    "FX, exchange rate, tipo de cambio, cambiario, cambiaria, currency, divisa, dollar, dólar, USD, USDMXN",
    "FX.FORWARD FX.NPV FX.OPTION FX.COLLAR XCCY.NPV XCCY.SENSITIVITIES CURVE.FROMBASIS",
  ],
  ["forward, contrato adelantado", "FX.FORWARD FX.NPV CURVE.FORWARD FRA.NPV FRA.RATE"],
  ["forward rate, tasa forward, tasa adelantada, tasa implícita", "CURVE.FORWARD FRA.RATE FX.FORWARD FIT.FORWARD"],
  ["forward points, puntos forward", "FX.FORWARD CURVE.FROMBASIS"],
  ["cap, caplet, techo, tope, floor, floorlet, piso", "CAP.NPV CAP.VOL COLLAR.NPV COLLAR.STRIKE HEDGE.LOAN"],
  ["collar, túnel", "COLLAR.NPV COLLAR.STRIKE FX.COLLAR HEDGE.LOAN"],
  ["zero cost, costo cero", "COLLAR.STRIKE FX.COLLAR"],
  ["option, opción, premium, prima, Black", "CAP.NPV FX.OPTION SWAPTION.NPV COLLAR.NPV BERMUDAN.NPV"],
  ["call, put, Black-Scholes, Garman-Kohlhagen", "FX.OPTION FX.COLLAR FX.VOL"],
  [
    "volatility, volatilidad, implied volatility, volatilidad implícita",
    "CAP.VOL SWAPTION.VOL FX.VOL MARKET.TABLE HULLWHITE.FIT",
  ],
  [
    "bond, bono, Bono M, Mbono",
    "BOND.PRICE BOND.YIELD BOND.DURATION BOND.MDURATION BOND.DV01 BOND.ACCRUED BOND.CASHFLOWS",
  ],
  [
    "yield, yield to maturity, YTM, rendimiento, rendimiento al vencimiento, IRR, TIR",
    "BOND.YIELD CETES.YIELD UDIBONO.YIELD ZERO.YIELD",
  ],
  ["price, precio", "BOND.PRICE CETES.PRICE UDIBONO.PRICE BONDE.PRICE FRN.PRICE ZERO.PRICE FUTURE.PRICE"],
  ["clean price, precio limpio", "BOND.PRICE BONDE.PRICE UDIBONO.PRICE FRN.PRICE"],
  ["dirty price, precio sucio", "BOND.CASHFLOWS BOND.ACCRUED BOND.PRICE BOND.HOLDINGS"],
  ["price vector, vector de precios, Valmer, PiP", "BOND.HOLDINGS BONDE.PRICE CURVE.FROMZEROS"],
  ["sobretasa, discount margin", "BONDE.MARGIN FRN.MARGIN SWAP.PARSPREAD BOND.ZSPREAD"],
  ["cebur, certificado bursátil, floater, tasa revisable", "BONDE.PRICE BONDE.MARGIN FRN.PRICE"],
  ["T-bill, treasury bill", "CETES.PRICE CETES.YIELD CETES.DISCOUNT"],
  ["UDI, inflation, inflación, real rate, tasa real", "UDIBONO.PRICE UDIBONO.YIELD SWAP.SETTLEMENTS CURVE.BUILD"],
  [
    "curve, curva, yield curve, curva de rendimientos, bootstrap, bootstrapping, term structure, estructura temporal",
    "CURVE.BUILD CURVE.ZERO CURVE.DF CURVE.FORWARD CURVE.FROMZEROS",
  ],
  [
    "zero rate, tasa cero, spot rate, tasa spot, zero curve, curva cero",
    "CURVE.ZERO CURVE.FROMZEROS CURVE.GRID CURVE.BUILD",
  ],
  ["discount factor, factor de descuento", "CURVE.DF CURVE.GRID"],
  ["interpolation, interpolación, interpolar", "CURVE.INTERPOLATE CURVE.COMPARE"],
  ["F-TIIE, FTIIE, TIIE de Fondeo, fondeo", "TIIE.FROMFUNDING CURVE.FROMFUNDING CURVE.BUILD"],
  ["equivalent rate, tasa equivalente, effective rate, tasa efectiva, compounding, capitalización", "RATE.CONVERT"],
  ["business day, working day, día hábil", "CAL.ADDDAYS CAL.HOLIDAYS"],
  ["holiday, día inhábil, festivo, día festivo, feriado", "CAL.HOLIDAYS CAL.ADDDAYS"],
  ["calendar, calendario", "CAL.SCHEDULE CAL.HOLIDAYS CAL.ADDDAYS"],
  ["day count, convención de días, base de cálculo", "CAL.YEARFRAC RATE.CONVERT"],
  [
    "immunization, inmunización, inmunizar, calce, calzar, pension, LDI",
    "ALM.IMMUNIZE ALM.MATCH ALM.REPORT ALM.SURPLUS",
  ],
];
