import { WORKBOOK_TEXT } from "../sheets/text";
import type { Phrase, Translate } from "../text";

export const EXCEL_TEXT = {
  ...WORKBOOK_TEXT,
  notInExcel: [
    "This page is Permuta's pane. Open it from Excel's Home tab.",
    "Esta página es el panel de Permuta. Ábralo desde la pestaña Inicio de Excel.",
  ],
  paneNotLoaded: [
    "The pane could not be loaded. Check the connection, then reload the add-in.",
    "No se pudo cargar el panel. Revise la conexión y vuelva a cargar el complemento.",
  ],
  editing: [
    "Excel is editing a cell. Press Enter or Esc there, then try again.",
    "Excel está editando una celda. Presione Entrar o Esc en ella e intente de nuevo.",
  ],
  notOneRange: [
    "Select one block of cells, then try again.",
    "Seleccione un solo bloque de celdas e intente de nuevo.",
  ],
  denied: [
    "Excel did not allow this. If the workbook is protected or read-only, unprotect it or save a copy.",
    "Excel no lo permitió. Si el libro está protegido o es de solo lectura, desprotéjalo o guarde una copia.",
  ],
  noMetadata: [
    "The list of Permuta's functions could not be loaded. Check the connection, then try again.",
    "No se pudo cargar la lista de funciones de Permuta. Revise la conexión e intente de nuevo.",
  ],
  leftBehind: [
    "{cause} The unfinished sheet “{name}” could not be removed; delete it and its defined names.",
    "{cause} No se pudo quitar la hoja incompleta “{name}”; elimínela junto con sus nombres definidos.",
  ],
  nameChanged: [
    "Excel stored the name {name} as {kept} in place of {wanted}, so it would not follow its cells. Nothing was inserted. Update Excel, then run the self-test under More.",
    "Excel guardó el nombre {name} como {kept} en vez de {wanted}, así que no seguiría a sus celdas. No se insertó nada. Actualice Excel y ejecute la autoprueba, en Más.",
  ],
  notPutBack: [
    "{cause} The earlier contents of {ranges} could not be put back. Check those cells before you use any result.",
    "{cause} No se pudo restaurar el contenido anterior de {ranges}. Revise esas celdas antes de usar un resultado.",
  ],
  protectedSheet: [
    "The sheet “{sheet}” is protected. Unprotect it on the Review tab, then try again.",
    "La hoja “{sheet}” está protegida. Desprotéjala en la pestaña Revisar e intente de nuevo.",
  ],
  cannotResize: [
    "This Excel does not let an add-in resize the table “{table}”. Update Excel, or resize the table to {range} yourself.",
    "Este Excel no deja que un complemento cambie el tamaño de la tabla “{table}”. Actualice Excel, o ajústela usted a {range}.",
  ],
  tableCannotMove: [
    "The table “{table}” cannot move to {range}: its header must stay in its row. Choose another name.",
    "La tabla “{table}” no puede pasar a {range}: su encabezado debe seguir en su fila. Elija otro nombre.",
  ],
  headerChanged: [
    "The table “{table}” needs a different text in each header. Change the headers, or convert the table to a range.",
    "La tabla “{table}” necesita un texto distinto en cada encabezado. Cámbielos, o convierta la tabla en un rango.",
  ],
} satisfies Record<string, Phrase>;

export type Text = Translate<keyof typeof EXCEL_TEXT>;
