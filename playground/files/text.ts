import type { Phrase, Translate } from "../../taskpane/text";

export const FILE_TEXT = {
  open: ["Open…", "Abrir…"],
  reading: ["Opening…", "Abriendo…"],
  save: ["Save", "Guardar"],
  openHint: ["Open an .xlsx workbook", "Abrir un libro .xlsx"],
  saveHint: ["Save this workbook as .xlsx", "Guardar este libro como .xlsx"],
  close: ["Close", "Cerrar"],
  cancel: ["Cancel", "Cancelar"],
  askTitle: ["Open “{file}”?", "¿Abrir “{file}”?"],
  replaces: [
    "It takes the place of the workbook that this browser holds now. The file itself does not change.",
    "Ocupará el lugar del libro que este navegador tiene ahora. El archivo no cambia.",
  ],
  notKept: ["What will not be kept as it is:", "Lo que no se conserva tal cual:"],
  saveFirst: ["Save the present one first", "Guardar antes el actual"],
  replace: ["Replace and open", "Reemplazar y abrir"],
  openedTitle: ["“{file}” is open and recalculated", "“{file}” se abrió y se recalculó"],
  allAgree: [
    "Results compared with those saved in the file: {count}. They all agree.",
    "Resultados comparados con los que guardaba el archivo: {count}. Todos coinciden.",
  ],
  noneToCompare: [
    "The file held no results of formulas to compare with.",
    "El archivo no guardaba resultados de fórmulas con los cuales comparar.",
  ],
  someDiffer: [
    "Results that differ from those saved in the file: {differing} of {count}. Check them before you use this workbook.",
    "Resultados distintos de los que guardaba el archivo: {differing} de {count}. Revíselos antes de usar este libro.",
  ],
  difference: ["{cell} was {before} and is now {after}.", "{cell} era {before} y ahora es {after}."],
  empty: ["empty", "vacía"],
  wasNotKept: ["What was not kept as it was:", "Lo que no se conservó tal cual:"],
  notOpened: ["“{file}” was not opened", "No se abrió “{file}”"],
  notSaved: ["The workbook was not saved", "No se guardó el libro"],
  savedWithChanges: ["“{file}” goes to your downloads, with changes", "“{file}” va a sus descargas, con cambios"],
  andMore: ["{named} and {more} more", "{named} y {more} más"],
  notLoaded: [
    "The part of Permuta that reads and writes files could not be loaded. Check the connection, then try again.",
    "No se pudo cargar la parte de Permuta que lee y escribe archivos. Revise la conexión e intente de nuevo.",
  ],
  noStorage: [
    "Opening a file needs this browser's storage. Close Permuta's other tabs, allow or free the storage, and reload.",
    "Abrir un archivo requiere el almacenamiento del navegador. Cierre las otras pestañas de Permuta, active o libere el almacenamiento y recargue.",
  ],
  oldWorkbook: [
    "This is an .xls workbook, or one with a password. Save it as .xlsx with no password.",
    "Este es un libro .xls, o uno con contraseña. Guárdelo como .xlsx sin contraseña.",
  ],
  damaged: [
    "This is not an .xlsx workbook, or it is damaged. Open it in Excel and save it as .xlsx. The pane reads CSV files.",
    "Este no es un libro .xlsx, o está dañado. Ábralo en Excel y guárdelo como .xlsx. El panel lee archivos CSV.",
  ],
  dates1904: [
    "It counts dates from 1904, so Permuta would read each one four years early. In Excel, turn off “Use 1904 date system” under Options, Advanced, and add 1,462 to every typed date.",
    "Cuenta las fechas desde 1904, y Permuta leería cada una cuatro años antes. En Excel, desactive “Usar sistema de fechas 1904” en Opciones, Avanzadas, y sume 1,462 a cada fecha escrita.",
  ],
  tooManyCells: [
    "It has {count} cells; the limit is {limit}. Copy the sheets that you need to a new workbook.",
    "Tiene {count} celdas; el límite es {limit}. Copie las hojas que necesita a un libro nuevo.",
  ],
  tooFar: [
    "{cell} lies past the limit of {rows} rows and {columns} columns. Move or delete what is beyond it.",
    "{cell} queda fuera del límite de {rows} filas y {columns} columnas. Mueva o borre lo que está más allá.",
  ],
} satisfies Record<string, Phrase>;

export type FileText = Translate<keyof typeof FILE_TEXT>;

/** Each is followed by the places where it was found, if they are known. */
export const FINDING_TEXT = {
  unknownFunction: [
    "Functions that this workbook does not have, whose formulas stay and show #NAME?",
    "Funciones que este libro no tiene, cuyas fórmulas se conservan y muestran #NAME?",
  ],
  externalLink: [
    "Formulas linked to other files, which become their last values",
    "Fórmulas vinculadas a otros archivos, que quedan como su último valor",
  ],
  externalName: [
    "Names linked to other files, which show #REF!",
    "Nombres vinculados a otros archivos, que muestran #REF!",
  ],
  dataTable: ["Data tables, which become their last values", "Tablas de datos, que quedan como sus últimos valores"],
  pivot: ["Pivot tables, which become their last values", "Tablas dinámicas, que quedan como sus últimos valores"],
  otherNamespace: [
    "Functions saved under another prefix, which are read as Permuta's",
    "Funciones guardadas con otro prefijo, que se leen como las de Permuta",
  ],
  fixedTable: [
    "Tables with totals or with no header, which become fixed ranges that do not grow",
    "Tablas con totales o sin encabezado, que quedan como rangos fijos que no crecen",
  ],
  calculatedColumn: [
    "Tables whose formulas are not filled into new rows",
    "Tablas cuyas fórmulas no se copian a las filas nuevas",
  ],
  relativeName: [
    "Names with relative references, which become fixed",
    "Nombres con referencias relativas, que quedan fijas",
  ],
  calculation: [
    "Iterative calculation and “precision as displayed”, which are turned off",
    "El cálculo iterativo y la “precisión de pantalla”, que se desactivan",
  ],
  macros: ["Macros and scripts", "Macros y scripts"],
  queries: ["Queries and data connections", "Consultas y conexiones de datos"],
  scenarios: ["Scenarios and custom views", "Escenarios y vistas personalizadas"],
  chart: ["Charts of kinds that Permuta does not draw", "Gráficas de tipos que Permuta no dibuja"],
  chartLook: [
    "The colours and scales of charts, which become Permuta's",
    "Los colores y escalas de las gráficas, que pasan a los de Permuta",
  ],
  pictures: ["Pictures, shapes, controls and sparklines", "Imágenes, formas, controles y minigráficos"],
  comments: ["Comments and notes", "Comentarios y notas"],
  links: ["Hyperlinks, whose text stays", "Hipervínculos, cuyo texto se conserva"],
  conditionalFormats: ["Conditional formats", "Formatos condicionales"],
  validation: ["Data validation and drop-down lists", "Validación de datos y listas desplegables"],
  filters: [
    "Filters, slicers and groups; the rows that they hide stay hidden",
    "Filtros, segmentaciones y grupos; las filas que ocultan siguen ocultas",
  ],
  protection: ["Protection of sheets and of the workbook", "La protección de las hojas y del libro"],
  looks: [
    "Finer formats, such as table styles, indents, tab colours and mixed fonts in a cell",
    "Formatos finos, como estilos de tabla, sangrías, colores de pestaña y varias fuentes en una celda",
  ],
  printing: [
    "Print headers, footers, repeated titles, scales and split print areas",
    "Encabezados, pies, títulos repetidos, escalas y áreas múltiples de impresión",
  ],
  addinSettings: [
    "The choices that add-ins saved in Excel, the pane's among them",
    "Las opciones que los complementos guardaron en Excel, entre ellas las del panel",
  ],
  ownData: [
    "The pane's choices and which names grow, saved in a form that this version cannot read",
    "Las opciones del panel y qué nombres crecen, guardadas de una forma que esta versión no lee",
  ],
  formulaSavedAsText: [
    "Formulas that Excel could not read, which are saved as text",
    "Fórmulas que Excel no podría leer, que se guardan como texto",
  ],
  nameNotSaved: [
    "Names that Excel could not read, which are saved as #REF!",
    "Nombres que Excel no podría leer, que se guardan como #REF!",
  ],
  tableSavedAsRange: [
    "Tables with a header or a spill that Excel would not take, which are saved as fixed ranges",
    "Tablas con un encabezado o un desbordamiento que Excel no admite, que se guardan como rangos fijos",
  ],
  tooLargeToOpen: [
    "The file is past the limits for opening it here again; use Excel",
    "El archivo rebasa los límites para abrirlo aquí de nuevo; use Excel",
  ],
} satisfies Record<string, Phrase>;
