import { failMissing, shown } from "../messages";
import { keyOf } from "../text/keys";
import type { Day } from "../time/day";
import type { Tenor, Term } from "../time/term";

export const VOLATILITY_MODELS = ["black", "normal"] as const;
export type VolatilityModel = (typeof VOLATILITY_MODELS)[number];

export interface VolatilityPoint {
  readonly expiry: Term;
  /** The length of the underlying swap or rate. A table has terms, or strikes, or neither. */
  readonly term?: Tenor;
  readonly strike?: number;
  readonly sigma: number;
}

export interface VolatilityTable {
  readonly kind: "volatility";
  readonly name: string;
  readonly model: VolatilityModel;
  /** Added to the rate and the strike, under Black. */
  readonly shift?: number;
  /** Its strikes count from the forward. */
  readonly isRelative?: boolean;
  /** Its rows are whole caps, each with one volatility for all its periods. */
  readonly isByMaturity?: boolean;
  readonly points: readonly VolatilityPoint[];
}

export interface PricePoint {
  readonly date: Day;
  readonly price: number;
  /** A dividend or a coupon of that day, for one unit. */
  readonly income?: number;
}

/** In order of date. Those after the valuation date are forward prices. */
export interface PriceTable {
  readonly kind: "prices";
  readonly name: string;
  readonly points: readonly PricePoint[];
}

export interface CreditQuote {
  readonly term: Term;
  readonly spread: number;
}

/** Par spreads of credit default swaps on one name. */
export interface CreditTable {
  readonly kind: "credit";
  readonly name: string;
  readonly recovery?: number;
  readonly points: readonly CreditQuote[];
}

/** What a market knows besides curves, fixings and exchange rates. */
export type MarketTable = VolatilityTable | PriceTable | CreditTable;

export type Tables = readonly MarketTable[] | undefined;
type TableOf<Kind> = Extract<MarketTable, { kind: Kind }>;

export function findTable<Kind extends MarketTable["kind"]>(
  tables: Tables,
  kind: Kind,
  name: string,
): TableOf<Kind> | undefined {
  return tables?.find((table): table is TableOf<Kind> => table.kind === kind && keyOf(table.name) === keyOf(name));
}

export function tableNamed<Kind extends MarketTable["kind"]>(tables: Tables, kind: Kind, name: string): TableOf<Kind> {
  return findTable(tables, kind, name) ?? failMissing("tableMissing", { name: shown(name), kind });
}
