import type { Methods, Paragraph } from "./method";

const INTERPOLATION: Paragraph = [
  "Between pillars the logarithm of the discount factor is linear in time, unless `interpolation` names another method. Past the last pillar the forward rate stays flat. The models `nelson-siegel`, `svensson`, `vasicek` and `cir` are least-squares fits instead, which pass near the quotes and not through them.",
  "Entre nodos, el logaritmo del factor de descuento es lineal en el tiempo, salvo que `interpolation` indique otro método. Después del último nodo la tasa forward se mantiene constante. Los modelos `nelson-siegel`, `svensson`, `vasicek` y `cir` son, en cambio, ajustes por mínimos cuadrados, que pasan cerca de las cotizaciones y no por ellas.",
];

const TERMS: Paragraph = [
  "A term counts from the curve's date, in calendar time, and is not moved off a holiday. `130x1` is 130 periods of 28 days.",
  "Un plazo se cuenta desde la fecha de la curva, en tiempo natural, y no se recorre por días inhábiles. `130x1` son 130 periodos de 28 días.",
];

export const COMPOUNDING: Paragraph = [
  "Over `τ` years, one unit at the rate `r` grows to `1 + r·τ` if the rate is simple, to `e^(r·τ)` if it is continuous, and to `(1 + r·p)^(τ/p)` if it compounds every `p` years. On ACT/360, 28 days are `p = 28/360`; six months are always `p = 1/2`.",
  "En `τ` años, una unidad a la tasa `r` crece a `1 + r·τ` si la tasa es simple, a `e^(r·τ)` si es continua, y a `(1 + r·p)^(τ/p)` si capitaliza cada `p` años. En ACT/360, 28 días son `p = 28/360`; seis meses son siempre `p = 1/2`.",
];

const CRITERIA: Paragraph = [
  "`repricing error` is the largest gap between a quote and the curve's own rate for it. `lowest forward` is the lowest one-day forward rate, continuous, up to the last pillar, and `largest jump` the largest step in the instantaneous forward at a pillar. Each quote is then raised by 1 bp in turn (at most 40, evenly spaced): `reach` is the most years beyond its two neighbours at which a forward moves over 0.1 bp, and `amplification` the largest move in a forward, in basis points.",
  "`repricing error` es la mayor diferencia entre una cotización y la tasa que le da la curva. `lowest forward` es la menor tasa forward a un día, continua, hasta el último nodo, y `largest jump` el mayor salto de la forward instantánea en un nodo. Luego se sube 1 pb cada cotización, una por una (40 como máximo, a intervalos iguales): `reach` es la mayor distancia en años, más allá de sus dos vecinas, a la que una forward se mueve más de 0.1 pb, y `amplification` el mayor movimiento de una forward, en puntos base.",
];

export const CURVE_METHODS: Methods = {
  "CURVE.BUILD": [
    [
      "A bootstrap: it finds a discount factor at each quote's last payment date (or at its end, if a payment lag would reach the next quote's), so that every quoted swap, deposit, future, bill or bond is repriced to 1e-10, or else it fails and names the quote. A swap starts at spot, follows its market's conventions and is worth zero at its quote; with a bid and an ask, the quote is their mean. Given `discountCurve`, the swaps are discounted on it, and the new curve only projects their floating rates. The columns `zero` and `forward` are simple ACT/360, and only for reading.",
      "Es un bootstrapping: halla un factor de descuento en la última fecha de pago de cada cotización (o en su fin, si el desfase de pago alcanzaría el de la siguiente), de modo que cada swap, depósito, futuro o título cotizado se reproduzca con un error de hasta 1e-10; si no, falla e indica la cotización. Un swap inicia en la fecha spot, sigue las convenciones de su mercado y vale cero a su cotización; con posturas de compra y de venta, la cotización es su promedio. Con `discountCurve`, los swaps se descuentan con esa curva, y la nueva solo proyecta sus tasas variables. Las columnas `zero` y `forward` son simples ACT/360, y solo informativas.",
    ],
    INTERPOLATION,
  ],
  "CURVE.FROMZEROS": [
    [
      "Each zero rate gives the discount factor of its own term, with no bootstrap. By default the rate `z` is simple ACT/360, so that at `d` days `DF = 1/(1 + z·d/360)`; `compounding` and `daycount` say otherwise.",
      "Cada tasa cero da el factor de descuento de su propio plazo, sin bootstrapping. Por omisión la tasa `z` es simple ACT/360, así que a `d` días `DF = 1/(1 + z·d/360)`; `compounding` y `daycount` lo cambian.",
    ],
    TERMS,
    COMPOUNDING,
    INTERPOLATION,
  ],
  "CURVE.FROMFUNDING": [
    [
      "Each period's TIIE 28 is `((1 + f/360)^28 − 1)·360/28 + 0.24%`, unrounded, where `f` is the F-TIIE curve's forward overnight rate on the business day before the period. The published TIIE takes the F-TIIE of one business day earlier, which matters where the forward steps between those two days. The curve discounts on F-TIIE and has no quotes of its own, so its risk falls on F-TIIE's.",
      "La TIIE 28 de cada periodo es `((1 + f/360)^28 − 1)·360/28 + 0.24%`, sin redondear, donde `f` es la forward a un día de la curva de TIIE de Fondeo en el día hábil anterior al periodo. La TIIE publicada toma la TIIE de Fondeo de un día hábil antes, lo que importa si la forward salta entre esos dos días. La curva descuenta con TIIE de Fondeo y no tiene cotizaciones propias, así que su riesgo recae en las de esa curva.",
    ],
  ],
  "CURVE.FROMBASIS": [
    [
      "A bootstrap of the home currency's discount factors, with the foreign curve and the home index's forwards held. Forward points give the rate `F = spot + points·pip`, and the curve makes `F/spot = (DFf(T)/DFf(s))·(DFh(s)/DFh(T))`, where `s` is the spot date, `T` the delivery, and `DFh` and `DFf` the home and foreign discount factors. A basis swap is floating against floating, on constant notionals that are exchanged at both ends, and is worth zero at its spread. That spread is on the home leg, unless `spreadleg=foreign`.",
      "Es un bootstrapping de los factores de descuento de la moneda local, con la curva extranjera y las forward del índice local fijas. Los puntos forward dan el tipo de cambio `F = spot + points·pip`, y la curva cumple `F/spot = (DFf(T)/DFf(s))·(DFh(s)/DFh(T))`, donde `s` es la fecha spot, `T` la entrega, y `DFh` y `DFf` los factores de descuento local y extranjero. Un basis swap es variable contra variable, con nocionales constantes que se intercambian al inicio y al final, y vale cero a su sobretasa. Esta va en la pata local, salvo con `spreadleg=foreign`.",
    ],
    INTERPOLATION,
  ],
  "CURVE.DF": [
    [
      "The value on the curve's date of one unit paid on the date given, by the interpolation that the curve's table names. It is this curve's own factor. A curve that was built on a discount curve discounts its trades on that other curve, and not with these factors.",
      "Es el valor, en la fecha de la curva, de una unidad pagadera en la fecha dada, con la interpolación que indica la tabla de la curva. Es el factor de esta misma curva. Una curva construida sobre otra de descuento descuenta sus operaciones con esa otra, y no con estos factores.",
    ],
    TERMS,
  ],
  "CURVE.ZERO": [
    [
      "The rate at which one unit grows to `1/DF`, where `DF` is the factor of CURVE.DF. Simple ACT/360, at `d` days, it is `(1/DF − 1)·360/d`.",
      "Es la tasa a la que una unidad crece a `1/DF`, donde `DF` es el factor de CURVE.DF. Simple ACT/360, a `d` días, es `(1/DF − 1)·360/d`.",
    ],
    TERMS,
    COMPOUNDING,
  ],
  "CURVE.FORWARD": [
    [
      "The rate at which one unit grows to `DF(from)/DF(to)` between the two dates, with the factors of CURVE.DF. Simple ACT/360, over `d` days, it is `(DF(from)/DF(to) − 1)·360/d`. A curve from CURVE.FROMFUNDING gives that growth by its own rule.",
      "Es la tasa a la que una unidad crece a `DF(from)/DF(to)` entre las dos fechas, con los factores de CURVE.DF. Simple ACT/360, por `d` días, es `(DF(from)/DF(to) − 1)·360/d`. Una curva de CURVE.FROMFUNDING da ese crecimiento con su propia regla.",
    ],
    TERMS,
    COMPOUNDING,
  ],
  "CURVE.GRID": [
    [
      "There is a row for each multiple of `step` up to `until`. It holds what CURVE.DF and CURVE.ZERO give for that term, and what CURVE.FORWARD gives from the row before, or in the first row from the curve's date. Rates are simple ACT/360 unless the options say otherwise.",
      "Hay una fila por cada múltiplo de `step` hasta `until`. Contiene lo que dan CURVE.DF y CURVE.ZERO a ese plazo, y lo que da CURVE.FORWARD desde la fila anterior o, en la primera, desde la fecha de la curva. Las tasas son simples ACT/360, salvo que las opciones indiquen otra cosa.",
    ],
    TERMS,
  ],
  "CURVE.INTERPOLATE": [
    [
      "Terms are measured in years, as days/360 or months/12, and dates in days. With `w` the share of the way from one point to the next, `linear` gives `y1 + w·(y2 − y1)` and `exponential` gives `y1·(y2/y1)^w`. `bessel` is a Hermite cubic whose slope at each point is that of the parabola through it and its neighbours, and `natural-cubic` is the spline with no curvature at its ends. The values are taken as they are, with no change of compounding.",
      "Los plazos se miden en años, como días/360 o meses/12, y las fechas en días. Si `w` es la fracción recorrida entre un punto y el siguiente, `linear` da `y1 + w·(y2 − y1)` y `exponential` da `y1·(y2/y1)^w`. `bessel` es una cúbica de Hermite cuya pendiente en cada punto es la de la parábola que pasa por él y sus vecinos, y `natural-cubic` es el spline sin curvatura en los extremos. Los valores se toman tal cual, sin cambiar su capitalización.",
    ],
  ],
  "CURVE.CHECK": [
    [
      "It measures the curve on five criteria, and compares each quote with the line through its neighbours, against the logarithm of the days. A quote looks mistyped when it is over 15 bp off that line, and over six times as far off as the median of the others. The first quote is allowed twice that, and the last five times. With fewer than five quotes none is judged.",
      "Mide la curva con cinco criterios, y compara cada cotización con la recta que pasa por sus vecinas, contra el logaritmo de los días. Una cotización parece mal capturada si se aleja de esa recta más de 15 pb, y más de seis veces la mediana de las demás. A la primera se le tolera el doble, y a la última, el quíntuple. Con menos de cinco cotizaciones no se juzga ninguna.",
    ],
    CRITERIA,
  ],
  "CURVE.COMPARE": [
    [
      "It builds the curve again from the same quotes and conventions with each method, and measures each result as CURVE.CHECK does. A method that cannot build those quotes says why in its own row.",
      "Vuelve a construir la curva con cada método, con las mismas cotizaciones y convenciones, y mide cada resultado como CURVE.CHECK. Un método que no puede con esas cotizaciones dice por qué en su propia fila.",
    ],
    CRITERIA,
  ],
  "CURVE.JOIN": [
    [
      "It reads and checks each table, and writes them one under another: the curves first, each with those that it was built on, then the market tables. It changes no quote and no convention.",
      "Lee y verifica cada tabla, y las escribe una debajo de otra: primero las curvas, cada una con aquellas sobre las que se construyó, y luego las tablas de mercado. No cambia ninguna cotización ni convención.",
    ],
  ],
  "MARKET.TABLE": [
    [
      "It reads and checks the data, and writes it under a name, in a form that can be pasted as values. It values nothing. A trade takes a volatility from it on a straight line between points, and flat beyond them; between expiries, an exchange rate's variance is the straight line. Prices dated after the curves' date are forward prices, and credit spreads are par spreads of default swaps.",
      "Lee y verifica los datos, y los escribe bajo un nombre, en una forma que puede pegarse como valores. No valúa nada. Una operación toma de ella la volatilidad por interpolación lineal entre puntos, y constante fuera de ellos; en un tipo de cambio, lo que se interpola entre vencimientos es la varianza. Los precios posteriores a la fecha de las curvas son precios forward, y los spreads de crédito son spreads par de swaps de incumplimiento.",
    ],
  ],
};
