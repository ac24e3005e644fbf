import { quoteOfFuture } from "../../curves/futureQuotes";
import { bondQuote, datedQuote, fxSwapQuote, quoteOf } from "../../curves/quotes";
import type { Quote } from "../../market/curve";
import { futurePeriod } from "../../market/rateFutures";
import type { Cell } from "../cells";
import { contractIn } from "../contractMonths";
import { readRatio } from "../numbers";
import { readTerm } from "../terms";

const WHEN = "\\d{4}-\\d\\d-\\d\\d|[\\d.]+(?:[DWMY]|x1)";
const DATED_LABEL = new RegExp(`^(?=.*[ /])(?:(deposit|future) )?(?:(${WHEN})/)?(${WHEN})$`, "i");

/** From a label such as `deposit 1D` or `1Y/5Y`. Undefined for a bare term, and for any other cell. */
export function datedLabelOf(cell: Cell): Pick<Quote, "kind" | "start" | "term"> | undefined {
  const match = typeof cell === "string" && cell.length < 60 && DATED_LABEL.exec(cell.trim());
  if (!match) return undefined;
  const [, kind, start, term] = match;
  return {
    kind: kind?.toLowerCase() as Quote["kind"],
    start: start ? readTerm(start) : undefined,
    term: readTerm(term),
  };
}

export function quoteLabelled(label: Cell, rate: number): Quote {
  const [, fxTerm] = /^FX (.+)$/.exec(String(label)) ?? [];
  if (fxTerm) return fxSwapQuote(fxTerm === "ON" || fxTerm === "TN" ? fxTerm : readTerm(fxTerm), rate);
  const contract = contractIn(label);
  // A stored label gives the year in two digits, and needs no date to tell it by.
  if (contract) return quoteOfFuture(contract.market, futurePeriod(contract.month(0), contract.months), rate);
  const dated = datedLabelOf(label);
  if (dated) return datedQuote({ ...dated, rate });
  const [term, coupon] = String(label).split(" coupon ");
  return coupon ? bondQuote(readTerm(term), readRatio(coupon), rate) : quoteOf(readTerm(label), rate);
}
