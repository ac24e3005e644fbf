import type { Phrase } from "../text";

export const REPORT_TEXT = {
  sources: ["Sources and methods", "Fuentes y métodos"],
  date: ["Valuation date", "Fecha de valuación"],
  curves: ["Curves", "Curvas"],
  trades: ["Trades", "Operaciones"],
  fixings: ["Fixings", "Tasas observadas"],
  schedules: ["Amortization tables", "Tablas de amortización"],
  history: ["History", "Historia"],
  methods: ["Methods", "Métodos"],
  functions: ["Functions", "Funciones"],
  notes: ["Notes", "Notas"],
  version: ["Made with", "Elaborado con"],
  versionLine: ["Permuta {version}, on {date}", "Permuta {version}, el {date}"],
  illustrative: [
    "Illustrative: this report rests on sample data ({names}), not on the market's.",
    "Ilustrativo: este reporte usa datos de ejemplo ({names}), no los del mercado.",
  ],
  rowsLeftOut: [
    "There are rows under {reference} that this report leaves out. Open Permuta's pane to take them in.",
    "Hay filas debajo de {reference} que este reporte omite. Abra el panel de Permuta para incluirlas.",
  ],
  formulaOptions: ["Options of the formulas", "Opciones de las fórmulas"],
  total: ["Total", "Total"],
  labelsValue: ["English", "español"],
} satisfies Record<string, Phrase>;

/** Each is also a name that the option, or its value, goes by. */
export const OPTION_TITLES = {
  labels: ["Labels", "Etiquetas"],
  columns: ["Columns", "Columnas"],
  currency: ["Currency", "Moneda"],
  target: ["Target", "Objetivo"],
  ratio: ["Hedge ratio", "Razón"],
  share: ["Share", "Proporción"],
  side: ["Side", "Lado"],
  max: ["Limit", "Máximo"],
  gross: ["Gross", "Bruto"],
  lot: ["Lot", "Lote"],
  maxtrades: ["Max trades", "Máx. operaciones"],
  cost: ["Cost", "Costo"],
  curve: ["Curve", "Curva"],
  liabilitycurve: ["Liability curve", "Curva pasivo"],
  by: ["By", "Por"],
  until: ["Until", "Hasta"],
  markside: ["Mark side", "Signo"],
  loan: ["Loan", "Crédito"],
  rate: ["Rate", "Tasa"],
  vol: ["Volatility", "Volatilidad"],
  capstrike: ["Cap", "Techo"],
  floorstrike: ["Floor", "Piso"],
  from: ["Designation", "Designación"],
} satisfies Record<string, Phrase>;

export const OPTION_VALUES = {
  historical: ["historical", "histórico"],
  buckets: ["buckets", "nodos"],
  variance: ["variance", "varianza"],
  duration: ["duration", "duración"],
  convexity: ["convexity", "convexidad"],
  counterparty: ["counterparty", "contraparte"],
  type: ["type", "tipo"],
  path: ["path", "trayectoria"],
  bank: ["bank", "banco"],
  pay: ["pay", "paga"],
  receive: ["receive", "recibe"],
} satisfies Record<string, Phrase>;
