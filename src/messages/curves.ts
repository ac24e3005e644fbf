export const curveMessages = {
  notCurve: [
    "This is not a curve. Point at the whole table that CURVE.BUILD spills, such as E4#, or at its defined name.",
    "Esto no es una curva. Señale toda la tabla que derrama CURVE.BUILD, como E4#, o su nombre definido.",
  ],
  curveCut: [
    "The curve's table is cut short. Select all its rows and its {columns} columns.",
    "La tabla de la curva está incompleta. Seleccione todas sus filas y sus {columns} columnas.",
  ],
  curveEdited: [
    "The curve's table was edited or rounded after it was built. Change the quotes and build it again, or paste it again in full.",
    "La tabla de la curva se editó o se redondeó después de construirla. Cambie las cotizaciones y constrúyala otra vez, o péguela de nuevo completa.",
  ],
  curveFromLaterRelease: [
    "The curve has format {version}, from a later Permuta. Update the add-in.",
    "La curva tiene el formato {version}, de un Permuta posterior. Actualice el complemento.",
  ],
  oneCurve: [
    "The range holds {count} curves. Point at one of them.",
    "El rango contiene {count} curvas. Señale una de ellas.",
  ],
  beforeCurve: [
    "{date} is before the curve's date, {curveDate}. Use a later date or an earlier curve.",
    "{date} es anterior a la fecha de la curva, {curveDate}. Use una fecha posterior o una curva anterior.",
  ],
  notAfterCurve: [
    "{term} is not after the curve's date, {curveDate}. Use a later term.",
    "{term} no es posterior a la fecha de la curva, {curveDate}. Use un plazo mayor.",
  ],
  curveDatesDiffer: [
    "The curves have different dates, {first} and {second}. Build them on the same date.",
    "Las curvas tienen fechas distintas, {first} y {second}. Constrúyalas en la misma fecha.",
  ],
  discountCurrency: [
    "The discount curve is in {discount} but the flows are in {currency}. Use a {currency} curve.",
    "La curva de descuento está en {discount} pero los flujos están en {currency}. Use una curva en {currency}.",
  ],
  samePillar: [
    "{first} and {second} both end on {pillar}. Keep one of them.",
    "{first} y {second} vencen ambos el {pillar}. Deje uno de los dos.",
  ],
  tooManyQuotes: [
    "There are {count} quotes; the limit is {limit}. For a vendor's zero curve, use CURVE.FROMZEROS.",
    "Hay {count} cotizaciones; el límite es {limit}. Para la curva cero de un proveedor, use CURVE.FROMZEROS.",
  ],
  cannotFitQuote: [
    "No {method} curve reprices {term} at {rate} (pillar {pillar}) with the other quotes. Check that quote and the one before it.",
    "Ninguna curva {method} reproduce {term} a {rate} (nodo {pillar}) con las demás cotizaciones. Revise esa cotización y la anterior.",
  ],
  zeroTooLow: [
    "{term} at {rate} gives no positive discount factor. Check the rate and the compounding.",
    "{term} a {rate} no da un factor de descuento positivo. Revise la tasa y la capitalización.",
  ],
  parFillNeedsParQuotes: [
    "{method} fills in par rates, which these quotes are not. Use another interpolation.",
    "{method} completa tasas par, y estas cotizaciones no lo son. Use otra interpolación.",
  ],
  exponentialNeedsPositive: [
    "Exponential interpolation needs positive rates, and {term} is {rate}. Use a linear method.",
    "La interpolación exponencial requiere tasas positivas, y {term} es {rate}. Use un método lineal.",
  ],
  tooFewPoints: [
    "{model} needs at least {needed} points with different terms, and there are {count}. Add points or fix parameters.",
    "{model} requiere al menos {needed} puntos con plazos distintos, y hay {count}. Agregue puntos o fije parámetros.",
  ],
  lambdasTooClose: [
    "No second lambda lies 1.5 times away from the fixed one. Fix both, or neither.",
    "Ninguna segunda lambda queda a 1.5 veces de la fijada. Fije ambas o ninguna.",
  ],
  dateNeedsOrigin: [
    "{date} is a date, so it needs the day to count from. Add the option date=, or write a term.",
    "{date} es una fecha y requiere el día desde el cual contar. Agregue la opción date=, o escriba un plazo.",
  ],
  zeroOrBlankTerm: [
    "It is blank or 0. Enter a term, or write 0D for the short rate.",
    "Está vacío o es 0. Escriba un plazo, o 0D para la tasa corta.",
  ],
  shortRateRead: ["The rate at term 0 was read as the short rate.", "La tasa a plazo 0 se leyó como la tasa corta."],
  boundBinds: ["At a bound, which holds the fit back: {names}.", "En un límite, que restringe el ajuste: {names}."],
  bareTermsRead: ["Bare terms were read as {unit}.", "Los plazos sin unidad se leyeron como {unit}."],

  governmentHeaders: [
    "Head the columns: term, coupon, and yield or price; or term, bid and ask.",
    "Ponga encabezados: plazo, cupón, y rendimiento o precio; o plazo, compra y venta.",
  ],
  priceOrYield: [
    "{value} could be a price or a yield in percent. Head the column price or yield, or add the option quote=price or quote=yield.",
    "{value} puede ser un precio o un rendimiento en por ciento. Ponga el encabezado precio o rendimiento, o la opción quote=price o quote=yield.",
  ],
  billTooLong: [
    "No bill runs for more than two years. Give this bond's coupon, in a column headed coupon.",
    "Ningún CETE dura más de dos años. Indique el cupón de este bono, en una columna con el encabezado cupón.",
  ],
  parBondsRead: [
    "Terms past a year were read as bonds whose coupon is their yield.",
    "Los plazos de más de un año se leyeron como bonos con cupón igual a su rendimiento.",
  ],
  pricesAsYields: ["Prices are shown as yields.", "Los precios se muestran como rendimientos."],
  pointsAsPremiums: [
    "FX points are shown as yearly forward premiums.",
    "Los puntos forward se muestran como primas anuales.",
  ],
  notFundingCurve: [
    "It must be an F-TIIE curve that discounts itself. Build it with the market FTIIE and no discount curve.",
    "Debe ser una curva de TIIE de Fondeo que se descuente a sí misma. Constrúyala con el mercado FTIIE y sin curva de descuento.",
  ],
  overnightPoints: [
    "ON and TN go together, with spot two days ahead. Give both or neither.",
    "ON y TN van juntos, con el spot a dos días. Indique ambos o ninguno.",
  ],
  notAfterSpot: [
    "The term does not end after spot. Use a later one.",
    "El plazo no termina después del spot. Use uno mayor.",
  ],
  basisTooWide: [
    "A basis of {value} is too wide. Write it as 15.5bp, or put bp or % in the header.",
    "Un basis de {value} es demasiado amplio. Escríbalo como 15.5pb, o ponga pb o % en el encabezado.",
  ],
  sameCurrency: [
    "Both curves are in {currency}. Build the foreign one with its market, or with an option such as currency=USD.",
    "Ambas curvas están en {currency}. Construya la extranjera con su mercado, o con una opción como currency=USD.",
  ],
  derivedCurve: [
    "This curve has no quotes of its own. Point at the F-TIIE curve that it is derived from.",
    "Esta curva no tiene cotizaciones propias. Señale la curva de TIIE de Fondeo de la que se deriva.",
  ],
  looksMistyped: [
    "{term} at {rate} looks mistyped: its neighbours suggest {expected}.",
    "{term} a {rate} parece mal capturada: sus vecinas sugieren {expected}.",
  ],
  datesAndTerms: [
    "Dates and terms are mixed. Use only dates, or only terms.",
    "Se mezclan fechas y plazos. Use solo fechas, o solo plazos.",
  ],
  outsideTerms: [
    "{term} is outside the terms, {first} to {last}. Add a point, or give flat as the last argument.",
    "{term} está fuera de los plazos, de {first} a {last}. Agregue un punto, o indique flat en el último argumento.",
  ],
  missingRow: [
    "It needs a row named {name}, with its value beside it.",
    "Necesita una fila llamada {name}, con su valor al lado.",
  ],
  quoteHasStarted: [
    "It starts on {start}, before the curve's date, {curveDate}. Remove it, or check the date.",
    "Inicia el {start}, antes de la fecha de la curva, {curveDate}. Quítela, o revise la fecha.",
  ],
  futureNeedsDates: [
    "A future's price needs the dates of its period. Add columns start and end, or give its code, such as SR3 SEP26.",
    "El precio de un futuro requiere las fechas de su periodo. Agregue las columnas inicio y fin, o dé su clave, como SR3 SEP26.",
  ],
  adjustmentTooWide: [
    "{value} is too large for a convexity adjustment. Write it as text, such as 0.8bp, or put bp in the header.",
    "{value} es demasiado para un ajuste de convexidad. Escríbalo como texto, por ejemplo 0.8pb, o ponga pb en el encabezado.",
  ],
  futureVolTooHigh: [
    "{value} is too high. Give the short rate's normal volatility, such as 0.9% or 90bp.",
    "{value} es demasiado alta. Dé la volatilidad normal de la tasa corta, como 0.9% o 90pb.",
  ],
  noFutures: [
    "{option} is for futures, and the quotes have none. Remove it.",
    "{option} es para futuros, y las cotizaciones no tienen ninguno. Quítela.",
  ],
  futuresAsRates: [
    "Futures are stored as rates, with no convexity adjustment.",
    "Los futuros se guardan como tasas, sin ajuste de convexidad.",
  ],
  futuresAdjusted: [
    "Futures are stored as rates, less their convexity adjustment.",
    "Los futuros se guardan como tasas, menos su ajuste de convexidad.",
  ],
  futureFromFixings: [
    "A future whose period has begun is stored as the rate of its remaining days.",
    "Un futuro cuyo periodo ya inició se guarda como la tasa de sus días restantes.",
  ],
  futureWithoutFixings: [
    "A future's period has begun, and its past days are taken at its own rate. Give fixings for the exact figure.",
    "El periodo de un futuro ya inició, y sus días pasados se toman a su misma tasa. Dé fixings para la cifra exacta.",
  ],
  udibonoInPesos: [
    "{value} looks like a price in pesos. Divide it by the day's UDI, or give the yield.",
    "{value} parece un precio en pesos. Divídalo entre la UDI del día, o dé el rendimiento.",
  ],
  pointsOrOutrights: [
    "{value} is near spot, and may be an outright rate. Add the option quote=outright, or quote=points if it is in pips.",
    "{value} está cerca del spot, y puede ser un tipo de cambio forward. Agregue la opción quote=outright, o quote=points si son pips.",
  ],
  pointsTooSmall: [
    "As pips, {value} is far too small for the two curves' rates. Add the option pip=1 if the points are in pesos, or quote=points if they are pips.",
    "Como pips, {value} es muy poco para las tasas de las dos curvas. Agregue la opción pip=1 si los puntos están en pesos, o quote=points si son pips.",
  ],
  notOutright: [
    "{value} is no outright rate beside a spot of {spot}. Correct it, or add the option quote=points.",
    "{value} no es un tipo de cambio forward junto a un spot de {spot}. Corríjalo, o agregue la opción quote=points.",
  ],
} as const;
