import type { Methods, Paragraph } from "./method";

const CONTRACT_VALUE: Paragraph = [
  "With the rate `r` and the coupon `T` in percent, and `n` periods, a contract is worth `1,000,000·(T/r + A·B)`, where `A = (1 + r·FT)^(−n)` and `B = 1 − T/r`. `FT` is 0.000777777, or 0.00077777 with `factor=8`. `T/r`, `A`, `B` and `A·B` are each truncated to 8 decimals, and the value is rounded to the centavo.",
  "Con la tasa `r` y el cupón `T` en porcentaje, y `n` periodos, un contrato vale `1,000,000·(T/r + A·B)`, donde `A = (1 + r·FT)^(−n)` y `B = 1 − T/r`. `FT` es 0.000777777, o 0.00077777 con `factor=8`. `T/r`, `A`, `B` y `A·B` se truncan, cada uno, a 8 decimales, y el valor se redondea al centavo.",
];

const STRIP: Paragraph = [
  "Each contract's fair rate is the curve's forward rate for the 28 days from its expiry, as FUTURE.EXPIRY gives it, with no convexity adjustment. Neither that starting day nor the contract's formula has been checked against MexDer's terms, so compare one contract with your broker's statement.",
  "La tasa teórica de cada contrato es la forward de la curva para los 28 días que siguen a su vencimiento, el de FUTURE.EXPIRY, sin ajuste por convexidad. Ni ese día de inicio ni la fórmula del contrato se han cotejado con las condiciones de MexDer: compare un contrato con el estado de cuenta de su intermediario.",
];

const OLD_TERMS: Paragraph = [
  "MexDer's swap and TIIE 28 futures appear to be no longer listed. The terms are those of 2007.",
  "Al parecer, los futuros de swap y de TIIE 28 de MexDer ya no están listados. Las condiciones son las de 2007.",
];

export const FUTURE_METHODS: Methods = {
  "FUTURE.RATE": [
    [
      "The rate of SWAP.RATE for a swap of so many 28-day periods that starts on the expiry: the floating leg's present value over the fixed leg's annuity. There is no convexity adjustment, and no rounding to the tick.",
      "Es la tasa de SWAP.RATE para un swap de esos periodos de 28 días que inicia en el vencimiento: el valor presente de la pata variable entre la anualidad de la fija. No hay ajuste por convexidad ni redondeo a la puja.",
    ],
    OLD_TERMS,
  ],
  "FUTURE.PRICE": [
    [
      "The value in pesos of a bond that pays the contract's coupon every 28 days, discounted at the future's rate, in decimal arithmetic.",
      "Es el valor en pesos de un bono que paga el cupón del contrato cada 28 días, descontado a la tasa del futuro, con aritmética decimal.",
    ],
    CONTRACT_VALUE,
    OLD_TERMS,
  ],
  "FUTURE.TICK": [
    [
      "The value of FUTURE.PRICE at the rate, less its value at the rate plus 0.005%. It is a positive amount, in pesos for one contract.",
      "Es el valor de FUTURE.PRICE a la tasa, menos su valor a la tasa más 0.005%. Es un monto positivo, en pesos por contrato.",
    ],
    CONTRACT_VALUE,
    OLD_TERMS,
  ],
  "FUTURE.EXPIRY": [
    [
      "In the week of the month's third Wednesday, government paper is placed on Thursday, or else on the nearest business day, the earlier on a tie. The auction is two business days before that, and a rate future expires on the business day after the auction. The dollar future expires on the Monday before the third Wednesday, or on the business day before if that is a holiday. The Bono M future is taken to expire on the month's last business day, which is unconfirmed; all dates are on Mexico's bank calendar.",
      "En la semana del tercer miércoles del mes, los valores gubernamentales se colocan el jueves o, si es inhábil, el día hábil más cercano, el anterior en caso de empate. La subasta es dos días hábiles antes, y un futuro de tasa vence el día hábil siguiente a la subasta. El futuro del dólar vence el lunes anterior al tercer miércoles, o el día hábil anterior si es inhábil. Se supone que el futuro de Bono M vence el último día hábil del mes, lo que no está confirmado; todas las fechas siguen el calendario bancario de México.",
    ],
  ],
  "FUTURE.PNL": [
    [
      "`value` is FUTURE.PRICE at each rate. `pnl` is the contracts times its change from the row before, and `cumulative` the contracts times its change from the first row. A buyer gains when the rate falls, and no interest is earned on the margin.",
      "`value` es FUTURE.PRICE a cada tasa. `pnl` son los contratos por su cambio desde la fila anterior, y `cumulative` los contratos por su cambio desde la primera fila. El comprador gana cuando la tasa baja, y no se consideran intereses sobre las aportaciones.",
    ],
    CONTRACT_VALUE,
    OLD_TERMS,
  ],
  "FUTURE.STRIPRATE": [
    [
      "The one rate `R` at which the strip is worth what its `n` contracts are at their own fair rates `r[i]`: `n/(1 + R·28/360) = Σ 1/(1 + r[i]·28/360)`. Nothing is truncated or rounded.",
      "Es la tasa única `R` con la que el engrapado vale lo mismo que sus `n` contratos a sus propias tasas teóricas `r[i]`: `n/(1 + R·28/360) = Σ 1/(1 + r[i]·28/360)`. No se trunca ni se redondea nada.",
    ],
    STRIP,
    OLD_TERMS,
  ],
  "FUTURE.STRIP": [
    [
      "At a rate `r` in percent, a contract is worth `100,000/(1 + r·0.00077777)`, with the product truncated to 8 decimals and the value rounded to the centavo. `pnl` is the contracts times the value at the fair rate less that at the traded rate, undiscounted. The traded rate is by default that of FUTURE.STRIPRATE.",
      "A una tasa `r` en porcentaje, un contrato vale `100,000/(1 + r·0.00077777)`, con el producto truncado a 8 decimales y el valor redondeado al centavo. `pnl` son los contratos por la diferencia entre el valor a la tasa teórica y el valor a la tasa pactada, sin descontar. Por omisión, la tasa pactada es la de FUTURE.STRIPRATE.",
    ],
    STRIP,
    OLD_TERMS,
  ],
};
