// The words that headers are made of. Each is written without accents, and a phrase without its spaces.

/** What a word says of a column. */
export const CONCEPTS = {
  id: "id ids folio numero num no nro number clave codigo code ticket key identificador identifier consecutivo uti usi nb",
  reference: "referencia ref reference",
  trade: "trade trades deal operacion operaciones oper op transaction transaccion txn trn trx contrato contract",
  type: "tipo type clase class categoria category kind family familia typology tipologia modalidad subtype subtipo",
  product: "product producto prod instrument instrumento instr estructura structure",
  loan: "credito creditos prestamo loan facility deuda debt financiamiento",
  side: "side lado sentido direction direccion dir posicion position pos postura rol role nosotros",
  pay: "pay paga pagamos pays paying payer pagar pagador pagadora pagada paid entregar entregamos",
  receive:
    "rec receive recibe recibo recibimos receives receiving receiver recibir recibida received rcv recv cobra cobrar",
  buy: "buy compra long larga",
  sell: "sell venta short corta",
  bid: "bid",
  ask: "ask offer",
  notional: "nocional nocionales notional notionals nominal face nocl notl ntl noc",
  principal: "principal capital",
  amount: "monto montos importe importes amount amounts amt cantidad",
  quantity: "quantity titulos titles contratos contracts",
  grace: "gracia grace",
  covered: "montocubierto montoasegurado montoprotegido importecubierto hedgedamount amounthedged",
  balance: "saldo saldos balance insoluto outstanding",
  current: "vigente current actual",
  remaining: "remanente restante restantes residual remaining porvencer pendiente",
  equivalent: "equivalente equivalent equiv eq valorizado contravalor",
  original: "original orig",
  initial: "inicial initial opening beginning",
  final: "final closing ending",
  rate: "tasa tasas rate rates rt tipodeinteres",
  interest: "interes intereses interest int",
  fixed: "fija fijo fixed fxd fix",
  agreed: "pactada pactado contratada contratado acordada acordado agreed contractual contracted",
  floating: "variable flotante floating float flt flot var",
  strike: "strike ejercicio exercise",
  coupon: "cupon coupon cpn",
  cap: "cap techo tope",
  floor: "floor piso",
  spread: "spread spreads sobretasa sobretasas margen margin diferencial sprd spd",
  index: "index indice idx rateoption benchmark subyacente underlying",
  curve: "curva curve",
  discount: "descuento discount discounting",
  projection: "proyeccion projection forecast",
  currency: "moneda divisa currency ccy cur curr crcy mon",
  pair: "pair paridad",
  date: "fecha fechas date dates dt fec fch",
  start:
    "inicio inicia start starts effective efectiva desde from begin ini eff comienzo arranque arranca commencement disposicion drawdown",
  end: "fin end ends hasta until termination terminacion termino",
  maturity: "vencimiento vence venc vcto vto vencto maturity mat matures",
  expiry: "expiry expiration expiracion",
  settlement: "liquidacion settlement settle entrega delivery",
  term: "plazo plazos term terms tenor tenors vigencia validez nodo nodos node pillar bucket",
  period: "periodo period",
  frequency: "frecuencia frequency freq frec periodicidad periodicity",
  perYear: "porano alano peryear perannum",
  payment: "pago pagos payment payments pmt pymt cuota mensualidad installment instalment",
  daycount:
    "daycount daycnt dcc dcf dc conteo conteodedias conteodias basededias basedias baseanual daybasis daysbasis",
  base: "base basis convencion convention conv",
  roll: "businessday diahabil diashabiles bdc adjustment",
  calculation: "calculo calculation calc accrual method metodo fraction",
  fx: "tipodecambio tipocambio tc fx exchangerate",
  forward: "forward fwd outright",
  foreign: "foreign extranjera extranjero",
  volatility: "vol volatility volatilidad",
  normal: "normal bachelier",
  black: "black lognormal",
  fixing: "fixing fixings fijacion observation observacion",
  options: "options opciones",
  status: "status estatus estado situacion state",
  repayment: "amortizacion amortizaciones amortization amortisation amortizing amortizable amort repayment abono",
  profile: "perfil profile esquema schedule",
  quote: "quote quotes cotizacion mid media medio cierre close last ultimo ultima nivel level",
  par: "par",
  market: "mercado market mkt",
  zero: "zero zeros cero ceros cuponcero zerocoupon zc",
  spot: "spot contado",
  yield: "yield yld rendimiento ytm rend",
  price: "precio price prices px",
  clean: "limpio clean",
  dirty: "sucio dirty",
  factor: "factor df fd",
  points: "puntos points pips pts",
  ticker: "ticker security ric",
  series: "serie series",
  flow: "flujo flujos flow flows cashflow cashflows outflow outflows egreso egresos",
  liability: "pasivo pasivos liability liabilities obligacion obligaciones beneficios benefit benefits pensiones",
  expected: "esperado esperados expected proyectado proyectados projected estimado estimados estimated",
  total: "total totales",
  value: "valor value",
  presentValue: "pv vp valorpresente presentvalue",
  duration: "duracion duration",
  convexity: "convexidad convexity",
  weight: "weight weights ponderacion",
  asOf: "asof valuacion valuation corte",
  figures: "cifras figures valores values datos",
  ignore: "ignore ignorar omitir",
  /** Says that a column is about something other than the contract's terms. */
  remark: `mtm marktomarket npv vpn dv01 pv01 bpv pnl fairvalue razonable plusvalia minusvalia resultado delta
    contraparte counterparty cpty ctpy cpy cp banco bank institucion intermediario broker dealer cliente client customer
    comentario comentarios comment comments observaciones obs nota notas note notes remarks memo
    book libro portafolio portfolio cartera mesa desk trader operador usuario user entidad entity empresa company
    sociedad subsidiaria fondo fund cuenta account centro
    cubierta cubierto hedged primaria contable accounting designacion designation efectividad effectiveness
    devengado devengados acumulado acumulados accrued proximo proxima next siguiente anterior previous prev prior ayer yesterday
    transcurridos elapsed
    concertacion captura registro confirmacion confirmation booking entry created modified actualizacion update updated
    reporte report reporting colateral collateral csa garantia rating calificacion riesgo risk
    fuente source change cambio variacion chg volume volumen percentile`,
  /** May stand in any header without changing what it means. */
  filler: `de del la el los las en a al por of the in at to for per and y o or que con on vs sobre over
    swap swaps irs ois derivado derivative ifd leg pata parte anual annual pa nuestra nuestro our we cash efectivo implicita implied
    hoy today scheduled programada programado`,
} as const;

export type Concept = keyof typeof CONCEPTS;

export type Scale = "percent" | "bp" | "decimal";
export type TimeUnit = "days" | "weeks" | "periods" | "months" | "years";

export interface Units {
  readonly scale?: Scale;
  /** The power of ten that amounts are written in. `M` is a thousand to some and a million to others. */
  readonly places?: number | "unclear";
  readonly time?: TimeUnit;
  readonly currency?: string;
}

const OTHER_CURRENCIES = "gbp cad jpy chf brl clp cop cny aud".split(" ");

export const UNIT_WORDS: readonly (readonly [Units, string])[] = [
  [{ scale: "percent" }, "% pct percent percentage porcentaje porcentajes porciento porcentual puntosporcentuales pp"],
  [{ scale: "bp" }, "bp bps pb pbs puntosbase puntosbasicos basispoints basispoint"],
  [{ scale: "decimal" }, "decimal decimals decimales"],
  [{ places: 0 }, "units unidades"],
  [{ places: 3 }, "miles mil millares thousand thousands k 000 000s x1000"],
  [{ places: 6 }, "millon millones million millions mm mln mlns mill mio mios mills 000000 000000s"],
  [{ places: 6, currency: "MXN" }, "mdp"],
  [{ places: 6, currency: "USD" }, "mdd"],
  [{ places: 9 }, "milesdemillones milmillones billion billions bn"],
  [{ places: 9, currency: "MXN" }, "mmdp"],
  [{ places: "unclear" }, "m mn billones cientos hundreds"],
  [{ time: "days" }, "dia dias day days"],
  [{ time: "weeks" }, "semanas weeks"],
  [{ time: "periods" }, "periodos periods cupones coupons x1"],
  [{ time: "months" }, "mes meses month months mths"],
  [{ time: "years" }, "ano anos anio anios year years yr yrs"],
  [{ currency: "MXN" }, "mxn mxp mx peso pesos pesosmexicanos mexicanpesos monedanacional"],
  [{ currency: "USD" }, "usd us dolar dolares dolaresamericanos dollar dollars usdollars dls dlls"],
  [{ currency: "EUR" }, "eur euro euros"],
  [{ currency: "UDI" }, "udi udis mxv"],
  ...OTHER_CURRENCIES.map((code) => [{ currency: code.toUpperCase() }, code] as const),
];
