import { STUDY_TEXT } from "../../components/study/text";
import type { Phrase } from "../../text";

export const SWAP_TEXT = {
  ...STUDY_TEXT,
  tab: ["Swap", "Swap"],
  purpose: ["Price one swap, with its flows", "Valúe un swap, con sus flujos"],
  terms: ["Terms", "Condiciones"],
  datesHint: [
    "Start: spot, a date such as 2026-06-30, or a term from spot. End: a date, or a term such as 65x1 or 5Y.",
    "Inicio: spot, una fecha como 2026-06-30, o un plazo desde spot. Fin: una fecha, o un plazo como 65x1 o 5Y.",
  ],
  spread: ["Spread", "Sobretasa"],
  spreadExample: ["Such as 50bp", "Como 50pb"],
  discountOn: ["Discount on", "Descontar con"],
  ownDiscount: ["As the curve does", "Como la curva"],
  frequency: ["Frequency", "Frecuencia"],
  dayCount: ["Day count", "Base"],
  asCurve: ["The curve's", "La de la curva"],
  notionals: ["Notional by period", "Nocional por periodo"],
  rates: ["Fixed rate by period", "Tasa fija por periodo"],
  byPeriodHint: [
    "A column with a row for each period, in place of the single figure.",
    "Una columna con una fila por periodo, en lugar de la cifra única.",
  ],
  byPeriod: ["By period", "Por periodo"],
  optionsHint: [
    "Any option of SWAP.NPV, such as floating=average; fee=25000.",
    "Cualquier opción de SWAP.NPV, como variable=promedio; comision=25000.",
  ],
  options: ["Options", "Opciones"],
  pricing: ["Valuing the swap", "Valuando el swap"],
  valuation: ["Valuation on {date}", "Valuación al {date}"],
  accrued: ["Accrued, in the value", "Devengado, en el valor"],
  fixedLeg: ["Fixed leg", "Pata fija"],
  floatingLeg: ["Floating leg", "Pata variable"],
  net: ["Net", "Neto"],
  byLeg: ["Show each leg", "Ver cada pata"],
  payment: ["Payment", "Pago"],
  cashFlows: ["Cash flows", "Flujos"],
  flowsHint: [
    "Received flows are positive. Future floating flows are the curve's forwards.",
    "Los flujos que se reciben son positivos. Los variables futuros son las forward de la curva.",
  ],
  noFlows: ["Every flow of this swap has been paid.", "Todos los flujos de este swap ya se pagaron."],
  noParRate: ["No par rate: {cause}", "Sin tasa par: {cause}"],
  insert: ["Insert as formulas", "Insertar como fórmulas"],
  sheet: ["Swap", "Swap"],
  sheetTitle: ["Valuation of a swap", "Valuación de un swap"],
  methods: [
    "Floating rates to come are the curve's forwards. The value is the discounted flows, with accrued interest.",
    "Las tasas variables futuras son las forward de la curva. El valor son los flujos descontados, con el interés devengado.",
  ],
  rollingNote: [
    "The start follows the curve's date. For a trade that is done, type its start date.",
    "El inicio sigue a la fecha de la curva. Para una operación ya pactada, escriba su fecha de inicio.",
  ],
  sideCell: ["Fixed leg (pay, receive)", "Pata fija (paga, recibe)"],
} satisfies Record<string, Phrase>;
