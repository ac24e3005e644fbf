import { is, type Check, type Fields } from "../checks/is";
import { isDayCount, isFrequency, SCHEDULE_FIELDS } from "../checks/time";
import { fail, shown, within } from "../messages";
import { iso, type Day } from "../time/day";
import type { RateBasis } from "./compounding";
import { checkFloatingRate, FLOATING_METHODS, MARKETS, type Conventions } from "./conventions";
import { Curve } from "./curve";
import type { Fixings } from "./fixings";
import { INDICES } from "./indices";

export const isCurve = is.madeBy("Curve", "quotedCurve, readCurve", (value) => value instanceof Curve);

export const isCurrency: Check = (value) => {
  is.text(value);
  if (!/^[A-Z]{3}$/.test(value as string)) fail("notCurrency", { value: shown(value) });
};

export const isMarketName = is.oneOf(Object.keys(MARKETS));

export const CONVENTION_FIELDS: Fields<Conventions> = {
  ...SCHEDULE_FIELDS,
  market: isMarketName,
  currency: isCurrency,
  spot: is.whole(0, 30),
  fixedFrequency: isFrequency,
  floatFrequency: isFrequency,
  fixedDayCount: isDayCount,
  floatDayCount: isDayCount,
  indexDayCount: isDayCount,
  paymentLag: is.whole(0, 30),
  floating: is.oneOf(FLOATING_METHODS),
  fixingLag: is.whole(0, 10),
  index: is.optional(is.oneOf(Object.keys(INDICES))),
  shift: is.optional(is.flag),
  lockout: is.optional(is.whole(0, 10)),
  interpolatesStubs: is.optional(is.flag),
};

export function checkMethodOf(value: unknown): void {
  checkFloatingRate(value as Conventions);
}

export const isConventions = is.all(is.only(CONVENTION_FIELDS), checkMethodOf);

export const isCompounding: Check = (value) =>
  (typeof value === "string" ? is.oneOf(["simple", "continuous"]) : isFrequency)(value);

export const RATE_BASIS_FIELDS: Fields<RateBasis> = { dayCount: isDayCount, compounding: isCompounding };

/** A map from dates to figures that pass `check`. */
export function isSeriesOf(check: Check): Check {
  return (value) => {
    if (typeof Object(value).get !== "function") fail("notType", { value: shown(value), type: "Map" });
    for (const [day, figure] of value as Map<Day, number>) {
      is.day(day);
      within(iso(day), () => check(figure));
    }
  };
}

export const isFixings = is.only<Fixings>({
  byDate: is.optional(isSeriesOf(is.rate)),
  current: is.optional(is.rate),
  ofIndex: is.optional(is.callable),
});
