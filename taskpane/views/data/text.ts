import type { Phrase } from "../../text";

export const DATA_TEXT = {
  tab: ["Data", "Datos"],
  purpose: [
    "Load trades, fixings or a history from a file",
    "Cargue operaciones, tasas observadas o una historia de un archivo",
  ],
  load: ["Load a table", "Cargar una tabla"],
  loadHint: [
    "Fixings, UDI, histories, trades, amortization tables, liabilities or quotes, as CSV, text or .xlsx, from:",
    "Tasas observadas, UDI, historias, operaciones, tablas de amortización, pasivos o cotizaciones, en CSV, texto o .xlsx, desde:",
  ],
  formatsHint: [
    "Downloads from Banco de México's SIE and Valmer's files are read as they come. Nothing leaves this computer.",
    "Las descargas del SIE del Banco de México y los archivos de Valmer se leen tal como vienen. Nada sale de esta computadora.",
  ],
  file: ["File", "Archivo"],
  pasteHere: ["Or paste here", "O pegue aquí"],
  selection: ["Selection", "Selección"],
  clipboard: ["Clipboard", "Portapapeles"],
  pasteLabel: ["Paste box", "Cuadro para pegar"],
  readPasted: ["Read this text", "Leer este texto"],
  pastedText: ["the pasted text", "el texto pegado"],
  clipboardSource: ["the clipboard", "el portapapeles"],
  clipboardDenied: [
    "The pane may not read the clipboard here. Press Ctrl+V (⌘V on a Mac) in the paste box.",
    "El panel no puede leer el portapapeles aquí. Presione Ctrl+V (⌘V en Mac) en el cuadro para pegar.",
  ],
  skippedRows: ["Skipped rows", "Filas omitidas"],
  row: ["Row", "Fila"],
  content: ["Content", "Contenido"],
  reason: ["Reason", "Motivo"],
  name: ["Name", "Nombre"],
  badName: [
    "Start the name with a letter and use only letters, digits and _. It cannot look like a cell, such as IRS28.",
    "Empiece el nombre con una letra y use solo letras, dígitos y _. No puede parecer una celda, como IRS28.",
  ],
  stillShowing: ["What is below is still from {source}.", "Lo de abajo sigue siendo de {source}."],
  cannotRead: ["{source} cannot be read. {cause}", "No se puede leer {source}. {cause}"],
  reading: ["Reading…", "Leyendo…"],
  answerNeeded: [
    "{source} can be read more than one way. Choose the right one.",
    "{source} se puede leer de más de una forma. Elija la correcta.",
  ],
  assumptions: ["Read it another way", "Leer de otra forma"],
  readOne: ["Read 1 row from {source}: {kind}.", "Se leyó 1 fila: {kind}. Origen: {source}."],
  readMany: ["Read {count} rows from {source}: {kind}.", "Se leyeron {count} filas: {kind}. Origen: {source}."],
  quoteOne: ["Read 1 quote from {source}.", "Se leyó 1 cotización. Origen: {source}."],
  quoteMany: ["Read {count} quotes from {source}.", "Se leyeron {count} cotizaciones. Origen: {source}."],
  dateRange: ["From {first} to {last}.", "Del {first} al {last}."],
  spotIs: ["The spot rate is {spot}.", "El tipo de cambio spot es {spot}."],
  rowsRead: ["Rows read", "Filas leídas"],
  skippedOne: ["1 row was skipped.", "Se omitió 1 fila."],
  skippedMany: ["{count} rows were skipped.", "Se omitieron {count} filas."],
  toMendOne: [
    "1 unread row is kept in the inserted table. Totals show an error until you correct it or clear its cells.",
    "1 fila sin leer se conserva en la tabla insertada. Los totales dan error hasta que la corrija o borre sus celdas.",
  ],
  toMendMany: [
    "{count} unread rows are kept in the inserted table. Totals show an error until you correct them or clear their cells.",
    "{count} filas sin leer se conservan en la tabla insertada. Los totales dan error hasta que las corrija o borre sus celdas.",
  ],
  skippedIn: ["Rows of {source} that were skipped", "Filas de {source} que se omitieron"],
  skippedCount: ["Skipped rows ({count})", "Filas omitidas ({count})"],
  sheet: ["Sheet", "Hoja"],
  insert: ["Insert data sheet", "Insertar hoja de datos"],
  inserted: [
    "Inserted the sheet “{sheet}”. In formulas, the table is {name}.",
    "Se insertó la hoja “{sheet}”. En las fórmulas, la tabla es {name}.",
  ],
  seriesHint: [
    "To use one of these series as fixings or as the UDI, choose it above and insert it alone.",
    "Para usar una de estas series como tasas observadas o como la UDI, elíjala arriba e insértela por separado.",
  ],
  curveHint: [
    "To build a curve from this table, load it in the Curve view.",
    "Para construir una curva con esta tabla, cárguela en la vista Curva.",
  ],
  adopted: ["Every view now uses it.", "Todas las vistas ya la usan."],
  sheetNote: [
    "Copied from {source}. In formulas, the table is {name}.",
    "Origen: {source}. En las fórmulas, la tabla es {name}.",
  ],
} satisfies Record<string, Phrase>;

/** Defined names, by the kind of table. */
export const DEFAULT_NAMES = {
  quotes: ["Quotes", "Cotizaciones"],
  zeros: ["Zeros", "Ceros"],
  bonds: ["Bonds", "Bonos"],
  points: ["Points", "Puntos"],
  basis: ["Basis", "Basis"],
  spreads: ["Spreads", "Sobretasas"],
  fixings: ["Fixings", "Tasas_observadas"],
  levels: ["Levels", "Niveles"],
  history: ["QuoteHistory", "Historia"],
  series: ["Series", "Series"],
  trades: ["Trades", "Operaciones"],
  liabilities: ["Liabilities", "Pasivos"],
  schedule: ["Schedule", "Amortizacion"],
} satisfies Record<string, Phrase>;
