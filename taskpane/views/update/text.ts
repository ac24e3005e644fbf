import type { Phrase, Translate } from "../../text";

export const UPDATE_TEXT = {
  tab: ["Update", "Actualizar"],
  files: ["Today's files", "Los archivos del día"],
  loadHint: [
    "Quotes, fixings or exchange rates. You may choose several files at once. Nothing changes until you apply them.",
    "Cotizaciones, tasas observadas o tipos de cambio. Puede elegir varios archivos a la vez. Nada cambia hasta que los aplique.",
  ],
  noCurve: ["This workbook has no curve to update yet.", "Este libro aún no tiene una curva que actualizar."],
  buildCurve: ["Build a curve", "Construir una curva"],
  rowsRead: ["Rows read", "Filas leídas"],
  remove: ["Leave this file out", "Quitar este archivo"],
  target: ["It updates", "Actualiza"],
  choose: ["Choose", "Elija"],
  chooseTarget: ["Say what {file} updates.", "Indique qué actualiza {file}."],
  noTarget: [
    "No curve of this workbook is built from such a table as {file}. Build one, or leave the file out.",
    "Ninguna curva de este libro se construye con una tabla como {file}. Construya una o quite el archivo.",
  ],
  fileWaits: [
    "{file} is not read yet. Answer its question, or leave it out.",
    "{file} aún no se lee. Conteste su pregunta o quítelo.",
  ],
  nothingNew: [
    "These files have no quotes, no fixings of a known index, and no exchange rate of the curves' date.",
    "Estos archivos no traen cotizaciones, ni tasas observadas de un índice conocido, ni un tipo de cambio de la fecha de las curvas.",
  ],
  twoFiles: ["Two files update {name}. Leave one out.", "Dos archivos actualizan {name}. Quite uno."],
  date: ["Date of the quotes", "Fecha de las cotizaciones"],
  dateNeeded: ["No file gives its date. Type it.", "Ningún archivo trae su fecha. Escríbala."],
  comparing: ["Comparing with the workbook…", "Comparando con el libro…"],
  changes: ["What will change", "Qué va a cambiar"],
  curveMoves: ["{name}: from {from} to {to}", "{name}: del {from} al {to}"],
  curveOn: ["{name}: {to}", "{name}: {to}"],
  term: ["Term", "Plazo"],
  before: ["Before", "Antes"],
  after: ["After", "Después"],
  move: ["bp", "pb"],
  fixingsAdded: [
    "{index} reaches {date}, at {rate}. New dates: {count}.",
    "{index} llega al {date}, en {rate}. Fechas nuevas: {count}.",
  ],
  fixingsKnown: ["{index}: the workbook has them all already.", "{index}: el libro ya las tiene todas."],
  pastDate: [
    "That date is before the curves', so they stay as they are. It is added to the history, where a close can open on it.",
    "Esa fecha es anterior a la de las curvas, que quedan como están. Se agrega a la historia, y un cierre podrá abrir con ella.",
  ],
  pastLacks: [
    "An earlier date needs a file for each curve. Add that of {names}.",
    "Una fecha anterior requiere un archivo por curva. Agregue el de {names}.",
  ],
  check: ["Check before you apply", "Revise antes de aplicar"],
  largeMove: [
    "{name} {term} moves {move} bp, and the middle quote {usual} bp.",
    "{name} {term} se mueve {move} pb, y la cotización mediana {usual} pb.",
  ],
  wholeMove: [
    "The whole of {name} moves {move} bp. Is it the right curve?",
    "Toda {name} se mueve {move} pb. ¿Es la curva correcta?",
  ],
  noMove: [
    "Every quote of {name} is as it was. Is it today's file?",
    "Todas las cotizaciones de {name} siguen igual. ¿Es el archivo de hoy?",
  ],
  termsDropped: ["{name} loses {terms}, which the file lacks.", "{name} pierde {terms}, que el archivo no trae."],
  termsAdded: [
    "{name} gains {terms}, which the history has no past for. VaR will need the option gaps=interpolate.",
    "{name} gana {terms}, sin pasado en la historia. El VaR requerirá la opción huecos=interpolar.",
  ],
  otherMarket: ["{file} is of {market}, and {name} is not.", "{file} es de {market}, y {name} no."],
  otherDate: ["{file} is dated {date}.", "{file} tiene fecha del {date}."],
  rowsSkipped: ["Rows of {file} that could not be read: {count}.", "Filas de {file} que no se pudieron leer: {count}."],
  futureDate: ["{date} is still to come.", "El {date} aún no llega."],
  closedDate: ["{date} is not a business day of {name}.", "El {date} no es día hábil de {name}."],
  curveStays: [
    "{name} stays on {date}. A book needs all its curves on one date.",
    "{name} se queda en el {date}. Una cartera requiere todas sus curvas a la misma fecha.",
  ],
  curveFails: [
    "{name} will show an error until its own file is applied.",
    "{name} mostrará un error hasta que se aplique su propio archivo.",
  ],
  oldQuotes: [
    "{name} moves to the new date with its old quotes.",
    "{name} pasa a la fecha nueva con sus cotizaciones anteriores.",
  ],
  rateStays: ["{pair} stays at {rate}.", "{pair} se queda en {rate}."],
  rateLacks: ["{pair} has no rate.", "Falta el tipo de cambio {pair}."],
  rateMoves: ["{pair} goes from {before} to {after}.", "{pair} pasa de {before} a {after}."],
  notARate: ["{pair} must be a positive number.", "{pair} debe ser un número positivo."],
  fixingRevised: [
    "{index} of {date} changes from {before} to {after}. Changed in all: {count}.",
    "{index} del {date} cambia de {before} a {after}. Cambian en total: {count}.",
  ],
  fixingJumps: ["{index} jumps {move} bp on {date}.", "{index} salta {move} pb el {date}."],
  unnamedFixings: [
    "The workbook's fixings do not say their index. Head their column with it, such as TIIE28 or FTIIE, so that {index} goes in the right one.",
    "Las tasas observadas del libro no dicen su índice. Póngalo como encabezado de su columna, como TIIE28 o FTIIE, para que {index} vaya en la correcta.",
  ],
  notWritable: [
    "{name} takes {reference} from a formula, which an update would overwrite. Change its source instead.",
    "{name} toma {reference} de una fórmula, que la actualización borraría. Cambie su origen.",
  ],
  otherColumns: [
    "The columns of {file} do not fit the table of {name}. Load a file like the first, or build a new curve.",
    "Las columnas de {file} no encajan en la tabla de {name}. Cargue un archivo como el primero, o construya una curva nueva.",
  ],
  apply: ["Apply", "Aplicar"],
  applyAnyway: ["Apply all the same", "Aplicar de todos modos"],
  applied: [
    "The workbook is updated to {date}, and its reports follow.",
    "El libro quedó actualizado al {date}, junto con sus reportes.",
  ],
  appliedPast: ["{date} was added to the history.", "El {date} se agregó a la historia."],
  appliedData: ["The workbook is updated.", "El libro quedó actualizado."],
  undo: ["Undo the update of {when}", "Deshacer la actualización del {when}"],
  undone: ["The update was undone.", "Se deshizo la actualización."],
  changedSince: [
    "Its cells have been changed since, so undoing it would lose that work. Load the earlier files instead.",
    "Sus celdas cambiaron después, y deshacerla perdería ese trabajo. Cargue los archivos anteriores.",
  ],
} satisfies Record<string, Phrase>;

export type UpdateText = Translate<keyof typeof UPDATE_TEXT>;
