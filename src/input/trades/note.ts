import { endDate, startDate, withFrequency } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import { fail } from "../../messages";
import type { NoteTerms, RateLimits } from "../../products/notes";
import { choice } from "../choices";
import { CONVENTION_OPTIONS, DATE_OPTIONS, LEG_OPTIONS, SCHEDULE_OPTIONS, withConventions } from "../conventions";
import { list, without, type Options } from "../options";
import { AMORTIZATION_OPTIONS, profileOf, SCHEDULE_LINK } from "./amortization";
import { readRates, type DealDates } from "./fields";
import { TradeRow, type TradeType } from "./row";
import { readPaperSide } from "./sides";
import { readVolatilitySources, VOLATILITY_OPTIONS, volatilityTermsOf } from "./volatilities";

export const ONE_LEG_OPTIONS = { ...without(LEG_OPTIONS, "fixedfrequency", "fixeddaycount"), ...AMORTIZATION_OPTIONS };

/** The conventions and dates of a product that has a floating leg alone. */
export function oneLegOn(
  curve: Curve,
  dates: DealDates,
  options: Options<typeof ONE_LEG_OPTIONS>,
): Pick<NoteTerms, "conventions" | "start" | "end" | "amortization"> {
  const given = withConventions(curve.spec.conventions, options);
  const conventions = withFrequency(given, given.floatFrequency);
  const start = startDate(curve.date, dates.start, conventions);
  return { conventions, start, end: endDate(start, dates.end, conventions), amortization: profileOf(options) };
}

export function noteTermsOn(
  curve: Curve,
  deal: DealDates & Pick<NoteTerms, "side" | "notional" | "spread">,
  options: Options<typeof ONE_LEG_OPTIONS>,
): NoteTerms {
  return { type: "frn", ...deal, ...oneLegOn(curve, deal, options), paymentLag: options.paymentlag };
}

const LIMIT_OPTIONS = {
  floorstrike: list(readRates),
  capstrike: list(readRates),
  strikeon: choice({ index: "indice", total: "allin tasatotal" }),
  vol: list(readVolatilitySources),
  ...VOLATILITY_OPTIONS,
};

function readLimits(options: Options<typeof LIMIT_OPTIONS>): RateLimits | undefined {
  const { floorstrike: floor, capstrike: cap, strikeon: on, vol } = options;
  if (floor === undefined && cap === undefined)
    return on && fail("optionNeeds", { option: "strikeon", needed: "floor, cap" });
  const sigma = vol ?? fail("limitsNeedVolatility");
  return { floor, cap, on, volatility: volatilityTermsOf(sigma, options) };
}

const NOTE_ROW_OPTIONS = { ...ONE_LEG_OPTIONS, ...SCHEDULE_LINK, ...LIMIT_OPTIONS };

function readLoan(row: TradeRow) {
  return { side: row.read("side", readPaperSide), notional: row.notionals(), start: row.start(), end: row.end() };
}

export const NOTE_ROWS: TradeType = {
  options: NOTE_ROW_OPTIONS,
  read(row) {
    const curve = row.curve();
    const deal = { ...readLoan(row), spread: row.rates("spread") };
    const options = row.options(NOTE_ROW_OPTIONS);
    const limits = readLimits(options);
    return { ...noteTermsOn(curve, deal, options), ...row.links(curve), ...(limits && { limits }) };
  },
};

const FIXED_LOAN_OPTIONS = {
  ...SCHEDULE_OPTIONS,
  ...DATE_OPTIONS,
  ...AMORTIZATION_OPTIONS,
  ...SCHEDULE_LINK,
  spot: CONVENTION_OPTIONS.spot,
};

export const FIXED_LOAN_ROWS: TradeType = {
  options: FIXED_LOAN_OPTIONS,
  read(row) {
    const curve = row.curve();
    const options = row.options(FIXED_LOAN_OPTIONS);
    const loan = readLoan(row);
    row.refuse("fixing");
    return {
      type: "fixedloan",
      ...loan,
      ...oneLegOn(curve, loan, options),
      rate: row.rates(),
      paymentLag: options.paymentlag,
      curve: curve.spec.name,
      discount: row.discountName(),
    };
  },
};
