import { iso, type Day } from "../src/time/day";
import type { Language } from "./text";

// Mexico writes numbers as the United States does, so one format serves both languages.
const formats = new Map<number, Intl.NumberFormat>();

/** With thousands separators, and no sign on what rounds to zero. */
export function formatNumber(value: number, decimals: number): string {
  let format = formats.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
    formats.set(decimals, format);
  }
  return format.format(value).replace(/^-(?=[0.]+$)/, "");
}

/** From a decimal: 0.0479 is 4.7900%. */
export function formatRate(rate: number, decimals = 4): string {
  return `${formatNumber(rate * 100, decimals)}%`;
}

export function formatMoney(amount: number): string {
  return formatNumber(amount, 2);
}

/** With the month in letters, so that nobody takes it for the day. */
export function formatDay(day: Day, language: Language, weekday?: "short"): string {
  const style = { weekday, day: "numeric", month: "short", year: "numeric", timeZone: "UTC" } as const;
  return new Date(iso(day)).toLocaleDateString(language === "es" ? "es-MX" : "en-GB", style);
}
