export const closeMessages = {
  closingNotLater: [
    "The closing curves ({closing}) must be later than the opening ones ({opening}). Check their dates and their order.",
    "Las curvas de cierre ({closing}) deben ser posteriores a las de apertura ({opening}). Revise sus fechas y su orden.",
  ],
  needsDatedFixings: [
    "Two dates need the fixings as a table of date and rate, not one rate.",
    "Dos fechas requieren las tasas observadas en una tabla de fecha y tasa, no una sola tasa.",
  ],
  noColumnHeaded: [
    "No column of the trades is headed {value}. Spell it as the table does.",
    "Ninguna columna de las operaciones se llama {value}. Escríbalo como en la tabla.",
  ],
  whichColumn: [
    "Either {first} or {second} could be meant. Say which with {option}=.",
    "Puede ser {first} o {second}. Indique cuál con {option}=.",
  ],
  marksFrom: [
    "The marks are those of {name}, in {currency}.",
    "La valuación del banco es la de {name}, en {currency}.",
  ],
  marksReversed: [
    "The marks seem to have the other sign. If so, change markside= between ours and bank.",
    "Las valuaciones del banco parecen tener el signo contrario. Si es así, cambie signo= entre propio y banco.",
  ],
  marksCurrency: [
    "The book has several currencies. Put that of {name} in its header, as in MTM (MXN).",
    "La cartera tiene varias monedas. Ponga la de {name} en su encabezado, como en MTM (MXN).",
  ],
  noTradeDates: [
    "No column gives the trade date, so no trade counts as new.",
    "Ninguna columna da la fecha de concertación, así que ninguna operación cuenta como nueva.",
  ],
  notYetTraded: [
    "Traded after this date, so left at 0: {names}.",
    "En 0 por concertarse después de esta fecha: {names}.",
  ],
  mayBeCancelled: [
    "Taken as not cancelled, though a date to do so has passed: {names}.",
    "Sin cancelar, según se supone, aunque ya pasó una fecha para hacerlo: {names}.",
  ],
  hasExpired: [
    "Expired, so left at 0: {names}. List any swap or forward that an exercise gave.",
    "En 0 por haber vencido: {names}. Agregue los swaps o forwards que resulten de un ejercicio.",
  ],
  exchangeRateHeld: [
    "{pair} is the same on both dates. Give the opening rate and the closing one, as in {pair}=17.5|18.1.",
    "{pair} es igual en las dos fechas. Dé el de apertura y el de cierre, como en {pair}=17.5|18.1.",
  ],
  twoExchangeRates: [
    "Give two figures: the opening rate, then the closing one.",
    "Dé dos cifras: la de apertura y luego la de cierre.",
  ],
  missingFinalLevel: [
    "It has expired. Give the rate or price that it ended at, as in final={id}:17.62.",
    "Ya venció. Dé su tasa o precio final, como en final={id}:17.62.",
  ],
  finalSyntax: [
    "{value} must be a trade's id, a colon and its final rate or price, as in F1:17.62.",
    "{value} debe ser el folio de una operación, dos puntos y su tasa o precio final, como en F1:17.62.",
  ],
  noSuchTrade: ["No trade has the id {value}.", "Ninguna operación tiene el folio {value}."],
  whichLoan: [
    "The table has {count} floating loans. Name one with loan= and its id.",
    "La tabla tiene {count} créditos a tasa variable. Indique uno con credito= y su folio.",
  ],
  notFloatingLoan: [
    "This is no floating-rate loan. Give it the type loan, with its spread as the rate.",
    "No es un crédito a tasa variable. Póngale el tipo crédito, con su sobretasa como tasa.",
  ],
  noPeriodToHedge: [
    "Every period of this loan has begun, so none is left to hedge.",
    "Todos los periodos de este crédito ya empezaron; no queda ninguno por cubrir.",
  ],
  hypothetical: ["hypothetical", "hipotético"],
  hedgeFrom: [
    "The period in progress is left out: the hedge and these figures start on {date}.",
    "Se excluye el periodo en curso: la cobertura y estas cifras empiezan el {date}.",
  ],
  loanHasLimits: [
    "The loan's own floor or cap stays in force, and no hedge here offsets it.",
    "El piso o techo del propio crédito sigue vigente, y ninguna de estas coberturas lo compensa.",
  ],
  floatingLoanForValue: [
    "A floating loan's value hardly moves, so this does not fix its interest. To fix its payments use HEDGE.LOAN.",
    "El valor de un crédito variable casi no cambia, así que esto no fija sus intereses. Para fijar sus pagos use HEDGE.LOAN.",
  ],
  designationMissing: [
    "The history has no full row for {date}, the day of designation. Add that day's quotes.",
    "La historia no tiene una fila completa del {date}, día de la designación. Agregue las cotizaciones de ese día.",
  ],
} as const;
