import { FIRST_DAY, iso, LAST_DAY } from "../../../src/time/day";
import { formatNumber, formatRate } from "../../format";
import { NUMBER_FORMATS } from "../../sheets/plan";
import type { Rows } from "./catalogue";

export type Kind = Exclude<keyof typeof NUMBER_FORMATS, "exchangeRate"> | "tiny";

const DATES = /^(start|end|payment|expiry|maturity|term|from|to|(.* )?date)$/;
const RATES =
  /^(.*\b(rate|yield|spread|ratio|forward)|quote|zero|fitted|fixing|coupon|cap|floor|beta\d|mean|sigma|r0|confidence|share|offset|gain( .)?|fee|swap rate .*|rmse|(max|rms) error|vol|vol \(decimal\)|spread \(decimal\)|reversion|survival|largest jump|funding .*|\S* ?\d+x1)$/;
const AMOUNTS =
  /^(dv01.*|pnl|cumulative|net|npv|var|es|exposure|hedge|residual|spot|combined|epe|ene|pfe|[cd]va( error)?|upfront|accrued|spread dv01|fair value)$/;
const FACTORS = /^(discount factor|df)$/;

function kindOf(label: unknown, column: readonly number[]): Kind {
  const name = String(label).toLowerCase();
  const largest = column.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const isWhole = column.every(Number.isInteger);
  if (DATES.test(name) && isWhole && column.every((day) => day >= FIRST_DAY && day <= LAST_DAY)) return "date";
  if (FACTORS.test(name)) return "factor";
  if (RATES.test(name) && largest < 3) return "rate";
  // A small whole number under such a label is a count, such as a curve's days to spot.
  if (AMOUNTS.test(name) && largest >= (isWhole ? 100 : 1)) return "money";
  if (isWhole) return "whole";
  if (largest >= 1000) return "money";
  return largest < 1e-4 ? "tiny" : "decimal";
}

export function hasHeader(rows: Rows): boolean {
  const [first, second] = rows;
  const areWords = first.every((cell) => typeof cell === "string" && cell !== "");
  return (
    areWords &&
    second !== undefined &&
    (first.length !== 2 || /^(id|date|term|hedge|candidate)$/.test(String(first[0])))
  );
}

/** How to show each number of a result, from the label above it or, in rows of names and values, beside it. */
export function kindsOf(rows: Rows, shows?: Kind): (Kind | undefined)[][] {
  const kinds = rows.map((row) => row.map((): Kind | undefined => undefined));
  const isHeader = (row: Rows[number]) =>
    row.length > 2 && row.every((cell) => typeof cell === "string" && cell !== "");
  const starts = rows.flatMap((row, at) => (at === 0 || isHeader(row) ? [at] : []));
  starts.forEach((start, index) => {
    const body = rows.slice(start, starts[index + 1]);
    const titles = hasHeader(body) && !/^(measure|figure|)$/.test(String(body[0][0])) ? body[0] : undefined;
    body[0].forEach((_, column) => {
      const numbers = body.map((row) => row[column]).filter((cell) => typeof cell === "number");
      const shared = titles && kindOf(titles[column], numbers);
      body.forEach((row, at) => {
        const cell = row[column];
        if (typeof cell === "number") kinds[start + at][column] = shows ?? shared ?? kindOf(row[0], [cell]);
      });
    });
  });
  return kinds;
}

export function numberFormatOf(kind: Kind): string {
  return kind === "tiny" ? "0.00E+00" : kind === "decimal" ? "0.000000" : NUMBER_FORMATS[kind];
}

const DECIMALS = { whole: 0, money: 2, decimal: 6, factor: 8 };

export function cellText(cell: Rows[number][number], kind: Kind | undefined): string {
  if (typeof cell === "object") return cell.code;
  if (typeof cell !== "number" || !kind) return String(cell);
  if (kind === "date") return iso(cell);
  if (kind === "rate") return formatRate(cell);
  return kind === "tiny" ? cell.toExponential(2) : formatNumber(cell, DECIMALS[kind]);
}
