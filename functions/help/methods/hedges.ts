import { BOOK_VALUE, STRESSES } from "./books";
import type { Methods, Paragraph } from "./method";
import { LADDER, SWAP_VALUE } from "./swaps";

const SOLVE: Paragraph = [
  "The amounts `x` minimise `(|e + S·x|/|e|)²` within the limits given, where `e` is the exposure times `ratio` and `S` holds the sensitivities of one unit of each hedge. The size `|·|` is the root of the buckets' squares by default, their total with `target=dv01`, and the deviation of the daily gain when past moves are given. A `cost` adds what the trades cost, over 25 bp (`move`) times the root of the exposure's squared DV01s. Lots and `maxtrades` are solved by branch and bound, hedges that nearly duplicate each other are damped, and the `note` says what binds.",
  "Los montos `x` minimizan `(|e + S·x|/|e|)²` dentro de los límites dados, donde `e` es la posición por `ratio` y `S` contiene las sensibilidades de una unidad de cada cobertura. La medida `|·|` es, por omisión, la raíz de la suma de cuadrados de los nodos; con `target=dv01`, su total; y si se dan movimientos pasados, la desviación estándar de la ganancia diaria. Un costo (`cost`) suma lo que cuestan las operaciones, entre 25 pb (`move`) por la raíz de la suma de los DV01 al cuadrado de la posición. Los lotes y `maxtrades` se resuelven por ramificación y acotamiento, las coberturas casi duplicadas se moderan, y `note` dice qué restricción limita.",
];

const OFFSET: Paragraph = [
  "`offset = −hedge/item`, and a row passes when that is from 80% to 125%. Gains are positive.",
  "`offset = −hedge/item`, y una fila aprueba cuando está entre 80% y 125%. Las ganancias son positivas.",
];

const LOAN_HEDGES: Paragraph = [
  "Each hedge has the loan's own dates, balances (times `share`), index and day count, from its first period that has not begun. By default the swap is at par, the cap is struck 1% above that, to the nearest 0.25%, and the collar's floor makes it cost nothing; they are valued as in SWAP.NPV and CAP.NPV, with no bank's margin. For a lender the sides are the other way round, and the cap is a floor 1% below par.",
  "Cada cobertura tiene las fechas, los saldos (por `share`), el índice y la convención de días del crédito, desde su primer periodo aún no iniciado. Por omisión, el swap va a la tasa par, el cap 1% arriba de ella, redondeado al 0.25% más cercano, y el floor del collar lo deja sin costo; se valúan como en SWAP.NPV y CAP.NPV, sin margen del banco. Para un acreedor los lados se invierten, y el cap es un floor 1% abajo de la tasa par.",
];

export const HEDGE_METHODS: Methods = {
  "HEDGE.SOLVE": [
    [
      "Each amount is in units of its own column of sensitivities, and has a sign: a positive one adds that column to the exposure. With no limits and no cost it is ordinary least squares.",
      "Cada monto está en unidades de su propia columna de sensibilidades, y tiene signo: uno positivo suma esa columna a la posición. Sin límites ni costo, son mínimos cuadrados ordinarios.",
    ],
    SOLVE,
  ],
  "HEDGE.CHECK": [
    [
      "In each bucket `residual = exposure + hedge`, `share = |residual/exposure|` and `ratio = |hedge/exposure|`. A bucket passes when `share` is within the tolerance; one with no exposure passes only if it has no hedge either. The total is judged in the same way on the sums or, given `minimum`, passes when `−hedge/exposure` reaches it.",
      "En cada nodo, `residual = exposure + hedge`, `share = |residual/exposure|` y `ratio = |hedge/exposure|`. Un nodo aprueba si `share` no excede la tolerancia; uno sin posición solo aprueba si tampoco tiene cobertura. El total se juzga igual con las sumas o, si se da `minimum`, aprueba cuando `−hedge/exposure` lo alcanza.",
    ],
  ],
  "HEDGE.BOOK": [
    [
      "The book and each candidate are measured as in BOOK.LADDER, by quote and by exchange rate. A term stands for a par swap from spot, and a candidate with no rate is struck at par. The sign of each amount gives the trade's side, and its size the notional, in the trade's own currency. This protects the book's value; to fix a floating loan's payments, use HEDGE.LOAN.",
      "La cartera y cada candidato se miden como en BOOK.LADDER, por cotización y por tipo de cambio. Un plazo representa un swap par que inicia en spot, y un candidato sin tasa se pacta a la par. El signo de cada monto da el lado de la operación, y su magnitud, el nocional, en la moneda de la operación. Esto protege el valor de la cartera; para fijar los pagos de un crédito a tasa variable, use HEDGE.LOAN.",
    ],
    SOLVE,
  ],
  "HEDGE.SUMMARY": [
    [
      "It solves the hedge as HEDGE.BOOK does. `left` is `|e + S·x|/|e|`, and `met` says that it is at most one millionth. `dv01` is the sum of the rates' buckets and `risk` is the size that the target measures, before and after, both of the whole book whatever the `ratio`. `cost` is the sum of each trade's cost, in basis points, times the size of its DV01.",
      "Resuelve la cobertura como HEDGE.BOOK. `left` es `|e + S·x|/|e|`, y `met` indica que no pasa de una millonésima. `dv01` es la suma de los nodos de tasas y `risk` la medida del objetivo, antes y después, ambos de toda la cartera, sea cual sea `ratio`. `cost` es la suma del costo de cada operación, en puntos base, por el valor absoluto de su DV01.",
    ],
    SOLVE,
  ],
  "HEDGE.LADDER": [
    [
      "`before` is the book's ladder, `hedge` is that of the hedges as they are written, and `after = before + hedge`, in the reporting currency. The last rows are the exchange rates, if there are any, for a move of 0.01.",
      "`before` es la sensibilidad de la cartera, `hedge` la de las coberturas tal como están escritas, y `after = before + hedge`, en la moneda de reporte. Las últimas filas son los tipos de cambio, si los hay, para un movimiento de 0.01.",
    ],
    LADDER,
  ],
  "HEDGE.EFFECTIVENESS": [
    [
      "The dollar offset is `−Σhedge/Σitem`, and by default passes from 80% to 125%. The regression is of the hedge on the item, by least squares with an intercept, on three periods or more, and by default passes with an R² of at least 80% and a slope from −0.8 to −1.25. `variance reduction` is `1 − Var(item + hedge)/Var(item)`. `ineffective` is `Σhedge + Σitem` if the hedge more than offsets the item, 0 if it offsets less, and all of `Σhedge` if it does not offset it at all.",
      "La razón de compensación es `−Σhedge/Σitem`, y por omisión aprueba de 80% a 125%. La regresión es de la cobertura sobre la partida, por mínimos cuadrados con intercepto, con tres periodos o más, y por omisión aprueba con una R² de al menos 80% y una pendiente de −0.8 a −1.25. `variance reduction` es `1 − Var(item + hedge)/Var(item)`. `ineffective` es `Σhedge + Σitem` si la cobertura compensa de más, 0 si compensa de menos, y todo `Σhedge` si no compensa en absoluto.",
    ],
  ],
  "HEDGE.PROSPECTIVE": [
    [
      "In each scenario the items and the hedges are revalued in full, on curves built again and with no time passing, and each change is that value less today's. The scenarios are those of BOOK.STRESS or, given a history, the daily moves of BOOK.PNL.",
      "En cada escenario, las partidas y las coberturas se revalúan por completo, con las curvas reconstruidas y sin que transcurra tiempo, y cada cambio es ese valor menos el de hoy. Los escenarios son los de BOOK.STRESS o, si se da una historia, los movimientos diarios de BOOK.PNL.",
    ],
    OFFSET,
    STRESSES,
    BOOK_VALUE,
  ],
  "HEDGE.RETROSPECTIVE": [
    [
      "On each date of the history, the curves are built again from that day's quotes, on today's terms and conventions, and the trades are valued as of that day. A period's change is the closing value, less the opening one, plus the net received in it on actual fixings. Each value is converted at its own date's exchange rate, and a payment at the rate that closes its period. Volatilities are held at today's.",
      "En cada fecha de la historia, las curvas se reconstruyen con las cotizaciones de ese día, con los plazos y las convenciones de hoy, y las operaciones se valúan a ese día. El cambio de un periodo es el valor de cierre, menos el de apertura, más el neto cobrado en él con las tasas observadas. Cada valor se convierte al tipo de cambio de su fecha, y cada pago, al de cierre de su periodo. Las volatilidades se mantienen en las de hoy.",
    ],
    OFFSET,
    BOOK_VALUE,
  ],
  "HEDGE.HYPOTHETICAL": [
    [
      "A swap with the loan's balances, dates and floating interest, spread included, against the fixed rate of SWAP.RATE, which makes it worth zero on the curve's date. It faces the way that the loan does: a borrower's pays floating and receives fixed, so the perfect hedge offsets it by 100%. It follows the curve, so paste it as values on the day of designation.",
      "Es un swap con los saldos, las fechas y los intereses variables del crédito, sobretasa incluida, contra la tasa fija de SWAP.RATE, con la que vale cero en la fecha de la curva. Tiene el mismo sentido que el crédito: el de un deudor paga variable y recibe fija, así que la cobertura perfecta lo compensa al 100%. Cambia con la curva: péguelo como valores el día de la designación.",
    ],
    SWAP_VALUE,
  ],
  "HEDGE.LOAN": [
    [
      "In each period the hedged part of the loan pays its spread plus the index as the hedge fixes or bounds it, with the index at today's forwards. For a borrower, `all-in rate` is `(Σ N·r·τ·DF + premium) / Σ N·τ·DF`, where `N` is the balance, `r` the period's rate with the hedge, `τ` the year fraction and `DF` the discount factor. `worst rate` is the same with the index past every strike, and is blank if nothing bounds it. `interest` is `Σ N·r·τ + premium`, undiscounted; for a lender the premium is taken off in both.",
      "En cada periodo, la parte cubierta del crédito paga su sobretasa más el índice tal como lo fija o lo acota la cobertura, con el índice a las forward de hoy. Para un deudor, `all-in rate` es `(Σ N·r·τ·DF + premium) / Σ N·τ·DF`, donde `N` es el saldo, `r` la tasa del periodo con la cobertura, `τ` la fracción de año y `DF` el factor de descuento. `worst rate` es lo mismo con el índice más allá de toda tasa de ejercicio, y queda vacía si nada la acota. `interest` es `Σ N·r·τ + premium`, sin descontar; para un acreedor, la prima se resta en ambos.",
    ],
    LOAN_HEDGES,
  ],
  "HEDGE.LOANTRADE": [
    [
      "It writes the hedge of HEDGE.LOAN that `with` names, the swap by default, whose fixed rate is without the loan's spread. With `hypothetical=yes`, a swap's hedged item is the loan's floating interest, with any floor or cap of its own, against the fixed rate that makes it all worth zero today. That of a cap or a collar is the same option on the other side, and its time value is not split from its intrinsic value. Both follow the curve, so paste them as values on the day of designation.",
      "Escribe la cobertura de HEDGE.LOAN que indique `with`, el swap por omisión, cuya tasa fija no incluye la sobretasa del crédito. Con `hypothetical=yes`, la partida cubierta de un swap son los intereses variables del crédito, con su propio piso o techo si lo tiene, contra la tasa fija con la que todo vale cero hoy. La de un cap o un collar es la misma opción del lado contrario, sin separar el valor en el tiempo del valor intrínseco. Ambas cambian con la curva: péguelas como valores el día de la designación.",
    ],
    LOAN_HEDGES,
  ],
  "HEDGE.RESERVE": [
    [
      "`item` and `hedge` are each period's changes as in HEDGE.RETROSPECTIVE, and `reserve` is the lesser in size of their two sums since designation, with the hedge's sign, or 0 if they do not offset. `to reserve` is its change in the period, and `to profit` the rest of the hedge's change; with `kind=fair-value`, both changes go to profit or loss. `reclassified` is the period's change in the same rule applied to the two sides' payments alone, and `balance` is `reserve` less all that was reclassified. It follows IFRS 9 and NIF C-10, and no auditor has reviewed it.",
      "`item` y `hedge` son los cambios de cada periodo, como en HEDGE.RETROSPECTIVE, y `reserve` es el menor en valor absoluto de sus dos acumulados desde la designación, con el signo de la cobertura, o 0 si no se compensan. `to reserve` es su cambio en el periodo, y `to profit` el resto del cambio de la cobertura; con `kind=fair-value`, ambos cambios van a resultados. `reclassified` es el cambio del periodo en la misma regla aplicada solo a los pagos de ambos lados, y `balance` es `reserve` menos todo lo reclasificado. Sigue la NIIF 9 y la NIF C-10, y ningún auditor lo ha revisado.",
    ],
  ],
};
