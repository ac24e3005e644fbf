import type { Cell } from "../input/cells";
import { lookup } from "../input/choices";
import { findMarket } from "../input/conventions";
import { RATE_HEADERS, TERM_HEADERS } from "../input/curves/quotes";
import { headerName } from "../input/grid";
import { DATE_HEADERS } from "../input/series";
import type { MarketName } from "../market/conventions";

/** What a column holds, by the headers that files give it. A later entry wins an alias. */
const ROLE_ALIASES = {
  term: `${TERM_HEADERS} nodo nodos node periodo period periodos periods year ano anio mes month dxv diasporvencer diasalvencimiento plazodias plazoendias plazoenanos plazoenmeses termdays tenordays`,
  date: `${DATE_HEADERS} fechadepago fechapago paymentdate paydate effectivedate observationdate fixingdate fechadevaluacion fechavaluacion valuationdate asof`,
  rate: `${RATE_HEADERS} tasafija fixedrate tasapactada strike ejercicio parrate tasapar tasaswap swaprate tasadeinteres tasaderendimiento ytm cierre close last ultimo fixing ceros zeros`,
  bid: "compra",
  ask: "offer venta",
  coupon: "cupon tasacupon tasadecupon couponrate",
  price: "precio preciolimpio cleanprice",
  points: "puntos pips puntosforward forwardpoints fwdpoints fxpoints",
  spread: "basis sobretasa diferencial",
  id: "folio operacion trade tradeid idoperacion referencia",
  side: "lado posicion sentido direction position",
  notional: "nocional nominal montonocional principal face",
  start: "inicio startdate fechainicio fechadeinicio fechainicial effective expiry",
  end: "fin enddate maturitydate fechafin fechadefin fechafinal fechavencimiento fechadevencimiento",
  amount:
    "amounts monto importe flujo flujos flow flows cashflow pago pagos payment pasivo pasivos liability liabilities obligacion obligaciones",
  value: "valor valorpresente presentvalue pv valordemercado marketvalue",
  duration: "duracion",
  convexity: "convexidad",
  curve: "curva market mercado serie series indice index",
} as const;

export type Role = keyof typeof ROLE_ALIASES;

const findRole = lookup(ROLE_ALIASES);
const LONGEST_HEADER = 80;
const UNIT_SUFFIX =
  /[\s_,]+((en|in) )?(mxn|pesos|miles|millones|mdp|thousands|millions|porcentaje|percent)( de pesos)?$/i;

const isTitle = (cell: Cell): cell is string => typeof cell === "string" && cell.length <= LONGEST_HEADER;

/** A header's letters and digits, without its unit. */
export const bareHeader = (title: string): string =>
  headerName(title.normalize("NFKC").replace(UNIT_SUFFIX, "").replace(/%$/, ""));

export function roleOf(cell: Cell): Role | undefined {
  return isTitle(cell) && /^\D/.test(cell) ? findRole(bareHeader(cell)) : undefined;
}

/** From a header such as `TIIE a 28 días (%)` or `Tasa SOFR`. */
export function marketOf(cell: Cell): MarketName | undefined {
  if (!isTitle(cell)) return undefined;
  return findMarket(
    bareHeader(cell)
      .replace(/^tasa|rate$/, "")
      .replace(/^tiie(?:a|de)?28(?:d|dias|days)?$/, "tiie28"),
  );
}
