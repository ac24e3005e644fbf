import type { Phrase } from "../taskpane/text";
import { REFERENCE_TEXT } from "../taskpane/views/help/reference/text";

export const PAGE_TEXT = {
  ...REFERENCE_TEXT,
  otherLanguage: ["Español", "English"],
  site: ["Help pages", "Páginas de ayuda"],
  indexTitle: ["Permuta's functions", "Funciones de Permuta"],
  indexLead: [
    "Each page gives a function's arguments, its method and an example. No function reads today's date, so the same cells always give the same result.",
    "Cada página da los argumentos de una función, su método y un ejemplo. Ninguna función lee la fecha de hoy, así que las mismas celdas dan siempre el mismo resultado.",
  ],
  families: ["Families", "Familias"],
  isOptional: ["optional", "opcional"],
  aboutOptions: ["Conventions and options", "Convenciones y opciones"],
  howToType: [
    "Type each table and formula in the cells named, on an empty sheet. If your Excel separates arguments with semicolons, use them.",
    "Escriba cada tabla y cada fórmula en las celdas indicadas, en una hoja vacía. Si su Excel separa los argumentos con punto y coma, úselo.",
  ],
  placed: ["{title}, in {cells}", "{title}, en {cells}"],
  formula: ["The formula", "La fórmula"],
  itsResult: ["Its result", "Su resultado"],
  cut: ["The first {shown} of {all} rows.", "Las primeras {shown} de {all} filas."],
  rounded: [
    "Results are computed by Permuta, and shown rounded.",
    "Los resultados los calcula Permuta, y se muestran redondeados.",
  ],
  true: ["TRUE", "VERDADERO"],
  false: ["FALSE", "FALSO"],
  writingOptions: [
    'Options are text, such as `"frequency=6M; daycount=30/360"`, or a range of names and values. A list is written `1Y|5Y|10Y`. A function refuses an option that it does not take, one given twice, and one that contradicts another.',
    'Las opciones son un texto, como `"frequency=6M; daycount=30/360"`, o un rango de nombres y valores. Una lista se escribe `1Y|5Y|10Y`. Una función rechaza la opción que no admite, la que se repite y la que contradice a otra.',
  ],
  markets: ["Each market's conventions", "Convenciones de cada mercado"],
  marketsLead: [
    "A curve carries its market's conventions, and a trade takes them from its curve. An option overrides any of them.",
    "Una curva lleva las convenciones de su mercado, y una operación las toma de su curva. Una opción sustituye a cualquiera de ellas.",
  ],
  option: ["Option", "Opción"],
  conventions: ["Conventions", "Convenciones"],
  swapOptions: ["A swap's options", "Opciones de un swap"],
} satisfies Record<string, Phrase>;
