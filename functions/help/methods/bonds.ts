import { COMPOUNDING } from "./curves";
import type { Methods, Paragraph } from "./method";

const BONO_M: Paragraph = [
  "A Bono M pays every 182 days, counted back from its maturity; a Thursday's payment that falls on a bank holiday moves to the business day before. At the coupon rate `c`, a period of `d` actual days pays `100·c·d/360`, and accrued interest is the same on the days run.",
  "Un Bono M paga cada 182 días, contados hacia atrás desde su vencimiento; el pago de un jueves inhábil pasa al día hábil anterior. A la tasa cupón `c`, un periodo de `d` días naturales paga `100·c·d/360`, y los intereses devengados son lo mismo por los días transcurridos.",
];

const AT_YIELD: Paragraph = [
  "At the yield `y`, a flow `t` years away is divided by `(1 + y·p)^(t/p)`, and the dirty price is the sum. For a Bono M, `p = 182/360` and `t` is the days from settlement over 360.",
  "Al rendimiento `y`, un flujo a `t` años se divide entre `(1 + y·p)^(t/p)`, y el precio sucio es la suma. En un Bono M, `p = 182/360` y `t` son los días desde la liquidación entre 360.",
];

const AS_IN_EXCEL: Paragraph = [
  "With a `frequency` of 1, 2 or 4 the bond is Excel's: each regular coupon is `100·c/frequency`, `p = 1/frequency`, and `basis` counts the part of a period that has run. In its last period the price takes simple interest. A frequency in days takes the place of the 182.",
  "Con `frequency` de 1, 2 o 4 el bono es el de Excel: cada cupón regular es `100·c/frequency`, `p = 1/frequency`, y `basis` mide la parte transcurrida del periodo. En su último periodo el precio usa interés simple. Una frecuencia en días sustituye a los 182.",
];

const ON_CURVE: Paragraph = [
  "Each flow is discounted at the curve's zero rate `z` for its date plus the spread `s`: by default both are continuous ACT/360, so that at `n` days the factor is `e^(−(z + s)·n/360)`. The bond settles on the curve's date. A curve that was built on a discount curve gives that one's rates.",
  "Cada flujo se descuenta a la tasa cero `z` de la curva en su fecha más la sobretasa `s`: por omisión ambas son continuas ACT/360, así que a `n` días el factor es `e^(−(z + s)·n/360)`. El bono se liquida en la fecha de la curva. Una curva construida sobre otra de descuento da las tasas de esa otra.",
];

const BONDE: Paragraph = [
  "As price vendors do, it uses no curve, and takes every later coupon at the index's latest level `r`; dates run back from the maturity and are not rolled. Let `TC` be the current coupon's rate, `d` its days run, `s` the sobretasa and `g(x, n) = (1 + x/360)^n`. Per unit of face value, a Bonde's current coupon is `(1 + TC·d/360)·g(r, 28 − d) − 1` and each later one `g(r, 28) − 1`. A flow `n` days away is divided by `g(r + s, n)`.",
  "Como los proveedores de precios, no usa curva y toma todos los cupones futuros al último nivel `r` del índice; las fechas se cuentan hacia atrás desde el vencimiento y no se recorren. Sean `TC` la tasa del cupón vigente, `d` sus días transcurridos, `s` la sobretasa y `g(x, n) = (1 + x/360)^n`. Por unidad de valor nominal, el cupón vigente de un Bonde es `(1 + TC·d/360)·g(r, 28 − d) − 1` y cada uno de los siguientes, `g(r, 28) − 1`. Un flujo a `n` días se divide entre `g(r + s, n)`.",
];

const OTHER_PAPER: Paragraph = [
  "A BPA or a certificado bursátil with coupons of `N` days and an issue spread `m` (none for a BPA) pays `TC·N/360` and then `(r + m)·N/360`, and a flow is divided by `(1 + (r + s)·N/360)^(n/N)`. A certificado on F-TIIE first pays `(1 + TC·d/360)·(g(r, 28 − d) + m·(28 − d)/360) − 1`, and after that takes `(g(r, 28) − 1)·360/28` for `r`, in its discounting too. A BPA182's protection against inflation is not valued.",
  "Un BPA o un certificado bursátil con cupones de `N` días y sobretasa de emisión `m` (ninguna en un BPA) paga `TC·N/360` y después `(r + m)·N/360`, y un flujo se divide entre `(1 + (r + s)·N/360)^(n/N)`. Un certificado a TIIE de Fondeo paga primero `(1 + TC·d/360)·(g(r, 28 − d) + m·(28 − d)/360) − 1`, y en lo demás toma `(g(r, 28) − 1)·360/28` en lugar de `r`, también al descontar. No se valúa la protección contra la inflación del BPA182.",
];

const FLOATING_NOTE: Paragraph = [
  "Each coupon is the index, from its fixings or the curve's forwards, plus `spread`, and is paid on its period's last day. From one payment date back to the one before, and last to the curve's date, value is divided by `1 + (f + margin)·τ`, where `f` is the discount curve's simple forward rate and `τ` the year fraction. A note that is yet to be issued is priced for its issue date.",
  "Cada cupón es el índice, observado o según las forward de la curva, más `spread`, y se paga el último día de su periodo. De cada fecha de pago a la anterior, y al final a la fecha de la curva, el valor se divide entre `1 + (f + margin)·τ`, donde `f` es la tasa forward simple de la curva de descuento y `τ` la fracción de año. Un bono aún no emitido se valúa a su fecha de emisión.",
];

export const BOND_METHODS: Methods = {
  "BOND.PRICE": [
    [
      "The dirty price less accrued interest, per 100 of face value, with no rounding. A coupon that is paid on the settlement date is left out.",
      "Es el precio sucio menos los intereses devengados, por cada 100 de valor nominal, sin redondear. No incluye el cupón que se paga en la fecha de liquidación.",
    ],
    BONO_M,
    AT_YIELD,
    AS_IN_EXCEL,
  ],
  "BOND.YIELD": [
    [
      "It solves numerically for the yield at which BOND.PRICE equals the clean price. There is one exception, as in Excel: in a bond's last period on bases 2 and 3, the yield counts the period's actual days and the price does not, so neither is the other's inverse.",
      "Halla numéricamente el rendimiento con el que BOND.PRICE es igual al precio limpio. Hay una excepción, como en Excel: en el último periodo de un bono con bases 2 y 3, el rendimiento cuenta los días reales del periodo y el precio no, así que uno no es el inverso del otro.",
    ],
    BONO_M,
    AT_YIELD,
    AS_IN_EXCEL,
  ],
  "BOND.DURATION": [
    [
      "The mean time to the flows, weighted by their present values `V` at the yield: `Σ t·V / Σ V`. A Bono M's is in years of 360 days.",
      "Es el plazo promedio de los flujos, ponderado por sus valores presentes `V` al rendimiento: `Σ t·V / Σ V`. La de un Bono M está en años de 360 días.",
    ],
    BONO_M,
    AT_YIELD,
    AS_IN_EXCEL,
  ],
  "BOND.MDURATION": [
    [
      "The duration of BOND.DURATION over `1 + y·p`. It is positive, and a Bono M's is in years of 360 days.",
      "Es la duración de BOND.DURATION entre `1 + y·p`. Es positiva, y la de un Bono M está en años de 360 días.",
    ],
    BONO_M,
    AT_YIELD,
    AS_IN_EXCEL,
  ],
  "BOND.CONVEXITY": [
    [
      "It is `Σ t·(t + p)·V / ((1 + y·p)²·Σ V)`, where `V` is each flow's present value: in years squared, and not divided by 2 or by 100. Where the price takes simple interest it is `2·(t/(1 + y·t))²`. It is not the convexity of ALM.MOMENTS, which is the second moment of time.",
      "Es `Σ t·(t + p)·V / ((1 + y·p)²·Σ V)`, donde `V` es el valor presente de cada flujo: en años al cuadrado, sin dividir entre 2 ni entre 100. Cuando el precio usa interés simple es `2·(t/(1 + y·t))²`. No es la convexidad de ALM.MOMENTS, que es el segundo momento del plazo.",
    ],
    BONO_M,
    AT_YIELD,
    AS_IN_EXCEL,
  ],
  "BOND.DV01": [
    [
      "The price of BOND.PRICE at `y + 0.0001`, less that at `y`, per 100 of face value.",
      "Es el precio de BOND.PRICE a `y + 0.0001`, menos el precio a `y`, por cada 100 de valor nominal.",
    ],
    BONO_M,
    AT_YIELD,
    AS_IN_EXCEL,
  ],
  "BOND.ACCRUED": [
    [
      "Interest accrues in a straight line from the last coupon date, or from `issue`, to the settlement, and is 0 on a coupon date. With a `frequency` of 1, 2 or 4 it is `100·c/frequency` times the days run over the days of the period, both as Excel's `basis` counts them.",
      "Los intereses se devengan en línea recta desde el último corte de cupón, o desde `issue`, hasta la liquidación, y son 0 en una fecha de cupón. Con `frequency` de 1, 2 o 4 son `100·c/frequency` por los días transcurridos entre los días del periodo, ambos contados con la base (`basis`) de Excel.",
    ],
    BONO_M,
  ],
  "BOND.CASHFLOWS": [
    [
      "There is a row for each payment after the settlement, and the last includes the redemption. `years` is `t`, and `value` is `amount` times `discount factor`, at the yield.",
      "Hay una fila por cada pago posterior a la liquidación, y el último incluye la amortización. `years` es `t`, y `value` es `amount` por `discount factor`, al rendimiento dado.",
    ],
    BONO_M,
    AT_YIELD,
    AS_IN_EXCEL,
  ],
  "BOND.CURVEPRICE": [
    [
      "The sum of the discounted flows less accrued interest, per 100 of face value. The flows are those of BOND.CASHFLOWS.",
      "Es la suma de los flujos descontados menos los intereses devengados, por cada 100 de valor nominal. Los flujos son los de BOND.CASHFLOWS.",
    ],
    ON_CURVE,
    BONO_M,
  ],
  "BOND.ZSPREAD": [
    [
      "It solves numerically for the one spread at which BOND.CURVEPRICE equals the clean price.",
      "Halla numéricamente la sobretasa única con la que BOND.CURVEPRICE es igual al precio limpio.",
    ],
    ON_CURVE,
    BONO_M,
  ],
  "BOND.HOLDINGS": [
    [
      "Each holding is found in the vector by its type, issuer and series, or by the series and either of the others. `clean` is the titles times the vector's clean price and `value` the titles times its dirty price, each rounded to the centavo, and `accrued = value − clean`. No price is worked out or converted. An issue that the vector has at two dirty prices fails in its own row.",
      "Cada posición se busca en el vector por tipo de valor, emisora y serie, o por la serie y uno de los otros dos. `clean` son los títulos por el precio limpio del vector y `value` los títulos por su precio sucio, cada uno redondeado al centavo, y `accrued = value − clean`. No se calcula ni se convierte ningún precio. Una emisión que el vector trae con dos precios sucios falla en su propia fila.",
    ],
  ],
  "CETES.PRICE": [
    [
      "It is `10/(1 + yield·days/360)`, in pesos for one title, with no rounding.",
      "Es `10/(1 + yield·days/360)`, en pesos por título, sin redondear.",
    ],
  ],
  "CETES.YIELD": [
    [
      "It is `(10/price − 1)·360/days`. A price over 20 is refused, since it would be one per 100.",
      "Es `(10/price − 1)·360/days`. Un precio mayor que 20 se rechaza, pues sería un precio por cada 100.",
    ],
  ],
  "CETES.DISCOUNT": [
    [
      "It is `yield/(1 + yield·days/360)`: the rate that, taken off the face value for those days, gives the same price.",
      "Es `yield/(1 + yield·days/360)`: la tasa que, descontada del valor nominal por esos días, da el mismo precio.",
    ],
  ],
  "CETES.FROMDISCOUNT": [
    [
      "It is `discount/(1 − discount·days/360)`, a simple ACT/360 yield.",
      "Es `discount/(1 − discount·days/360)`, una tasa de rendimiento simple ACT/360.",
    ],
  ],
  "ZERO.PRICE": [
    [
      "By default it is `face/(1 + yield)^(days/360)`. `daycount` changes the 360 to its own year's days, and `compounding` the way that the yield grows.",
      "Por omisión es `face/(1 + yield)^(days/360)`. `daycount` cambia el 360 por los días de su año, y `compounding` la capitalización del rendimiento.",
    ],
    COMPOUNDING,
  ],
  "ZERO.YIELD": [
    [
      "By default it is `(face/price)^(360/days) − 1`. `daycount` changes the 360 to its own year's days, and `compounding` the way that the yield grows.",
      "Por omisión es `(face/price)^(360/days) − 1`. `daycount` cambia el 360 por los días de su año, y `compounding` la capitalización del rendimiento.",
    ],
    COMPOUNDING,
  ],
  "UDIBONO.PRICE": [
    [
      "An Udibono is priced as a Bono M of 100 UDIs, with its real coupon and real yield: the dirty price less accrued interest. With `udi`, that clean price is multiplied by it. No inflation is projected.",
      "Un Udibono se valúa como un Bono M de 100 UDIS, con su cupón real y su rendimiento real: el precio sucio menos los intereses devengados. Con `udi`, ese precio limpio se multiplica por el valor de la UDI. No se proyecta inflación.",
    ],
    BONO_M,
    AT_YIELD,
  ],
  "UDIBONO.YIELD": [
    [
      "It solves numerically for the real yield at which a Bono M of 100 UDIs has that clean price. With `udi`, the price is first divided by it.",
      "Halla numéricamente el rendimiento real con el que un Bono M de 100 UDIS tiene ese precio limpio. Con `udi`, el precio se divide primero entre el valor de la UDI.",
    ],
    BONO_M,
    AT_YIELD,
  ],
  "BONDE.PRICE": [
    [
      "The discounted coupons and principal, per 100 of face value, less the accrued interest `100·TC·d/360`.",
      "Son los cupones y el principal descontados, por cada 100 de valor nominal, menos los intereses devengados `100·TC·d/360`.",
    ],
    BONDE,
    OTHER_PAPER,
  ],
  "BONDE.MARGIN": [
    [
      "It solves numerically for the sobretasa at which BONDE.PRICE equals the clean price.",
      "Halla numéricamente la sobretasa con la que BONDE.PRICE es igual al precio limpio.",
    ],
    BONDE,
    OTHER_PAPER,
  ],
  "BONDE.ACCRUED": [
    [
      "It is `100·TC·d/360`, where `TC` is the current coupon's rate and `d` the days since its start. Coupon dates run back from the maturity, every 28 days or a BPA's own term, and are not rolled. From a table of fixings, an overnight rate is compounded over every calendar day run and restated as a simple rate, and TIIE 28 is that of the coupon's first day. Any issue spread is then added, and `TC` is rounded to two decimals in percent.",
      "Son `100·TC·d/360`, donde `TC` es la tasa del cupón vigente y `d` los días desde su inicio. Las fechas de cupón se cuentan hacia atrás desde el vencimiento, cada 28 días o cada plazo del BPA, y no se recorren. Con una tabla de tasas observadas, una tasa a un día se compone por cada día natural transcurrido y se expresa como tasa simple, y la TIIE 28 es la del primer día del cupón. Luego se suma la sobretasa de emisión, si la hay, y `TC` se redondea a dos decimales en porcentaje.",
    ],
  ],
  "BONDE.DURATION": [
    [
      "The mean of the days to the flows over 360, weighted by present value, divided by what one unit grows to in one coupon period at the discount rate: `g(r + s, 28)` for a Bonde, and otherwise `1 + (r + s)·N/360`. The coupons are held still, so it measures the risk of the sobretasa and not that of the index.",
      "Es el promedio de los días a cada flujo entre 360, ponderado por valor presente, dividido entre lo que crece una unidad en un periodo de cupón a la tasa con que se descuenta: `g(r + s, 28)` en un Bonde, y `1 + (r + s)·N/360` en los demás. Los cupones no se mueven, así que mide el riesgo de la sobretasa y no el del índice.",
    ],
    BONDE,
    OTHER_PAPER,
  ],
  "BONDE.CASHFLOWS": [
    [
      "There is a row for each payment after the settlement, per 100 of face value, and the last includes the principal. `years` is its days over 360, and `value` is `amount` times `discount factor`.",
      "Hay una fila por cada pago posterior a la liquidación, por cada 100 de valor nominal, y el último incluye el principal. `years` son sus días entre 360, y `value` es `amount` por `discount factor`.",
    ],
    BONDE,
    OTHER_PAPER,
  ],
  "FRN.PRICE": [
    [
      "The discounted coupons and principal, less accrued interest unless `price=dirty`, per 100 of the notional that is outstanding.",
      "Son los cupones y el principal descontados, menos los intereses devengados salvo con `price=dirty`, por cada 100 del nocional vigente.",
    ],
    FLOATING_NOTE,
  ],
  "FRN.MARGIN": [
    [
      "It solves numerically for the margin at which FRN.PRICE equals the price, which is clean unless `price=dirty`.",
      "Halla numéricamente la sobretasa con la que FRN.PRICE es igual al precio, que es limpio salvo con `price=dirty`.",
    ],
    FLOATING_NOTE,
  ],
};
