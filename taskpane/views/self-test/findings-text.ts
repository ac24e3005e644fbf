import type { Phrase } from "../../text";

/** What the checks find, and what to do about it. */
export const FINDING_TEXT = {
  sheet: ["Permuta test", "Prueba de Permuta"],
  sheetNote: [
    "A scratch sheet of Permuta's self-test. If it is still here afterwards, delete it.",
    "Hoja temporal de la autoprueba de Permuta. Si sigue aquí al terminar, elimínela.",
  ],
  difference: [
    "{place}, row {row}, column {column}, shows {shown} in place of {wanted}.",
    "{place}, fila {row}, columna {column}, muestra {shown} en vez de {wanted}.",
  ],
  typedCell: ["A typed range", "Un rango capturado"],
  nothing: ["nothing", "nada"],
  sendReport: ["Send the report to whoever deployed Permuta.", "Envíe el reporte a quien instaló Permuta."],
  couldNotRun: ["The check could not run.", "No se pudo hacer la prueba."],
  couldNotRunFix: [
    "Press Esc if a cell is being edited, unprotect the workbook, and repeat the check.",
    "Presione Esc si hay una celda en edición, desproteja el libro y repita la prueba.",
  ],
  stopped: ["You stopped the test.", "Usted detuvo la autoprueba."],
  blocked: ["It needs an earlier check, which failed.", "Depende de una prueba anterior, que falló."],
  hostFits: [
    "It has all that the pane uses, and calculates automatically.",
    "Tiene todo lo que usa el panel, y calcula automáticamente.",
  ],
  manual: [
    "Calculation is manual, so results stay as they were when a quote changes.",
    "El cálculo es manual, así que los resultados no cambian cuando cambia una cotización.",
  ],
  manualFix: [
    "Choose Formulas > Calculation Options > Automatic, or press F9 before you read a result.",
    "Elija Fórmulas > Opciones para el cálculo > Automático, o presione F9 antes de leer un resultado.",
  ],
  noResizing: [
    "This Excel does not let the pane resize a table, as an update with more rows must.",
    "Este Excel no deja que el panel cambie el tamaño de una tabla, como requiere una actualización con más filas.",
  ],
  noResizingFix: [
    "Update Excel. Until then, the pane tells you which table to resize by hand.",
    "Actualice Excel. Mientras tanto, el panel le dirá qué tabla ajustar a mano.",
  ],
  usualDates: [
    "The workbook uses the 1900 date system, as Permuta expects.",
    "El libro usa el sistema de fechas 1900, como espera Permuta.",
  ],
  dates1904: [
    "This workbook uses the 1904 date system, so Permuta reads every date four years and a day early, and its results are wrong.",
    "Este libro usa el sistema de fechas 1904, así que Permuta lee cada fecha cuatro años y un día antes, y sus resultados son incorrectos.",
  ],
  dates1904Fix: [
    "Turn off “Use 1904 date system” in File > Options > Advanced (on a Mac, Preferences > Calculation), then add 1,462 to every date already typed.",
    "Desactive “Usar sistema de fechas 1904” en Archivo > Opciones > Avanzadas (en Mac, Preferencias > Cálculo) y luego sume 1,462 a cada fecha ya capturada.",
  ],
  formatsShow: [
    "A date, a rate and an amount read {shown}. Text stays text.",
    "Una fecha, una tasa y un monto se ven así: {shown}. El texto sigue siendo texto.",
  ],
  formatsOdd: [
    "A date, a rate and an amount read {shown}. They should be 18 September 2024, 7.5125% and 1,234,567.89.",
    "Una fecha, una tasa y un monto se ven así: {shown}. Deberían ser el 18 de septiembre de 2024, 7.5125% y 1,234,567.89.",
  ],
  formatsOddFix: [
    "The values are right. On the sheets that Permuta inserts, choose those cells' format again, under Home > Number.",
    "Los valores son correctos. En las hojas que inserta Permuta, vuelva a elegir el formato de esas celdas, en Inicio > Número.",
  ],
  rounded: [
    "The workbook cuts a figure down to the digits that it shows, which changes every valuation.",
    "El libro recorta cada cifra a los dígitos que muestra, lo que altera toda valuación.",
  ],
  roundedFix: [
    "Turn off “Set precision as displayed” in File > Options > Advanced (on a Mac, Preferences > Calculation), then load your quotes again.",
    "Desactive “Establecer precisión de pantalla” en Archivo > Opciones > Avanzadas (en Mac, Preferencias > Cálculo) y vuelva a cargar sus cotizaciones.",
  ],
  textChanged: ["The workbook changed a text that the pane wrote.", "El libro cambió un texto que escribió el panel."],
  textChangedFix: [
    "Check the ids and terms of each table that the pane inserts.",
    "Revise los identificadores y plazos de cada tabla que inserte el panel.",
  ],
  loaded: ["All {count} functions are loaded.", "Las {count} funciones están cargadas."],
  notLoaded: ["{count} of the functions did not load.", "No se cargaron {count} de las funciones."],
  notLoadedFix: [
    "Check the connection and reopen the workbook. If it lasts, ask whoever deployed Permuta to publish functions.js and functions.json again, from one build.",
    "Revise la conexión y vuelva a abrir el libro. Si persiste, pida a quien instaló Permuta que publique de nuevo functions.js y functions.json, de una misma compilación.",
  ],
  registered: [
    "Cells find the functions, typed as ={name}(…).",
    "Las celdas encuentran las funciones, escritas como ={name}(…).",
  ],
  notRegistered: ["Cells do not reach Permuta's functions.", "Las celdas no llegan a las funciones de Permuta."],
  restart: [
    "Save, close every Excel window, and open the workbook and Permuta again.",
    "Guarde, cierre todas las ventanas de Excel, y vuelva a abrir el libro y Permuta.",
  ],
  clearCache: [
    "Clear Office's add-in cache. On Windows, close Excel and empty %LOCALAPPDATA%\\Microsoft\\Office\\16.0\\Wef. On a Mac, choose Clear Web Cache in the pane's menu. On the web, clear the browser's cache. A sideloaded add-in must then be added again.",
    "Borre la caché de complementos de Office. En Windows, cierre Excel y vacíe %LOCALAPPDATA%\\Microsoft\\Office\\16.0\\Wef. En Mac, elija Borrar caché web en el menú del panel. En la web, borre la caché del navegador. Si agregó el complemento a mano, deberá agregarlo de nuevo.",
  ],
  askServer: [
    "Ask whoever deployed Permuta to check that functions.json and functions.es.json are served with the header Access-Control-Allow-Origin: *.",
    "Pida a quien instaló Permuta que revise que functions.json y functions.es.json se sirvan con el encabezado Access-Control-Allow-Origin: *.",
  ],
  askNamespace: [
    "Ask them to deploy with --namespace, in case this Excel needs a prefix before each function's name.",
    "Pídale que lo instale con --namespace, por si este Excel necesita un prefijo antes del nombre de cada función.",
  ],
  spills: [
    "A formula takes a whole range and spills its result, with no @ added.",
    "Una fórmula toma un rango completo y desborda su resultado, sin que se le agregue @.",
  ],
  intersected: [
    "The workbook stored the formula as {formula}. The @ cuts a range down to one cell.",
    "El libro guardó la fórmula como {formula}. La @ reduce un rango a una sola celda.",
  ],
  intersectedFix: [
    "Delete each @ from Permuta's formulas. If results still do not spill, use Microsoft 365, or Excel 2021 or later.",
    "Borre cada @ de las fórmulas de Permuta. Si aun así los resultados no se desbordan, use Microsoft 365, o Excel 2021 o posterior.",
  ],
  examplesAgree: [
    "Every cell of all {total} examples agrees with a direct call.",
    "Cada celda de los {total} ejemplos coincide con una llamada directa.",
  ],
  examplesDiffer: [
    "{count} of {total} functions differ from a direct call: {names}.",
    "{count} de {total} funciones difieren de una llamada directa: {names}.",
  ],
  examplesFix: [
    "Do not rely on those functions here. If another add-in has the same names, remove it, or have Permuta deployed with --namespace.",
    "No confíe aquí en esas funciones. Si otro complemento tiene los mismos nombres, quítelo, o pida que Permuta se instale con --namespace.",
  ],
  staleList: [
    "Office keeps an older list of functions for up to a day. Restart Excel, and repeat the check.",
    "Office conserva una lista anterior de funciones hasta por un día. Reinicie Excel y repita la prueba.",
  ],
  nameFollows: ["A defined name follows a result that grows.", "Un nombre definido sigue a un resultado que crece."],
  nameStays: [
    "A defined name did not follow a result that grew, so a curve would lose its new quotes.",
    "Un nombre definido no siguió a un resultado que creció, así que una curva perdería sus cotizaciones nuevas.",
  ],
  nameStaysFix: [
    "In Formulas > Name Manager, make each curve's name refer to its first cell and #, such as =Curve!$E$4#.",
    "En Fórmulas > Administrador de nombres, haga que el nombre de cada curva se refiera a su primera celda seguida de #, como =Curva!$E$4#.",
  ],
  blanksEmpty: ["They arrive as blanks.", "Llegan como celdas vacías."],
  blanksZero: [
    "They arrive as 0. Tables of trades allow for that, but a blank among rates or prices reads as zero.",
    "Llegan como 0. Las tablas de operaciones lo toleran, pero un hueco entre tasas o precios se lee como cero.",
  ],
  blanksOther: ["They arrive in a form that changes a result.", "Llegan en una forma que cambia un resultado."],
  blanksFix: [
    "Leave no blank cell inside a range that you give to a function.",
    "No deje celdas vacías dentro de un rango que le dé a una función.",
  ],
  errorsArrive: [
    "An error in one trade fails its own row, and no other.",
    "Un error en una operación hace fallar solo su fila.",
  ],
  errorsFailAll: [
    "An error in one trade fails the whole formula, and does not name the row.",
    "Un error en una operación hace fallar toda la fórmula, sin decir en qué fila está.",
  ],
  errorsFailAllFix: [
    "Update Excel. Until then, find such cells with Home > Find & Select > Go To Special > Formulas > Errors.",
    "Actualice Excel. Mientras tanto, busque esas celdas con Inicio > Buscar y seleccionar > Ir a Especial > Fórmulas > Errores.",
  ],
  errorsHidden: [
    "A trade with an error does not show as an error, so a total could pass over it.",
    "Una operación con error no aparece como error, así que un total podría pasarla por alto.",
  ],
  errorsHiddenFix: [
    "Mend every error cell in your tables, and read the notes of BOOK.NPV, before you use a total.",
    "Corrija cada celda con error de sus tablas, y lea las notas de BOOK.NPV, antes de usar un total.",
  ],
  tableGrows: [
    "A trade entered right under a table is valued with the rest.",
    "Una operación capturada justo debajo de una tabla se valúa con las demás.",
  ],
  tableStays: [
    "A trade entered right under a table was left out until the pane resized the table.",
    "Una operación capturada justo debajo de una tabla quedó fuera hasta que el panel ajustó la tabla.",
  ],
  tableStaysFix: [
    "In File > Options > Proofing > AutoCorrect Options > AutoFormat As You Type, turn on “Include new rows and columns in table”.",
    "En Archivo > Opciones > Revisión > Opciones de Autocorrección > Autoformato mientras escribe, active “Incluir nuevas filas y columnas en la tabla”.",
  ],
  tableCut: [
    "A trade added to a table was left out, even once the table was resized.",
    "Una operación agregada a una tabla quedó fuera, aun después de ajustar la tabla.",
  ],
  tableByHand: [
    "After you add a trade, check that the report lists it.",
    "Después de agregar una operación, revise que aparezca en el reporte.",
  ],
  chartFollows: [
    "It has the pane's series and no other, and follows its cells.",
    "Tiene la serie del panel y ninguna otra, y sigue a sus celdas.",
  ],
  chartDiffers: [
    "A chart of one series has {count}, or does not draw its cells.",
    "Una gráfica de una serie tiene {count}, o no dibuja sus celdas.",
  ],
  chartFix: [
    "The cells are right. Check each inserted chart under Chart Design > Select Data.",
    "Las celdas son correctas. Revise cada gráfica insertada en Diseño de gráfico > Seleccionar datos.",
  ],
  recalculated: [
    "{count} SWAP.NPV formulas followed a change of quotes in {seconds} s.",
    "{count} fórmulas SWAP.NPV siguieron un cambio de cotizaciones en {seconds} s.",
  ],
  slowFix: [
    "Value a table of trades with one BOOK.NPV in place of a formula for each, and keep the pane open.",
    "Valúe una tabla de operaciones con un solo BOOK.NPV en vez de una fórmula por operación, y deje el panel abierto.",
  ],
  stale: ["Formulas did not follow a change of quotes.", "Las fórmulas no siguieron un cambio de cotizaciones."],
  staleFix: [
    "Recalculate with Ctrl+Alt+F9 before you read a result.",
    "Recalcule con Ctrl+Alt+F9 antes de leer un resultado.",
  ],
  argumentCarried: [
    "A table of {carried} cells, the largest tried, arrives whole.",
    "Una tabla de {carried} celdas, la mayor que se probó, llega completa.",
  ],
  argumentLimit: [
    "A table of {carried} cells arrives whole, and one of {refused} does not.",
    "Una tabla de {carried} celdas llega completa, y una de {refused} no.",
  ],
  argumentTooSmall: [
    "Not even a table of {refused} cells arrives whole.",
    "Ni siquiera una tabla de {refused} celdas llega completa.",
  ],
  argumentFix: [
    "Split a larger table among several formulas, or use Excel for Windows or Mac. The pane's own previews have no such limit.",
    "Reparta una tabla más grande entre varias fórmulas, o use Excel para Windows o Mac. Las vistas previas del panel no tienen ese límite.",
  ],
  resultCarried: [
    "A result of {carried} cells, the largest tried, arrives whole.",
    "Un resultado de {carried} celdas, el mayor que se probó, llega completo.",
  ],
  resultLimit: [
    "A result of {carried} cells arrives whole, and one of {refused} does not.",
    "Un resultado de {carried} celdas llega completo, y uno de {refused} no.",
  ],
  resultTooSmall: [
    "Not even a result of {refused} cells arrives whole.",
    "Ni siquiera un resultado de {refused} celdas llega completo.",
  ],
  resultFix: [
    "Ask each formula for fewer rows, or use Excel for Windows or Mac.",
    "Pida menos filas a cada fórmula, o use Excel para Windows o Mac.",
  ],
  cleanedUp: ["It has the sheets and names that it had before.", "Tiene las mismas hojas y nombres que antes."],
  leftBehind: ["It has sheets or names that it did not have before.", "Tiene hojas o nombres que antes no tenía."],
  leftBehindFix: [
    "Delete those that are not yours: a sheet from its tab, and a name in Formulas > Name Manager.",
    "Elimine los que no sean suyos: una hoja desde su pestaña, y un nombre en Fórmulas > Administrador de nombres.",
  ],
} satisfies Record<string, Phrase>;
