export const libraryMessages = {
  notKind: [
    "{value} is not of the type {type}. Make one with {maker}.",
    "{value} no es del tipo {type}. Cree uno con {maker}.",
  ],
  notType: [
    "{value} is not of the type {type}. Pass one that is.",
    "{value} no es del tipo {type}. Pase uno que lo sea.",
  ],
  notSerial: [
    "{value} is not a date. Pass Excel's serial number, as dayOf(2026, 6, 30) gives it.",
    "{value} no es una fecha. Pase el número de serie de Excel, como lo da dayOf(2026, 6, 30).",
  ],
  notDecimal: [
    "{value} would be {asPercent}. Pass rates as decimals, such as 0.075 for 7.5%.",
    "{value} sería {asPercent}. Pase las tasas como decimales, por ejemplo 0.075 para 7.5%.",
  ],
  missingField: ["It is missing. Give it a value.", "Falta. Dele un valor."],
  unknownField: ["{value} is not a field here. Use {choices}.", "{value} no es un campo aquí. Use {choices}."],
  mixedCurrencies: [
    "The flows are in {first} and in {second}, which do not add up. Value them in todayIn(market), with their exchange rate.",
    "Los flujos están en {first} y en {second}, que no se suman. Valúelos en todayIn(market), con su tipo de cambio.",
  ],
  curveNotNamed: [
    "The market has several curves. Name one in the field curve: {choices}.",
    "El mercado tiene varias curvas. Indique una en el campo curve: {choices}.",
  ],
  curveOfOtherIndex: [
    "The conventions are of {index}, and the curve {name} is of {other}. Use the curve's conventions, or another curve.",
    "Las convenciones son de {index}, y la curva {name} es de {other}. Use las convenciones de la curva, u otra curva.",
  ],
  noSuchQuote: [
    "The curve {name} has no quote at {term}. Use the term of one of its quotes.",
    "La curva {name} no tiene cotización en {term}. Use el plazo de una de sus cotizaciones.",
  ],
  notTradedAtPar: [
    "A trade of type {type} has a price, and no par rate. Value it as it is.",
    "Una operación de tipo {type} tiene precio, y no tasa par. Valúela tal cual.",
  ],
} as const;
