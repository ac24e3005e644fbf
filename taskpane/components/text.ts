import type { Phrase } from "../text";

export const COMMON_TEXT = {
  views: ["Views", "Vistas"],
  datePattern: ["yyyy-mm-dd", "dd/mm/aaaa"],
  more: ["More", "Más"],
  allTools: ["All tools", "Todas las herramientas"],

  viewFailed: ["This view stopped: {cause}", "Esta vista se detuvo: {cause}"],
  restartView: ["Start again", "Empezar de nuevo"],
  seriesSummary: [
    "{label} goes from {first} at {from} to {last} at {to}; lowest {lowest}, highest {highest}.",
    "{label} va de {first} en {from} a {last} en {to}; mínimo {lowest}, máximo {highest}.",
  ],
  rowsShown: ["{first} to {last} of {count}", "{first} a {last} de {count}"],
  previousRows: ["Previous", "Anterior"],
  nextRows: ["Next", "Siguiente"],
} satisfies Record<string, Phrase>;
