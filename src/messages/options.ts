export const optionMessages = {
  tableMissing: [
    "The curves come with no table of {kind} named {name}. Make it with MARKET.TABLE, and stack it with them.",
    "Las curvas no traen una tabla de {kind} llamada {name}. Créela con MARKET.TABLE y apílela con ellas.",
  ],
  tableName: [
    "{value} could be read as a figure. Start the name with a letter.",
    "{value} podría leerse como cifra. Inicie el nombre con una letra.",
  ],
  tableCut: [
    "A market table is cut short. Select all of it, three columns wide.",
    "Una tabla de mercado está incompleta. Selecciónela toda, con tres columnas.",
  ],
  tableNotForRates: [
    "The strikes of {name} are not rates. Write strikes as 7%, and terms with a unit, as 5Y.",
    "Los strikes de {name} no son tasas. Escriba los strikes como 7%, y los plazos con unidad, como 5Y.",
  ],
  tableNotForFx: [
    "{name} is no table for this pair. It needs Black volatilities by expiry, or by expiry and exchange rate. Deltas are not read.",
    "{name} no es una tabla de este par. Requiere volatilidades de Black por vencimiento, o por vencimiento y tipo de cambio. No se leen deltas.",
  ],
  tableOfCaps: [
    "{name} is by the maturity of caps. If its rows are expiries, head them expiry.",
    "{name} va por plazo de los caps. Si sus filas son vencimientos de opciones, titúlelas expiry.",
  ],
  tableHasModel: [
    "The table {name} has another model or shift. Remove model and volshift, or change the table.",
    "La tabla {name} tiene otro modelo o desplazamiento. Quite model y volshift, o cambie la tabla.",
  ],
  volatilityLayout: [
    "Give expiries down and terms (5Y) or strikes (7%, ATM+50bp) across; or the columns expiry, term or strike, and vol.",
    "Dé los vencimientos hacia abajo y los plazos (5Y) o strikes (7%, ATM+50bp) a lo ancho; o las columnas expiry, term o strike, y vol.",
  ],
  termNeedsUnit: [
    "{value} needs a unit. Write it as 1Y, 6M or 13x1, or put the unit in the header.",
    "{value} requiere unidad. Escríbalo como 1Y, 6M o 13x1, o ponga la unidad en el encabezado.",
  ],
  normalTooLarge: [
    "{value} is too large for a normal volatility. Write it with its unit, as 1.2% or 120bp.",
    "{value} es demasiado para una volatilidad normal. Escríbala con su unidad, como 1.2% o 120bp.",
  ],
  shortRateVol: [
    "{value} is taken as the short rate's normal volatility, which is about 1%. For Black volatilities, give a table of swaptions. If it is meant, add model=normal.",
    "{value} se toma como volatilidad normal de la tasa corta, que ronda 1%. Para volatilidades de Black, dé una tabla de swaptions. Si es correcta, agregue model=normal.",
  ],
  modelTooWide: [
    "With a volatility of {vol}, the model's long rates go beyond any market's. Lower it, or raise the reversion.",
    "Con una volatilidad de {vol}, las tasas largas del modelo exceden las de cualquier mercado. Bájela, o suba la reversión.",
  ],
  notBetween: [
    "{value} is not between {least} and {most}. Check its unit.",
    "{value} no está entre {least} y {most}. Revise su unidad.",
  ],
  needsFixedStrike: [
    "ATM is another strike on each date. Give the one that was agreed.",
    "ATM es otro strike en cada fecha. Dé el que se pactó.",
  ],
  atmSyntax: [
    "{value} is no strike. Write ATM, or ATM+50bp for a rate.",
    "{value} no es un strike. Escriba ATM, o ATM+50bp para una tasa.",
  ],
  fitNeedsSwaptions: [
    "{name} has no swaptions to fit. Give volatilities by expiry and term.",
    "{name} no tiene swaptions que ajustar. Dé volatilidades por vencimiento y plazo.",
  ],
  reversionAssumed: [
    "One swaption cannot tell the reversion, so it is 3%.",
    "Un solo swaption no determina la reversión, así que es 3%.",
  ],
  reversionAtLimit: [
    "The reversion is at its limit. Consider setting it with reversion=.",
    "La reversión está en su límite. Considere fijarla con reversion=.",
  ],
  notPeriodStart: [
    "No period in which the right is open starts on {date}. The nearest starts on {nearest}.",
    "Ningún periodo con el derecho vigente inicia el {date}. El más cercano inicia el {nearest}.",
  ],
  exerciseNotMultiple: [
    "exercise={term} is no whole number of periods of {frequency}. Change it, or list the dates.",
    "exercise={term} no es un número entero de periodos de {frequency}. Cámbielo, o liste las fechas.",
  ],
  missingSwapRate: [
    "The swap rate set on {date} is missing. Give it as the fixing of the period in progress, or as cmsfixings={date}:7.9%.",
    "Falta la tasa swap fijada el {date}. Dela como tasa del periodo en curso, o como cmsfixings={date}:7.9%.",
  ],
  datedRateSyntax: [
    "{value} is no date and rate. Write it as 2026-06-02:7.9%.",
    "{value} no es una fecha y una tasa. Escríbalo como 2026-06-02:7.9%.",
  ],
  quantoNeeds: [
    "A quanto needs vol, fxvol and correlation. Add those that are missing.",
    "Un quanto requiere vol, fxvol y correlation. Agregue los que falten.",
  ],
  quantoInOneCurrency: [
    "A quanto needs a rate of another currency. Give its curve as the other curve.",
    "Un quanto requiere una tasa de otra moneda. Dé su curva como la otra curva.",
  ],
  strikeFar: [
    "The strike {value} is far from the forward, {forward}. Give it in home units for one foreign unit.",
    "El strike {value} está lejos del forward, {forward}. Delo en moneda local por unidad extranjera.",
  ],
  putAboveCall: [
    "The put's strike is above the call's. Swap them.",
    "El strike del put supera al del call. Intercámbielos.",
  ],
  noZeroCostStrike: [
    "No strike pays for it. A call's must be above the forward, {forward}, and a put's below.",
    "Ningún strike lo paga. El de un call debe superar el forward, {forward}, y el de un put quedar debajo.",
  ],
  missingExpiryLevel: [
    "It expired on {date}, and what it paid is not known. Add that date to the history.",
    "Venció el {date}, y no se sabe cuánto pagó. Agregue esa fecha a la historia.",
  ],
  missingPrice: [
    "The table {name} has no price for {date}. Add it.",
    "La tabla {name} no tiene precio del {date}. Agréguelo.",
  ],
  incomeWithoutPrice: [
    "The income of {date} has no price beside it. Add it.",
    "El ingreso del {date} no tiene precio al lado. Agréguelo.",
  ],
  needsPriceTable: [
    "A period ends on {date}, so it needs dated prices. Name a MARKET.TABLE in underlying, and leave level, initial and income blank.",
    "Un periodo termina el {date}, así que requiere precios con fecha. Nombre una MARKET.TABLE en underlying, y deje vacíos level, initial e income.",
  ],
  commodityQuantity: [
    "A commodity swap's notional is a quantity, and this column is money. Add a column quantity.",
    "El nocional de un swap de materias primas es una cantidad, y esta columna es dinero. Agregue una columna quantity.",
  ],
  tablesBorrowed: [
    "The closing tables serve the opening too: {names}.",
    "Las tablas de cierre sirven también a la apertura: {names}.",
  ],
  deliveryBeforeExpiry: [
    "It is delivered on {date}, before it expires. Check both dates.",
    "Se entrega el {date}, antes de vencer. Revise ambas fechas.",
  ],
  incomeEachDay: [
    "Income is paid on {date} and again within days. List each payment once, as an amount.",
    "Hay ingreso el {date} y otro a los pocos días. Liste cada pago una vez, como monto.",
  ],
  recoveryColumn: [
    "The table has a column of recovery. Leave it out, and give recovery apart.",
    "La tabla tiene una columna de recuperación. Exclúyala y dé recovery aparte.",
  ],
  shortPricingPeriod: [
    "The period from {date} is under a week. Start on a month's first day and end on a last, or list the dates.",
    "El periodo desde el {date} no llega a una semana. Inicie el primer día de un mes y termine el último, o liste las fechas.",
  ],
  typeNotInPast: [
    "A trade of type {type} cannot be valued on past dates. Give its changes to HEDGE.EFFECTIVENESS.",
    "Una operación de tipo {type} no se valúa en fechas pasadas. Dé sus cambios a HEDGE.EFFECTIVENESS.",
  ],
  thresholdOnOwn: [
    "Thresholds go on each counterparty's row. Move this one.",
    "Los umbrales van en la fila de cada contraparte. Mueva este.",
  ],
  factorsUnderRates: [
    "Volatilities, prices and spreads whose change is under rates: {names}.",
    "Volatilidades, precios y spreads cuyo cambio va en tasas: {names}.",
  ],
  factorsSameOnBoth: [
    "Volatilities, prices and spreads that are held the same on both dates: {names}.",
    "Volatilidades, precios y spreads que quedan iguales en ambas fechas: {names}.",
  ],
} as const;
