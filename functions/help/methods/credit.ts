import type { Methods, Paragraph } from "./method";

const ISDA: Paragraph = [
  "The model is ISDA's standard one: coupons on the 20th of March, June, September and December, rolled over weekends, ACT/360 with the last day counted, protection from the next day, and the accrued coupon paid on default. A default pays the notional times `1 − recovery`. One quoted spread gives a constant hazard rate, and a table a hazard rate that is constant between its maturities, so that a swap at each spread needs no upfront. The official upfront needs ISDA's own curve of the day, and another curve gives a slightly different one.",
  "El modelo es el estándar de ISDA: cupones el 20 de marzo, junio, septiembre y diciembre, recorridos si caen en fin de semana, ACT/360 contando el último día, protección desde el día siguiente, y pago del cupón devengado al incumplir. Un incumplimiento paga el nocional por `1 − recovery`. Un solo spread da una intensidad de incumplimiento constante, y una tabla, una constante entre sus vencimientos, de modo que un swap a cada spread no requiera pago inicial. El pago inicial oficial requiere la curva del día de la propia ISDA; otra curva da uno algo distinto.",
];

const SIMULATION: Paragraph = [
  "Each currency has one Hull-White factor, and each exchange rate is lognormal; each date is drawn on its own, 4,096 times by default, and the same cells give the same figures. A counterparty's trades are netted, and a threshold caps what can be owed. Loans, paper and futures add no exposure, and swaptions and exotic swaps are refused. There is no wrong-way risk and no delay between a margin call and a close-out, so a threshold of 0 leaves no exposure.",
  "Cada moneda tiene un factor de Hull-White, y cada tipo de cambio es lognormal; cada fecha se simula por separado, 4,096 veces por omisión, y las mismas celdas dan las mismas cifras. Las operaciones de una contraparte se compensan, y un umbral de colateral limita lo que puede deberse. Los créditos, los títulos de deuda y los futuros no suman exposición, y los swaptions y los swaps exóticos se rechazan. No hay riesgo de correlación adversa ni demora entre una llamada de margen y el cierre, así que un umbral de 0 no deja exposición.",
];

export const CREDIT_METHODS: Methods = {
  "CDS.UPFRONT": [
    [
      "For the buyer it is `notional·(P − coupon·A)`, where `P` is the expected discounted loss on one unit, and `A` the expected discounted value of a coupon of one, less the part already accrued. Both are as of the cash date, three weekdays after the curve's. A negative figure is received, and `side=sell` changes the sign.",
      "Para el comprador es `notional·(P − coupon·A)`, donde `P` es la pérdida esperada descontada por unidad, y `A` el valor esperado descontado de un cupón unitario, menos la parte ya devengada. Ambos están a la fecha de liquidación, tres días entre semana después de la de la curva. Una cifra negativa se recibe, y `side=sell` cambia el signo.",
    ],
    ISDA,
  ],
  "CDS.VALUE": [
    [
      "For the buyer, `npv` is the expected discounted loss less the expected discounted coupons, on the curve's date, with the next coupon in full. `upfront` is that of CDS.UPFRONT and `accrued` what the seller hands back of the first coupon, so the cash paid is `upfront − accrued`. `par spread` is the coupon that needs no upfront, and `spread dv01` the slope of `npv` when all spreads move together, times one basis point. `survival` is the probability of no default up to the maturity.",
      "Para el comprador, `npv` es la pérdida esperada descontada menos los cupones esperados descontados, en la fecha de la curva, con el próximo cupón completo. `upfront` es el de CDS.UPFRONT y `accrued` lo que el vendedor devuelve del primer cupón, así que el efectivo que se paga es `upfront − accrued`. `par spread` es el cupón que no requiere pago inicial, y `spread dv01` la derivada de `npv` cuando todos los spreads se mueven juntos, por un punto base. `survival` es la probabilidad de no incumplir hasta el vencimiento.",
    ],
    ISDA,
  ],
  "CDS.SURVIVAL": [
    [
      "It is `e^(−Σ h·Δt)`, over the hazard rates `h` from the curve's date to the date given, with `Δt` in days over 365; the last rate holds for ever. One spread is taken as the five-year one. It is the probability that the spreads imply, and no historical frequency.",
      "Es `e^(−Σ h·Δt)`, con las intensidades de incumplimiento `h` desde la fecha de la curva hasta la fecha dada, y `Δt` en días entre 365; la última intensidad se mantiene indefinidamente. Un solo spread se toma como el de cinco años. Es la probabilidad implícita en los spreads, no una frecuencia histórica.",
    ],
    ISDA,
  ],
  "BOOK.EXPOSURE": [
    [
      "On each date, after that day's payments, each counterparty's net value is simulated, and what the counterparties owe is added up. `epe` is the mean of what is owed to you and `ene` of what you owe, both positive and discounted to today, in the reporting currency. `pfe` is the quantile at `confidence` of what is owed to you, in money of that date. `error` is the standard error of `epe`.",
      "En cada fecha, después de los pagos de ese día, se simula el valor neto con cada contraparte, y se suma lo que deben las contrapartes. `epe` es el promedio de lo que le deben a usted y `ene` el de lo que usted debe, ambos positivos y descontados a hoy, en la moneda de reporte. `pfe` es el cuantil, al nivel `confidence`, de lo que le deben, en dinero de esa fecha. `error` es el error estándar de `epe`.",
    ],
    SIMULATION,
  ],
  "BOOK.CVA": [
    [
      "`cva = (1 − R)·Σ epe·ΔPD` over up to 148 steps of time, where `R` is the counterparty's recovery (40% if blank), `ΔPD` its probability of default in the step, and `epe` that of BOOK.EXPOSURE at the step's middle. `dva` is the same on `ene` and your own credit, and is 0 without the row `own`; neither is conditioned on the other party's survival. Survival to `t` years is `(1 − pd)^t`, or `e^(−t·spread/(1 − R))`, or that of CDS.SURVIVAL for spreads by term. `fair value = npv − cva + dva`, and the errors are those of the draws alone.",
      "`cva = (1 − R)·Σ epe·ΔPD` sobre hasta 148 intervalos de tiempo, donde `R` es la recuperación de la contraparte (40% si se omite), `ΔPD` su probabilidad de incumplir en el intervalo, y `epe` la de BOOK.EXPOSURE a la mitad de este. `dva` es lo mismo con `ene` y el crédito propio, y es 0 sin la fila `own`; ninguno se condiciona a la supervivencia de la otra parte. La supervivencia a `t` años es `(1 − pd)^t`, o `e^(−t·spread/(1 − R))`, o la de CDS.SURVIVAL con spreads por plazo. `fair value = npv − cva + dva`, y los errores son solo los de la simulación.",
    ],
    SIMULATION,
  ],
};
