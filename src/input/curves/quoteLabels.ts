import type { Quote } from "../../market/curve";
import { shiftDecimal } from "../../math/shiftDecimal";
import { days, termLabel, type Term } from "../../time/term";
import type { Cell } from "../cells";
import { readRatio } from "../numbers";
import { readTerm } from "../terms";

/** A quote's label says all of it but its rate: `26x1`, `2036-11-20 coupon 10%`, `FX 3M`, `FX TN`. */
export function quoteOf(term: Term, rate: number): Quote {
  return { label: termLabel(term), term, rate };
}

export function bondQuote(term: Term, coupon: number, rate: number): Quote {
  const inPercent = shiftDecimal(coupon, 2);
  return { label: `${termLabel(term)} coupon ${inPercent}%`, term, rate, coupon: shiftDecimal(inPercent, -2) };
}

export function fxSwapQuote(term: Term | "ON" | "TN", rate: number): Quote {
  if (typeof term !== "string") return { label: `FX ${termLabel(term)}`, term, rate, fxSwap: "outright" };
  return { label: `FX ${term}`, term: days(0), rate, fxSwap: term };
}

export function quoteLabelled(label: Cell, rate: number): Quote {
  const [, fxTerm] = /^FX (.+)$/.exec(String(label)) ?? [];
  if (fxTerm) return fxSwapQuote(fxTerm === "ON" || fxTerm === "TN" ? fxTerm : readTerm(fxTerm), rate);
  const [term, coupon] = String(label).split(" coupon ");
  return coupon ? bondQuote(readTerm(term), readRatio(coupon), rate) : quoteOf(readTerm(label), rate);
}
