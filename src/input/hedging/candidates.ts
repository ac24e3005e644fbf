import { candidateOf, type TradeCandidate } from "../../hedging/candidates";
import type { Market } from "../../market/market";
import { mapQuick, type Work } from "../../math/work";
import { fail, within } from "../../messages";
import type { TradeTerms } from "../../products/catalogue";
import type { Day } from "../../time/day";
import { readName, type Cells, type Reader, type Value } from "../cells";
import { choice } from "../choices";
import { checkUse, type GivenMarket } from "../market/market";
import { readNotNegative } from "../numbers";
import type { Options } from "../options";
import type { CandidateEntry, TradeRecord } from "./candidateEntry";
import { listTrades } from "./candidateTable";
import { listTerms } from "./candidateTerms";
import { COST_OPTIONS, eachCandidate, forCandidate, readCost, SIZE_OPTIONS } from "./constraints";

const readAllowedSide = choice({
  both: "any ambos",
  receive: "buy recibe compra",
  pay: "sell paga venta",
  given: "dado",
});

export const CANDIDATE_OPTIONS = { ...SIZE_OPTIONS, side: eachCandidate(readAllowedSide), curve: readName };
export type CandidateOptions = Options<typeof CANDIDATE_OPTIONS & typeof COST_OPTIONS>;

export interface ListedCandidate extends TradeCandidate {
  readonly record: TradeRecord;
}

/** Dates in place of terms that count from today, so that it stays the same trade tomorrow. */
function datesOf(terms: TradeTerms, today: Day): TradeRecord {
  if (terms.type === "bondfuture") return {};
  if ("delivery" in terms) return { end: terms.delivery };
  if ("maturity" in terms && "start" in terms && terms.start && terms.start > today)
    return { start: terms.start, end: terms.maturity };
  if ("maturity" in terms) return { end: terms.maturity };
  return "start" in terms ? { start: terms.start } : {};
}

function withLimits(
  entry: CandidateEntry,
  position: number,
  count: number,
  market: Market,
  options: CandidateOptions,
): ListedCandidate {
  const { max, lot, cost, ...own } = entry.record;
  const setting = (name: "max" | "lot" | "cost", cell: Value | undefined, read: Reader<number>) =>
    cell === undefined ? forCandidate(name, options[name], position, count) : within(name, () => read(cell));
  const allowed = forCandidate("side", options.side, position, count) ?? "both";
  const ownSide = allowed === "given" || own.side !== undefined ? within("side", entry.side) : undefined;
  const candidate = candidateOf(entry.terms, market, {
    max: setting("max", max, readNotNegative),
    lot: setting("lot", lot, readNotNegative),
    cost: setting("cost", cost, readCost),
    side: { both: undefined, given: ownSide, receive: "receive" as const, pay: "pay" as const }[allowed],
  });
  const usual = { id: `H${position + 1}`, ...(options.curve ? { curve: options.curve } : {}) };
  return { ...candidate, record: { ...usual, ...own, ...datesOf(entry.terms, market.date) } };
}

/** A column of terms, which are par swaps from spot, or a trade table. */
export function* readCandidates(
  cells: Cells,
  market: GivenMarket,
  options: CandidateOptions,
): Work<{ listed: ListedCandidate[]; notes: string[] }> {
  const isList = !cells || cells.length === 1 || cells[0].length === 1;
  const { entries: listed, notes } = within("candidates", () =>
    isList ? listTerms(cells?.flat() ?? [], market, options.curve) : listTrades(cells, market, options.curve),
  );
  if (!listed.length) within("candidates", () => fail("emptyTable"));
  const candidates = yield* mapQuick(listed, 1, ({ row, read }, i) =>
    within("candidates", () => within(row, () => withLimits(read(), i, listed.length, market, options))),
  );
  checkUse(market);
  return { listed: candidates, notes: notes() };
}
