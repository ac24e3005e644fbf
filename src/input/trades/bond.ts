import { fail, listed, shown, within } from "../../messages";
import { BILL_FACE, checkBillPrice } from "../../products/bill";
import { BONO_M, makeBond, type Bond, type CouponRule } from "../../products/bond";
import type { OddTerms } from "../../products/couponDates";
import { calendarOf } from "../../time/calendar";
import type { Day } from "../../time/day";
import type { ExcelBasis } from "../../time/excelBasis";
import { dateAfter, lengthInDays, lengthInMonths } from "../../time/term";
import { filled, optional, single, type Cell, type Cells } from "../cells";
import { CALENDAR_OPTIONS, calendarWith, readDayCount, readExcelBasis, SCHEDULE_OPTIONS } from "../conventions";
import { readDate } from "../dates";
import { parseNumber, readNotNegative, readPositive, readRate, readRatio } from "../numbers";
import { readOptions, type Options } from "../options";
import { bareNumber, parseTenor, readFilledTerm, readTenor } from "../terms";
import { NO_OPTIONS, type TradeRow, type TradeType } from "./row";
import { readPaperSide } from "./sides";

type Frequency = 1 | 2 | 4 | { readonly days: number } | undefined;

/** Excel truncates a frequency and a basis. A blank that arrives as 0 means a Bono M. */
export function readBondFrequency(cell: Cell): Frequency {
  const value = filled(cell);
  const count = Math.trunc(typeof value === "number" ? value : (parseNumber(String(value)) ?? NaN));
  if (value === 0) return undefined;
  if (count === 1 || count === 2 || count === 4) return count;
  const tenor = typeof value === "string" ? parseTenor(value) : undefined;
  const days = tenor && lengthInDays(tenor);
  return days ? { days } : fail("bondFrequency", { value: shown(value) });
}

export const ODD_OPTIONS = {
  ...CALENDAR_OPTIONS,
  issue: readDate,
  first: readDate,
  roll: (cell: Cell) => {
    const roll = SCHEDULE_OPTIONS.roll(cell);
    return roll === "imm" ? fail("optionConflict", { option: "roll=IMM", other: "bond" }) : roll;
  },
};

export function oddTermsOf({ issue, first, roll, ...others }: Options<typeof ODD_OPTIONS>): OddTerms {
  const hasCalendar = others.calendar ?? others.holidays;
  if (hasCalendar && !roll) fail("optionNeeds", { option: "calendar", needed: "roll" });
  return { issue, first, roll, calendar: hasCalendar && calendarWith(calendarOf("mexico"), others) };
}

export function couponRule(frequency: Frequency, basis: ExcelBasis | undefined, odd?: OddTerms): CouponRule {
  if (typeof frequency === "number") return { perYear: frequency, basis: basis ?? 0, ...odd };
  // 0 may be a blank, and 2 is the actual/360 that these bonds use anyway.
  if (basis && basis !== 2) fail("basisNeedsFrequency");
  return { ...(frequency ?? BONO_M), ...odd };
}

/** With Excel's arguments a rate may be any size, as in Excel. */
export function readBondRate(name: string, cell: Cell, rule: CouponRule): number {
  return within(name, () => ("perYear" in rule ? readRatio(cell) : readRate(cell)));
}

function readCoupon(cell: Cell, rule: CouponRule): number {
  const rate = readBondRate("coupon", cell, rule);
  return within("coupon", () => readNotNegative(rate));
}

export interface BondCells {
  readonly settlement: Cells;
  readonly maturity: Cells;
  readonly coupon: Cells;
  readonly redemption?: Cells;
  readonly frequency: Cells;
  readonly basis: Cells;
  readonly options?: Cells;
}

export function bondOf(
  settlement: Day,
  maturity: Day,
  couponCell: Cell,
  redemption: number | undefined,
  rule: CouponRule,
): Bond {
  return makeBond({ settlement, maturity, coupon: readCoupon(couponCell, rule), redemption: redemption ?? 100, rule });
}

/** A blank that arrives as 0 means 100. */
export const readRedemption = (cell: Cell): number | undefined => (cell === 0 ? undefined : readPositive(cell));

export function readBond(cells: BondCells): { bond: Bond; rule: CouponRule } {
  const settlement = single("settlement", cells.settlement, readDate);
  const rule = couponRule(
    optional("frequency", cells.frequency, readBondFrequency),
    optional("basis", cells.basis, readExcelBasis),
    oddTermsOf(readOptions(cells.options, ODD_OPTIONS)),
  );
  const maturity = single("maturity", cells.maturity, readDate);
  const coupon = single("coupon", cells.coupon, filled);
  return {
    bond: bondOf(settlement, maturity, coupon, optional("redemption", cells.redemption, readRedemption), rule),
    rule,
  };
}

/** A count of days, or a term that is one, such as `28D` or `26W`. */
export function readDays(cell: Cell): number {
  const term = readFilledTerm(cell);
  return (term.unit !== "date" && lengthInDays(term)) || fail("notDays", { value: shown(cell) });
}

export function readBillPrice(cell: Cell): number {
  return checkBillPrice(readPositive(cell));
}

/** A term counts from the start if there is one, else from the curve's date. */
function readPaper(row: TradeRow, face?: number) {
  const curve = row.curve();
  const start = row.has("start") ? dateAfter(curve.date, row.start()) : undefined;
  const terms = {
    curve: curve.spec.name,
    discount: row.discountName(),
    side: row.read("side", readPaperSide),
    notional: row.notional(face),
    maturity: dateAfter(start ?? curve.date, row.end()),
  };
  return { start, terms };
}

/** A bare 182 counts days. `Semestral` may be that or six months, so a named frequency needs a day count beside it. */
function readRowFrequency(cell: Cell): Frequency | { readonly perYear: 1 | 2 | 4 } {
  const count = bareNumber(cell);
  if (count !== undefined) return count > 12 ? { days: readDays(count) } : readBondFrequency(cell);
  const tenor = readTenor(cell);
  const perYear = lengthInDays(tenor) ? undefined : 12 / lengthInMonths(tenor);
  return perYear === 1 || perYear === 2 || perYear === 4 ? { perYear } : readBondFrequency(cell);
}

const BASES: Readonly<Record<string, ExcelBasis>> = {
  "30/360": 0,
  "30U/360": 0,
  "ACT/ACT": 1,
  "ACT/360": 2,
  "ACT/365": 3,
  "30E/360": 4,
};

function readRowBasis(cell: Cell): ExcelBasis {
  if (bareNumber(cell) !== undefined) return readExcelBasis(cell);
  return (
    BASES[readDayCount(cell).name] ?? fail("notChoice", { value: shown(cell), choices: listed(Object.keys(BASES)) })
  );
}

function rowCouponRule(frequency: ReturnType<typeof readRowFrequency>, basis?: ExcelBasis): CouponRule {
  if (typeof frequency !== "object" || !("perYear" in frequency)) return couponRule(frequency, basis);
  return basis === undefined || basis === 2 ? fail("bondMonthsOrDays") : couponRule(frequency.perYear, basis);
}

const BOND_ROW_OPTIONS = {
  ...ODD_OPTIONS,
  frequency: readRowFrequency,
  daycount: readRowBasis,
  redemption: readPositive,
};

export const BOND_ROWS: TradeType = {
  options: BOND_ROW_OPTIONS,
  read(row) {
    const { frequency, daycount, redemption, ...odd } = row.options(BOND_ROW_OPTIONS);
    const { start, terms } = readPaper(row, 100);
    const rule = { ...rowCouponRule(frequency, daycount), ...oddTermsOf(odd) };
    return { type: "bond", ...terms, start, coupon: readCoupon(row.fixedRate(), rule), redemption, rule };
  },
};

export const ZERO_ROWS: TradeType = {
  options: NO_OPTIONS,
  read(row) {
    row.options(NO_OPTIONS);
    row.refuse("rate");
    const isCetes = /cete/i.test(String(row.cells[row.originOf("type")!.position]));
    return { type: "zero", ...readPaper(row, isCetes ? BILL_FACE : undefined).terms };
  },
};
