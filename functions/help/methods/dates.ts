import { COMPOUNDING } from "./curves";
import type { Methods, Paragraph } from "./method";

const CALENDARS: Paragraph = [
  "`mexico` is the banks' calendar, which matches the days on which Banco de México published no rate from 1997 to 2025; other years follow the same rules, unchecked. `us` is the government securities market, closed on every Good Friday, and `target` is the euro's payment system. Calendars that are joined are closed when any of them is.",
  "`mexico` es el calendario bancario, que coincide con los días en que el Banco de México no publicó tasa de 1997 a 2025; los demás años siguen las mismas reglas, sin cotejar. `us` es el mercado de valores gubernamentales de Estados Unidos, cerrado todos los Viernes Santos, y `target` el sistema de pagos del euro. En una combinación de calendarios, un día es inhábil si lo es en cualquiera.",
];

export const DATE_METHODS: Methods = {
  "CAL.HOLIDAYS": [
    [
      "Every Monday to Friday between the two dates, both included, on which the calendar is closed. A holiday that falls on a weekend is not listed, and a span with none gives `#N/A`.",
      "Son los días de lunes a viernes entre las dos fechas, ambas incluidas, que son inhábiles en el calendario. Un festivo en fin de semana no aparece, y un intervalo sin ninguno da el error de dato no disponible (`#N/A`).",
    ],
    CALENDARS,
  ],
  "CAL.YEARFRAC": [
    [
      "`ACT/360`, `ACT/365` and `ACT/364` divide the actual days by that number, and `ACT/ACT` is ISDA's, which divides each calendar year's days by its own 365 or 366. The others count months of 30 days over 360: `30E/360` takes every 31st for the 30th, `30/360` does so at the end only if the start is a 30th or 31st, and `30U/360` also takes a start at the end of February for the 30th. A code from 0 to 4 gives what Excel's YEARFRAC does, which is never negative. The default is code 0, a 30/360 count, and not ACT/360.",
      "`ACT/360`, `ACT/365` y `ACT/364` dividen los días naturales entre ese número, y `ACT/ACT` es la de ISDA, que divide los días de cada año calendario entre sus 365 o 366. Las demás cuentan meses de 30 días entre 360: `30E/360` toma todo día 31 como 30, `30/360` lo hace con el final solo si el inicio es día 30 o 31, y `30U/360` toma además como 30 un inicio en el último día de febrero. Un código de 0 a 4 da lo mismo que FRAC.AÑO de Excel, que nunca es negativo. Por omisión es el código 0, una base 30/360, y no ACT/360.",
    ],
  ],
  "CAL.ADDDAYS": [
    [
      "It steps to the next business day so many times, or to the previous one if `days` is negative. The date itself is never counted, so one day after a Saturday is the Monday, if that is open.",
      "Avanza al siguiente día hábil tantas veces como se indique, o retrocede al anterior si `days` es negativo. La fecha de partida nunca cuenta, así que un día después de un sábado es el lunes, si es hábil.",
    ],
    CALENDARS,
  ],
  "CAL.SCHEDULE": [
    [
      "Dates are whole multiples of the frequency from the start, or back from the end if the stub comes first, and each is rolled on its own, so a holiday never shifts the later ones. `days` and `fraction` run between rolled dates, and `payment` is `paymentlag` business days after the period's end. By default it is a TIIE 28 swap's schedule: 28 days, rolled to the following business day in Mexico, ACT/360, with any short period last. With 28-day periods, a term of a year is 13 of them, and any other month is one.",
      "Las fechas son múltiplos enteros de la frecuencia desde el inicio, o hacia atrás desde el fin si el periodo irregular va primero, y cada una se ajusta a día hábil por separado, así que un día inhábil nunca desplaza las siguientes. `days` y `fraction` se miden entre fechas ajustadas, y `payment` es `paymentlag` días hábiles después del fin del periodo. Por omisión es el calendario de un swap de TIIE 28: 28 días, al siguiente día hábil en México, ACT/360, con el periodo corto al final. Con periodos de 28 días, un plazo de un año son 13, y cada mes adicional es uno.",
    ],
    CALENDARS,
  ],
  "TIIE.FROMFUNDING": [
    [
      "It is `((1 + (rate + adjustment)/360)^days − 1)·360/days + 0.24%`, in decimal arithmetic, rounded to four decimals in percent. `rate` is the TIIE de Fondeo of the business day before the TIIE is determined, which is two business days before its date in series SF43783.",
      "Es `((1 + (rate + adjustment)/360)^days − 1)·360/days + 0.24%`, con aritmética decimal, redondeada a cuatro decimales en porcentaje. `rate` es la TIIE de Fondeo del día hábil anterior al de la determinación de la TIIE, es decir, de dos días hábiles antes de su fecha en la serie SF43783.",
    ],
  ],
  "RATE.CONVERT": [
    [
      "The rate at which one unit grows to the same amount over the term, or over one year if none is given, with each rate's own day count for `τ`. A discount rate `r` grows it to `1/(1 − r·τ)`. Without `start`, a year has 365 days and a month a twelfth of them, and on a 30/360 count those 365 days are one year.",
      "Es la tasa con la que una unidad crece al mismo monto en el plazo, o en un año si no se da, con la convención de días de cada tasa para `τ`. Una tasa de descuento `r` la hace crecer a `1/(1 − r·τ)`. Sin `start`, un año tiene 365 días y un mes, la doceava parte; en una base 30/360 esos 365 días son un año.",
    ],
    COMPOUNDING,
  ],
};
