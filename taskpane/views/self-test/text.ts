import type { Phrase } from "../../../text";

export const CHECK_TEXT = {
  title: ["Self-check", "Diagnóstico"],
  intro: [
    "If cells show #NAME?, or dates look four years out, start here. In Excel it adds a hidden sheet and removes it.",
    "Si las celdas muestran #¿NOMBRE?, o las fechas parecen desfasadas cuatro años, empiece aquí. En Excel agrega una hoja oculta y la quita.",
  ],
  run: ["Run the self-check", "Ejecutar el diagnóstico"],
  failed: ["A check could not run. {cause}", "No se pudo hacer una de las pruebas. {cause}"],
  loaded: ["All {count} functions are loaded.", "Las {count} funciones están cargadas."],
  notLoaded: [
    "{count} of the functions did not load. Check the connection and reopen the workbook. If it lasts, ask whoever deployed Permuta to publish functions.js and functions.json again, from one build.",
    "No se cargaron {count} de las funciones. Revise la conexión y vuelva a abrir el libro. Si persiste, pida a quien instaló Permuta que publique de nuevo functions.js y functions.json, de una misma compilación.",
  ],
  registered: [
    "Cells find the functions, typed as ={name}(…). If one still shows #NAME?, enter its formula again, or select it and explain it.",
    "Las celdas encuentran las funciones, escritas como ={name}(…). Si alguna aún muestra #¿NOMBRE?, vuelva a escribir su fórmula, o selecciónela y explíquela.",
  ],
  notRegistered: [
    "The workbook has not taken Permuta's functions, so cells show #NAME?. Try these in order:",
    "El libro no ha registrado las funciones de Permuta, por lo que las celdas muestran #¿NOMBRE?. Pruebe en este orden:",
  ],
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
  usualDates: [
    "The workbook uses the 1900 date system, as Permuta expects.",
    "El libro usa el sistema de fechas 1900, como espera Permuta.",
  ],
  dates1904: [
    "This workbook uses the 1904 date system, so Permuta reads every date four years and a day early, and its results are wrong. Turn off “Use 1904 date system” in File > Options > Advanced (on a Mac, Preferences > Calculation), then add 1,462 to every date already typed.",
    "Este libro usa el sistema de fechas 1904, así que Permuta lee cada fecha cuatro años y un día antes, y sus resultados son incorrectos. Desactive “Usar sistema de fechas 1904” en Archivo > Opciones > Avanzadas (en Mac, Preferencias > Cálculo) y luego sume 1,462 a cada fecha ya capturada.",
  ],
} satisfies Record<string, Phrase>;
