export const creditMessages = {
  fullRecovery: [
    "A recovery of 100% leaves nothing to lose. Give one below it.",
    "Una recuperación de 100% no deja pérdida. Dé una menor.",
  ],
  noHazard: [
    "No chance of default gives a spread of {spread} at {term}. Check it against the shorter terms and the recovery.",
    "Ninguna probabilidad de incumplimiento da un spread de {spread} a {term}. Revíselo contra los plazos menores y la recuperación.",
  ],
  forwardCds: [
    "Protection that starts on {date} is not valued. A standard swap's starts the day after the trade.",
    "No se valúa una protección que inicia el {date}. La de un swap estándar inicia al día siguiente de pactarse.",
  ],
  notModelled: [
    "The model cannot take one of its flows. Leave the trade out.",
    "El modelo no admite uno de sus flujos. Excluya la operación.",
  ],
  typeNotModelled: [
    "The exposure model cannot take a trade of type {type}. Leave it out, and adjust it apart.",
    "El modelo de exposición no admite una operación de tipo {type}. Exclúyala y ajústela aparte.",
  ],
  exposureNeedsVol: [
    "The volatility of {currency} rates is missing. Give it as vol=1.2%, or give swaptions or a history in volatilities.",
    "Falta la volatilidad de las tasas en {currency}. Dela como vol=1.2%, o dé swaptions o una historia en volatilities.",
  ],
  exposureNeedsFxVol: [
    "The volatility of {pair} is missing. Give it as fxvol=12%, or give a history in volatilities.",
    "Falta la volatilidad de {pair}. Dela como fxvol=12%, o dé una historia en volatilities.",
  ],
  namedFigureSyntax: [
    "{value} names nothing. Give one figure, or one for each name, as in MXN:1.2%|USD:0.9%.",
    "{value} no nombra nada. Dé una cifra, o una por nombre, como en MXN:1.2%|USD:0.9%.",
  ],
  correlationSyntax: [
    "Say what each correlation is between, as in correlation=MXN/USD:30%|MXN/USDMXN:40%.",
    "Diga entre qué es cada correlación, como en correlation=MXN/USD:30%|MXN/USDMXN:40%.",
  ],
  correlationsImpossible: [
    "These correlations cannot all hold at once. Bring them nearer to 0.",
    "Estas correlaciones no pueden darse a la vez. Acérquelas a 0.",
  ],
  noCounterparty: [
    "The trades name no counterparty, and credit has several. Add a column counterparty, or fill it in.",
    "Las operaciones no indican contraparte, y credit tiene varias. Agregue una columna contraparte, o llénela.",
  ],
  partyMissing: [
    "There is no row for {name}. Add it, spelt as in the trades.",
    "No hay fila para {name}. Agréguela, escrita como en las operaciones.",
  ],
  creditTwice: [
    "It gives its credit in two ways. Keep pd, spread, or the spreads by term.",
    "Da su riesgo de crédito de dos formas. Deje pd, spread, o los spreads por plazo.",
  ],
  creditBlank: ["It has no pd and no spread. Fill one in.", "No tiene pd ni spread. Llene uno."],
  noDefaultRisk: [
    "{name} has a pd or a spread of 0, and so no adjustment.",
    "{name} tiene pd o spread de 0, así que no tiene ajuste.",
  ],
  recoveryAssumed: ["With no column for it, recovery is 40%.", "Sin una columna que la dé, la recuperación es 40%."],
  noOwnCredit: ["With no row named own, dva is 0.", "Sin una fila llamada propio, el dva es 0."],
  zeroTakenAsZero: [
    "A 0 in {names} counts as 0. For a blank, write none.",
    "Un 0 en {names} cuenta como 0. Para un vacío, escriba ninguno.",
  ],
  outsideNetting: [
    "Loans, paper and futures have no exposure here: {names}.",
    "Los créditos, valores y futuros no tienen exposición aquí: {names}.",
  ],
  modelUsed: ["Volatilities: {vols}. Reversion: {reversion}.", "Volatilidades: {vols}. Reversión: {reversion}."],
  correlationsUsed: ["Correlations: {correlations}.", "Correlaciones: {correlations}."],
  simulationError: [
    "The totals' standard errors are at most {cva} (cva) and {dva} (dva).",
    "Los errores estándar de los totales son a lo más {cva} (cva) y {dva} (dva).",
  ],
} as const;
