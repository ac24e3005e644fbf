import { BOOK_VALUE } from "./books";
import type { Methods, Paragraph } from "./method";

const MOVES: Paragraph = [
  "Each move between two dates in a row of the history is applied to today's level: as a difference for rates and as a ratio for exchange rates, unless `shock` or `fxshock` says otherwise. By default a date with a gap is left out, and its move joins the next. With `method=monte-carlo` the moves are instead normal draws, 10,000 by default, with mean zero and the sample covariance of the history's; `seed` repeats them.",
  "Cada movimiento entre dos fechas consecutivas de la historia se aplica al nivel de hoy: como diferencia en las tasas y como cociente en los tipos de cambio, salvo que `shock` o `fxshock` indiquen otra cosa. Por omisión, una fecha con huecos se omite, y su movimiento se une al siguiente. Con `method=monte-carlo` los movimientos son, en cambio, simulaciones normales, 10,000 por omisión, con media cero y la covarianza muestral de los de la historia; `seed` permite repetirlas.",
];

const TAIL: Paragraph = [
  "Of `n` results, the tail is the `k` worst, where `k` is `n·(1 − confidence)` rounded up, and at least 1. VaR is the loss in the last of them, with no interpolation, and expected shortfall is their mean loss. Losses are positive, and both figures are multiplied by `√horizon`.",
  "De `n` resultados, la cola son los `k` peores, donde `k` es `n·(1 − confidence)` redondeado hacia arriba, y al menos 1. El VaR es la pérdida del último de ellos, sin interpolar, y el CVaR es su pérdida promedio. Las pérdidas son positivas, y ambas cifras se multiplican por `√horizon`.",
];

const KUPIEC: Paragraph = [
  "With `x` exceptions in `n` days and `p = 1 − confidence`, Kupiec's ratio is `2·(x·ln(x/(n·p)) + (n − x)·ln((n − x)/(n·(1 − p))))`. Its p-value is that of a chi-squared with one degree of freedom, and the test passes at 5% or more. So too few exceptions can fail it too.",
  "Con `x` excepciones en `n` días y `p = 1 − confidence`, la razón de Kupiec es `2·(x·ln(x/(n·p)) + (n − x)·ln((n − x)/(n·(1 − p))))`. Su valor p es el de una ji cuadrada con un grado de libertad, y la prueba se aprueba con 5% o más. Por eso también puede reprobarse con muy pocas excepciones.",
];

export const RISK_METHODS: Methods = {
  "BOOK.PNL": [
    [
      "Each gain is today's book on curves built again after one move, less its value today; no time passes, and `horizon` does not scale it. With `method=delta-normal` it is first order instead: the sum of each sensitivity times its move. A row has the later date of its move.",
      "Cada ganancia es el valor de la cartera de hoy con las curvas reconstruidas tras un movimiento, menos su valor de hoy; no transcurre tiempo, y `horizon` no la escala. Con `method=delta-normal` es de primer orden: la suma de cada sensibilidad por su movimiento. Cada fila lleva la fecha final de su movimiento.",
    ],
    MOVES,
    BOOK_VALUE,
  ],
  "BOOK.VAR": [
    [
      "The historical method, the default, and Monte Carlo take the tail of the full revaluations that BOOK.PNL lists. With `method=delta-normal`, VaR is `z·s·√horizon` and expected shortfall `φ(z)·s·√horizon/(1 − confidence)`, where `z` is the exact normal quantile and `φ` the normal density. There `s = √(a′·Σ·a)`, with the book's sensitivities `a` and the moves' sample covariance `Σ`, and the mean gain is taken as zero. By default the confidence is 99% and the horizon one day.",
      "El método histórico, que se usa por omisión, y el de Monte Carlo toman la cola de las revaluaciones completas que lista BOOK.PNL. Con `method=delta-normal`, el VaR es `z·s·√horizon` y el CVaR `φ(z)·s·√horizon/(1 − confidence)`, donde `z` es el cuantil normal exacto y `φ` la densidad normal. Ahí `s = √(a′·Σ·a)`, con las sensibilidades `a` de la cartera y la covarianza muestral `Σ` de los movimientos, y la ganancia media se toma como cero. Por omisión, la confianza es 99% y el horizonte, un día.",
    ],
    TAIL,
    MOVES,
  ],
  "BOOK.CONTRIBUTIONS": [
    [
      "A trade's `var` is its own loss in the scenario that sets the book's VaR in BOOK.VAR, and its `es` its mean loss over the book's tail. With `method=delta-normal` it takes the share `(b′·Σ·a)/(a′·Σ·a)` of each, where `b` are its sensitivities, `a` the book's and `Σ` the moves' covariance. A trade that offsets the others has a negative part. Under Monte Carlo `var` rests on one path, so prefer `es`.",
      "El `var` de una operación es su propia pérdida en el escenario que fija el VaR de la cartera en BOOK.VAR, y su `es`, su pérdida promedio en la cola de la cartera. Con `method=delta-normal` toma la parte `(b′·Σ·a)/(a′·Σ·a)` de cada uno, donde `b` son sus sensibilidades, `a` las de la cartera y `Σ` la covarianza de los movimientos. Una operación que compensa a las demás tiene una contribución negativa. En Monte Carlo, `var` depende de una sola trayectoria, así que es preferible `es`.",
    ],
    TAIL,
    MOVES,
  ],
  "BOOK.BACKTEST": [
    [
      "It revalues today's book in full under each past day's move, as BOOK.PNL does by default, so these are not the gains that were really made. Each day's VaR is that of RISK.VAR on the `window` gains before it, or with `method=delta-normal` the normal quantile times their sample deviation. An exception is a loss strictly above that VaR.",
      "Revalúa por completo la cartera de hoy con el movimiento de cada día pasado, como BOOK.PNL por omisión, así que no son las ganancias que realmente se tuvieron. El VaR de cada día es el de RISK.VAR sobre las `window` ganancias anteriores o, con `method=delta-normal`, el cuantil normal por su desviación estándar muestral. Una excepción es una pérdida estrictamente mayor que ese VaR.",
    ],
    KUPIEC,
  ],
  "BOOK.SCENARIOS": [
    [
      "Each row holds today's quotes and exchange rates after one move, under the later date of that move or the number of its path. They are levels, and not changes. It has no book, so every quote counts, and a gap in any of them can leave out a date that BOOK.VAR keeps.",
      "Cada fila contiene las cotizaciones y los tipos de cambio de hoy tras un movimiento, con la fecha final de este o el número de su trayectoria. Son niveles, no cambios. Como no recibe una cartera, cuentan todas las cotizaciones, y un hueco en cualquiera puede omitir una fecha que BOOK.VAR conserva.",
    ],
    MOVES,
  ],
  "RISK.VAR": [
    [
      "The gains are sorted as they are given, with equal weights and no mean taken off. The result is in their unit, and is negative if even that result of the tail is a gain.",
      "Las ganancias se ordenan tal como se dan, con pesos iguales y sin restarles la media. El resultado está en su misma unidad, y es negativo si incluso ese resultado de la cola es una ganancia.",
    ],
    TAIL,
  ],
  "RISK.ES": [
    [
      "The gains are sorted as they are given, with equal weights and no mean taken off. The mean includes the result that sets RISK.VAR, so it is never below that figure.",
      "Las ganancias se ordenan tal como se dan, con pesos iguales y sin restarles la media. El promedio incluye el resultado que fija RISK.VAR, así que nunca es menor que esa cifra.",
    ],
    TAIL,
  ],
  "RISK.DELTANORMAL": [
    [
      "It is `z·√horizon·√(ΣΣ a[i]·σ[i]·ρ[i,j]·a[j]·σ[j])`, with the amounts `a`, their daily volatilities `σ` and their correlations `ρ`. `z` is the exact normal quantile, 2.326348 at 99% and not 2.33. The mean gain is taken as zero, and the result is a positive loss.",
      "Es `z·√horizon·√(ΣΣ a[i]·σ[i]·ρ[i,j]·a[j]·σ[j])`, con los montos `a`, sus volatilidades diarias `σ` y sus correlaciones `ρ`. `z` es el cuantil normal exacto, 2.326348 al 99% y no 2.33. La ganancia media se toma como cero, y el resultado es una pérdida positiva.",
    ],
  ],
  "RISK.MONTECARLO": [
    [
      "Each path is one day's gain, `Σ a·(μ + σ·ε)`, with the amounts `a`, the means `μ`, the volatilities `σ` and standard normal draws `ε` that have the correlations given. The same `seed` gives the same draws. The horizon scales the whole day's result, its mean included.",
      "Cada trayectoria es la ganancia de un día, `Σ a·(μ + σ·ε)`, con los montos `a`, las medias `μ`, las volatilidades `σ` y variables normales estándar `ε` con las correlaciones dadas. La misma semilla (`seed`) da las mismas simulaciones. El horizonte escala todo el resultado del día, incluida su media.",
    ],
    TAIL,
  ],
  "RISK.BACKTEST": [
    [
      "An exception is a day whose loss is strictly above its VaR, and `expected` is `n·p`. It tests how many there are, and not whether they come together.",
      "Una excepción es un día cuya pérdida es estrictamente mayor que su VaR, y `expected` es `n·p`. Prueba cuántas hay, no si se presentan juntas.",
    ],
    KUPIEC,
  ],
};
