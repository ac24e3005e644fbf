import type { Phrase } from "../text";

/** What both workbooks say when they refuse something. */
export const WORKBOOK_TEXT = {
  taken: ["The workbook already has “{name}”. Choose another name.", "El libro ya tiene “{name}”. Elija otro nombre."],
  illegalName: [
    "“{name}” cannot be a defined name. Use letters, digits and _, in a form unlike a cell's address.",
    "“{name}” no puede ser un nombre definido. Use letras, dígitos y _, sin que parezca la dirección de una celda.",
  ],
  unfitCell: [
    "A cell cannot hold the value for {cell}: it is not a finite number, or its text is too long.",
    "Una celda no admite el valor de {cell}: no es un número finito o su texto es demasiado largo.",
  ],
  tooManyCells: [
    "{address} has {count} cells, and the limit is {limit}. Choose only the table.",
    "{address} tiene {count} celdas y el límite es {limit}. Elija solo la tabla.",
  ],
  notARange: [
    "“{reference}” is not a range of this workbook. Type one such as Sheet1!A1:B12, or a defined name.",
    "“{reference}” no es un rango de este libro. Escriba uno como Hoja1!A1:B12, o un nombre definido.",
  ],
  noSuchSheet: [
    "The workbook has no sheet “{sheet}”. Choose the range again.",
    "El libro no tiene la hoja “{sheet}”. Vuelva a elegir el rango.",
  ],
  noSpill: [
    "{cell} holds no formula whose result spills. Remove the #, or choose the range again.",
    "{cell} no tiene una fórmula con resultado desbordado. Quite el # o vuelva a elegir el rango.",
  ],
  notEdited: [
    "The workbook did not take the change, and is as it was. Finish editing any cell, then try again.",
    "El libro no aceptó el cambio y quedó como estaba. Termine de editar la celda e intente de nuevo.",
  ],
  calculating: [
    "Cells are still being calculated. Wait for them, or press F9 if calculation is manual, then try again.",
    "Aún hay celdas por calcular. Espere, o presione F9 si el cálculo es manual, e intente de nuevo.",
  ],
} satisfies Record<string, Phrase>;
