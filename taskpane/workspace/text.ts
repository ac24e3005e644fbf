import type { Phrase, Translate } from "../text";

export const WORKSPACE_TEXT = {
  keptNote: [
    "Permuta's Update adds to this table, whose name is {name}.",
    "Actualizar, en Permuta, agrega datos a esta tabla, cuyo nombre es {name}.",
  ],
  notDated: [
    "{reference} must have its header in its first row, with a column of dates. Choose it again in Home, or clear it there to start a new table.",
    "{reference} debe tener el encabezado en su primera fila, con una columna de fechas. Vuelva a elegirla en Inicio, o bórrela ahí para empezar una tabla nueva.",
  ],
  noRoom: [
    "There is no room for the new data: {cell} is not empty. Insert rows or columns there, and try again.",
    "No hay lugar para los datos nuevos: {cell} no está vacía. Inserte filas o columnas ahí e intente de nuevo.",
  ],
  isSpill: [
    "{reference} is a formula's result, so it cannot be written to. Choose a table of values.",
    "{reference} es el resultado de una fórmula y no se puede modificar. Elija una tabla de valores.",
  ],
} satisfies Record<string, Phrase>;

export type WorkspaceText = Translate<keyof typeof WORKSPACE_TEXT>;
