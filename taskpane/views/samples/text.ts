import type { Phrase } from "../../text";

export const SAMPLES_TEXT = {
  tab: ["Samples", "Ejemplos"],
  purpose: ["Working sheets to start from", "Hojas que funcionan, para empezar"],
  insert: ["Insert sample", "Insertar ejemplo"],
  inserted: ["Inserted the sheet “{sheet}”.", "Se insertó la hoja “{sheet}”."],
  insertedFor: [
    "Inserted the sheet “{sheet}”. Open the {tab} view, which is now filled in.",
    "Se insertó la hoja “{sheet}”. Abra la vista {tab}, que ya tiene sus datos.",
  ],
  trySample: ["Start from a sample", "Empezar con un ejemplo"],
  shelfHint: [
    "A sample adds a sheet, and replaces the choices below with its own.",
    "Un ejemplo agrega una hoja y cambia las opciones de abajo por las suyas.",
  ],
  filledIn: [
    "Inserted the sheet “{sheet}”, and filled in this view.",
    "Se insertó la hoja “{sheet}” y se llenó esta vista.",
  ],
} satisfies Record<string, Phrase>;

export const SWAP_PART_TEXT = {
  notional: ["Notional (MXN)", "Nocional (MXN)"],
  fixedRate: ["Fixed rate", "Tasa fija"],
  start: ["Start", "Inicio"],
  term: ["Term", "Plazo"],
  side: ["Fixed leg (pay, receive)", "Pata fija (paga, recibe)"],
  pay: ["pay", "paga"],
  value: ["Value (MXN)", "Valor (MXN)"],
  parRate: ["Par rate", "Tasa par"],
  dv01: ["DV01 (MXN)", "DV01 (MXN)"],
  fixing: ["Rate of this period", "Tasa del periodo en curso"],
  accrued: ["Accrued, in the value", "Devengado, en el valor"],
} satisfies Record<string, Phrase>;

export const SAMPLE_SHEET_TEXT = {
  marketData: ["Market data", "Datos de mercado"],
  date: ["Curve date", "Fecha de la curva"],
  market: ["Market", "Mercado"],
  interpolation: ["Interpolation", "Interpolación"],
  quotes: ["Quotes", "Cotizaciones"],
  fixings: ["Rates of the periods in progress", "Tasas de los periodos en curso"],
  fixingsName: ["Fixings", "Tasas"],
} satisfies Record<string, Phrase>;

export const TIIE_2012_TEXT = {
  title: ["TIIE 28 on 23 January 2012", "TIIE 28 al 23 de enero de 2012"],
  summary: [
    "Twelve real quotes become a curve, zero rates, a swap's value and a Nelson-Siegel fit, next to a bond's duration. Every result is a live formula on a new sheet.",
    "Doce cotizaciones reales dan una curva, tasas cero, el valor de un swap y un ajuste de Nelson-Siegel, junto a la duración de un bono. Cada resultado es una fórmula en una hoja nueva.",
  ],
  sheet: ["Sample", "Ejemplo"],
  name: ["SampleCurve", "CurvaEjemplo"],
  credit: [
    "Quotes from Escamilla 2012 (UNAM thesis). The swap and the bond are illustrative.",
    "Cotizaciones de Escamilla 2012 (tesis de la UNAM). El swap y el bono son ilustrativos.",
  ],
  howTo: [
    "Change a yellow cell and the results follow. The curve is in columns J to O, under the name {name}.",
    "Cambie una celda amarilla y los resultados se actualizan. La curva está en las columnas J a O, con el nombre {name}.",
  ],
  swap: ["Swap: SWAP.NPV", "Swap: SWAP.NPV"],
  term: ["Term", "Plazo"],
  zeros: ["Zero curve: CURVE.ZERO", "Curva cero: CURVE.ZERO"],
  zeroRate: ["Simple ACT/360", "Simple ACT/360"],
  bond: ["Bono M: BOND.DURATION", "Bono M: BOND.DURATION"],
  settlement: ["Settlement", "Liquidación"],
  maturity: ["Maturity", "Vencimiento"],
  coupon: ["Coupon", "Cupón"],
  yield: ["Yield", "Rendimiento"],
  duration: ["Duration (years)", "Duración (años)"],
  price: ["Clean price", "Precio limpio"],
  fit: ["Fit to the quotes: NS.FIT", "Ajuste a las cotizaciones: NS.FIT"],
} satisfies Record<string, Phrase>;

export const FTIIE_TEXT = {
  title: ["F-TIIE, and a legacy TIIE 28 swap", "F-TIIE y un swap vigente de TIIE 28"],
  summary: [
    "Illustrative quotes give an F-TIIE curve, and from it a TIIE 28 curve. They value a new swap and one from 2023.",
    "Cotizaciones ilustrativas dan una curva F-TIIE y, con ella, una de TIIE 28. Valúan un swap nuevo y uno de 2023.",
  ],
  sheet: ["F-TIIE sample", "Ejemplo F-TIIE"],
  fundingName: ["Sample_FTIIE", "Ejemplo_FTIIE"],
  legacyName: ["Sample_TIIE28", "Ejemplo_TIIE28"],
  credit: [
    "The quotes and both swaps are illustrative: round figures, not market data. Type the day's quotes before you rely on a value.",
    "Las cotizaciones y los dos swaps son ilustrativos: cifras redondas, no datos de mercado. Escriba las del día antes de usar un valor.",
  ],
  howTo: [
    "The curves start in column N. {legacy} follows {funding} by Banco de México's rule, and is discounted on it.",
    "Las curvas empiezan en la columna N. {legacy} sigue a {funding} por la regla del Banco de México, y se descuenta con ella.",
  ],
  newSwap: ["New swap, on F-TIIE", "Swap nuevo, de F-TIIE"],
  legacySwap: ["Legacy swap, on TIIE 28", "Swap vigente, de TIIE 28"],
  parRates: ["Par rates: SWAP.RATE", "Tasas par: SWAP.RATE"],
  term: ["Term", "Plazo"],
} satisfies Record<string, Phrase>;

export const BOOK_TEXT = {
  title: ["A book of twelve trades", "Una cartera de doce operaciones"],
  summary: [
    "Swaps on F-TIIE and TIIE 28, an FRA, a loan and a cap, with 500 days of made-up history for VaR.",
    "Swaps de F-TIIE y de TIIE 28, un FRA, un crédito y un cap, con 500 días de historia inventada para el VaR.",
  ],
  sheet: ["Sample book", "Cartera de ejemplo"],
  prefix: ["Book", "Cartera"],
  trades: ["Trades", "Operaciones"],
  history: ["MadeUpHistory", "HistoriaInventada"],
  credit: [
    "The trades and quotes are illustrative. The history is made up, by a seeded random walk: its VaR says nothing of any market.",
    "Las operaciones y las cotizaciones son ilustrativas. La historia es inventada, al azar y con semilla fija: su VaR no describe ningún mercado.",
  ],
  howTo: [
    "Press Calculate in the pane's Risk view. The history and the curves lie to the right of the trades.",
    "Pulse Calcular en la vista Riesgo del panel. La historia y las curvas están a la derecha de las operaciones.",
  ],
} satisfies Record<string, Phrase>;

const HEDGE_SAMPLE_TEXT = {
  howTo: [
    "Press Solve in the pane's Hedge view. The trades that it proposes can be pasted under these.",
    "Pulse Resolver en la vista Cobertura del panel. Las operaciones que proponga se pueden pegar debajo de estas.",
  ],
} satisfies Record<string, Phrase>;

export const BONOS_TEXT = {
  ...HEDGE_SAMPLE_TEXT,
  title: ["Bonos M hedged with futures", "Bonos M cubiertos con futuros"],
  summary: [
    "Three Bonos M, and MexDer's swap futures of 2, 5 and 10 years to hedge them in whole contracts.",
    "Tres Bonos M, y futuros de swap de MexDer a 2, 5 y 10 años para cubrirlos con contratos enteros.",
  ],
  sheet: ["Bonos M", "Bonos M"],
  prefix: ["Bonos", "Bonos"],
  trades: ["Holdings", "Posiciones"],
  futures: ["Futures", "Futuros"],
  credit: [
    "Quotes from Escamilla 2012 (UNAM thesis). The holdings are illustrative, and are valued on the TIIE curve, so the swap spread is not hedged.",
    "Cotizaciones de Escamilla 2012 (tesis de la UNAM). Las posiciones son ilustrativas y se valúan con la curva de TIIE: el swap spread no queda cubierto.",
  ],
} satisfies Record<string, Phrase>;

export const FRA_TEXT = {
  ...HEDGE_SAMPLE_TEXT,
  title: ["A strip of FRAs hedged with a swap", "FRAs cubiertos con un swap"],
  summary: [
    "Thirteen FRAs, one after another, and the one swap that offsets their DV01.",
    "Trece FRAs consecutivos, y el swap que compensa su DV01.",
  ],
  sheet: ["FRAs", "FRAs"],
  prefix: ["Strip", "Serie"],
  trades: ["FRAs", "FRAs"],
  credit: [
    "Quotes from Escamilla 2012 (UNAM thesis). The FRAs are illustrative.",
    "Cotizaciones de Escamilla 2012 (tesis de la UNAM). Los FRAs son ilustrativos.",
  ],
} satisfies Record<string, Phrase>;

export const PENSION_TEXT = {
  title: ["A pension fund in 2007", "Un fondo de pensiones en 2007"],
  summary: [
    "424.7 million with a duration of 3.1, against a liability of 534.8 million with a duration of 13. One swap hedges 80% of it.",
    "424.7 millones con duración de 3.1, contra un pasivo de 534.8 millones con duración de 13. Un swap cubre el 80%.",
  ],
  sheet: ["Pension fund", "Fondo de pensiones"],
  prefix: ["Fund", "Fondo"],
  assets: ["Assets", "Activos"],
  liability: ["Liability", "Pasivo"],
  credit: [
    "Holdings and liability from Parada 2008 (UNAM thesis). Its liability convexity, 61.4, is impossible for a duration of 13, and is left out.",
    "Activos y pasivo de Parada 2008 (tesis de la UNAM). Se omite su convexidad del pasivo, 61.4, que es imposible con una duración de 13.",
  ],
  howTo: [
    "The swap quotes are illustrative. Press Solve in the pane's Immunize view.",
    "Las cotizaciones de swaps son ilustrativas. Pulse Resolver en la vista Inmunizar del panel.",
  ],
} satisfies Record<string, Phrase>;

export const TREASURY_TEXT = {
  title: ["An F-TIIE treasury, today", "Una tesorería en F-TIIE, hoy"],
  summary: [
    "Illustrative quotes, fixings and trades with three banks, ready for an update, a close and a loan's hedge.",
    "Cotizaciones, tasas observadas y operaciones ilustrativas con tres bancos, listas para actualizar, cerrar el mes y cubrir un crédito.",
  ],
  sheet: ["Sample trades", "Operaciones de ejemplo"],
  sheetTitle: ["An illustrative treasury", "Una tesorería ilustrativa"],
  credit: [
    "Every figure of this sample is made up. Choose a job in the pane; a row that you add under the table is taken in.",
    "Todas las cifras de este ejemplo son inventadas. Elija una tarea en el panel; si agrega una fila bajo la tabla, se incluye.",
  ],
  madeUp: ["Illustrative: these figures are made up.", "Ilustrativo: estas cifras son inventadas."],
  source: ["the illustrative sample", "el ejemplo ilustrativo"],
  prefix: ["Sample_{name}", "Ejemplo_{name}"],
  trades: ["Trades", "Operaciones"],
  header: [
    "Id,Counterparty,Type,Side,Notional,Rate,Trade date,Start,Term,Bank mark,Options",
    "Folio,Contraparte,Tipo,Lado,Nocional,Tasa,Concertación,Inicio,Plazo,MTM banco,Opciones",
  ],
  creditName: ["Credit", "Credito"],
  creditHeader: ["Counterparty,PD,Recovery", "Contraparte,PD,Recuperación"],
  own: ["Own", "Propio"],
  bank: ["Bank {letter}", "Banco {letter}"],
  pay: ["pay", "paga"],
  receive: ["receive", "recibe"],
  buy: ["buy", "compra"],
} satisfies Record<string, Phrase>;
