import type { Methods, Paragraph } from "./method";
import { CENTAVOS } from "./swaps";

const TWO_BONDS: Paragraph = [
  "Each leg is a bond in its own currency: interest of notional × rate × year fraction, at the fixed rate or at its index plus the spread, and its notional lent at the start and repaid, unless `exchange` says otherwise. Both legs keep the home market's frequency, on days when both markets are open, and each keeps its own index and day count.",
  "Cada pata es un bono en su propia moneda: intereses de nocional × tasa × fracción de año, a la tasa fija o a su índice más la sobretasa, y su nocional, que se entrega al inicio y se amortiza, salvo que `exchange` indique otra cosa. Ambas patas siguen la frecuencia del mercado local, en días hábiles de los dos mercados, y cada una conserva su índice y su convención de días.",
];

const DISCOUNTING: Paragraph = [
  "Each leg is projected and discounted on its own currency's curve, and only flows after the curves' date count. `spot` is taken as the rate for today, with no adjustment for the days to the spot date.",
  "Cada pata se proyecta y se descuenta con la curva de su moneda, y solo cuentan los flujos posteriores a la fecha de las curvas. `spot` se toma como el tipo de cambio de hoy, sin ajuste por los días que faltan para la fecha spot.",
];

const PARITY: Paragraph = [
  "The forward rate is `F = spot·(DFf(T)/DFf(s))·(DFh(s)/DFh(T))`, where `T` is the delivery date, `s` the spot date, and `DFh` and `DFf` the home and foreign discount factors. Spot is two business days after the curves' date unless the options say otherwise, and a term counts from it. A term in months or years is rolled modified following, and any other to the next business day.",
  "El tipo de cambio forward es `F = spot·(DFf(T)/DFf(s))·(DFh(s)/DFh(T))`, donde `T` es la fecha de entrega, `s` la fecha spot, y `DFh` y `DFf` los factores de descuento local y extranjero. La fecha spot es dos días hábiles después de la de las curvas, salvo que las opciones indiquen otra cosa, y los plazos se cuentan desde ella. Un plazo en meses o años pasa al siguiente día hábil sin cambiar de mes, y cualquier otro, al siguiente día hábil.",
];

const GARMAN_KOHLHAGEN: Paragraph = [
  "By Garman and Kohlhagen's formula, an option is worth `amount·DFh(T)·ω·(F·Φ(ω·d1) − K·Φ(ω·d2))`, with `d1 = ln(F/K)/(σ·√t) + σ·√t/2` and `d2 = d1 − σ·√t`. `K` is the strike, `σ` the volatility, `Φ` the normal distribution, and `ω` is 1 for a call and −1 for a put. `t` is the days to the expiry over 365. An expiry that is a date delivers at spot from it; a term gives the delivery, and the expiry is the spot days before.",
  "Con la fórmula de Garman y Kohlhagen, una opción vale `amount·DFh(T)·ω·(F·Φ(ω·d1) − K·Φ(ω·d2))`, con `d1 = ln(F/K)/(σ·√t) + σ·√t/2` y `d2 = d1 − σ·√t`. `K` es el strike, `σ` la volatilidad, `Φ` la distribución normal, y `ω` es 1 para un call y −1 para un put. `t` son los días al vencimiento entre 365. Si el vencimiento es una fecha, la entrega es en su fecha spot; si es un plazo, este da la entrega, y el vencimiento es los días spot antes.",
];

export const CURRENCY_METHODS: Methods = {
  "XCCY.NPV": [
    [
      "It is `Vh + spot·Vf`, where `Vh` and `Vf` are the present values of the home and foreign legs, each in its own currency. Flows received are positive and those paid negative, and accrued interest is included.",
      "Es `Vh + spot·Vf`, donde `Vh` y `Vf` son los valores presentes de las patas local y extranjera, cada una en su moneda. Los flujos que se reciben son positivos y los que se pagan, negativos; incluye los intereses devengados.",
    ],
    TWO_BONDS,
    DISCOUNTING,
  ],
  "XCCY.RATE": [
    [
      "The value of XCCY.NPV is a straight line in the home rate, so the result is `V0/A`. `V0` is the value to the payer of the home leg at a rate or spread of zero. `A` is that leg's annuity: the sum of notional × year fraction × discount factor.",
      "El valor de XCCY.NPV es lineal en la tasa local, así que el resultado es `V0/A`. `V0` es el valor para quien paga la pata local con tasa o sobretasa cero. `A` es la anualidad de esa pata: la suma de nocional × fracción de año × factor de descuento.",
    ],
    TWO_BONDS,
    DISCOUNTING,
  ],
  "XCCY.CASHFLOWS": [
    [
      "`amount`, `value` and `dv01` are in the flow's own currency, and positive if received; `dv01` is the change in value when the curves' quotes rise by 1 bp. `home value` is the value at spot, and adds up to XCCY.NPV. `spot` is its change when the exchange rate rises by 0.01, and `combined` its change under both moves at once; these three are in the home currency.",
      "`amount`, `value` y `dv01` están en la moneda del flujo, y lo que se recibe es positivo; `dv01` es el cambio de valor cuando las cotizaciones de las curvas suben 1 pb. `home value` es el valor al tipo de cambio spot, y suma XCCY.NPV. `spot` es su cambio cuando el tipo de cambio sube 0.01, y `combined` su cambio con ambos movimientos a la vez; estos tres están en moneda local.",
    ],
    TWO_BONDS,
    DISCOUNTING,
  ],
  "XCCY.SENSITIVITIES": [
    [
      "Each figure is a full revaluation less today's value. `home dv01` and `foreign dv01` raise the quotes of that leg's curves by 1 bp, and are in that leg's currency; `foreign dv01 at spot` converts the second. `spot` raises the exchange rate by 0.01, and `combined` makes all the moves at once, so it is not quite their sum; both are in the home currency.",
      "Cada cifra es una revaluación completa menos el valor de hoy. `home dv01` y `foreign dv01` suben 1 pb las cotizaciones de las curvas de esa pata, y están en su moneda; `foreign dv01 at spot` convierte el segundo. `spot` sube el tipo de cambio 0.01, y `combined` hace todos los movimientos a la vez, por lo que no es exactamente su suma; ambos están en moneda local.",
    ],
    TWO_BONDS,
    DISCOUNTING,
  ],
  "XCCY.SETTLEMENTS": [
    [
      "On each date, each currency's interest and notional are added up and rounded to the centavo, positive if received. Then `net = home + fx·foreign`, rounded again, at the one exchange rate given or at that of the payment date. Floating rates come from the fixings alone, and no curve is used.",
      "En cada fecha se suman los intereses y el nocional de cada moneda y se redondean al centavo, con signo positivo si se reciben. Luego `net = home + fx·foreign`, redondeado otra vez, al único tipo de cambio dado o al de la fecha de pago. Las tasas variables salen solo de las observadas, y no se usa ninguna curva.",
    ],
    TWO_BONDS,
    CENTAVOS,
  ],
  "FX.FORWARD": [
    [
      "The result is in home units for one foreign unit. It matches the market's forward points only if the home curve was built from them, by CURVE.FROMBASIS.",
      "El resultado está en unidades de moneda local por una de la extranjera. Solo coincide con los puntos forward del mercado si la curva local se construyó con ellos, con CURVE.FROMBASIS.",
    ],
    PARITY,
  ],
  "FX.NPV": [
    [
      "For the buyer of the foreign currency it is `amount·(F − rate)·DFh(T)`, on the curves' date, and for the seller the opposite. So a forward that is struck at FX.FORWARD is worth zero, and so is one that delivers on the curves' date or before.",
      "Para quien compra la divisa es `amount·(F − rate)·DFh(T)`, en la fecha de las curvas, y para quien la vende, lo contrario. Así, un forward pactado a FX.FORWARD vale cero, al igual que uno con entrega en la fecha de las curvas o antes.",
    ],
    PARITY,
  ],
  "FX.OPTION": [
    [
      "The value is the holder's on the curves' date, without the premium, and exercise is European. `measure=delta` gives the value's slope against spot, in units of the foreign currency, with no adjustment for the premium. `measure=vega` gives its slope against the volatility, times one percentage point.",
      "El valor es el del tenedor en la fecha de las curvas, sin la prima, y el ejercicio es europeo. `measure=delta` da la derivada del valor respecto al spot, en unidades de la divisa, sin ajuste por la prima. `measure=vega` da su derivada respecto a la volatilidad, por un punto porcentual.",
    ],
    GARMAN_KOHLHAGEN,
    PARITY,
  ],
  "FX.VOL": [
    [
      "It solves numerically for the yearly volatility at which FX.OPTION equals `price`, the premium on the whole amount as of the curves' date. A price that no volatility gives is refused.",
      "Halla numéricamente la volatilidad anual con la que FX.OPTION es igual a `price`, la prima por todo el monto en la fecha de las curvas. Un precio que ninguna volatilidad da se rechaza.",
    ],
    GARMAN_KOHLHAGEN,
    PARITY,
  ],
  "FX.COLLAR": [
    [
      "It solves numerically for the strike at which the opposite option, on the same amount and dates, is worth as much as the one given: a put below a call's strike, or a call above a put's. Both take `vol`, unless `othervol` or a table gives the second its own. There is no bank's margin.",
      "Halla numéricamente el strike con el que la opción contraria, por el mismo monto y con las mismas fechas, vale lo mismo que la dada: un put por debajo del strike de un call, o un call por encima del de un put. Ambas toman `vol`, salvo que `othervol` o una tabla den a la segunda la suya. No incluye margen del banco.",
    ],
    GARMAN_KOHLHAGEN,
    PARITY,
  ],
};
