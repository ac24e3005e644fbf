import type { Phrase } from "../../../text";

export const REFERENCE_TEXT = {
  tab: ["Functions", "Funciones"],
  purpose: ["Every function, with an example", "Todas las funciones, con un ejemplo"],
  search: ["Search the functions", "Buscar funciones"],
  searchHint: ["MTM, par rate, Bono M, VaR…", "valuación, tasa par, Bono M, VaR…"],
  count: ["{count} of {all} functions", "{count} de {all} funciones"],
  nothing: ["No function has all those words. Try fewer.", "Ninguna función tiene todas esas palabras. Use menos."],
  back: ["Back to the list", "Volver a la lista"],
  retry: ["Try again", "Intentar de nuevo"],
  arguments: ["Arguments", "Argumentos"],
  optional: ["{name} (optional)", "{name} (opcional)"],
  argumentsOf: ["Arguments of {name}", "Argumentos de {name}"],
  method: ["Method", "Método"],
  page: ["Open the page of {name}", "Abrir la página de {name}"],
  example: ["Example", "Ejemplo"],
  result: ["Result", "Resultado"],
  insert: ["Insert example", "Insertar el ejemplo"],
  inserted: ["Inserted the sheet “{sheet}”.", "Se insertó la hoja “{sheet}”."],
  credit: [
    "Figures from {sources}; any others are illustrative.",
    "Cifras de {sources}; las demás, si las hay, son ilustrativas.",
  ],
  illustrative: ["The figures are illustrative.", "Las cifras son ilustrativas."],
  howTo: ["Change a yellow cell and the result follows.", "Cambie una celda amarilla y el resultado se actualiza."],
} satisfies Record<string, Phrase>;
