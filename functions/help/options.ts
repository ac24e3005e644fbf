import type { Paragraph } from "./methods/method";

/** The names of options that go together, separated by spaces, and what they mean. */
export type OptionHelp = readonly [names: string, meaning: Paragraph];

/** Those that an argument's help calls "any convention". */
export const CONVENTION_HELP: readonly OptionHelp[] = [
  [
    "frequency fixedfrequency floatfrequency",
    [
      "A period's length, for both legs or for one: `28D`, `13W`, `6M`, `1Y`.",
      "La duración de un periodo, en ambas patas o en una: `28D`, `13W`, `6M`, `1Y`.",
    ],
  ],
  [
    "daycount fixeddaycount floatdaycount",
    [
      "`ACT/360`, `ACT/365`, `ACT/364`, `ACT/ACT`, `30/360`, `30E/360` or `30U/360`. `daycount` restates the whole swap, its index too; `floatdaycount` changes only how that leg accrues.",
      "`ACT/360`, `ACT/365`, `ACT/364`, `ACT/ACT`, `30/360`, `30E/360` o `30U/360`. `daycount` cambia todo el swap, también su índice; `floatdaycount` solo cambia cómo devenga esa pata.",
    ],
  ],
  [
    "calendar",
    [
      "`mexico`, `us`, `target`, several as `mexico+us`, `weekends`, or `none`, in which every day is open.",
      "`mexico`, `us`, `target`, varios como `mexico+us`, `weekends`, o `none`, en el que todos los días son hábiles.",
    ],
  ],
  [
    "holidays",
    [
      "Your own, added to the calendar's: `holidays=2026-07-10|2026-07-13`.",
      "Días inhábiles propios, que se suman a los del calendario: `holidays=2026-07-10|2026-07-13`.",
    ],
  ],
  [
    "roll",
    [
      "How a date moves off a holiday: `following`, `modified-following`, `preceding`, `modified-preceding`, `none`, or `IMM` for third Wednesdays.",
      "Cómo se recorre una fecha inhábil: `following`, `modified-following`, `preceding`, `modified-preceding`, `none`, o `IMM` para los terceros miércoles.",
    ],
  ],
  [
    "stub",
    [
      "Where an odd period goes: `short-last`, `short-first`, `long-last` or `long-first`.",
      "Dónde va el periodo irregular: `short-last`, `short-first`, `long-last` o `long-first`.",
    ],
  ],
  [
    "endofmonth",
    [
      "`yes` keeps monthly dates on the month's last day.",
      "`yes` mantiene las fechas mensuales en el último día del mes.",
    ],
  ],
  [
    "spot paymentlag fixinglag",
    [
      "Business days from the curve's date to spot, from a period's end to its payment, and from a fixing to the day that its rate runs from.",
      "Días hábiles de la fecha de la curva a la fecha spot, del fin de un periodo a su pago, y de una tasa observada al día desde el que rige.",
    ],
  ],
  [
    "floating",
    [
      "`advance`, `arrears` or `average` for a term rate; `compounded` or `average` for an overnight index.",
      "`advance`, `arrears` o `average` para una tasa a plazo; `compounded` o `average` para una tasa a un día.",
    ],
  ],
];

/** Those that a swap takes besides. */
export const SWAP_HELP: readonly OptionHelp[] = [
  [
    "spread",
    [
      "Over the floating rate: `spread=125bp`, or a value for each period.",
      "La sobretasa de la pata variable: `spread=125bp`, o un valor por periodo.",
    ],
  ],
  [
    "index otherindex",
    [
      "The index of the floating leg, or of the leg on `otherCurve`, if it is not the curve's own: `TIIE91`, `CETES28`, `Term SOFR 3M` and their like.",
      "El índice de la pata variable, o el de la pata de `otherCurve`, si no es el de la curva: `TIIE91`, `CETES28`, `Term SOFR 3M` y semejantes.",
    ],
  ],
  [
    "dates",
    [
      "Every period's end, as the confirmation lists them. Neither they nor the start are rolled.",
      "El fin de cada periodo, como aparece en la confirmación. Ni estas fechas ni el inicio se recorren.",
    ],
  ],
  [
    "first last",
    [
      "Where the regular periods begin and end. What lies outside is a stub.",
      "Dónde empiezan y terminan los periodos regulares. Lo que queda fuera es un periodo irregular.",
    ],
  ],
  [
    "stubrate",
    [
      "`interpolated` makes a stub's rate linear in days between the index's two terms around it.",
      "`interpolated` interpola en días la tasa de un periodo irregular, entre los dos plazos del índice que lo rodean.",
    ],
  ],
  [
    "lookback shift lockout",
    [
      "On an overnight index, `lookback=n` gives each day the rate of `n` business days before, and `shift=yes` its number of days too. `lockout=n` repeats, for a period's last fixings, the one before them.",
      "Con una tasa a un día, `lookback=n` da a cada día la tasa de `n` días hábiles antes, y `shift=yes`, también su número de días. `lockout=n` repite, en las últimas observaciones del periodo, la anterior a ellas.",
    ],
  ],
  [
    "amortization levelrate",
    [
      "`equal` repays the same principal on each date, and `level` the same interest plus principal, at `levelrate`.",
      "`equal` amortiza el mismo capital en cada fecha, y `level` da pagos nivelados de intereses y capital, a la tasa `levelrate`.",
    ],
  ],
  [
    "grace balloon",
    [
      "The periods, or the term, of interest only; and the share of the notional that is left for the last date.",
      "Los periodos, o el plazo, en que solo se pagan intereses; y la parte del nocional que queda para la última fecha.",
    ],
  ],
  [
    "fixedpayment floatpayment",
    [
      "Defers a leg's interest to the `end`, or pays it every so long, such as `84D`.",
      "Difiere los intereses de una pata al final (`end`), o los paga cada cierto plazo, como `84D`.",
    ],
  ],
  [
    "fixedcompounding floatcompounding",
    [
      "What deferred interest earns: `none`, the leg's `own` rate, or a rate that you give. On the floating leg that is a spread, and `flat` is the index alone.",
      "Lo que ganan los intereses diferidos: nada (`none`), la tasa de la pata (`own`), o la que se indique. En la pata variable esta es una sobretasa, y `flat` es el índice solo.",
    ],
  ],
  [
    "fee feedate",
    [
      "An amount, positive if received. It falls on the start, or on `feedate`.",
      "Una comisión, positiva si se recibe. Se paga al inicio, o en `feedate`.",
    ],
  ],
  [
    "vol model volshift",
    [
      "The volatility of a rate that is set in arrears, a swap rate or a foreign rate; its model, `black` or `normal`; and Black's shift.",
      "La volatilidad de una tasa vencida, una tasa swap o una tasa extranjera; su modelo, `black` o `normal`; y el desplazamiento en el de Black.",
    ],
  ],
  [
    "cmsterm cmsfixings",
    [
      "With `floating=cms` or `floating=cmt`, the length of the swap or bond whose rate is paid, and the rates already set, as `2026-06-02:7.9%|2026-06-30:8%`.",
      "Con `floating=cms` o `floating=cmt`, el plazo del swap o del bono cuya tasa se paga, y las tasas ya fijadas, como `2026-06-02:7.9%|2026-06-30:8%`.",
    ],
  ],
  [
    "quanto fxvol correlation",
    [
      "For a leg on a rate of another currency: the exchange rate's volatility, and its correlation with that rate. `quanto=yes` only insists on both.",
      "Para una pata con la tasa de otra moneda: la volatilidad del tipo de cambio, y su correlación con esa tasa. `quanto=yes` solo exige ambas.",
    ],
  ],
];
