import type { Methods, Paragraph } from "./method";
import { DV01, LADDER } from "./swaps";

export const BOOK_VALUE: Paragraph = [
  "Each trade is valued by the method of its `type`, a swap by default, as in SWAP.NPV, XCCY.NPV, FX.NPV, CAP.NPV and their like. The value is for the side given, on the curves' date, with accrued interest and no credit adjustment. It is converted, at the exchange rates of the options, to the reporting currency: pesos if any curve is in pesos, unless `currency` says otherwise.",
  "Cada operación se valúa con el método de su tipo (`type`), un swap por omisión, como en SWAP.NPV, XCCY.NPV, FX.NPV, CAP.NPV y sus semejantes. El valor es para el lado indicado, en la fecha de las curvas, con intereses devengados y sin ajuste por crédito. Se convierte, con los tipos de cambio de las opciones, a la moneda de reporte: pesos si alguna curva está en pesos, salvo que `currency` indique otra.",
];

export const STRESSES: Paragraph = [
  "The standard scenarios are parallel moves of ±100, ±200 and ±300 bp, and twists of 50 and 100 bp each way; `shifts` and `twists` change those sizes. A steepening lowers rates by its size up to two years and raises them by it from ten, in a straight line between.",
  "Los escenarios estándar son movimientos paralelos de ±100, ±200 y ±300 pb, y giros de 50 y 100 pb en cada sentido; `shifts` y `twists` cambian esas magnitudes. Un empinamiento baja las tasas en esa magnitud hasta los dos años y las sube en la misma a partir de los diez, en línea recta entre ambos plazos.",
];

export const BOOK_METHODS: Methods = {
  "BOOK.NPV": [
    [
      "Each row is the present value of one trade's flows after the curves' date. A loan or a bond is at its value on the curve, and not at amortized cost, and a future is worth its undiscounted gain since the price given. The first `note` names the columns and rows that were not used.",
      "Cada fila es el valor presente de los flujos de una operación posteriores a la fecha de las curvas. Un crédito o un bono va a su valor con la curva, no a costo amortizado, y un futuro vale su ganancia, sin descontar, desde el precio dado. La primera celda de `note` indica las columnas y las filas que no se usaron.",
    ],
    BOOK_VALUE,
  ],
  "BOOK.COLUMNS": [
    [
      "Each header is read word by word, in Spanish or English, and the column's contents settle what the words leave open; `columns=` overrides both. A unit comes from the header, then from a remark that names the column, then from a general one, and amounts with none are whole units. It reads the table as the other functions of a book do, and values nothing.",
      "Cada encabezado se lee palabra por palabra, en español o en inglés, y el contenido de la columna decide lo que las palabras dejan abierto; `columns=` prevalece sobre ambos. La unidad sale del encabezado; si no, de una nota que nombre la columna, y si no, de una nota general; los montos sin unidad son unidades enteras. Lee la tabla igual que las demás funciones de una cartera, y no valúa nada.",
    ],
  ],
  "BOOK.TOTAL": [
    [
      "`npv` is the sum of the rows of BOOK.NPV, and `dv01` the change in that sum, with exchange rates held. If any trade is bad, the total fails and names it.",
      "`npv` es la suma de las filas de BOOK.NPV, y `dv01` el cambio en esa suma, con los tipos de cambio fijos. Si alguna operación tiene un error, el total falla y la señala.",
    ],
    BOOK_VALUE,
    DV01,
  ],
  "BOOK.SUMMARY": [
    [
      "`accrued` is interest earned and not yet paid, and `clean = npv − accrued`. Each trade is an asset or a liability as a whole, with no netting; its current part is the value of the next twelve months' flows, held between 0 and that whole. For the trades that have a bank's mark, `gap = npv − mark`, and `gap bp` is the sum of their gaps over the sum of their DV01s in size. A trade is worth 0 before its trade date.",
      "`accrued` son los intereses devengados y no pagados, y `clean = npv − accrued`. Cada operación es activo o pasivo en su totalidad, sin compensación; su parte a corto plazo es el valor de los flujos de los próximos doce meses, acotado entre 0 y ese total. En las operaciones con valuación del banco, `gap = npv − mark`, y `gap bp` es la suma de sus diferencias entre la suma de sus DV01 en valor absoluto. Una operación vale 0 antes de su fecha de concertación.",
    ],
    BOOK_VALUE,
    DV01,
  ],
  "BOOK.PAYMENTS": [
    [
      "It lists each trade's flows after the curves' date, up to and on `until`, from the fixings where they are known and otherwise from the curves' forwards. Amounts are positive if received, in their own currency, and neither discounted nor rounded; `net = fixed + floating + principal + other`. `status` is `set` if no rate still to be published can change the amount, and otherwise `projected`. An option's is its expected payoff, and futures' margin, swaptions and spread locks are not listed.",
      "Lista los flujos de cada operación posteriores a la fecha de las curvas, hasta `until` inclusive, con las tasas observadas cuando se conocen y, si no, con las forward de las curvas. Los montos son positivos si se reciben, están en su propia moneda, y no se descuentan ni se redondean; `net = fixed + floating + principal + other`. `status` es `set` si ninguna tasa aún por publicarse puede cambiar el monto, y `projected` en otro caso. El de una opción es su pago esperado, y no se listan las liquidaciones diarias de futuros, los swaptions ni los spread locks.",
    ],
  ],
  "BOOK.ATTRIBUTION": [
    [
      "`paid` is the net received after the first date, up to and on the second, on actual fixings and at the closing exchange rate. `carry` is the gain had the first date's forwards come true: its projected flows up to the second date at face, plus the later ones discounted to that date on the first curves, less `opening`. `fx` is the effect of the change in exchange rates on the closing value and on what was paid, and `rates` is the rest, fixings, volatilities and spreads included. A trade whose trade date is after the first date has its whole result, `closing + paid`, in `new`.",
      "`paid` es el neto cobrado después de la primera fecha y hasta la segunda inclusive, con las tasas observadas y al tipo de cambio de cierre. `carry` es la ganancia si se hubieran cumplido las forward de la primera fecha: sus flujos proyectados hasta la segunda fecha a valor nominal, más los posteriores descontados a esa fecha con las primeras curvas, menos `opening`. `fx` es el efecto de la variación cambiaria sobre el valor de cierre y sobre lo cobrado, y `rates` es el resto, incluidas las tasas observadas, las volatilidades y los spreads. Una operación concertada después de la primera fecha lleva todo su resultado, `closing + paid`, en `new`.",
    ],
    BOOK_VALUE,
  ],
  "BOOK.LADDER": [
    [
      "It splits the book's sensitivity among the quotes of its curves, in the reporting currency for one basis point. `by=fx` moves each exchange rate 0.01 up and down in the same way. `by=vol`, `by=price` and `by=credit` give the value's slope times the step that `term` names.",
      "Reparte la sensibilidad de la cartera entre las cotizaciones de sus curvas, en la moneda de reporte por punto base. `by=fx` mueve igual cada tipo de cambio, 0.01 hacia arriba y hacia abajo. `by=vol`, `by=price` y `by=credit` dan la derivada del valor por el paso que indica `term`.",
    ],
    LADDER,
    BOOK_VALUE,
  ],
  "BOOK.CASHFLOWS": [
    [
      "All the trades' flows are added up by payment date and currency, positive if received. `known`, `projected` and their sum `amount` are in that currency and undiscounted; `value` and `dv01` are in the reporting currency, and add up to those of BOOK.TOTAL. A row on the curves' own date holds futures' gains and FX forwards' adjustment for the spot date.",
      "Los flujos de todas las operaciones se suman por fecha de pago y moneda, con signo positivo si se reciben. `known`, `projected` y su suma `amount` están en esa moneda y sin descontar; `value` y `dv01` están en la moneda de reporte, y suman los de BOOK.TOTAL. Una fila en la propia fecha de las curvas contiene las ganancias de los futuros y el ajuste por fecha spot de los forwards de divisas.",
    ],
    BOOK_VALUE,
    DV01,
  ],
  "BOOK.STRESS": [
    [
      "Each scenario moves the quotes, builds the curves again and revalues the book on the same date; `pnl` is that value less today's. The standard ones also move each exchange rate by ±10%, and named volatilities, prices and credit spreads by ±25%, ±10% and ±100 bp. In your own table the columns add up, moves are interpolated between terms and flat beyond them, and an exchange rate's move is relative. A basis curve's own quotes move only under its name.",
      "Cada escenario mueve las cotizaciones, reconstruye las curvas y revalúa la cartera en la misma fecha; `pnl` es ese valor menos el de hoy. Los estándar también mueven cada tipo de cambio ±10%, y las volatilidades, los precios y los spreads de crédito con nombre ±25%, ±10% y ±100 pb. En una tabla propia las columnas se suman, los movimientos se interpolan entre plazos y son constantes fuera de ellos, y el de un tipo de cambio es relativo. Las cotizaciones de una curva de basis solo se mueven bajo su nombre.",
    ],
    STRESSES,
    BOOK_VALUE,
  ],
  "BOOK.RATE": [
    [
      "For each trade on its own, it finds the figure of its `rate` (a fixed rate, a spread or a price) at which BOOK.NPV gives zero, with all its other terms as they are. A running period counts in full, with its accrued interest. A trade that is bought at a price, such as a bond, a floating loan or an option, has none, and says so in its own row.",
      "Para cada operación por separado, halla la cifra de `rate` (una tasa fija, una sobretasa o un precio) con la que BOOK.NPV da cero, sin cambiar sus demás condiciones. Un periodo en curso cuenta completo, con sus intereses devengados. Una operación que se compra a un precio, como un bono, un crédito a tasa variable o una opción, no la tiene, y lo dice en su propia fila.",
    ],
    BOOK_VALUE,
  ],
};
