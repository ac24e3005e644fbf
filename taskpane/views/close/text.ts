import { STUDY_TEXT } from "../../components/study/text";
import type { Phrase, Translate } from "../../text";

export const CLOSE_TEXT = {
  ...STUDY_TEXT,
  tab: ["Close", "Cierre"],
  book: ["What to close", "Qué cerrar"],
  closingDate: ["Close on", "Cierre al"],
  openingDate: ["Compare with", "Comparar con"],
  currentCurves: ["Today's curves", "Curvas actuales"],
  noOpening: ["Nothing", "Nada"],
  noPast: [
    "To see why the value changed, the workbook needs the curves of an earlier date. Load that day's file in Update.",
    "Para ver por qué cambió el valor, el libro requiere las curvas de una fecha anterior. Cargue el archivo de ese día en Actualizar.",
  ],
  pastGone: [
    "The workbook no longer has the curves of that date. Choose another.",
    "El libro ya no tiene las curvas de esa fecha. Elija otra.",
  ],
  openingRates: ["Opening exchange rates", "Tipos de cambio de apertura"],
  lastMonth: ["Last month's end", "Fin del mes anterior"],
  by: ["Group by", "Agrupar por"],
  counterpartyHint: ["Counterparty", "Contraparte"],
  until: ["Payments up to", "Pagos hasta"],
  markSide: ["The bank's marks are", "La valuación del banco está"],
  ours: ["From our side", "Con nuestro signo"],
  bank: ["From the bank's side", "Con el signo del banco"],
  optionsHint: [
    "Such as mark=MTM; tradedate=Date; final=F1:17.62.",
    "Como valuacion=MTM; concertacion=Fecha; final=F1:17.62.",
  ],
  calculate: ["Calculate the close", "Calcular el cierre"],
  valuing: ["Valuing the trades", "Valuando las operaciones"],
  summary: ["On {date}, in {currency}", "Al {date}, en {currency}"],
  position: ["Position, in {currency}", "Posición, en {currency}"],
  accrued: ["Accrued interest", "Interés devengado"],
  bankGap: ["Gap to the banks' marks", "Diferencia con los bancos"],
  gapHint: [
    "Our value less the bank's, and the same in basis points of DV01.",
    "Nuestro valor menos el del banco, y lo mismo en puntos base de DV01.",
  ],
  byGroup: ["By {group}", "Por {group}"],
  byTrade: ["By trade", "Por operación"],
  why: ["Why the value changed", "Por qué cambió el valor"],
  since: ["Since {date}", "Desde el {date}"],
  whyByTrade: ["Why each trade's value changed", "Por qué cambió el valor de cada operación"],
  noAttribution: ["The change cannot be explained: {cause}", "No se puede explicar el cambio: {cause}"],
  lessPaid: ["Less net received", "Menos lo cobrado"],
  openingOn: ["Opening date", "Fecha de apertura"],
  openingCurves: ["Opening curves, as values", "Curvas de apertura, como valores"],
  closingCurves: ["Closing curves, as values", "Curvas de cierre, como valores"],
  opening: ["Opening", "Apertura"],
  frozen: [
    "The curves of {date}, kept on this sheet as values",
    "Las curvas del {date}, guardadas en esta hoja como valores",
  ],
  payments: ["Next payments", "Próximos pagos"],
  firstPayments: ["Next payments: the first {count}", "Próximos pagos: los primeros {count}"],
  noPayments: ["Nothing is paid in that time.", "No hay pagos en ese plazo."],
  paymentsHint: [
    "Amounts received are positive. One with * is projected, and the others are set.",
    "Lo que se cobra es positivo. Con *, el monto es proyectado; los demás ya están determinados.",
  ],
  chartData: ["The waterfall's bars", "Las barras de la cascada"],
  barTitles: [
    "Step,From,To,Unseen,Total,Rise above 0,Rise below 0,Fall above 0,Fall below 0",
    "Paso,Desde,Hasta,Oculto,Total,Alza sobre 0,Alza bajo 0,Baja sobre 0,Baja bajo 0",
  ],
  insert: ["Insert the report", "Insertar el reporte"],
  sheet: ["Close", "Cierre"],
  sheetTitle: ["Valuation close", "Cierre de valuación"],
  subtitle: [
    "Values include accrued interest, and are before any credit adjustment. Amounts received are positive. The whole tables lie to the right.",
    "Los valores incluyen el interés devengado y no tienen ajuste por riesgo de crédito. Lo que se cobra es positivo. Las tablas completas están a la derecha.",
  ],
  methods: [
    "Each trade's flows are projected and discounted on the curves. It is an asset or a liability as a whole, with no netting, and its current part is the value of the next twelve months' flows.",
    "Los flujos de cada operación se proyectan y descuentan con las curvas. Es activo o pasivo en su totalidad, sin compensar, y su parte a corto plazo es el valor de los flujos de los próximos doce meses.",
  ],
  attributionMethods: [
    "Carry is the gain had the opening forwards come true. Rates are the rest, at the opening exchange rate.",
    "El paso del tiempo es la ganancia si se hubieran cumplido las forward de apertura. Tasas es el resto, al tipo de cambio de apertura.",
  ],
} satisfies Record<string, Phrase>;

export type CloseText = Translate<keyof typeof CLOSE_TEXT>;
