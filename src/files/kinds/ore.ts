import type { Value } from "../../input/cells";
import { bareNumber } from "../../input/terms";
import { MARKETS, type MarketName } from "../../market/conventions";
import { shiftDecimal } from "../../math/shiftDecimal";
import { say } from "../../messages";
import { DAYS_PER_PERIOD, periods, termLabel } from "../../time/term";
import { plainFigure } from "../numberSpelling";
import { asWritten, type CodedInstrument, type CodedLayout } from "./codedFile";

const INDEX_MARKETS: Readonly<Record<string, MarketName>> = {
  FTIIE: "FTIIE",
  SOFR: "SOFR",
  ESTER: "ESTR",
  ESTR: "ESTR",
};

function shifted(cell: Value, places: number, suffix = ""): Value {
  const figure = bareNumber(plainFigure(cell, false));
  return figure === undefined ? cell : `${shiftDecimal(figure, places)}${suffix}`;
}

/** Rates are decimals, and forward points are in units of the currency. */
const asRate = (cell: Value) => shifted(cell, 2, "%");
const asPips = (cell: Value) => shifted(cell, 4);

/** The months of a peso swap are 28-day periods. */
function swapTerm(term: string, currency: string): string {
  const [, count, unit] = /^(\d+)([DM])$/.exec(term) ?? [];
  const inPeriods = unit === "M" ? Number(count) : Number(count) / DAYS_PER_PERIOD;
  return currency === "MXN" && Number.isInteger(inPeriods) ? termLabel(periods(inPeriods)) : term;
}

/** `IR_SWAP/RATE/MXN/[index/]start/tenor/term` and `MM/RATE/MXN/[index/]start/term`. A peso quote with no index is of TIIE 28. */
function rateOf(isSwap: boolean, [currency, ...rest]: string[]): CodedInstrument {
  const index = /^\d/.test(rest[0]) ? undefined : rest.shift();
  const isTiie = currency === "MXN" && !index && (!isSwap || rest[1] === "28D");
  const market = isTiie ? "TIIE28" : Object.hasOwn(INDEX_MARKETS, index ?? "") ? INDEX_MARKETS[index!] : undefined;
  const term = rest[rest.length - 1];
  const days = parseInt(rest[0]);
  const hasOwnSpot = isSwap && market && days !== MARKETS[market].spot;
  return {
    series: market ?? [currency, index ?? (isSwap ? rest[1] : "MM")].join("-"),
    kind: "quotes",
    market,
    term: isSwap ? swapTerm(term, currency) : `deposit ${term}`,
    column: "rate",
    figure: asRate,
    note: hasOwnSpot ? say("otherSpot", { days, usual: MARKETS[market].spot }) : undefined,
  };
}

function instrumentOf(code: string): CodedInstrument | undefined {
  const [type, quote, ...rest] = code.split("/");
  const kind = `${type}/${quote}`;
  if ((kind === "IR_SWAP/RATE" || kind === "MM/RATE") && rest.length >= 3) return rateOf(type === "IR_SWAP", rest);
  const pair = { series: rest[0] + rest[1], kind: "points", column: "points" } as const;
  if (kind === "FX/RATE") return { ...pair, term: "spot", figure: asWritten };
  if (kind === "FXFWD/RATE" && rest.length === 3)
    return { ...pair, term: rest[2], figure: asPips, note: say("pointsAsPips") };
  if (kind !== "CC_BASIS_SWAP/BASIS_SPREAD" || rest.length !== 5) return undefined;
  // The key names the flat leg first, and then the one with the spread.
  const [foreign, , home, tenor, term] = rest;
  const note = home === "MXN" && tenor === "28D" ? say("basisAgainstTiie") : undefined;
  return { series: foreign + home, kind: "points", term: swapTerm(term, home), column: "spread", figure: asRate, note };
}

/** The market data of the Open Source Risk Engine: a date, a key and a figure. */
export const ORE: CodedLayout = {
  isCode: (text) => /^[A-Z_]{2,}\/[A-Z_]{4,}\/[A-Z]{3}/.test(text),
  instrumentOf,
  note: (series) => say("oreRead", { series }),
};
