import { is } from "../checks/is";
import { fixingsOfIndex, type Fixings } from "../market/fixings";
import { INDICES, type ListedIndexName } from "../market/indices";
import { range } from "../math/arrays";
import { asTyped } from "../math/money";
import { fail, failMissing, within } from "../messages";
import { calendarOf } from "../time/calendar";
import { iso, type Day } from "../time/day";
import { ACT_360 } from "../time/dayCount";
import { DAYS_PER_PERIOD, lengthInDays } from "../time/term";
import { cleanPrice, type Bond } from "./bond";
import { couponDates } from "./couponDates";
import { spreadFor } from "./zSpread";

/** Bondes F, G and D; BPAs; and floating certificados bursátiles. */
export type FloaterType = "bonde" | "bpa" | "cb";

export const FLOATER_INDICES = {
  bonde: ["FTIIE"],
  bpa: ["CETES28", "CETES91", "MXGOV"],
  cb: ["TIIE28", "FTIIE"],
} as const satisfies Record<FloaterType, readonly ListedIndexName[]>;

export interface FloaterKind {
  readonly type: FloaterType;
  readonly index: ListedIndexName;
  /** What a certificado pays over its index. */
  readonly spread?: number;
}

export interface FloaterDetails extends FloaterKind {
  readonly settlement: Day;
  readonly maturity: Day;
  /** The index's latest level, at which every later coupon is taken. */
  readonly rate: number;
  /** The current coupon's rate, with its spread; on an overnight index, so far. Or the fixings that give it. */
  readonly coupon: number | Fixings;
}

export function checkFloaterKind({ type, index, spread }: FloaterKind): void {
  within("index", () => is.oneOf(FLOATER_INDICES[type])(index));
  if (spread && type !== "cb") fail("optionConflict", { option: "spread", other: type });
}

export const isOvernightPaper = ({ index }: FloaterKind): boolean => INDICES[index].tenor === "overnight";

export function couponDays({ index }: FloaterKind): number {
  const { tenor } = INDICES[index];
  return tenor === "overnight" ? DAYS_PER_PERIOD : lengthInDays(tenor)!;
}

/** The coupon date on or before `from`, then every later one. Vendors do not roll them. */
export function floaterDates(kind: FloaterKind, from: Day, maturity: Day): Day[] {
  return couponDates(from, maturity, { days: couponDays(kind), roll: "none" });
}

/** What one unit earns when a rate is compounded every calendar day. */
const earnedDaily = (rate: number, days: number) => Math.expm1(days * Math.log1p(rate / 360));

/** Coupon rates are set in percent, to two decimals. */
const asCouponRate = (rate: number) => asTyped(rate).toDecimalPlaces(4).toNumber();

/** The rate of the coupon that starts on `start`, as it stands on `until`. Undefined on its first day if it is not yet set. */
export function couponRate(kind: FloaterKind, fixings: Fixings, start: Day, until: Day): number | undefined {
  const { type, index, spread = 0 } = kind;
  const { byDate } = fixingsOfIndex(fixings, index);
  const calendar = calendarOf("mexico");
  const fixingOn = (day: Day) => byDate?.get(calendar.preceding(day));
  const needed = (day: Day) =>
    fixingOn(day) ?? failMissing("missingFixing", { index, date: iso(calendar.preceding(day)) });
  if (until === start && (isOvernightPaper(kind) || type === "bpa" || fixingOn(start) === undefined)) return undefined;
  if (type === "bpa") failMissing("missingBpaCoupon", { date: iso(start) });
  if (!isOvernightPaper(kind)) return asCouponRate(needed(start) + spread);
  const grown = range(until - start).reduce((total, offset) => total * (1 + needed(start + offset) / 360), 1);
  return asCouponRate((grown - 1) / ACT_360.fraction(start, until) + spread);
}

/** Floating paper as price vendors value it: a bond whose coupons to come are all at today's rate. */
export interface Floater {
  readonly bond: Bond;
  /** The yield, compounded once a period, at which a margin (sobretasa) discounts it. */
  yieldAt(margin: number): number;
}

export function makeFloater(details: FloaterDetails): Floater {
  const { type, settlement, maturity, rate, coupon, spread = 0 } = details;
  checkFloaterKind(details);
  if (maturity <= settlement) fail("bondMatured", { maturity: iso(maturity), settlement: iso(settlement) });
  const [start, ...payments] = floaterDates(details, settlement, maturity);
  const days = couponDays(details);
  const period = days / 360;
  const isOvernight = isOvernightPaper(details);
  const indexRate = isOvernight ? earnedDaily(rate, days) / period : rate;
  const current =
    typeof coupon === "number" ? coupon : (couponRate(details, coupon, start, settlement) ?? indexRate + spread);

  const accrued = current * ACT_360.fraction(start, settlement);
  const daysLeft = payments[0] - settlement;
  const first = isOvernight
    ? (1 + accrued) * (1 + earnedDaily(rate, daysLeft) + (spread * daysLeft) / 360) - 1
    : current * period;
  const later = (indexRate + spread) * period;
  const periodsAway = payments.map((date) => (date - settlement) / days);
  const flows = payments.map((date, k) => ({
    date,
    amount: 100 * (k ? later : first) + (date === maturity ? 100 : 0),
  }));
  return {
    bond: { flows, accrued: 100 * accrued, period, lead: periodsAway[0], periodsAway, isSimple: false },
    // A Bonde's margin is compounded daily with its rate.
    yieldAt: (margin) => (type === "bonde" ? earnedDaily(rate + margin, days) / period : indexRate + margin),
  };
}

export function floaterPrice({ bond, yieldAt }: Floater, margin: number): number {
  return cleanPrice(bond, yieldAt(margin));
}

export function floaterMargin(floater: Floater, price: number): number {
  return spreadFor((margin) => floaterPrice(floater, margin), price);
}
