export const productMessages = {
  missingFixing: [
    "The {index} fixing of {date} is missing. Add it to fixings: a table of date and rate, or one rate for the period in progress.",
    "Falta la tasa {index} del {date}. Agréguela en fixings: una tabla de fecha y tasa, o una sola tasa para el periodo en curso.",
  ],
  missingTermFixing: [
    "The FRA's term rate was set on {date}, and an overnight series does not give it. Enter that one rate as the trade's fixing.",
    "La tasa a plazo del FRA se fijó el {date}, y una serie de tasas a un día no la da. Capture esa sola tasa como fixing de la operación.",
  ],
  perPeriodCount: [
    "{name} has {count} values but the leg has {periods} periods, counting past ones. Give one value, or one for each period.",
    "{name} tiene {count} valores pero la pata tiene {periods} periodos, contando los vencidos. Dé un valor, o uno por periodo.",
  ],
  notionalInsidePeriod: [
    "The notional changes inside the other leg's period from {start} to {end}. Change it only on dates that both legs share.",
    "El nocional cambia dentro del periodo de la otra pata del {start} al {end}. Cámbielo solo en fechas comunes a ambas patas.",
  ],
  negativeNotional: [
    "{value} is negative. Give a positive notional, and let the side say who pays.",
    "{value} es negativo. Dé un nocional positivo, y que el lado diga quién paga.",
  ],
  paymentNotMultiple: [
    "A payment every {payment} is not a whole number of {frequency} periods. Use a multiple, or end.",
    "Un pago cada {payment} no es un número entero de periodos de {frequency}. Use un múltiplo, o end.",
  ],
  methodNotForIndex: [
    "floating={method} does not apply to {market}. Use {choices}.",
    "floating={method} no aplica a {market}. Use {choices}.",
  ],
  nothingLeft: [
    "Nothing is left to pay after the curve's date. Check the dates and the notional.",
    "No queda nada por pagar después de la fecha de la curva. Revise las fechas y el nocional.",
  ],
  noParRate: [
    "No rate from -100% to 1000% makes the trade worth zero. Check its terms.",
    "Ninguna tasa entre -100% y 1000% hace que la operación valga cero. Revise sus términos.",
  ],
  bondMatured: [
    "The maturity, {maturity}, is not after the settlement, {settlement}. Check both.",
    "El vencimiento, {maturity}, no es posterior a la liquidación, {settlement}. Revise ambos.",
  ],
  bondFrequency: [
    "{value} is not a frequency. Use 1, 2 or 4 as in Excel, days such as 91D, or leave it out for a Bono M.",
    "{value} no es una frecuencia. Use 1, 2 o 4 como en Excel, días como 91D, u omítala para un Bono M.",
  ],
  basisNeedsFrequency: [
    "A basis needs a frequency of 1, 2 or 4. Give one, or leave both out for a Bono M.",
    "La base requiere una frecuencia de 1, 2 o 4. Indíquela, u omita ambas para un Bono M.",
  ],
  yieldTooLow: [
    "The rate is so negative that nothing would be left. Check it.",
    "La tasa es tan negativa que no quedaría nada. Revísela.",
  ],
  noYield: [
    "No rate gives a price of {price}. Check the price and the face value that it is quoted on.",
    "Ninguna tasa da un precio de {price}. Revise el precio y el valor nominal al que se cotiza.",
  ],

  discountTooHigh: [
    "The discount would take the whole face value. Check the rate and the days.",
    "El descuento consumiría todo el valor nominal. Revise la tasa y los días.",
  ],
  blackNeedsPositive: [
    "Black's model needs a positive forward rate and strike, and one is {rate}. Use model=normal, with a volatility in rate units.",
    "El modelo de Black requiere tasa forward y de ejercicio positivas, y una es {rate}. Use model=normal, con la volatilidad en unidades de tasa.",
  ],
  noVolatility: [
    "No volatility gives {price}: the value lies between {least} and {most}. Check the price and the strike.",
    "Ninguna volatilidad da {price}: el valor está entre {least} y {most}. Revise la prima y la tasa de ejercicio.",
  ],
  optionExpired: [
    "It expired on {expiry}, before the curve's date, {curveDate}. Remove it, or enter what it became.",
    "Venció el {expiry}, antes de la fecha de la curva, {curveDate}. Quítelo, o capture en lo que se convirtió.",
  ],
  floorAboveCap: [
    "The floor's strike is above the cap's. Swap them.",
    "La tasa del piso es mayor que la del techo. Inviértalas.",
  ],
  noZeroCost: [
    "No floor below the cap pays for it. Raise the cap's strike.",
    "Ningún piso por debajo del techo lo paga. Suba la tasa del techo.",
  ],
  missingSettlementFigure: [
    "The {index} figure of {date} is missing. Add it to its table, or stop at an earlier payment with the option until=.",
    "Falta el dato de {index} del {date}. Agréguelo a su tabla, o termine en un pago anterior con la opción until=.",
  ],
  oneRateManyPeriods: [
    "One rate cannot settle {periods} periods. Give a table of date and rate.",
    "Una sola tasa no liquida {periods} periodos. Dé una tabla de fecha y tasa.",
  ],
  nothingPaidYet: [
    "Nothing is paid up to {date}. Use a later date for until.",
    "No hay pagos hasta el {date}. Use una fecha posterior en until.",
  ],
  missingFinalRate: [
    "A future expired on {date}, and rates moved around that day. Add that date to the history or, for a strip, its TIIE to fixings.",
    "Un futuro venció el {date}, y las tasas se movieron en esos días. Agregue esa fecha a la historia o, en un engrapado, su TIIE a fixings.",
  ],
  futureAtZero: [
    "The exchange's formula divides by the rate, which is 0 or blank. Enter a rate.",
    "La fórmula de la bolsa divide entre la tasa, que es 0 o está vacía. Escriba una tasa.",
  ],
  noCompounding: [
    "{value} names no compounding. Write it as simple, 28D, continuous or annual ACT/365.",
    "{value} no indica capitalización. Escríbala como simple, 28D, continua o anual ACT/365.",
  ],
  simpleNeedsTerm: [
    "A simple or discount rate holds for one term. Give a term of at least a day, such as 91D.",
    "Una tasa simple o de descuento vale para un plazo. Indique uno de al menos un día, como 91D.",
  ],
  feeAboveGain: [
    "The fee, {fee}, is more than the gain to share, {gain}. Lower it.",
    "La comisión, {fee}, supera la ganancia por repartir, {gain}. Redúzcala.",
  ],
  notShare: ["{value} must lie from 0% to 100%.", "{value} debe estar entre 0% y 100%."],
  notGovernmentCurve: [
    "It must be a curve of the market MXGOV, and this one is {market}.",
    "Debe ser una curva del mercado MXGOV, y esta es {market}.",
  ],

  notDays: [
    "{value} is not a number of days. Write 28, 28D or 26W, or subtract the two dates.",
    "{value} no es un número de días. Escriba 28, 28D o 26W, o reste las dos fechas.",
  ],
  billPriceScale: [
    "{value} is not a price on a face value of 10. Divide a price per 100 by 10.",
    "{value} no es un precio sobre un valor nominal de 10. Divida entre 10 un precio por 100.",
  ],
  immNeedsMonths: [
    "IMM dates are whole months apart. Add a frequency such as frequency=3M.",
    "Las fechas IMM distan meses enteros. Agregue una frecuencia como frequency=3M.",
  ],
  regularDatesOrder: [
    "first and last must lie in that order from the start, {start}, to the end, {end}. Check them.",
    "first y last deben ir en ese orden entre el inicio, {start}, y el fin, {end}. Revíselas.",
  ],
  regularDatesApart: [
    "From {first} to {last} is no whole number of {frequency} periods. Check first, last and the frequency, or list every date with dates=.",
    "Del {first} al {last} no hay un número entero de periodos de {frequency}. Revise first, last y la frecuencia, o liste cada fecha con dates=.",
  ],
  datesOutOfOrder: [
    "The period's end {date} is not after {before}. List the dates in order, each once, all after the start.",
    "El fin de periodo {date} no es posterior al {before}. Liste las fechas en orden, una vez cada una y después del inicio.",
  ],
  datesMissEnd: [
    "The last date listed is {last}, and the trade ends on {end}. List every period's end, or correct the end.",
    "La última fecha listada es {last}, y la operación termina el {end}. Liste el fin de cada periodo, o corrija el vencimiento.",
  ],
  indexOfOtherMarket: [
    "{index} is projected on a curve of {base}, and this one is {market}. Use such a curve.",
    "{index} se proyecta con una curva de {base}, y esta es {market}. Use una curva así.",
  ],
  overnightOnly: [
    "{option} is for an overnight index, and this leg floats on {index}. Remove it, or use fixinglag for the day on which the rate is set.",
    "{option} es para un índice a un día, y esta pata usa {index}. Quítelo, o use fixinglag para el día en que se fija la tasa.",
  ],
  notIndex: [
    "{value} is not an index. Use TIIE28, TIIE91, TIIE182, FTIIE, CETES28, SOFR, Term SOFR 3M or ESTR, or another term of these.",
    "{value} no es un índice. Use TIIE28, TIIE91, TIIE182, FTIIE, CETES28, SOFR, Term SOFR 3M o ESTR, u otro plazo de ellos.",
  ],
  missingImpliedFixing: [
    "A leg that resets every {frequency} floats on {index}, whose fixing of {date} is missing. Add it to fixings, or say index={base} if the contract does.",
    "Una pata que se revisa cada {frequency} usa {index}, y falta su tasa del {date}. Agréguela en fixings, o indique index={base} si así dice el contrato.",
  ],
  missingUnlistedFixing: [
    "The leg resets every {frequency}, a term that no series has. Give its rate of {date} as its one fixing, or name its index, such as index={base}.",
    "La pata se revisa cada {frequency}, plazo que ninguna serie tiene. Dé su tasa del {date} como único fixing, o indique su índice, como index={base}.",
  ],
  graceTooLong: [
    "The grace takes {count} of the {periods} periods, and leaves none to repay in. Shorten it.",
    "La gracia ocupa {count} de los {periods} periodos, y no deja ninguno para amortizar. Acórtela.",
  ],
  levelNeedsRate: [
    "Level payments need the rate that they were worked out at. Add levelrate= with the loan's whole rate, or give its amortization table.",
    "Los pagos nivelados requieren la tasa con que se calcularon. Agregue levelrate= con la tasa total del crédito, o dé su tabla de amortización.",
  ],
  balanceInsidePeriod: [
    "The balance changes on {date}, inside the period from {start} to {end}. Check the date and each leg's frequency.",
    "El saldo cambia el {date}, dentro del periodo del {start} al {end}. Revise la fecha y la frecuencia de cada pata.",
  ],
  amortizedTwice: [
    "The notional is a list, and a table or a profile amortizes it too. Give one notional, or keep only the list.",
    "El nocional es una lista, y además lo amortiza una tabla o un perfil. Dé un solo nocional, o deje solo la lista.",
  ],
  unwindNeedsAmount: [
    "The swap ends early on {date}, which is still to come. Add unwindamount, positive if you receive it. SWAP.UNWIND works it out.",
    "El swap termina anticipadamente el {date}, que aún no llega. Agregue unwindamount, positivo si lo recibe. SWAP.UNWIND lo calcula.",
  ],
  unwindAboveNotional: [
    "{value} is more than the notional outstanding, {notional}. End less.",
    "{value} supera el nocional vigente, {notional}. Termine un monto menor.",
  ],
  missingReset: [
    "The notional was reset for the period from {date}. Add that exchange rate as fxfixings={date}:rate, with | between dates.",
    "El nocional se reajustó para el periodo que inicia el {date}. Agregue ese tipo de cambio como fxfixings={date}:valor, con | entre fechas.",
  ],
  missingBpaCoupon: [
    "A BPA's coupon may be above the CETES rate, so no series gives it. Enter the rate of the coupon that started on {date}.",
    "El cupón de un BPA puede superar la tasa de CETES, así que ninguna serie lo da. Capture la tasa del cupón que inició el {date}.",
  ],
  notYetIssued: [
    "The bond is issued on {issue}, after the settlement, {settlement}. Settle on or after the issue.",
    "El bono se emite el {issue}, después de la liquidación, {settlement}. Liquide en la emisión o después.",
  ],
  firstCouponOutside: [
    "The first coupon, {first}, must be after the issue and not after the maturity. Check the three dates.",
    "El primer cupón, {first}, debe ser posterior a la emisión y no posterior al vencimiento. Revise las tres fechas.",
  ],
  futureOfOtherMarket: [
    "CME's rate futures need a curve of FTIIE or SOFR, and this one is {market}. Name such a curve.",
    "Los futuros de tasa de CME requieren una curva FTIIE o SOFR, y esta es {market}. Indique una curva así.",
  ],
  missingExpiryMarket: [
    "A future expired on {date}, at that day's price. Add that date to the history.",
    "Un futuro venció el {date}, al precio de ese día. Agregue esa fecha a la historia.",
  ],
  resetNotionals: [
    "The {leg} notional resets, so give only its first period's. fxfixings sets the later ones.",
    "El nocional {leg} se reajusta, así que dé solo el de su primer periodo. fxfixings fija los siguientes.",
  ],
  resetRateFar: [
    "{value} is far from the first period's exchange rate, {first}. Give home units for one foreign unit.",
    "{value} está lejos del tipo de cambio del primer periodo, {first}. Dé unidades locales por una extranjera.",
  ],
} as const;
