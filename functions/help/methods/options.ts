import type { Methods, Paragraph } from "./method";

const PAYOFF: Paragraph = [
  "By Black's model, the default, the expected payoff is `E = ω·(F·Φ(ω·d1) − K·Φ(ω·d2))`, with `d1 = ln(F/K)/(σ·√t) + σ·√t/2` and `d2 = d1 − σ·√t`; `volshift` is added to both `F` and `K`. With `model=normal` it is `E = σ·√t·(x·Φ(x) + φ(x))`, with `x = ω·(F − K)/(σ·√t)`. `K` is the strike, `σ` the volatility, and `Φ` and `φ` the normal distribution and its density. `ω` is 1 for a cap or a right to pay, and −1 for a floor or a right to receive.",
  "Con el modelo de Black, que se usa por omisión, el pago esperado es `E = ω·(F·Φ(ω·d1) − K·Φ(ω·d2))`, con `d1 = ln(F/K)/(σ·√t) + σ·√t/2` y `d2 = d1 − σ·√t`; `volshift` se suma a `F` y a `K`. Con `model=normal` es `E = σ·√t·(x·Φ(x) + φ(x))`, con `x = ω·(F − K)/(σ·√t)`. `K` es la tasa de ejercicio, `σ` la volatilidad, y `Φ` y `φ` la distribución normal y su densidad. `ω` es 1 para un cap o un derecho a pagar, y −1 para un floor o un derecho a recibir.",
];

const CAPLETS: Paragraph = [
  "A cap or a floor is worth `Σ N·τ·DF·E` over every unpaid period, the first included, where `N` is the notional, `τ` the year fraction and `DF` the payment's discount factor. `F` is the period's floating rate as in SWAP.NPV, plus any `spread`, and `t` the days to its fixing over 365, so a period whose rate is set pays what it is known to. For a compounded or averaged rate, `t` runs to the period's start plus a third of its length, and fades to 0 through the period.",
  "Un cap o un floor vale `Σ N·τ·DF·E` sobre todos los periodos pendientes, incluido el primero, donde `N` es el nocional, `τ` la fracción de año y `DF` el factor de descuento del pago. `F` es la tasa variable del periodo, como en SWAP.NPV, más `spread` si lo hay, y `t` son los días a su fijación entre 365, así que un periodo con tasa ya fijada paga lo que ya se conoce. Con una tasa compuesta o promediada, `t` llega al inicio del periodo más un tercio de su duración, y decrece hasta 0 a lo largo del periodo.",
];

const SWAPTION: Paragraph = [
  "A swaption is worth `A·E`, where `A` is the annuity of the swap that starts at spot from the expiry: the sum of notional × year fraction × discount factor. `F` is that swap's par rate, and `t` the days to the expiry over 365. With `settlement=cash`, the annuity is discounted at `F` itself, period by period, back to the swap's start, and on the curve from there.",
  "Un swaption vale `A·E`, donde `A` es la anualidad del swap que inicia en la fecha spot del vencimiento: la suma de nocional × fracción de año × factor de descuento. `F` es la tasa par de ese swap, y `t` los días al vencimiento entre 365. Con `settlement=cash`, la anualidad se descuenta a la propia `F`, periodo por periodo, hasta el inicio del swap, y desde ahí con la curva.",
];

const HULL_WHITE: Paragraph = [
  "The model is Hull and White's, of one factor, fitted to the curve: the short rate has a constant normal volatility `σ` and a mean reversion `a`, 3% by default, with time in ACT/365 years. A right is valued by backward integration, which takes on each date the greater of exercising and waiting, to about 1e-4 of its value. It leaves out the smile, twists of the curve, fees for cancelling and credit.",
  "El modelo es el de Hull y White, de un factor, ajustado a la curva: la tasa corta tiene una volatilidad normal constante `σ` y una reversión a la media `a`, de 3% por omisión, con el tiempo en años ACT/365. Un derecho se valúa por integración hacia atrás, que toma en cada fecha lo mayor entre ejercer y esperar, con un error cercano a 1e-4 de su valor. No considera la sonrisa de volatilidad, los giros de la curva, las comisiones por cancelar ni el crédito.",
];

export const OPTION_METHODS: Methods = {
  "CAP.NPV": [
    [
      "The value is the holder's on the curve's date, without the premium. `ATM` is the strike at which the cap is worth its floor. `measure=vega` gives the value's slope times one percentage point of Black's volatility, or one basis point of a normal one.",
      "El valor es el del tenedor en la fecha de la curva, sin la prima. `ATM` es la tasa de ejercicio con la que el cap vale lo mismo que su floor. `measure=vega` da la derivada del valor por un punto porcentual de volatilidad de Black, o por un punto base de volatilidad normal.",
    ],
    CAPLETS,
    PAYOFF,
  ],
  "CAP.VOL": [
    [
      "It solves numerically for the yearly volatility, the same in every period, at which CAP.NPV equals `price`. A price that no volatility gives is refused.",
      "Halla numéricamente la volatilidad anual, la misma en todos los periodos, con la que CAP.NPV es igual a `price`. Un precio que ninguna volatilidad da se rechaza.",
    ],
    CAPLETS,
    PAYOFF,
  ],
  "COLLAR.NPV": [
    [
      "The cap at `capStrike` less the floor at `floorStrike`, each as in CAP.NPV, on the same notional and dates. The floor takes `floorvol`, or else `vol`. A positive value is what the borrower would pay to enter it.",
      "Es el cap a `capStrike` menos el floor a `floorStrike`, cada uno como en CAP.NPV, con el mismo nocional y las mismas fechas. El floor toma `floorvol` o, si falta, `vol`. Un valor positivo es lo que el deudor pagaría por contratarlo.",
    ],
    CAPLETS,
    PAYOFF,
  ],
  "COLLAR.STRIKE": [
    [
      "It solves numerically for the one floor strike, no higher than the cap's, at which COLLAR.NPV is zero. The floor takes `floorvol`, or else `vol`. There is no bank's margin.",
      "Halla numéricamente la tasa de ejercicio única del floor, no mayor que la del cap, con la que COLLAR.NPV es cero. El floor toma `floorvol` o, si falta, `vol`. No incluye margen del banco.",
    ],
    CAPLETS,
    PAYOFF,
  ],
  "SWAPTION.NPV": [
    [
      "The value is the holder's on the curve's date, without the premium. `ATM` is the swap's forward par rate. `measure=vega` gives the value's slope times one percentage point of Black's volatility, or one basis point of a normal one.",
      "El valor es el del tenedor en la fecha de la curva, sin la prima. `ATM` es la tasa par forward del swap. `measure=vega` da la derivada del valor por un punto porcentual de volatilidad de Black, o por un punto base de volatilidad normal.",
    ],
    SWAPTION,
    PAYOFF,
  ],
  "SWAPTION.VOL": [
    [
      "It solves numerically for the yearly volatility at which SWAPTION.NPV equals `price`. A price that no volatility gives is refused.",
      "Halla numéricamente la volatilidad anual con la que SWAPTION.NPV es igual a `price`. Un precio que ninguna volatilidad da se rechaza.",
    ],
    SWAPTION,
    PAYOFF,
  ],
  "BERMUDAN.NPV": [
    [
      "The holder may enter, once, the periods that are left of the swap: on its start or on any later date that starts a period of both legs, or on those that `exercise` names. The choice is made `notice` business days before, by default the spot lag. The value is without the premium, and takes the right as not exercised so far.",
      "El tenedor puede entrar, una sola vez, en los periodos que restan del swap: en su inicio o en cualquier fecha posterior en que inicie un periodo de ambas patas, o en las que indique `exercise`. La decisión se toma `notice` días hábiles antes; por omisión, los días spot. El valor no incluye la prima, y supone que el derecho aún no se ha ejercido.",
    ],
    HULL_WHITE,
  ],
  "CALLABLE.NPV": [
    [
      "The value of SWAP.NPV, plus the right to enter the opposite swap on `first` or a later exercise date, as in BERMUDAN.NPV. With `holder=them` it is SWAP.NPV less the bank's right. The right is taken as not exercised so far.",
      "Es el valor de SWAP.NPV, más el derecho a entrar en el swap contrario en `first` o en una fecha de ejercicio posterior, como en BERMUDAN.NPV. Con `holder=them` es SWAP.NPV menos el derecho del banco. Supone que el derecho aún no se ha ejercido.",
    ],
    HULL_WHITE,
  ],
  "CALLABLE.RATE": [
    [
      "It solves numerically for the fixed rate at which CALLABLE.NPV is zero. So the right is paid for in the rate: a payer who may cancel pays more than SWAP.RATE, and one whose bank may cancel pays less.",
      "Halla numéricamente la tasa fija con la que CALLABLE.NPV es cero. Así, el derecho se paga en la tasa: quien paga fija y puede cancelar paga más que SWAP.RATE, y si es el banco quien puede cancelar, paga menos.",
    ],
    HULL_WHITE,
  ],
  "HULLWHITE.FIT": [
    [
      "Each swaption of the table is struck at its forward par rate, and its market and model prices are both restated as normal volatilities. The fit minimises the sum of their squared differences, with a reversion from −5% to 50% unless `reversion` holds it; with one swaption it is taken as 3%. `rms error` and `max error` are in normal volatility, whichever model the table is in.",
      "Cada swaption de la tabla se toma a su tasa par forward, y sus precios de mercado y del modelo se expresan como volatilidades normales. El ajuste minimiza la suma de sus diferencias al cuadrado, con una reversión de −5% a 50%, salvo que `reversion` la fije; con un solo swaption se supone de 3%. `rms error` y `max error` están en volatilidad normal, sea cual sea el modelo de la tabla.",
    ],
    HULL_WHITE,
  ],
};
