import { STUDY_TEXT } from "../../components/study/text";
import type { Phrase } from "../../text";

export const HOME_TEXT = {
  ...STUDY_TEXT,
  tab: ["Home", "Inicio"],
  state: ["This workbook", "Este libro"],
  jobs: ["What do you need to do?", "¿Qué necesita hacer?"],
  update: ["Update the market", "Actualizar el mercado"],
  updateSummary: ["Today's quotes and fixings, in place", "Las cotizaciones y tasas observadas del día"],
  close: ["Close the month", "Cerrar el mes"],
  closeSummary: ["Value by bank, and why it changed", "Valor por banco, y por qué cambió"],
  loan: ["Hedge a loan", "Cubrir un crédito"],
  loanSummary: ["A swap, a cap or a collar, with its accounting", "Swap, cap o collar, con su contabilidad"],
  build: ["Build a curve", "Construir una curva"],
  buildSummary: ["Start here, from a file of quotes", "Empiece aquí, con un archivo de cotizaciones"],
  sample: ["Try an illustrative treasury", "Probar una tesorería ilustrativa"],
  firstTime: ["First time on this computer?", "¿Primera vez en este equipo?"],
  lastFixing: ["Last {index}", "Última {index}"],
  fixingOn: ["{rate}, {date}", "{rate}, {date}"],
  failed: ["Error", "Error"],
  historyDates: ["Dates in the history", "Fechas en la historia"],
  curveFails: [
    "{name} holds no curve. Its formula may show an error.",
    "{name} no contiene una curva. Su fórmula puede tener un error.",
  ],
  curvesDiffer: [
    "The curves are of different dates, and a book needs one.",
    "Las curvas son de fechas distintas, y una cartera requiere una sola.",
  ],
  curvesOld: ["The curves are of {date}. Update them.", "Las curvas son del {date}. Actualícelas."],
  fixingsOld: ["{index} lacks its fixing of {date}.", "Falta la {index} del {date}."],
  madeUp: ["Illustrative, made-up data: {names}.", "Datos ilustrativos, inventados: {names}."],
  unreadable: ["{reference}: {cause}", "{reference}: {cause}"],
} satisfies Record<string, Phrase>;
