import { STRESSES } from "./books";
import type { Methods, Paragraph } from "./method";

const MOMENTS: Paragraph = [
  "Duration and convexity are here the means of the time to the flows and of its square, in ACT/365 years, weighted by value. For trades and flows on a curve they are `−V′/V` and `V″/V`, where `V` is the value under a parallel move of continuous zero rates. Summary figures are taken as they are given.",
  "Aquí la duración y la convexidad son los promedios del plazo de los flujos y de su cuadrado, en años ACT/365, ponderados por valor. Para operaciones y flujos sobre una curva son `−V′/V` y `V″/V`, donde `V` es el valor ante un movimiento paralelo de las tasas cero continuas. Las cifras resumidas se toman tal como se dan.",
];

const MATCH: Paragraph = [
  "The amounts `x` solve `A·DA + Σ x·D = share·L·DL`, where `A` and `L` are the values of the assets and the liability, `DA` and `DL` their durations, and `D` the value × duration of one unit of each candidate. Matching convexity adds the same equation in convexities. If limits or too few candidates rule that out, it minimises the squared gaps, each as a share of the liability's figure, and `met` is false.",
  "Los montos `x` resuelven `A·DA + Σ x·D = share·L·DL`, donde `A` y `L` son los valores de los activos y del pasivo, `DA` y `DL` sus duraciones, y `D` el valor × duración de una unidad de cada candidato. Calzar la convexidad agrega la misma ecuación con convexidades. Si los límites o la falta de candidatos lo impiden, minimiza las diferencias al cuadrado, cada una como proporción de la cifra del pasivo, y `met` es falso.",
];

export const ALM_METHODS: Methods = {
  "ALM.MOMENTS": [
    [
      "Each flow's value `V` is its amount over `(1 + rate)^t`, or its amount times the curve's discount factor. `t` is in years: years and months as they are written, and days and dates by `daycount`, ACT/365 by default. `duration` is `Σ t·V / Σ V`, `convexity` and the higher moments take `t^2`, `t^3` and `t^4` in place of `t`, and `dispersion = convexity − duration²`. At one rate, `modified duration` is `duration/(1 + rate)` and `yield convexity` is `(convexity + duration)/(1 + rate)²`.",
      "El valor `V` de cada flujo es su monto entre `(1 + rate)^t`, o su monto por el factor de descuento de la curva. `t` está en años: los años y los meses tal como se escriben, y los días y las fechas según `daycount`, ACT/365 por omisión. `duration` es `Σ t·V / Σ V`, `convexity` y los momentos superiores usan `t^2`, `t^3` y `t^4` en lugar de `t`, y `dispersion = convexity − duration²`. Con una sola tasa, `modified duration` es `duration/(1 + rate)` y `yield convexity` es `(convexity + duration)/(1 + rate)²`.",
    ],
  ],
  "ALM.EFFECTIVE": [
    [
      "Duration is `(valueDown − valueUp)/(2·value·shift)`, and convexity is `(valueDown − 2·value + valueUp)/(value·shift²)`. They are derivatives in the rate that was moved, and stand for the moments of ALM.MOMENTS only if that rate is continuous.",
      "La duración es `(valueDown − valueUp)/(2·value·shift)`, y la convexidad, `(valueDown − 2·value + valueUp)/(value·shift²)`. Son derivadas respecto a la tasa que se movió, y solo equivalen a los momentos de ALM.MOMENTS si esa tasa es continua.",
    ],
  ],
  "ALM.PROFILE": [
    [
      "The value is `Σ value`, the duration `Σ value·duration / Σ value`, and the convexity `Σ value·convexity / Σ value`, which needs one for every holding. A convexity below the square of the duration is impossible for positive flows, and gets a warning.",
      "El valor es `Σ value`, la duración `Σ value·duration / Σ value`, y la convexidad `Σ value·convexity / Σ value`, que requiere la de cada posición. Una convexidad menor que el cuadrado de la duración es imposible con flujos positivos, y genera una advertencia.",
    ],
  ],
  "ALM.MATCH": [
    [
      "It matches duration, and by default convexity too if the liability has one, from the figures given and with no curve. Amounts have a sign: a positive one adds the candidate's moments to the assets'. `total` fixes their signed sum.",
      "Calza la duración y, por omisión, también la convexidad si el pasivo la tiene, con las cifras dadas y sin curva. Los montos tienen signo: uno positivo suma los momentos del candidato a los de los activos. `total` fija su suma con signo.",
    ],
    MATCH,
  ],
  "ALM.IMMUNIZE": [
    [
      "By default one candidate matches duration, and several match convexity too if the liability has one. A term stands for a par swap from spot; receiving its fixed rate adds the fixed leg's moments and takes away the floating leg's. With `target=buckets` it instead hedges the assets less that share of the liability quote by quote, as HEDGE.BOOK does.",
      "Por omisión, un candidato calza la duración, y varios calzan también la convexidad si el pasivo la tiene. Un plazo representa un swap par que inicia en spot; recibir su tasa fija suma los momentos de la pata fija y resta los de la variable. Con `target=buckets` cubre, en cambio, los activos menos esa parte del pasivo cotización por cotización, como HEDGE.BOOK.",
    ],
    MATCH,
    MOMENTS,
  ],
  "ALM.REPORT": [
    [
      "`surplus` is the assets less the liability, `funding ratio` the assets over the liability, and `hedge ratio` the assets' value × duration over the liability's. Redington's conditions are against `share` of the liability: the assets cover it, their value × duration matches it to 0.5%, and their value × convexity is no smaller. A hedge is paid for in cash, so it adds its moments and no value.",
      "`surplus` son los activos menos el pasivo, `funding ratio` los activos entre el pasivo, y `hedge ratio` el valor × duración de los activos entre el del pasivo. Las condiciones de Redington se miden contra la parte `share` del pasivo: los activos la cubren, su valor × duración la iguala con una tolerancia de 0.5%, y su valor × convexidad no es menor. Una cobertura se paga en efectivo, así que suma sus momentos pero no su valor.",
    ],
    MOMENTS,
  ],
  "ALM.SURPLUS": [
    [
      "Each scenario moves continuous ACT/365 zero rates, and not the quotes, and gives the assets less the liability and the assets over the liability. Trades and flows are revalued in full, and a hedge adds only its change in value. Summary figures are multiplied by `1 − D·Δ + C·Δ²/2`, with the duration `D`, the convexity `C` (`D²` if there is none) and the move `Δ` at a term of that duration.",
      "Cada escenario mueve las tasas cero continuas ACT/365, no las cotizaciones, y da los activos menos el pasivo y los activos entre el pasivo. Las operaciones y los flujos se revalúan por completo, y una cobertura solo suma su cambio de valor. Las cifras resumidas se multiplican por `1 − D·Δ + C·Δ²/2`, con la duración `D`, la convexidad `C` (`D²` si falta) y el movimiento `Δ` al plazo de esa duración.",
    ],
    STRESSES,
  ],
};
