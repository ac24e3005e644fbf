export const bookMessages = {
  trade: ["trade {id}", "operación {id}"],
  dayNumber: ["day {day}", "día {day}"],
  curveNameTwice: [
    "Two different curves are named {name}, counting those that others were built on. Give each its own name with name=, or build all on the same one.",
    "Dos curvas distintas se llaman {name}, contando aquellas sobre las que se construyeron otras. Dé a cada una su nombre con name=, o use la misma en todas.",
  ],
  tooManyCurves: [
    "There are {count} curves; the limit is {limit}. Use fewer.",
    "Hay {count} curvas; el límite es {limit}. Use menos.",
  ],
  whichCurve: [
    "There are several curves. Name this trade's in a column headed curve: {choices}.",
    "Hay varias curvas. Indique la de esta operación en una columna con el encabezado curva: {choices}.",
  ],
  whichIndex: [
    "Trades are running on {indices}, and the fixings name no index. Head a column with each index, or list each index with its rate.",
    "Hay operaciones en curso sobre {indices}, y las tasas no indican su índice. Encabece una columna con cada índice, o liste cada índice con su tasa.",
  ],
  missingExchangeRate: [
    "The exchange rate {pair} is missing. Add it to the options, as {pair}= and the rate.",
    "Falta el tipo de cambio {pair}. Agréguelo a las opciones, como {pair}= y su valor.",
  ],
  exchangeRateImplied: [
    "The other exchange rates already imply {pair}. Remove one.",
    "Los demás tipos de cambio ya implican {pair}. Quite uno.",
  ],
  exchangeRateGone: [
    "The move takes {pair} to zero or below. Use a smaller move, or a relative one.",
    "El movimiento lleva {pair} a cero o menos. Use uno menor, o uno relativo.",
  ],
  tradeCurrency: [
    "The trade says {stated} but its curve is in {currency}. Add a curve in {stated} to the curves, and name it.",
    "La operación dice {stated} pero su curva está en {currency}. Agregue una curva en {stated} a las curvas, e indíquela.",
  ],
  typeNeeds: [
    "A trade of type {type} needs {name}. Add it as a column, or in the column options.",
    "Una operación de tipo {type} requiere {name}. Agréguelo como columna, o en la columna options.",
  ],
  notInPercent: [
    "The column is in percent, and {value} looks like a decimal. Write it as text: {asPercent} or {value}%.",
    "La columna está en por ciento, y {value} parece un decimal. Escríbalo como texto: {asPercent} o {value}%.",
  ],
  zeroOrBlank: [
    "It is 0 or blank, which differ here. Fill in every row, and write a true zero as the text '0.",
    "Es 0 o está vacío, y aquí no es lo mismo. Llene todas las filas, y escriba un cero real como el texto '0.",
  ],
  tooManyBuckets: [
    "That makes {count} buckets; the limit is {limit}. For a vendor's daily curve use by=zero, or a history of a few terms with missing=interpolate.",
    "Serían {count} nodos; el límite es {limit}. Para la curva diaria de un proveedor use by=zero, o una historia de pocos plazos con missing=interpolate.",
  ],
  headerNeedsCurve: [
    "There are several curves, and the column {value} names none. Head it as {example}.",
    "Hay varias curvas, y la columna {value} no indica ninguna. Encabécela como {example}.",
  ],
  historyLacks: [
    "It has no column for {names}. Add them, or use the option missing=interpolate or missing=hold.",
    "No tiene columna para {names}. Agréguelas, o use la opción missing=interpolate o missing=hold.",
  ],
  historyScale: [
    "Its latest figure reads as {value}, and today's is {level}. Check the column's scale, or put % or bp in its header.",
    "Su último dato se lee como {value}, y el de hoy es {level}. Revise la escala de la columna, o ponga % o pb en su encabezado.",
  ],
  shortHistory: [
    "It needs at least {needed} dates without gaps, and has {count}. Add dates, or use gaps=carry.",
    "Requiere al menos {needed} fechas sin huecos, y tiene {count}. Agregue fechas, o use gaps=carry.",
  ],
  relativeCrossesZero: [
    "{name} touches or crosses zero on {date}, so its relative move means nothing. Use shock=absolute.",
    "{name} toca o cruza el cero el {date}, así que su cambio relativo no tiene sentido. Use shock=absolute.",
  ],
  scheduleOutOfOrder: [
    "Its date is not after that of the row before. Sort the table by date, and give each loan an id.",
    "Su fecha no es posterior a la de la fila anterior. Ordene la tabla por fecha y dé un folio a cada crédito.",
  ],
  gapInterpolated: [
    "A missing quote moved in line with its neighbours.",
    "Una cotización faltante se movió como sus vecinas.",
  ],
  gapsInterpolated: [
    "Dates with gaps: {count}. A missing quote moves in line with its neighbours, and a date that lacks a whole curve or an exchange rate is left out.",
    "Fechas con huecos: {count}. Una cotización faltante se mueve como sus vecinas; se omite la fecha a la que le falte una curva entera o un tipo de cambio.",
  ],
  gapCarried: ["A gap keeps the last figure.", "Un hueco conserva el último dato."],
  gapSpanned: ["From {from}; dates left out for gaps: {count}.", "Desde {from}; fechas omitidas por huecos: {count}."],
  gapsSkipped: [
    "Dates left out for gaps: {count}. Each one's move joins the next.",
    "Fechas omitidas por huecos: {count}. El movimiento de cada una se une al siguiente.",
  ],
  gapsCarried: [
    "Dates with gaps, which keep the last figure: {count}.",
    "Fechas con huecos, que conservan el último dato: {count}.",
  ],
  factorsHeld: ["With no history, and held still: {names}.", "Sin historia, y sin movimiento: {names}."],
  factorsInterpolated: [
    "With no history, and moved with their neighbours: {names}.",
    "Sin historia, y movidos con sus vecinos: {names}.",
  ],
  columnsUnused: [
    "Columns that match no quote: {names}.",
    "Columnas que no corresponden a ninguna cotización: {names}.",
  ],
  thinTail: [
    "{count} scenarios are too few for this confidence, so VaR is the worst of them.",
    "{count} escenarios son muy pocos para esta confianza, así que el VaR es el peor de ellos.",
  ],
  moveScale: [
    "{value} has no clear scale. Write it as text, such as {value}bp or {value}%, or put bp in the header.",
    "{value} no tiene una escala clara. Escríbalo como texto, por ejemplo {value}pb o {value}%, o ponga pb en el encabezado.",
  ],
  stressColumn: [
    "The column {value} is not known. Use parallel, twist, a curve's name, a term such as 5Y or SOFR 5Y, an exchange rate given in the options, vol, price, credit, or a table's name.",
    "La columna {value} no se reconoce. Use paralelo, giro, el nombre de una curva, un plazo como 5Y o SOFR 5Y, un tipo de cambio de las opciones, vol, precio, crédito, o el nombre de una tabla.",
  ],
  stressOnDerived: [
    "{name} follows F-TIIE by a rule, and has no quotes to move. Put the move on its F-TIIE curve, {parent}.",
    "{name} sigue a la TIIE de Fondeo por una regla, y no tiene cotizaciones. Ponga el movimiento en su curva F-TIIE, {parent}.",
  ],
  notConfidence: [
    "{value} is not a confidence level. Use one from 50% to under 100%, such as 99%.",
    "{value} no es un nivel de confianza. Use uno de 50% a menos de 100%, como 99%.",
  ],
  blanksDiffer: [
    "Its blank cells do not line up with those of {other}. Fill them in, or delete those rows.",
    "Sus celdas vacías no coinciden con las de {other}. Llénelas, o borre esas filas.",
  ],
  correlationSize: [
    "It must have {size} rows and {size} columns, one for each amount, with no headers.",
    "Debe tener {size} filas y {size} columnas, una por monto, sin encabezados.",
  ],
  notCorrelation: [
    "{value} in column {column} does not fit. Correlations lie from -1 to 1, are 1 on the diagonal, and mirror across it.",
    "{value} en la columna {column} no cuadra. Las correlaciones van de -1 a 1, valen 1 en la diagonal y son simétricas.",
  ],
  impossibleCorrelations: [
    "No data can have these correlations together. Check their signs, or estimate them all from the same dates.",
    "Ningún dato puede tener estas correlaciones a la vez. Revise sus signos, o estímelas todas con las mismas fechas.",
  ],
  scheduleUnmatched: [
    "No trade has the id {value}. Correct it, or add the option unmatched=ignore if the table is of a trade outside this book.",
    "Ninguna operación tiene el id {value}. Corríjalo, o agregue la opción unmatched=ignore si la tabla es de una operación ajena a esta cartera.",
  ],
  scheduleMissing: [
    "schedules has no table with the id {value}. Correct it, or pass the range that holds that table.",
    "schedules no tiene una tabla con el id {value}. Corríjalo, o pase el rango que la contiene.",
  ],
  scheduleNotForType: [
    "A trade of type {type} takes no amortization table. Enter amortizing paper as a loan or a fixedloan.",
    "Una operación de tipo {type} no acepta tabla de amortización. Capture un título amortizable como loan o fixedloan.",
  ],
  scheduleOfOtherSize: [
    "The table starts from {total}, and the trade's notional, {notional}, is none of its balances. Check for missing rows, and the units of both.",
    "La tabla parte de {total}, y el nocional de la operación, {notional}, no es ninguno de sus saldos. Revise si faltan filas, y las unidades de ambos.",
  ],
  scheduleLacksOpening: [
    "The table does not show the balance on this trade's start. Add its repayments, or a first row with that date and balance.",
    "La tabla no muestra el saldo al inicio de esta operación. Agregue sus amortizaciones, o una primera fila con esa fecha y ese saldo.",
  ],
  scheduleStartsLate: [
    "The first period would run from {start} to {first}. Add the rows between, give the trade its frequency, or say stub=long-first if it does.",
    "El primer periodo iría del {start} al {first}. Agregue las filas intermedias, dé a la operación su frecuencia, o indique stub=long-first si así es.",
  ],
  scheduleOffGrid: [
    "The trade pays every {frequency}, and {date} is not one of those dates. List every period's end in the table, or correct the start or the frequency.",
    "La operación paga cada {frequency}, y el {date} no es una de esas fechas. Liste en la tabla el fin de cada periodo, o corrija el inicio o la frecuencia.",
  ],
  scheduleRateIsSpread: [
    "For a floating leg the table's rate is its margin, and {value} looks like a whole rate. Add the option columns={label}:ignore, or list the margins.",
    "En una pata variable la tasa de la tabla es su sobretasa, y {value} parece la tasa total. Agregue la opción columns={label}:ignore, o liste las sobretasas.",
  ],
  balanceBreaks: [
    "The balance is not the one above less the repayment. Correct one of them, or leave one column out.",
    "El saldo no es el anterior menos la amortización. Corrija uno de los dos, o deje fuera una columna.",
  ],
  balanceNegative: [
    "The balance falls below zero here. Check the repayments and their signs.",
    "Aquí el saldo baja de cero. Revise las amortizaciones y sus signos.",
  ],
  limitsNeedVolatility: [
    "A floor or a cap on a loan is an option. Add vol, its volatility; vol=0% counts only what the forward rates would pay.",
    "Un piso o un techo en un crédito es una opción. Agregue vol, su volatilidad; vol=0% cuenta solo lo que pagarían las tasas forward.",
  ],
  udiNotional: [
    "A UDI swap's notional is in UDIs. Give it so, with the UDI of its start in udi.",
    "El nocional de un swap de UDIS va en UDIS. Captúrelo así, con la UDI de su inicio en udi.",
  ],
  floaterFrequency: [
    "This {type} pays every {frequency}. Correct the frequency, or enter paper with other periods as type frn.",
    "Este {type} paga cada {frequency}. Corrija la frecuencia, o capture un título con otros periodos como tipo frn.",
  ],
  notFuturePrice: [
    "{value} is not a future's price. Write it as 93.5, or its rate as 6.5%.",
    "{value} no es el precio de un futuro. Escríbalo como 93.5, o su tasa como 6.5%.",
  ],
  notFutureLength: [
    "{value} is not this contract's length. Use 1M for a monthly one, or 3M for one between IMM dates.",
    "{value} no es el plazo de este contrato. Use 1M para uno mensual, o 3M para uno entre fechas IMM.",
  ],
  fxFixingSyntax: [
    "{value} is not a date and an exchange rate. Write them as 2026-06-30:17.4685.",
    "{value} no es una fecha y un tipo de cambio. Escríbalos como 2026-06-30:17.4685.",
  ],
} as const;
