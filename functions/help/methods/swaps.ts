import type { Methods, Paragraph } from "./method";

export const SWAP_VALUE: Paragraph = [
  "In each period a swap's fixed leg pays `N·K·τ` and its floating leg `N·(F + s)·τ`, where `N` is the notional, `K` the fixed rate, `s` the spread and `τ` the year fraction between rolled dates, days/360 by default. `F` comes from the fixings where they are known, and is otherwise the curve's simple forward rate over the period. Each flow is multiplied by the discount factor `DF` of its payment date, on `discountCurve`, or else on the discount curve that the curve was built on, or else on the curve itself. Dates follow the curve's conventions unless the options say otherwise, and a flow paid on the curve's date is gone.",
  "En cada periodo, la pata fija de un swap paga `N·K·τ` y la variable `N·(F + s)·τ`, donde `N` es el nocional, `K` la tasa fija, `s` la sobretasa y `τ` la fracción de año entre fechas ajustadas a día hábil, días/360 por omisión. `F` sale de las tasas observadas cuando ya se conocen; si no, es la tasa forward simple de la curva para el periodo. Cada flujo se multiplica por el factor de descuento `DF` de su fecha de pago, de `discountCurve`; a falta de ella, de la curva de descuento sobre la que se construyó la curva, o si no, de la propia curva. Las fechas siguen las convenciones de la curva, salvo que las opciones indiquen otra cosa, y un flujo que se paga en la fecha de la curva ya no cuenta.",
];

const FIXINGS: Paragraph = [
  "By default a term rate is set in advance: TIIE 28 by the fixing that is dated on the period's first day. An overnight rate such as F-TIIE or SOFR is compounded, `F = (Π(1 + r[i]·τ[i]) − 1)/τ`, with the spread outside. A past fixing that is missing is an error, and is never filled in.",
  "Por omisión, una tasa a plazo se fija por anticipado: la TIIE 28, con la publicada el primer día del periodo. Una tasa a un día como la TIIE de Fondeo o la SOFR se compone, `F = (Π(1 + r[i]·τ[i]) − 1)/τ`, con la sobretasa por fuera. Si falta una tasa pasada hay un error; nunca se rellena.",
];

export const DV01: Paragraph = [
  "DV01 is the value with every quote of the curves 1 bp higher, on curves that are built again, less today's value. Past fixings stay put, and so do the spreads of a basis curve. It is positive for the payer of a fixed rate, and negative for a bondholder.",
  "El DV01 es el valor con todas las cotizaciones de las curvas 1 pb más arriba, con las curvas reconstruidas, menos el valor de hoy. No se mueven las tasas ya observadas ni las sobretasas de una curva de basis. Es positivo para quien paga tasa fija, y negativo para el tenedor de un bono.",
];

export const LADDER: Paragraph = [
  "Each row is `(V(+1) − V(−1))/2`, where `V(+1)` and `V(−1)` are the values with that one quote 1 bp up and 1 bp down, on curves that are built again. With `by=zero` the move is in the continuous ACT/365 zero rate at that term, and fades in a straight line to nothing at its neighbours. The rows are first order, so their sum differs slightly from a DV01 that moves all the quotes at once.",
  "Cada fila es `(V(+1) − V(−1))/2`, donde `V(+1)` y `V(−1)` son los valores con esa sola cotización 1 pb arriba y 1 pb abajo, con las curvas reconstruidas. Con `by=zero` se mueve la tasa cero continua ACT/365 de ese plazo, y el movimiento decrece en línea recta hasta anularse en los nodos vecinos. Las filas son de primer orden, así que su suma difiere un poco de un DV01 que mueve todas las cotizaciones a la vez.",
];

export const CENTAVOS: Paragraph = [
  "The arithmetic is decimal, and halves are rounded away from zero.",
  "La aritmética es decimal, y las mitades se redondean alejándose de cero.",
];

export const SWAP_METHODS: Methods = {
  "SWAP.NPV": [
    [
      "The present value, on the curve's date, of the flows to be received less those to be paid. For the payer of the fixed rate, with both legs on the same dates, that is `Σ N·(F + s − K)·τ·DF`; the receiver's has the other sign. It includes accrued interest and any `fee` still to be paid, and no credit adjustment.",
      "Es el valor presente, en la fecha de la curva, de los flujos por recibir menos los flujos por pagar. Para quien paga la tasa fija, con ambas patas en las mismas fechas, es `Σ N·(F + s − K)·τ·DF`; para quien la recibe tiene el signo contrario. Incluye los intereses devengados y toda comisión (`fee`) pendiente, y no incluye ajuste por crédito.",
    ],
    SWAP_VALUE,
    FIXINGS,
  ],
  "SWAP.DV01": [
    [
      "The change in SWAP.NPV, in the swap's currency, by full revaluation. `bump=curve` raises only the quotes of the curve that projects, and `bump=discount` only those of the curve that discounts.",
      "Es el cambio en SWAP.NPV, en la moneda del swap, con revaluación completa. `bump=curve` sube solo las cotizaciones de la curva que proyecta, y `bump=discount` solo las de la curva que descuenta.",
    ],
    DV01,
    SWAP_VALUE,
  ],
  "SWAP.CASHFLOWS": [
    [
      "There is a row for each unpaid period of each leg, in order of payment. `rate` includes the spread, `amount` is positive if it is received, and `value` is `amount` times `discount factor`. `dv01` is that flow's own.",
      "Hay una fila por cada periodo pendiente de cada pata, en orden de pago. `rate` incluye la sobretasa, `amount` es positivo si se recibe, y `value` es `amount` por `discount factor`. `dv01` es el de ese flujo.",
    ],
    SWAP_VALUE,
    FIXINGS,
    DV01,
  ],
  "SWAP.LADDER": [
    [
      "It splits the sensitivity of SWAP.NPV among the quotes of the curves that project and discount the swap, in the swap's currency for one basis point.",
      "Reparte la sensibilidad de SWAP.NPV entre las cotizaciones de las curvas que proyectan y descuentan el swap, en la moneda del swap por punto base.",
    ],
    LADDER,
    SWAP_VALUE,
  ],
  "SWAP.RATE": [
    [
      "The floating leg's present value over the fixed leg's annuity: `K = Σ N·(F + s)·τ·DF / Σ N·τ·DF`. A running period counts in full, with its accrued interest, and so does a `fee`. If the fixed leg compounds, the rate is solved for numerically.",
      "Es el valor presente de la pata variable entre la anualidad de la pata fija: `K = Σ N·(F + s)·τ·DF / Σ N·τ·DF`. Un periodo en curso cuenta completo, con sus intereses devengados, y también cuenta una comisión (`fee`). Si la pata fija capitaliza, la tasa se halla numéricamente.",
    ],
    SWAP_VALUE,
  ],
  "SWAP.LEGS": [
    [
      "`value` is the present value of a leg's interest, and `bond value` adds the repayment of its notional; both are negative for the leg that is paid. `duration` is `−V′/V` and `convexity` is `V″/V`, where `V` is that bond's value under a parallel move of continuous ACT/365 zero rates. For a fixed leg they are the means of the time to its flows and of its square, in years, weighted by value. A floating leg's duration is about the time to its next reset.",
      "`value` es el valor presente de los intereses de una pata, y `bond value` le suma la amortización de su nocional; ambos son negativos en la pata que se paga. `duration` es `−V′/V` y `convexity` es `V″/V`, donde `V` es el valor de ese bono ante un movimiento paralelo de las tasas cero continuas ACT/365. En una pata fija son los promedios del plazo de sus flujos y de su cuadrado, en años, ponderados por valor. La duración de una pata variable es aproximadamente el plazo a su próxima revisión de tasa.",
    ],
    SWAP_VALUE,
    DV01,
  ],
  "SWAP.ACCRUED": [
    [
      "For each period that has begun and is unpaid, the notional times the rate times the year fraction from its start to the curve's date, or to its end if that is earlier. The floating rate includes the spread; if it is compounded or averaged, it is the rate so far. The result is the leg received less the leg paid, undiscounted.",
      "Por cada periodo ya iniciado y aún no pagado, es el nocional por la tasa por la fracción de año desde su inicio hasta la fecha de la curva, o hasta su fin si es anterior. La tasa variable incluye la sobretasa; si es compuesta o promediada, es la acumulada a la fecha. El resultado es la pata que se recibe menos la que se paga, sin descontar.",
    ],
    FIXINGS,
  ],
  "SWAP.UNWIND": [
    [
      "`value ended` is the share ended times the present value of all that the swap pays after the unwind date, accrued interest included, divided by that date's discount factor. `cost` is the rate given, on the notional ended, for the time left in each period of the fixed leg, discounted in the same way. `to pay` is `cost` less `value ended`, to the centavo, and is negative if the bank pays.",
      "`value ended` es la parte que se termina por el valor presente de todo lo que el swap paga después de la fecha de terminación, con intereses devengados, entre el factor de descuento de esa fecha. `cost` es la tasa indicada, sobre el nocional que se termina, por el tiempo que resta de cada periodo de la pata fija, descontada igual. `to pay` es `cost` menos `value ended`, al centavo, y es negativo si paga el banco.",
    ],
    SWAP_VALUE,
  ],
  "SWAP.PARSPREAD": [
    [
      "The fixed leg's present value less the floating leg's with no spread, over the floating leg's annuity: `s = (Σ N·K·τ·DF − Σ N·F·τ·DF) / Σ N·τ·DF`. A running period counts in full, and so does a `fee`. If the floating leg compounds, the spread is solved for numerically.",
      "Es el valor presente de la pata fija menos el de la variable sin sobretasa, entre la anualidad de la pata variable: `s = (Σ N·K·τ·DF − Σ N·F·τ·DF) / Σ N·τ·DF`. Un periodo en curso cuenta completo, y también cuenta una comisión (`fee`). Si la pata variable capitaliza, la sobretasa se halla numéricamente.",
    ],
    SWAP_VALUE,
  ],
  "SWAP.SETTLEMENTS": [
    [
      "Each leg pays the notional times its rate times the year fraction between rolled dates, days/360 by default, and no curve is used. Amounts received are positive, and only `net` is rounded, to the centavo. With `udi`, a real rate `r` over `τ` years is paid as the nominal rate `((U1/U0)·(1 + r·τ) − 1)/τ`, where `U0` and `U1` are the UDI on the period's first and last dates.",
      "Cada pata paga el nocional por su tasa por la fracción de año entre fechas ajustadas a día hábil, días/360 por omisión, y no se usa ninguna curva. Los montos que se reciben son positivos, y solo `net` se redondea, al centavo. Con `udi`, una tasa real `r` por `τ` años se paga como la tasa nominal `((U1/U0)·(1 + r·τ) − 1)/τ`, donde `U0` y `U1` son el valor de la UDI al inicio y al fin del periodo.",
    ],
    FIXINGS,
    CENTAVOS,
  ],
  "SWAP.SPREAD": [
    [
      "The rate of SWAP.RATE for a swap from spot, less the government curve's yield to that swap's last date. Up to 366 days that is a bill's simple yield, and beyond them the yield of a bond that is priced at par. Each rate keeps its own compounding, unless `convert=yes` restates the swap's as RATE.CONVERT does.",
      "Es la tasa de SWAP.RATE para un swap que inicia en spot, menos el rendimiento de la curva gubernamental a la última fecha de ese swap. Hasta 366 días es el rendimiento simple de los CETES, y después el de un bono a la par. Cada tasa conserva su capitalización, salvo que `convert=yes` convierta la del swap como lo hace RATE.CONVERT.",
    ],
  ],
  "SWAP.ADVANTAGE": [
    [
      "`gain` is the size of `(fixedB − fixedA) − (spreadB − spreadA)`. A borrows at its fixed rate and swaps to floating unless that figure is negative, and then B does. The bank keeps `fee`, A takes `share` of the rest and B what is left, so each ends up paying its own direct cost less its gain. The swap's rates are against the index with no spread, and all rates are added as they are, with no change of compounding.",
      "`gain` es el valor absoluto de `(fixedB − fixedA) − (spreadB − spreadA)`. A se financia a tasa fija y la cambia por variable, salvo que esa cifra sea negativa, en cuyo caso lo hace B. El banco se queda con `fee`, A toma la parte `share` del resto y B lo que queda, así que cada uno termina pagando su costo directo menos su ganancia. Las tasas del swap son contra el índice sin sobretasa, y todas se suman tal cual, sin cambiar su capitalización.",
    ],
  ],
  "FRA.NPV": [
    [
      "For the payer of the agreed rate `K` it is `N·(F − K)·τ·DF`, and for the receiver the opposite. `N` is the notional, `F` the curve's simple forward rate over the period, or its fixing once set, `τ` the year fraction (days/360 by default) and `DF` the discount factor of the payment at the end. With `settlement=start` it pays `N·(F − K)·τ/(1 + F·τ)` on the first day, and is discounted from there. Months are the calendar's, and not periods of 28 days.",
      "Para quien paga la tasa pactada `K` es `N·(F − K)·τ·DF`, y para quien la recibe, lo contrario. `N` es el nocional, `F` la tasa forward simple de la curva para el periodo, o la observada si ya se fijó, `τ` la fracción de año (días/360 por omisión) y `DF` el factor de descuento del pago al final. Con `settlement=start` paga `N·(F − K)·τ/(1 + F·τ)` el primer día, y se descuenta desde ahí. Los meses son de calendario, no periodos de 28 días.",
    ],
  ],
  "FRA.RATE": [
    [
      "The curve's simple forward rate between the rolled start and end: `(DF(start)/DF(end) − 1)/τ`, where `DF` is the discount factor and `τ` the year fraction, days/360 by default. A start that is a term counts from spot. Months are the calendar's, and not periods of 28 days.",
      "Es la tasa forward simple de la curva entre el inicio y el fin ajustados a día hábil: `(DF(start)/DF(end) − 1)/τ`, donde `DF` es el factor de descuento y `τ` la fracción de año, días/360 por omisión. Un inicio dado como plazo se cuenta desde la fecha spot. Los meses son de calendario, no periodos de 28 días.",
    ],
  ],
  "FRA.SETTLEMENT": [
    [
      "The payer of the agreed rate receives `notional·(fixing − rate)·τ` at the end, where `τ` is the year fraction between the rolled dates, days/360 by default. At the start it is that amount, unrounded, over `1 + fixing·τ`. Both are rounded to the centavo, and have the other sign for the receiver.",
      "Quien paga la tasa pactada recibe `notional·(fixing − rate)·τ` al vencimiento, donde `τ` es la fracción de año entre las fechas ajustadas a día hábil, días/360 por omisión. Al inicio es ese monto, sin redondear, entre `1 + fixing·τ`. Ambos se redondean al centavo, y tienen el signo contrario para quien recibe la tasa.",
    ],
    CENTAVOS,
  ],
};
