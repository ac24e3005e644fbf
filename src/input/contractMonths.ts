import type { MarketName } from "../market/conventions";
import { CONTRACTS } from "../market/rateFutures";
import { fail, shown } from "../messages";
import { civil, dayOf, type Day } from "../time/day";
import type { Cell } from "./cells";
import { dateInText, readDate } from "./dates";
import { bareNumber } from "./terms";

export function isContractMonth(cell: Cell): cell is string {
  return typeof cell === "string" && /^\s*(\d{4}[-/]\d\d?|[a-z]+[-/ ]*\d+)\s*$/i.test(cell);
}

/** Any date in a contract's month, or the month as `2026-09` or `sep-26`. */
export function readContractMonth(value: Cell): Day {
  if (!isContractMonth(value)) return readDate(value);
  return (
    dateInText(/^\s*\d{4}/.test(value) ? `${value}-15` : `15-${value}`) ?? fail("notDate", { value: shown(value) })
  );
}

export interface ContractCode {
  readonly market: MarketName;
  readonly months: 1 | 3;
  /** A day in its month. A year of one digit is the first such from the year before `today`'s. */
  month(today: Day): Day;
}

/** CME's codes, and Bloomberg's for SOFR. */
const ROOTS: Readonly<Record<string, Omit<ContractCode, "month">>> = {
  ...CONTRACTS,
  SER: CONTRACTS.SR1,
  SFR: CONTRACTS.SR3,
};
const MONTH_LETTERS = "FGHJKMNQUVXZ";
const CODE = /^(\w{3}) ?(?:([FGHJKMNQUVXZ])(\d\d?)(?: COMDTY)?|(\d{4}-\d\d|[A-Z]{3}[-/ ]?(?:\d\d)?\d\d))$/;

/** `SR3U6`, `SR3 SEP26` or `TIE 2026-09`. Undefined for any other cell. */
export function contractIn(cell: Cell): ContractCode | undefined {
  const match = typeof cell === "string" && cell.length < 30 && CODE.exec(cell.trim().toUpperCase());
  if (!match || !Object.hasOwn(ROOTS, match[1])) return undefined;
  const [, root, letter, digits, named] = match;
  const month = (today: Day) => {
    if (named) return readContractMonth(named);
    const earliest = civil(today).year - 1;
    const year =
      digits.length === 2 ? 2000 + Number(digits) : earliest + ((Number(digits) - (earliest % 10) + 10) % 10);
    return dayOf(year, MONTH_LETTERS.indexOf(letter) + 1, 1);
  };
  return { ...ROOTS[root], month };
}

/** No rate reaches this, in percent, where futures are traded. */
const LEAST_PRICE = 50;

export const isFuturePrice = (cell: Cell): boolean =>
  (bareNumber(cell) ?? 0) >= LEAST_PRICE && bareNumber(cell)! <= 110;
