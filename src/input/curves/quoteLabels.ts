import { bondQuote, fxSwapQuote, quoteOf } from "../../curves/quotes";
import type { Quote } from "../../market/curve";
import type { Cell } from "../cells";
import { readRatio } from "../numbers";
import { readTerm } from "../terms";

export function quoteLabelled(label: Cell, rate: number): Quote {
  const [, fxTerm] = /^FX (.+)$/.exec(String(label)) ?? [];
  if (fxTerm) return fxSwapQuote(fxTerm === "ON" || fxTerm === "TN" ? fxTerm : readTerm(fxTerm), rate);
  const [term, coupon] = String(label).split(" coupon ");
  return coupon ? bondQuote(readTerm(term), readRatio(coupon), rate) : quoteOf(readTerm(label), rate);
}
