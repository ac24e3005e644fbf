import type { Language } from "./preferences";

const en = {
  loading: "Opening the workbook…",
  hint: "Select a cell with an error to read its message here.",
  saving: {
    saved: "Saved in this browser",
    pending: "Saving…",
    failed: "Not saved: this browser's storage is full or turned off",
    elsewhere: "Not saved: the workbook is open in another tab",
    unreadable: "Not saved: this browser holds a workbook that this version cannot read",
  },
  explain: "Explain with Permuta",
  reset: "Reset",
  confirmReset: "Delete the workbook saved in this browser, and start again from the sample?",
  startFailed: "The workbook did not start.",
  notLoaded: (file: string) => `${file} did not load. Run "npm run build" and reload the page.`,
  firstSheet: "Sheet1",
  tooManyArguments: (name: string, most: number) => `${name} takes at most ${most} arguments. Remove the others.`,
  missingArgument: (name: string, argument: string) => `${name} needs the argument ${argument}.`,
  notOneCell: (argument: string) => `${argument} takes one value, not a range. Refer to a single cell.`,
  wrongType: (argument: string, value: string) => `${argument} cannot be "${value}". Check what the argument takes.`,
  errors: {
    "#NAME?": "The formula uses a function or a name that this workbook does not have. Check its spelling.",
    "#SPILL!": "The result needs more room. Clear the cells below and to the right.",
    "#REF!": "The formula refers to a deleted cell, or puts # after a cell that holds no formula.",
    "#DIV/0!": "The formula divides by zero or by an empty cell.",
  } as Record<string, string | undefined>,
  otherError: "Check the formula and the cells that it refers to.",
};

export type Text = typeof en;

const es: Text = {
  loading: "Abriendo el libro…",
  hint: "Seleccione una celda con error para leer aquí su mensaje.",
  saving: {
    saved: "Guardado en este navegador",
    pending: "Guardando…",
    failed: "Sin guardar: el almacenamiento del navegador está lleno o desactivado",
    elsewhere: "Sin guardar: el libro está abierto en otra pestaña",
    unreadable: "Sin guardar: este navegador tiene un libro que esta versión no puede leer",
  },
  explain: "Explicar con Permuta",
  reset: "Restablecer",
  confirmReset: "¿Borrar el libro guardado en este navegador y volver a empezar con el ejemplo?",
  startFailed: "El libro no pudo iniciar.",
  notLoaded: (file) => `No se cargó ${file}. Ejecute "npm run build" y recargue la página.`,
  firstSheet: "Hoja1",
  tooManyArguments: (name, most) => `${name} admite hasta ${most} argumentos. Quite los demás.`,
  missingArgument: (name, argument) => `${name} necesita el argumento ${argument}.`,
  notOneCell: (argument) => `${argument} admite un solo valor, no un rango. Use una sola celda.`,
  wrongType: (argument, value) => `${argument} no puede ser "${value}". Revise qué admite el argumento.`,
  errors: {
    "#NAME?": "La fórmula usa una función o un nombre que este libro no tiene. Revise cómo está escrito.",
    "#SPILL!": "El resultado necesita más espacio. Borre las celdas de abajo y de la derecha.",
    "#REF!": "La fórmula usa una celda eliminada, o pone # tras una celda sin fórmula.",
    "#DIV/0!": "La fórmula divide entre cero o entre una celda vacía.",
  },
  otherError: "Revise la fórmula y las celdas que usa.",
};

export const TEXT: Record<Language, Text> = { en, es };
