import { PROPOSAL_TEXT } from "../../components/proposal/text";
import type { Phrase } from "../../text";

export const HEDGE_TEXT = {
  ...PROPOSAL_TEXT,
  tab: ["Hedge", "Cobertura"],
  exposure: ["The position", "La posición"],
  buckets: ["The DV01 of every bucket", "El DV01 de cada nodo"],
  totalDv01: ["The total DV01", "El DV01 total"],
  variance: ["Least variance over a history", "Mínima varianza en una historia"],
  ratio: ["Share to hedge", "Parte a cubrir"],
  cost: ["Half bid-ask (cost)", "Costo (cost)"],
  costExample: ["Such as 0.5bp", "Como 0.5pb"],
  optionsHint: [
    "Any option of HEDGE.BOOK, such as by=zero; buckets=1Y|5Y|10Y.",
    "Cualquier opción de HEDGE.BOOK, como por=cero; nodos=1Y|5Y|10Y.",
  ],
  dv01Before: ["DV01 before", "DV01 antes"],
  dv01After: ["DV01 after", "DV01 después"],
  deviationBefore: ["A day's deviation before", "Desviación diaria antes"],
  deviationAfter: ["A day's deviation after", "Desviación diaria después"],
  grossNotional: ["Notional in all", "Nocional total"],
  tradingCost: ["Cost of bid and ask", "Costo de compra y venta"],
  hedge: ["Hedge", "Cobertura"],
  scenarios: ["If rates move", "Si las tasas se mueven"],
  scenariosHint: [
    "The gain by full revaluation, without the hedge and with it.",
    "La ganancia por revaluación completa, sin la cobertura y con ella.",
  ],
  summary: ["Outcome", "Resultado"],
  sheet: ["Hedge", "Cobertura"],
  sheetTitle: ["Hedge of a position's value", "Cobertura del valor de una posición"],
  methods: [
    "The amounts of the candidates that leave the least of the target, within the limits. DV01s and scenarios build the curves again and revalue every trade.",
    "Los montos de los candidatos que dejan lo menos posible del objetivo, dentro de los límites. Los DV01 y los escenarios reconstruyen las curvas y revalúan cada operación.",
  ],
  aim: ["What should the hedge do?", "¿Qué busca con la cobertura?"],
  payments: ["Fix the payments of a floating loan", "Fijar los pagos de un crédito variable"],
  protectValue: ["Protect the value of a position", "Proteger el valor de una posición"],
  loanForValue: [
    "These trades include a floating loan. Its value hardly moves with rates, so a hedge of value leaves its interest floating.",
    "Estas operaciones incluyen un crédito variable. Su valor casi no cambia con las tasas: cubrir su valor deja sus intereses variables.",
  ],
  fixInstead: ["Fix its payments instead", "Mejor fijar sus pagos"],
} satisfies Record<string, Phrase>;
