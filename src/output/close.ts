import { ATTRIBUTION_PARTS, type Attribution } from "../close/attribution";
import type { TradePayment } from "../close/payments";
import type { Standing } from "../close/positions";
import type { ReservePeriod } from "../close/reserve";
import { gapInBasisPoints, marksLookReversed, type TradeSummary } from "../close/summary";
import type { Table, Value } from "../input/cells";
import { PositionRows } from "../input/close/positions";
import { ownFactorName } from "../market/ownFactors";
import { sum } from "../math/arrays";
import { failMissing, orRefusal, PermutaError, say } from "../messages";
import { LEG_KINDS } from "../products/tradeLegs";
import { firstFew } from "../risk/history";
import { writeColumns } from "./columns";
import { checkResultSize } from "./spill";

type Cell = Value | PermutaError;
export type Measured<Measures> = readonly (Measures | PermutaError)[];
/** By header, a figure for a group of trades. */
type Totals<Measures> = Readonly<Record<string, (members: readonly Measures[]) => number | undefined>>;

export const totalOf =
  <Field extends string>(field: Field) =>
  (members: readonly Readonly<Partial<Record<Field, number>>>[]) => {
    const given = members.flatMap((member) => member[field] ?? []);
    return given.length > 0 ? sum(given) : undefined;
  };

const STANDING_NOTES = { "not yet traded": "notYetTraded", expired: "hasExpired" } as const;

export function notesOnStanding(list: PositionRows, measured: Measured<{ standing: Standing }>): string[] {
  return Object.entries(STANDING_NOTES).flatMap(([standing, key]) => {
    const ids = measured.flatMap((each, at) =>
      "standing" in each && each.standing === standing ? [String(list.rows.idOf(at))] : [],
    );
    return ids.length > 0 ? [say(key, { names: firstFew(ids) })] : [];
  });
}

/** A group with a bad trade holds its error, so that a sum over it fails too. The first note also speaks of the whole table. */
export function writeGroups<Measures extends { standing: Standing }>(
  list: PositionRows,
  measured: Measured<Measures>,
  totals: Totals<Measures>,
  notes: readonly string[],
  { label, groups } = list.groups(),
  isLocated = false,
): Cell[][] {
  const rows = groups.map(({ name, members }): Cell[] => {
    const bad = members.find((at) => measured[at] instanceof PermutaError);
    const error =
      bad === undefined ? undefined : ((isLocated ? measured[bad] : list.locate(measured[bad], bad)) as PermutaError);
    const own = members.map((at) => measured[at] as Measures);
    return [name, ...Object.values(totals).map((total) => error ?? total(own) ?? ""), error?.message ?? ""];
  });
  rows[0].push([rows[0].pop(), ...notes, ...notesOnStanding(list, measured), ...list.notes()].join(" ").trim());
  return [[label, ...Object.keys(totals), "note"], ...rows];
}

const SUMMARY_TOTALS: Totals<TradeSummary> = {
  npv: totalOf("npv"),
  accrued: totalOf("accrued"),
  clean: totalOf("clean"),
  dv01: totalOf("dv01"),
  mark: totalOf("mark"),
  gap: totalOf("gap"),
  "gap bp": gapInBasisPoints,
  "current assets": totalOf("currentAssets"),
  "noncurrent assets": totalOf("noncurrentAssets"),
  "current liabilities": totalOf("currentLiabilities"),
  "noncurrent liabilities": totalOf("noncurrentLiabilities"),
};

export function writeSummary(list: PositionRows, summaries: Measured<TradeSummary>): Cell[][] {
  const good = summaries.filter((summary): summary is TradeSummary => !(summary instanceof PermutaError));
  return writeGroups(list, summaries, SUMMARY_TOTALS, marksLookReversed(good) ? [say("marksReversed")] : []);
}

const ATTRIBUTION_TOTALS: Totals<Attribution> = Object.fromEntries(
  ATTRIBUTION_PARTS.map((part) => [part, totalOf(part)]),
);

function notesOnFactors(attributions: Measured<Attribution>): string[] {
  const factors = attributions.flatMap((each) => ("factors" in each ? each.factors : []));
  return (["factorsUnderRates", "factorsSameOnBoth"] as const).flatMap((key) => {
    const names = factors
      .filter(({ isInMarket = false }) => isInMarket === (key === "factorsUnderRates"))
      .map(ownFactorName);
    return names.length > 0 ? [say(key, { names: firstFew([...new Set(names)]) })] : [];
  });
}

export function writeAttribution(
  list: PositionRows,
  attributions: Measured<Attribution>,
  notes: readonly string[],
): Cell[][] {
  // A history's advice, to add the day of expiry, is no help between two dates.
  const needsLevel = (each: unknown) =>
    each instanceof PermutaError &&
    ["missingExpiryMarket", "missingFinalRate", "missingExpiryLevel"].includes(each.key);
  const advised = attributions.map((each, at) =>
    needsLevel(each) ? orRefusal(() => failMissing("missingFinalLevel", { id: String(list.rows.idOf(at)) })) : each,
  );
  return writeGroups(list, advised, ATTRIBUTION_TOTALS, [
    ...notes,
    ...notesOnFactors(attributions),
    ...(list.hasTradeDates ? [] : [say("noTradeDates")]),
  ]);
}

/** In order of date, then of the trades. */
export function writePayments(list: PositionRows, payments: Measured<TradePayment[]>): Table {
  const counterparties = list.counterparties();
  const rows = payments.flatMap((own, at) => {
    if (own instanceof PermutaError) throw list.locate(own, at);
    return own.map((payment) => ({ ...payment, id: list.rows.idOf(at), counterparty: counterparties[at] }));
  });
  checkResultSize(rows.length * 10);
  return writeColumns(
    rows.sort((a, b) => a.payment - b.payment),
    {
      id: "id",
      counterparty: "counterparty",
      payment: "payment",
      currency: "currency",
      ...Object.fromEntries(LEG_KINDS.map((kind) => [kind, kind])),
      net: "net",
      status: ({ isSet }) => (isSet ? "set" : "projected"),
    },
  );
}

export function writeReserve(periods: readonly ReservePeriod[]): Table {
  return writeColumns(periods, {
    date: "date",
    item: "item",
    hedge: "hedge",
    offset: "offset",
    "to reserve": "toReserve",
    "to profit": "toProfit",
    reserve: "reserve",
    reclassified: "reclassified",
    balance: "balance",
  });
}
