import type { Phrase } from "../../../text";

export const EXPLAIN_TEXT = {
  tab: ["Explain", "Explicar"],
  indirect: ["This formula takes its figures from:", "Esta fórmula toma sus cifras de:"],
  purpose: ["The flows behind a cell, or why it fails", "Los flujos detrás de una celda, o por qué falla"],
  intro: [
    "Select a cell to see the cash flows behind its value, or the cause of its error.",
    "Seleccione una celda para ver los flujos detrás de su valor, o la causa de su error.",
  ],
  explain: ["Explain the selected cell", "Explicar la celda seleccionada"],
  changed: ["Cells have changed since. Explain it again.", "Hubo cambios en las celdas. Vuelva a explicarla."],
  empty: ["The cell is empty.", "La celda está vacía."],
  typed: ["The cell holds a value, not a formula.", "La celda contiene un valor, no una fórmula."],
  foreign: [
    "The formula calls none of Permuta's functions. Select one of the cells that it uses.",
    "La fórmula no usa funciones de Permuta. Seleccione una de las celdas de las que depende.",
  ],
  arguments: ["Arguments", "Argumentos"],
  size: ["{rows} × {columns} cells", "{rows} × {columns} celdas"],
  flows: ["Cash flows", "Flujos"],
  allColumns: ["Every column", "Todas las columnas"],
  payment: ["Payment", "Pago"],
  fixed: ["fixed", "fija"],
  floating: ["floating", "variable"],
  other: ["other", "otra"],
  fee: ["fee", "comisión"],
  home: ["home", "local"],
  foreignLeg: ["foreign", "extranjera"],
  notional: ["notional", "nocional"],
  amount: ["Amount", "Monto"],
  value: ["Present value", "Valor presente"],
  total: ["The present values add up to {total}.", "Los valores presentes suman {total}."],
  clean: [
    "Less {accrued} of accrued interest, that is {clean}.",
    "Menos {accrued} de intereses devengados, quedan {clean}.",
  ],
  agrees: ["That is the value in the cell.", "Es el valor de la celda."],
  atPar: ["At this rate or spread the swap is worth zero.", "Con esta tasa o sobretasa, el swap vale cero."],
  atParPerMillion: ["For paying this rate on 1,000,000.", "Para quien paga esta tasa sobre 1,000,000."],
  oneTrade: ["For the trade in this row, netted by date.", "De la operación de esta fila, netos por fecha."],
  wholeBook: ["For the whole book, netted by date.", "De toda la cartera, netos por fecha."],
  expected: ["An option's amounts are expected values.", "Los montos de una opción son valores esperados."],
  withRight: [
    "The swap's flows, as if it were not cancelled. The right's expected value is added on its last date.",
    "Los flujos del swap, como si no se cancelara. El valor esperado del derecho se suma en su última fecha.",
  ],
  protection: [
    "Each flow is a period's expected loss less its expected coupon. They add up to the value, which is not the upfront.",
    "Cada flujo es la pérdida esperada de un periodo menos su cupón esperado. Suman el valor, que no es el pago inicial.",
  ],
  wholeSwap: ["For the whole swap, before any of it is ended.", "Del swap completo, antes de terminar parte alguna."],
  inUdis: ["In UDIs.", "En UDIS."],
  noFlows: ["The cell could not be worked through. {cause}", "No se pudo desglosar la celda. {cause}"],
  disagrees: [
    "The flows that the pane found do not add up to this value, so it does not show them.",
    "Los flujos que encontró el panel no suman este valor, así que no los muestra.",
  ],
  stale: [
    "The cell does not show what its formula gives with today's inputs.",
    "La celda no muestra lo que da su fórmula con los datos actuales.",
  ],
  recalculate: [
    "Enter the formula again, or recalculate the workbook (Ctrl+Alt+F9 in Excel).",
    "Vuelva a escribir la fórmula o recalcule el libro (Ctrl+Alt+F9 en Excel).",
  ],
  manyAlike: [
    "Many cells of the result show the same. Select another in its row.",
    "Muchas celdas del resultado muestran lo mismo. Seleccione otra de su fila.",
  ],
  calculatedArgument: [
    "The argument {name} is a calculation, {text}. Put it in a cell of its own, and refer to that cell.",
    "El argumento {name} es un cálculo, {text}. Póngalo en una celda aparte y haga referencia a ella.",
  ],
  inherited: ["The error comes from {source}, which shows {code}.", "El error viene de {source}, que muestra {code}."],
  inheritedAdvice: [
    "Select {source} and explain it. Once it is mended, this cell follows.",
    "Seleccione {source} y explíquela. Al corregirla, esta celda se actualiza.",
  ],
  rowsCounted: [
    "Rows count from the top of the argument's range.",
    "Las filas se cuentan desde el inicio del rango del argumento.",
  ],
  pastedError: [
    "The cell holds an error as a value, with no formula.",
    "La celda contiene un error como valor, sin fórmula.",
  ],
  pastedErrorAdvice: [
    "Type the value, or paste it again from a mended source.",
    "Escriba el valor, o vuelva a pegarlo ya corregido.",
  ],
  unknownFunction: ["There is no function {name}.", "No existe la función {name}."],
  didYouMean: ["The nearest is {name}.", "La más parecida es {name}."],
  unknownName: ["{name} is not a name in this workbook.", "{name} no es un nombre de este libro."],
  unknownNameAdvice: [
    'If it is text, put it in quotes: "{name}". Otherwise check its spelling, or define the name.',
    'Si es texto, póngalo entre comillas: "{name}". Si no, revise cómo está escrito o defina el nombre.',
  ],
  otherName: [
    "The workbook does not know one of the formula's functions.",
    "El libro no reconoce una de las funciones de la fórmula.",
  ],
  otherNameAdvice: [
    "Check their spelling. If Permuta's functions fail in other cells too, run the self-test.",
    "Revise cómo están escritas. Si las funciones de Permuta fallan también en otras celdas, ejecute la autoprueba.",
  ],
  savedName: [
    "The formula was saved with an add-in that is not loaded now, or that had another address.",
    "La fórmula se guardó con un complemento que no está cargado, o que tenía otra dirección.",
  ],
  notRegistered: [
    "{name} is one of Permuta's functions, but the workbook did not find it.",
    "{name} es una función de Permuta, pero el libro no la encontró.",
  ],
  needsNamespace: ["Here it must be typed as {name}.", "Aquí debe escribirse como {name}."],
  runCheck: ["Run the self-test.", "Ejecute la autoprueba."],
  otherCellsFail: ["Do other cells fail too?", "¿Fallan también otras celdas?"],
  tooLarge: [
    "Excel on the web shows #CALC! when a function's arguments have too many cells.",
    "Excel para la web muestra #¡CALC! cuando los argumentos de una función tienen demasiadas celdas.",
  ],
  tooLargeAdvice: [
    "Refer only to the cells in use, split the table, or use Excel for Windows or Mac. The self-test measures the limit.",
    "Use solo las celdas ocupadas, divida la tabla, o use Excel para Windows o Mac. La autoprueba mide el límite.",
  ],
  spill: ["The result is a table, and has no room.", "El resultado es una tabla y no tiene espacio."],
  spillNeeds: ["The result is a table that needs {range}.", "El resultado es una tabla que necesita {range}."],
  spillBlockers: ["Clear or move {cells}, or move the formula.", "Borre o mueva {cells}, o mueva la fórmula."],
  spillAdvice: [
    "Clear the cells below and to the right. A result cannot spill into merged cells, inside an Excel table or past the sheet's edge.",
    "Borre las celdas de abajo y de la derecha. Un resultado no se desborda en celdas combinadas, dentro de una tabla de Excel ni más allá del borde de la hoja.",
  ],
  reference: [
    "The formula refers to a deleted cell, or puts # after a cell that does not spill. Choose the range again.",
    "La fórmula usa una celda eliminada, o pone # tras una celda que no se desborda. Vuelva a elegir el rango.",
  ],
  division: [
    "The formula divides by zero or by an empty cell.",
    "La fórmula divide entre cero o entre una celda vacía.",
  ],
  number: [
    "A number in the formula is too large, or has no meaning there.",
    "Un número de la fórmula es demasiado grande o no tiene sentido ahí.",
  ],
  busy: [
    "The cell is still being calculated. Wait, then explain it again.",
    "La celda aún se está calculando. Espere y vuelva a explicarla.",
  ],
  noMessage: [
    "The pane could not run the formula to find its message.",
    "El panel no pudo ejecutar la fórmula para obtener su mensaje.",
  ],
  notFromUs: [
    "Permuta's functions give no error with these inputs: it comes from the rest of the formula, or the cell is out of date.",
    "Las funciones de Permuta no dan error con estos datos: viene del resto de la fórmula, o la celda no está actualizada.",
  ],
  foreignError: [
    "The error arises in this formula, which calls none of Permuta's functions.",
    "El error nace en esta fórmula, que no usa funciones de Permuta.",
  ],
} satisfies Record<string, Phrase>;
