export const columnMessages = {
  columnsSyntax: [
    "{value} is not header:meaning. Write columns=Saldo:notional|Puntos:ignore.",
    "{value} no es encabezado:significado. Escriba columns=Saldo:nocional|Puntos:ignorar.",
  ],
  noSuchColumn: [
    "columns= names {value}, and no column has that header. Spell it as the table does, or remove it.",
    "columns= nombra {value}, y ninguna columna tiene ese encabezado. Escríbalo como en la tabla, o quítelo.",
  ],
  notRole: [
    "The column {header} was said to be {name}, which a trade does not have. Use a field such as notional, an option such as spread, or ignore.",
    "Se indicó que la columna {header} es {name}, y una operación no lo tiene. Use un campo como notional, una opción como spread, o ignore.",
  ],
  columnUnplaced: [
    "The column {header} looks like {name}. Say whether it is, with the option columns={label}:{name} or columns={label}:ignore.",
    "La columna {header} parece ser {name}. Indique si lo es, con la opción columns={label}:{name} o columns={label}:ignore.",
  ],
  legUnplaced: [
    "The column {header} may be what you pay or what you receive. Say which, with the option columns={label}:pay or columns={label}:receive.",
    "La columna {header} puede ser lo que usted paga o lo que recibe. Indique cuál, con la opción columns={label}:paga o columns={label}:recibe.",
  ],
  askLeg: [
    "Is the column {header} what you pay or what you receive?",
    "¿La columna {header} es lo que usted paga o lo que recibe?",
  ],
  payColumn: ["What I pay", "Lo que pago"],
  receiveColumn: ["What I receive", "Lo que recibo"],
  rowsAreLegs: [
    "Rows {first} and {second} look like the two legs of one swap. Give each swap one row: keep the fixed leg's, and add the index to it.",
    "Las filas {first} y {second} parecen las dos patas de un swap. Dé una fila a cada swap: deje la de la pata fija, y agréguele el índice.",
  ],
  tableTurned: [
    "The table runs across, so each of its columns was read as a row.",
    "La tabla corre a lo ancho, así que cada columna se leyó como una fila.",
  ],
  missingSide: [
    "No column says who pays the fixed rate. Add one headed side, or name yours with columns=Header:side, or with columns=Header:pay if it is the rate that you pay.",
    "Ninguna columna dice quién paga la tasa fija. Agregue una columna lado, o indique la suya con columns=Encabezado:lado, o con columns=Encabezado:paga si es la tasa que usted paga.",
  ],
  missingTradeColumn: [
    "No column gives {name}. Head one {name}, or name yours with the option columns=Header:{name}.",
    "Ninguna columna da {name}. Encabece una con {name}, o indique la suya con la opción columns=Encabezado:{name}.",
  ],
  columnsBothMean: [
    "The columns {first} and {second} both mean {name}. Keep one, or add the option columns={label}:ignore.",
    "Las columnas {first} y {second} significan {name}. Deje una, o agregue la opción columns={label}:ignore.",
  ],
  columnsDisagree: [
    "{first} and {second} disagree. Mend one, or leave one out, as with the option columns={label}:ignore.",
    "{first} y {second} no coinciden. Corrija una, u omita una, como con la opción columns={label}:ignore.",
  ],
  columnIsNot: [
    "The column {header} does not seem to be {name}. If it is, add the option columns={label}:{name}.",
    "La columna {header} no parece ser {name}. Si lo es, agregue la opción columns={label}:{name}.",
  ],
  columnNotForType: [
    "It does not apply to a trade of type {type}. Clear the cell, or add the option columns={label}:ignore.",
    "No aplica a una operación de tipo {type}. Borre la celda, o agregue la opción columns={label}:ignore.",
  ],
  columnMayBe: ["It looks like {name}. Say whether it is.", "Parece ser {name}. Indique si lo es."],
  columnUnused: ["It is not used.", "No se usa."],
  columnsNotUsed: ["Columns not used: {names}.", "Columnas no usadas: {names}."],
  columnsIdle: ["Columns that some trades do not use: {names}.", "Columnas que algunas operaciones no usan: {names}."],
  rowsLeftOut: ["Rows left out as totals or notes: {rows}.", "Filas omitidas por ser totales o notas: {rows}."],
  amountsMultiplied: [
    "The figures under {column} are read as multiplied by {factor}.",
    "Las cifras de {column} se leen multiplicadas por {factor}.",
  ],
  multipleUnclear: [
    "It is not clear whether {header} is in units, thousands or millions. Say which in its header, or with an option such as columns={label}:millions.",
    "No es claro si {header} está en unidades, miles o millones. Dígalo en su encabezado, o con una opción como columns={label}:millones.",
  ],
  multipliedTooLarge: [
    "In the table's unit, {value} would be {amount}. If it is in whole units, add the option columns={label}:units.",
    "En la unidad de la tabla, {value} sería {amount}. Si está en unidades, agregue la opción columns={label}:unidades.",
  ],
  unitBetweenRows: [
    "{value} gives a unit between rows, and may be meant for only some. Put it in a header or a column, or make two tables.",
    "{value} da una unidad entre filas, y puede ser solo para algunas. Póngala en un encabezado o una columna, o haga dos tablas.",
  ],
  scaleUnclear: [
    "{value} could be {first} or {second}. Write it with % or bp, or put (%), (bp) or (decimal) in its header.",
    "{value} puede ser {first} o {second}. Escríbalo con % o pb, o ponga (%), (pb) o (decimal) en su encabezado.",
  ],
  marginUnclear: [
    "A margin of {value} could be {first} or {second}. Write it with % or bp.",
    "Una sobretasa de {value} puede ser {first} o {second}. Escríbala con % o pb.",
  ],
  spreadOrRate: [
    "Here the rate is a margin over the index, and {value} would be one of {spread}. Put the margin in a column headed spread, with % or bp.",
    "Aquí la tasa es una sobretasa, y {value} sería una de {spread}. Ponga la sobretasa en una columna sobretasa, con % o pb.",
  ],
  spreadOnFixedLeg: [
    "It puts a spread on the fixed leg. Add it to the fixed rate.",
    "Pone una sobretasa en la pata fija. Súmela a la tasa fija.",
  ],
  calledOff: [
    "The trade is marked {value}. Take it out of the table, or add the option columns={label}:ignore to value it.",
    "La operación está marcada {value}. Quítela de la tabla, o agregue la opción columns={label}:ignore para valuarla.",
  ],
  notProduct: [
    "{value} is no product known here. Use {choices}.",
    "{value} no es un producto conocido. Use {choices}.",
  ],
  bondMonthsOrDays: [
    "The coupons may be 182 days apart, as a Bono M's are, or whole months. Write the frequency as 182D or 91D, or as 1, 2 or 4 a year.",
    "Los cupones pueden ser cada 182 días, como los de un Bono M, o por meses. Escriba la frecuencia como 182D o 91D, o como 1, 2 o 4 al año.",
  ],
  forwardNotional: [
    "A forward's notional is its amount in {currency}, and this one is said to be in another currency. Give it in {currency}.",
    "El nocional de un forward es su monto en {currency}, y este se da en otra moneda. Escríbalo en {currency}.",
  ],
  curveMissing: [
    "No curve for {value} was given, only {choices}. Add its table to the curves.",
    "No se dio una curva para {value}, solo {choices}. Agregue su tabla a las curvas.",
  ],
  zeroNotional: [
    "The notional is 0 or blank. Enter it, delete the row, or write the text '0 if it really is zero.",
    "El nocional es 0 o está vacío. Escríbalo, borre la fila, o escriba el texto '0 si de verdad es cero.",
  ],
  notionalIsZero: ["Its notional is 0.", "Su nocional es 0."],
  zeroAmounts: [
    "Amounts that are 0 or blank: {count}, from row {row}.",
    "Montos que son 0 o están vacíos: {count}, desde la fila {row}.",
  ],
  zerosOrBlanks: [
    "{count} of its cells are 0 or blank, and they change the result. Select only the figures, or write true zeros as the text '0.",
    "{count} de sus celdas son 0 o están vacías, y cambian el resultado. Seleccione solo las cifras, o escriba los ceros reales como el texto '0.",
  ],
  lengthUnclear: [
    "{value} could count days, periods, months or years. Write it as 5Y or 65x1, or give the unit with an option such as columns={label}:years.",
    "{value} puede contar días, periodos, meses o años. Escríbalo como 5Y o 65x1, o dé la unidad con una opción como columns={label}:años.",
  ],
  termUnclear: [
    "{value} could count days, periods, months or years. Put the unit in the header, as in Plazo (días), or write terms such as 28D, 13x1 or 5Y.",
    "{value} puede contar días, periodos, meses o años. Ponga la unidad en el encabezado, como en Plazo (días), o escriba plazos como 28D, 13x1 o 5Y.",
  ],
  periodsOfOtherLength: [
    "Its length is {value} periods, and this trade's are not of 28 days. Give its end date, or a term such as 5Y.",
    "Su plazo es de {value} periodos, y los de esta operación no son de 28 días. Dé su vencimiento, o un plazo como 5Y.",
  ],
  monthsOrPeriods: [
    "{count}M could count months or 28-day periods. Write it in periods, as in {count}x1, in years, or as a date.",
    "{count}M puede contar meses o periodos de 28 días. Escríbalo en periodos, como {count}x1, en años, o como fecha.",
  ],
  monthsReadAsPeriods: [
    "Terms such as 13M and 26M were read as 28-day periods: 13x1 and 26x1.",
    "Los plazos como 13M y 26M se leyeron como periodos de 28 días: 13x1 y 26x1.",
  ],
  zerosAsQuotes: [
    "The column {header} holds zero rates, not par quotes. Use CURVE.FROMZEROS, or add the option columns={label}:rate.",
    "La columna {header} tiene tasas cero, no cotizaciones par. Use CURVE.FROMZEROS, o agregue la opción columns={label}:rate.",
  ],
  quotesAsZeros: [
    "The column {header} holds par quotes, not zero rates. Use CURVE.BUILD, or add the option columns={label}:zero.",
    "La columna {header} tiene cotizaciones par, no tasas cero. Use CURVE.BUILD, o agregue la opción columns={label}:zero.",
  ],
  tickerOfOtherMarket: [
    "{value} is a quote of {market}, and this curve is of {wanted}. Build it for {market}, or remove the row.",
    "{value} es una cotización de {market}, y esta curva es de {wanted}. Constrúyala para {market}, o quite la fila.",
  ],
  noGovernmentPaper: [
    "The price vector has no CETES (BI) and no Bonos M (M). Use the government vector.",
    "El vector de precios no tiene CETES (BI) ni Bonos M (M). Use el vector gubernamental.",
  ],
  otherPaperLeftOut: [
    "Rows left out, as neither CETES nor Bonos M, or as a Bono M that matures with a bill: {count}.",
    "Filas omitidas por no ser CETES ni Bonos M, o por ser un Bono M que vence con un CETE: {count}.",
  ],
  volatilityModel: [
    "A volatility of {value} looks like a normal one, and the default model is Black's. Add the option model=normal, or model=black.",
    "Una volatilidad de {value} parece normal, y el modelo por omisión es el de Black. Agregue la opción model=normal, o model=black.",
  ],
  seriesUnnamed: [
    "This table names no index, and another in the range is headed {value}. Head each with its index.",
    "Esta tabla no indica su índice, y otra del rango tiene el encabezado {value}. Encabece cada una con su índice.",
  ],
  flowCurrencies: [
    "This flow is in {value}, and others are in {currency}. Give each currency's flows a table of their own.",
    "Este flujo está en {value}, y otros en {currency}. Ponga los flujos de cada moneda en su propia tabla.",
  ],
  flowsOnOtherCurve: [
    "The flows are in {stated}, and their curve is in {currency}. Give a curve in {stated}.",
    "Los flujos están en {stated}, y su curva en {currency}. Dé una curva en {stated}.",
  ],
  durationInYears: ["Durations are in years. Convert these.", "Las duraciones van en años. Convierta estas."],
  notionalsInUnits: [
    "These notionals are in whole units, and those under {header} are not: convert them before appending.",
    "Estos nocionales están en unidades, y los de {header} no: conviértalos antes de anexarlos.",
  ],
  amortizes: [
    "{value} says that the notional changes, and not how. Give its table in schedules, say amortization=level or equal, or list each period's as 100|80|60.",
    "{value} indica que el nocional cambia, pero no cómo. Dé su tabla en schedules, indique amortization=level o equal, o liste el de cada periodo como 100|80|60.",
  ],
  fixedOrFloating: [
    "It may be a fixed rate or a margin. For a fixed rate give the type fixedloan; put a margin in a column headed spread.",
    "Puede ser una tasa fija o una sobretasa. Para tasa fija indique el tipo fixedloan; ponga una sobretasa en una columna sobretasa.",
  ],
  fixedCertificate: [
    "A certificado at a fixed rate is of type bond, with roll=following. Put a floating one's margin in a column headed spread.",
    "Un certificado a tasa fija es de tipo bond, con roll=following. Ponga la sobretasa de uno variable en una columna sobretasa.",
  ],
  profileOfBalance: [
    "A profile starts from the original amount, and this column holds today's balance. Give the original, or add the option columns={label}:notional if it is.",
    "Un perfil parte del monto original, y esta columna tiene el saldo de hoy. Dé el original, o agregue la opción columns={label}:notional si lo es.",
  ],
  pricesAsQuotes: [
    "The column {header} holds prices, and here rates are needed. A curve of swaps takes a future's price beside its start and end, or its code.",
    "La columna {header} tiene precios, y aquí se requieren tasas. Una curva de swaps acepta el precio de un futuro junto a su inicio y fin, o su clave.",
  ],
  futurePrice: [
    "{value} looks like a future's price. Put it in a column headed price, beside its start and end, or write {value}% if it is a rate.",
    "{value} parece el precio de un futuro. Póngalo en una columna precio, junto a su inicio y fin, o escriba {value}% si es una tasa.",
  ],
  forwardStart: [
    "By the column {header}, this rate starts later, and a zero rate or a yield runs from the curve's date. Remove it, or add the option columns={label}:ignore.",
    "Según la columna {header}, esta tasa inicia después, y una tasa cero o un rendimiento corren desde la fecha de la curva. Quítela, o agregue columns={label}:ignore.",
  ],
  noUdibonos: [
    "The price vector has no Udibonos (S). Use the government vector.",
    "El vector de precios no tiene Udibonos (S). Use el vector gubernamental.",
  ],
  onlyUdibonosKept: ["Rows left out, as no Udibonos: {count}.", "Filas omitidas por no ser Udibonos: {count}."],
  noSecurityColumns: [
    "No column names the securities. Head them tipo valor, emisora and serie, or put all three in one column headed issue.",
    "Ninguna columna identifica los valores. Encabécelas tipo valor, emisora y serie, o ponga los tres en una columna emisión.",
  ],
  notInVector: [
    "The vector has no {value}. Check its type, issuer and series, and that it has not matured.",
    "El vector no tiene {value}. Revise su tipo de valor, emisora y serie, y que no haya vencido.",
  ],
  twiceInVector: [
    "{value} has two prices in the vector, in rows {first} and {second}. Give its type, issuer and series, and a vector of one date.",
    "{value} tiene dos precios en el vector, en las filas {first} y {second}. Dé su tipo de valor, emisora y serie, y un vector de una sola fecha.",
  ],
  zeroLag: [
    "A 0 under {names} is read as no lag, and so is a blank where Excel sends it as 0. Fill in every row.",
    "Un 0 en {names} se lee como sin desfase, igual que un vacío si Excel lo envía como 0. Llene todas las filas.",
  ],
} as const;
