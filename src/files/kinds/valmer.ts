import { contractIn } from "../../input/contractMonths";
import { parseTenor } from "../../input/terms";
import type { MarketName } from "../../market/conventions";
import { orRefusal, say } from "../../messages";
import { DAYS_PER_PERIOD, lengthInDays, periods, termLabel } from "../../time/term";
import { asWritten, inPercent, type CodedInstrument, type CodedLayout } from "./codedFile";

const CODE = /^(FX\.[A-Z]{3}\.[A-Z]{3}(\.\w+)?$|(Swap|Future)\.\S+\.)/i;
const DAYS_PER_VALMER_MONTH = 30;
const MARKET_OF_INDEX: ReadonlyMap<string, MarketName> = new Map([
  ["FTIIE", "FTIIE"],
  ["SOFR", "SOFR"],
]);

/** Valmer's 182M and 364M are whole numbers of 28-day periods only in months of 30 days. */
function pesoTerm(term: string): Pick<CodedInstrument, "term" | "note"> {
  const tenor = orRefusal(() => parseTenor(term));
  if (!tenor || tenor instanceof Error || tenor.unit === "year") return { term };
  const count = (lengthInDays(tenor) ?? tenor.count * DAYS_PER_VALMER_MONTH) / DAYS_PER_PERIOD;
  if (!Number.isInteger(count) || (tenor.unit === "month" && count % 13 !== 0)) return { term };
  const label = termLabel(periods(count));
  return { term: label, note: tenor.unit === "month" ? say("figureRead", { value: term, number: label }) : undefined };
}

/** As in `Future.USD.CME.CME SR3 IMM.SEP.26`. */
function futureOf(code: string): CodedInstrument | undefined {
  const [, root, month, year] = /^FUTURE\..* (\w{3}) \w+\.([A-Z]{3})\.(\d\d)$/.exec(code) ?? [];
  const term = `${root} ${month}${year}`;
  const market = contractIn(term)?.market;
  return market && { series: market, kind: "quotes", term, market, column: "price", figure: asWritten };
}

/** As in `Swap.104W.MXN.FTIIE.1D/28D.BANXICO`. The term comes before or after the currency. */
function swapOf(code: string): CodedInstrument | undefined {
  const swap = /^SWAP\.(?:(\d+[DWMY])\.([A-Z]{3})|([A-Z]{3})\.(\d+[DWMY]))\.(\w+)\.(\w+)\/(\w+)\./.exec(code);
  if (!swap) return undefined;
  const term = swap[1] ?? swap[4];
  const currency = swap[2] ?? swap[3];
  const [index, reset, otherLeg] = swap.slice(5);
  const quoted = { ...(currency === "MXN" ? pesoTerm(term) : { term }), figure: inPercent };
  if (/^\d/.test(otherLeg)) {
    const market = /^TIIE(28)?$/.test(index) && reset === "28D" ? "TIIE28" : MARKET_OF_INDEX.get(index);
    return { ...quoted, series: market ?? index, kind: "quotes", market, column: "rate" };
  }
  return /^[A-Z]{3}$/.test(otherLeg)
    ? { ...quoted, series: otherLeg + currency, kind: "points", column: "spread" }
    : { ...quoted, series: `${index}-${otherLeg}`, kind: "spreads", column: "spread" };
}

/** Valmer's files of quotes. They have no date. */
export const VALMER: CodedLayout = {
  isCode: (text) => CODE.test(text),
  instrumentOf(code) {
    const fx = /^FX\.(\w{3})\.(\w{3})(?:\.(\w+))?$/.exec(code);
    if (fx)
      return { series: fx[1] + fx[2], kind: "points", term: fx[3] ?? "spot", column: "points", figure: asWritten };
    return futureOf(code) ?? swapOf(code);
  },
  note: (series) => say("valmerRead", { series }),
};
