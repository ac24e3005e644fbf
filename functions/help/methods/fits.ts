import type { Methods, Paragraph } from "./method";

const SEARCH: Paragraph = [
  "The fit minimises the sum of the squared errors, each times its weight. It solves the parameters that enter linearly exactly, and searches the whole allowed range of the others, so the same data always give the same answer. The `note` names any parameter that ends on a bound. `mse` is the weighted mean of the squared errors, and `rmse` its root.",
  "El ajuste minimiza la suma de los errores al cuadrado, cada uno por su peso. Resuelve de forma exacta los parámetros que entran linealmente, y busca los demás en todo su intervalo permitido, así que los mismos datos dan siempre el mismo resultado. La fila `note` señala todo parámetro que quede en un límite. `mse` es el promedio ponderado de los errores al cuadrado, y `rmse` su raíz.",
];

const AS_QUOTED: Paragraph = [
  "The time `t` is in years: days/360, months/12, or years as written. Rates are taken as they are quoted, with no change of compounding.",
  "El tiempo `t` está en años: días/360, meses/12, o los años tal como se escriben. Las tasas se toman como se cotizan, sin cambiar su capitalización.",
];

const LOADINGS: Paragraph = [
  "Here `g(λ) = (1 − e^(−t/λ))/(t/λ)` and `h(λ) = g(λ) − e^(−t/λ)`.",
  "Aquí `g(λ) = (1 − e^(−t/λ))/(t/λ)` y `h(λ) = g(λ) − e^(−t/λ)`.",
];

export const FIT_METHODS: Methods = {
  "NS.FIT": [
    [
      "The model's rate is `β0 + β1·g(λ1) + β2·h(λ1)`, with `λ1` in years, up to 30.",
      "La tasa del modelo es `β0 + β1·g(λ1) + β2·h(λ1)`, con `λ1` en años, hasta 30.",
    ],
    LOADINGS,
    AS_QUOTED,
    SEARCH,
  ],
  "NSS.FIT": [
    [
      "The model's rate is `β0 + β1·g(λ1) + β2·h(λ1) + β3·h(λ2)`. The lambdas are in years, up to 30, and one is at least 1.5 times the other unless both are held.",
      "La tasa del modelo es `β0 + β1·g(λ1) + β2·h(λ1) + β3·h(λ2)`. Las lambdas están en años, hasta 30, y una es al menos 1.5 veces la otra, salvo que se fijen ambas.",
    ],
    LOADINGS,
    AS_QUOTED,
    SEARCH,
  ],
  "VASICEK.FIT": [
    [
      "The model's rate is `m + (r0 − m)·B/t − σ²·(1 − B/t)/(2a²) + σ²·B²/(4a·t)`, with `B = (1 − e^(−a·t))/a`. In the result `a` is `speed`, `m` is `mean` and `σ` is `sigma`. All four parameters, `r0` too, are fitted to one day's rates, and not to a history.",
      "La tasa del modelo es `m + (r0 − m)·B/t − σ²·(1 − B/t)/(2a²) + σ²·B²/(4a·t)`, con `B = (1 − e^(−a·t))/a`. En el resultado, `a` es `speed`, `m` es `mean` y `σ` es `sigma`. Los cuatro parámetros, incluido `r0`, se ajustan a las tasas de un solo día, no a una historia.",
    ],
    AS_QUOTED,
    SEARCH,
  ],
  "CIR.FIT": [
    [
      "The model's rate is `(r0·B − ln A)/t`, with `B = 2(e^(γ·t) − 1)/D`, `A = (2γ·e^((a + γ)·t/2)/D)^(2a·m/σ²)`, `D = (a + γ)(e^(γ·t) − 1) + 2γ` and `γ = √(a² + 2σ²)`. In the result `a` is `speed`, `m` is `mean` and `σ` is `sigma`. All four parameters, `r0` too, are fitted to one day's rates, and none is negative.",
      "La tasa del modelo es `(r0·B − ln A)/t`, con `B = 2(e^(γ·t) − 1)/D`, `A = (2γ·e^((a + γ)·t/2)/D)^(2a·m/σ²)`, `D = (a + γ)(e^(γ·t) − 1) + 2γ` y `γ = √(a² + 2σ²)`. En el resultado, `a` es `speed`, `m` es `mean` y `σ` es `sigma`. Los cuatro parámetros, incluido `r0`, se ajustan a las tasas de un solo día, y ninguno es negativo.",
    ],
    AS_QUOTED,
    SEARCH,
  ],
  "FIT.BONDS": [
    [
      "The model, whose formula is that of NS.FIT, NSS.FIT, VASICEK.FIT or CIR.FIT, is the continuous zero rate `z(t)`, so a flow `t` years away (days/360) is discounted by `e^(−z(t)·t)`. A bond's error is the yield of its price on that curve, less its market yield: simple ACT/360 for a bill, and by default a Bono M's for a bond. With `errors=price`, each squared error is weighted by the square of the price's slope in the yield; the errors reported are still in yield.",
      "El modelo, cuya fórmula es la de NS.FIT, NSS.FIT, VASICEK.FIT o CIR.FIT, es la tasa cero continua `z(t)`, así que un flujo a `t` años (días/360) se descuenta con `e^(−z(t)·t)`. El error de un título es el rendimiento de su precio con esa curva, menos su rendimiento de mercado: simple ACT/360 para los CETES y, por omisión, el de un Bono M para los bonos. Con `errors=price`, cada error al cuadrado se pondera por el cuadrado de la derivada del precio respecto al rendimiento; los errores reportados siguen en rendimiento.",
    ],
    SEARCH,
  ],
  "FIT.RATE": [
    [
      "It puts the table's parameters into the formula of NS.FIT, NSS.FIT, VASICEK.FIT or CIR.FIT, at `t` years: days/360, months/12, or years as written. The result is quoted as the fitted rates were. After FIT.BONDS it is a continuous ACT/360 zero rate.",
      "Sustituye los parámetros de la tabla en la fórmula de NS.FIT, NSS.FIT, VASICEK.FIT o CIR.FIT, a `t` años: días/360, meses/12, o los años tal como se escriben. El resultado se expresa como las tasas que se ajustaron. Tras FIT.BONDS es una tasa cero continua ACT/360.",
    ],
  ],
  "FIT.FORWARD": [
    [
      "The derivative of `t·z(t)` in `t`, where `z(t)` is the rate of FIT.RATE. For Nelson-Siegel it is `β0 + β1·e^(−t/λ1) + β2·(t/λ1)·e^(−t/λ1)`, and Svensson adds `β3·(t/λ2)·e^(−t/λ2)`. It is a true forward rate only if the model was fitted to continuous zero rates, or by FIT.BONDS.",
      "Es la derivada de `t·z(t)` respecto a `t`, donde `z(t)` es la tasa de FIT.RATE. En Nelson-Siegel es `β0 + β1·e^(−t/λ1) + β2·(t/λ1)·e^(−t/λ1)`, y Svensson suma `β3·(t/λ2)·e^(−t/λ2)`. Solo es una verdadera tasa forward si el modelo se ajustó a tasas cero continuas, o con FIT.BONDS.",
    ],
  ],
  "FIT.RESIDUALS": [
    [
      "`fitted` is what FIT.RATE gives at each term, and `residual = rate − fitted`. Nothing is fitted again.",
      "`fitted` es lo que da FIT.RATE a cada plazo, y `residual = rate − fitted`. No se vuelve a ajustar nada.",
    ],
    AS_QUOTED,
  ],
  "FIT.BONDRESIDUALS": [
    [
      "Each bond's flows are discounted on the fitted curve, by `e^(−z(t)·t)` with `t` in days/360, which gives `fitted price` and its yield, `fitted`. Each residual is the market's figure less the model's, so a positive `residual` is a bond that is cheap against the curve. Prices are clean and per 100, those of bills too.",
      "Los flujos de cada título se descuentan con la curva ajustada, con `e^(−z(t)·t)` y `t` en días/360, lo que da `fitted price` y su rendimiento, `fitted`. Cada residuo es la cifra del mercado menos la del modelo, así que un `residual` positivo indica un título barato frente a la curva. Los precios son limpios y por cada 100, también los de CETES.",
    ],
  ],
};
