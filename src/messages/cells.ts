export const cellMessages = {
  row: ["row {row}", "fila {row}"],
  eitherOr: ["{others} or {last}", "{others} o {last}"],
  column: ["column {column}", "columna {column}"],
  internal: [
    "Permuta met a fault of its own ({detail}). Please report it with the formula.",
    "Permuta tuvo una falla interna ({detail}). Repórtela junto con la fórmula.",
  ],
  notFinite: [
    "The result is not a finite number. Check the size of the rates and terms.",
    "El resultado no es un número finito. Revise la magnitud de las tasas y los plazos.",
  ],
  tooManyCells: [
    "The result would have {cells} cells; the limit is {limit}. Ask for fewer rows.",
    "El resultado tendría {cells} celdas; el límite es {limit}. Pida menos filas.",
  ],
  tooManyRows: [
    "It has {count} rows; the limit is {limit}. Use fewer.",
    "Tiene {count} filas; el límite es {limit}. Use menos.",
  ],
  errorCell: ["The cell holds {code}. Mend that cell first.", "La celda contiene {code}. Corrija primero esa celda."],
  blank: ["It is blank. Enter a value.", "Está vacío. Escriba un valor."],
  oneCell: ["It takes one cell, not a range of {count}.", "Acepta una celda, no un rango de {count}."],
  oneColumn: ["It takes one column or one row of cells.", "Acepta una sola columna o fila de celdas."],
  shapesDiffer: [
    "The ranges do not line up: {shapes}. Give them the same size, or single cells.",
    "Los rangos no coinciden: {shapes}. Use el mismo tamaño o celdas sueltas.",
  ],
  lengthsDiffer: [
    "{first} has {firstCount} values and {second} has {secondCount}. Give them the same length.",
    "{first} tiene {firstCount} valores y {second} tiene {secondCount}. Use la misma longitud.",
  ],
  notNumber: [
    "{value} is not a number. Write it as 1000000 or 1,000,000.00.",
    "{value} no es un número. Escríbalo como 1000000 o 1,000,000.00.",
  ],
  notWhole: [
    "{value} must be a whole number from {least} to {most}.",
    "{value} debe ser un número entero de {least} a {most}.",
  ],
  notPositive: ["{value} must be above zero.", "{value} debe ser mayor que cero."],
  negative: ["{value} must not be negative.", "{value} no debe ser negativo."],
  notRate: [
    "{value} is not a rate. Write 0.075, 7.5% or 125bp.",
    "{value} no es una tasa. Escriba 0.075, 7.5% o 125pb.",
  ],
  rateAboveOne: [
    "{value} would be a rate of {asPercent}. For {value} percent, write {value}%.",
    "{value} sería una tasa de {asPercent}. Para {value} por ciento, escriba {value}%.",
  ],
  mixedScales: [
    "The rates mix scales: {small} in row {smallRow} and {large} in row {largeRow}. Write all as decimals, or all in percent under a header with %.",
    "Las tasas mezclan escalas: {small} en la fila {smallRow} y {large} en la fila {largeRow}. Escriba todas en decimales, o todas en por ciento bajo un encabezado con %.",
  ],
  percentHeaderOnDecimals: [
    "The header says % but the values look like decimals ({value}). If they are, write (decimal) there instead. If not, write them as text, such as {value}%.",
    "El encabezado dice % pero los valores parecen decimales ({value}). Si lo son, escriba ahí (decimal). Si no, escríbalos como texto, por ejemplo {value}%.",
  ],
  zeroRate: [
    "The rate is 0 or blank. Enter it, delete the row, or write the text '0% if it really is zero.",
    "La tasa es 0 o está vacía. Escríbala, borre la fila, o escriba el texto '0% si de verdad es cero.",
  ],
  notDate: [
    "{value} is not a date. Use a date cell, or text such as 2026-06-30 or 30-jun-26.",
    "{value} no es una fecha. Use una celda de fecha, o un texto como 2026-06-30 o 30-jun-26.",
  ],
  ambiguousDate: [
    "{value} could be day first or month first. Use a date cell, or write it as 2026-06-30.",
    "En {value} no se distingue el día del mes. Use una celda de fecha, o escríbala como 2026-06-30.",
  ],
  dateOutOfRange: [
    "Dates must lie from {first} to {last}. Check the date or shorten the term.",
    "Las fechas deben estar entre {first} y {last}. Revise la fecha o acorte el plazo.",
  ],
  notTerm: [
    "{value} is not a term. Write 130x1, 28D, 26W, 6M, 1.5Y, a date or a number of days.",
    "{value} no es un plazo. Escriba 130x1, 28D, 26W, 6M, 1.5Y, una fecha o un número de días.",
  ],
  notTenor: [
    "{value} is not a length of time. Write 28D, 1x1, 3M or 1Y.",
    "{value} no es un periodo. Escriba 28D, 1x1, 3M o 1Y.",
  ],
  fractionOfDay: [
    "{value} is a fraction of a day. For half a year, write 0.5Y.",
    "{value} es una fracción de día. Para medio año, escriba 0.5Y.",
  ],
  fractionOfMonth: [
    "{value} is not a whole number of months. Write it in days, such as 475D, or as a date.",
    "{value} no es un número entero de meses. Escríbalo en días, como 475D, o como fecha.",
  ],
  unitsDisagree: [
    "The header says {header} but the option says terms={option}. Remove one.",
    "El encabezado dice {header} pero la opción dice terms={option}. Quite uno.",
  ],
  notChoice: ["{value} is not known here. Use {choices}.", "{value} no se reconoce aquí. Use {choices}."],
  notSide: [
    "{value} does not say who pays the fixed rate. Write pay or receive.",
    "{value} no dice quién paga la tasa fija. Escriba pay (paga) o receive (recibe).",
  ],
  notCurrency: [
    "{value} is not a currency. Write three letters, such as MXN.",
    "{value} no es una moneda. Escriba tres letras, como MXN.",
  ],
  optionSyntax: [
    "{value} is not name=value. Write options as frequency=6M; daycount=30/360, or as a range of two columns.",
    "{value} no es nombre=valor. Escriba las opciones como frequency=6M; daycount=30/360, o como un rango de dos columnas.",
  ],
  unknownOption: [
    "{value} is not an option here. Remove it; the function's help lists its options.",
    "{value} no es una opción aquí. Quítela; la ayuda de la función lista sus opciones.",
  ],
  misspeltOption: [
    "{value} is not an option here. The nearest is {nearest}.",
    "{value} no es una opción aquí. La más parecida es {nearest}.",
  ],
  optionTwice: ["{name} is given twice. Keep one.", "{name} aparece dos veces. Deje una."],
  optionNeeds: [
    "{option} needs {needed}. Add it, or remove {option}.",
    "{option} requiere {needed}. Agréguelo o quite {option}.",
  ],
  optionConflict: ["{option} cannot go with {other}. Remove one.", "{option} no puede ir con {other}. Quite uno."],
  emptyTable: [
    "It has no rows of data. Select the table's cells.",
    "No tiene filas de datos. Seleccione las celdas de la tabla.",
  ],
  tableColumns: [
    "It has {count} columns. It takes {expected}, in that order or under those headers.",
    "Tiene {count} columnas. Acepta {expected}, en ese orden o bajo esos encabezados.",
  ],
  missingColumn: ["It needs a column headed {name}.", "Necesita una columna con el encabezado {name}."],
  columnTwice: ["Two columns mean {name}. Keep one.", "Dos columnas significan {name}. Deje una."],
  bidAskApart: [
    "{bid} and {ask} are too far apart for a bid and an ask. Check both.",
    "{bid} y {ask} están demasiado lejos para ser compra y venta. Revise ambas.",
  ],
  dateTwice: [
    "{date} appears twice with different values. Keep one.",
    "{date} aparece dos veces con valores distintos. Deje uno.",
  ],
  endNotAfterStart: [
    "The end, {end}, is not after the start, {start}. Check both.",
    "El fin, {end}, no es posterior al inicio, {start}. Revise ambos.",
  ],
  tooManyPeriods: [
    "The schedule has more than {limit} periods. Use a longer frequency.",
    "El calendario de pagos tiene más de {limit} periodos. Use una frecuencia más larga.",
  ],
  tooManyHolidays: [
    "There are {count} holidays; the limit is {limit}. List only those that the calendar lacks.",
    "Hay {count} días inhábiles; el límite es {limit}. Liste solo los que le falten al calendario.",
  ],
  longClosure: [
    "The holidays close the market for more than 200 days in a row. Check the list.",
    "Los días inhábiles cierran el mercado más de 200 días seguidos. Revise la lista.",
  ],
  noHolidays: ["No weekday from {from} to {to} is a holiday.", "Ningún día entre semana de {from} a {to} es inhábil."],
  cancelled: ["The calculation was cancelled.", "Se canceló el cálculo."],
  tooManyErrors: [
    "{count} errors are more than Excel carries. The first, in row {row}: {first}",
    "{count} errores son más de los que admite Excel. El primero, en la fila {row}: {first}",
  ],
  resultTooLarge: [
    "The result would take {megabytes} MB, and Excel carries 5 MB in a call. Ask for fewer rows.",
    "El resultado ocuparía {megabytes} MB, y Excel admite 5 MB por llamada. Pida menos filas.",
  ],
  tooLarge: ["{value} is too large to be meant. Check the cell.", "{value} es demasiado grande. Revise la celda."],
  noOptions: [
    "{value} is not an option here, where there are none. Remove it.",
    "{value} no es una opción aquí, donde no hay ninguna. Quítela.",
  ],
} as const;
