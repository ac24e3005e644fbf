import { retrospectiveChanges, type PastChange } from "../hedging/changes";
import type { Market } from "../market/market";
import type { Work } from "../math/work";
import { failMissing } from "../messages";
import type { TradeList } from "../risk/book";
import type { History, Snapshot } from "../risk/history";
import { addMonths, iso, type Day } from "../time/day";

export interface ReserveSettings {
  /** The day of designation. The history's first by default. */
  readonly from?: Day;
  /** Each month's last date by default. */
  readonly every?: "month" | "date";
  /** A cash-flow hedge by default. */
  readonly kind?: "cash-flow" | "fair-value";
}

/** One period of hedge accounting. Gains are positive. */
export interface ReservePeriod {
  readonly date: Day;
  /** The period's changes in value, with what was paid. */
  readonly item: number;
  readonly hedge: number;
  /** `−hedge / item`, since designation. */
  readonly offset?: number;
  readonly toReserve: number;
  readonly toProfit: number;
  /** All that has gone to the reserve. */
  readonly reserve: number;
  /** What leaves the reserve in the period, to adjust the interest that was paid. */
  readonly reclassified: number;
  readonly balance: number;
}

/** The lesser in size of two cumulative changes, with the hedge's sign, and nothing if they do not offset. */
function effectivePart(item: number, hedge: number): number {
  return item * hedge < 0 ? Math.sign(hedge) * Math.min(Math.abs(item), Math.abs(hedge)) : 0;
}

/** IFRS 9 and NIF C-10. In a fair-value hedge both changes go to profit or loss. */
export function splitChanges(
  changes: readonly Omit<PastChange, "passes">[],
  kind: ReserveSettings["kind"],
): ReservePeriod[] {
  const isCashFlow = kind !== "fair-value";
  const total = { item: 0, hedge: 0, itemPaid: 0, hedgePaid: 0, reserve: 0, reclassified: 0 };
  return changes.map(({ date, item, hedge, paid: [itemPaid, hedgePaid] }) => {
    const before = { ...total };
    total.item += item;
    total.hedge += hedge;
    total.itemPaid += itemPaid;
    total.hedgePaid += hedgePaid;
    total.reserve = isCashFlow ? effectivePart(total.item, total.hedge) : 0;
    total.reclassified = isCashFlow ? effectivePart(total.itemPaid, total.hedgePaid) : 0;
    const toReserve = total.reserve - before.reserve;
    return {
      date,
      item,
      hedge,
      offset: Math.abs(total.item) < 0.005 ? undefined : -total.hedge / total.item,
      toReserve,
      toProfit: isCashFlow ? hedge - toReserve : hedge + item,
      reserve: total.reserve,
      reclassified: total.reclassified - before.reclassified,
      balance: total.reserve - total.reclassified,
    };
  });
}

/** The day of designation, the periods' ends, and last the market itself. */
function periodEnds({ snapshots, factors }: History, market: Market, { from, every }: ReserveSettings): Snapshot[] {
  const today = { day: market.date, levels: factors.map(({ level }) => level), note: "" };
  const all = [...snapshots.filter(({ day }) => day < market.date), today];
  const first = from === undefined ? 0 : all.findIndex(({ day }) => day === from);
  if (first < 0) failMissing("designationMissing", { date: iso(from!) });
  const endsMonth = ({ day }: Snapshot, next?: Snapshot) => !next || next.day > addMonths(day, 0, true);
  return all
    .slice(first)
    .filter((snapshot, at, rest) => at === 0 || every === "date" || endsMonth(snapshot, rest[at + 1]));
}

/** A row for the day of designation, and one for each period since. */
export function* reservePeriods(
  lists: readonly [items: TradeList, hedges: TradeList],
  market: Market,
  history: History,
  settings: ReserveSettings,
): Work<ReservePeriod[]> {
  const snapshots = periodEnds(history, market, settings);
  const changes = yield* retrospectiveChanges(lists, market, { ...history, snapshots });
  return splitChanges([{ date: snapshots[0].day, item: 0, hedge: 0, paid: [0, 0] }, ...changes], settings.kind);
}
