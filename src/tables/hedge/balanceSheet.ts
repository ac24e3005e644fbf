import { flowPosition, summaryPosition, type Position } from "../../hedging/positions";
import { isOmitted, readName, type Cells } from "../../input/cells";
import { curveNamed, readMarketAndOptions, type BookMarket } from "../../input/market/market";
import { readOptions, type Options, type OptionSpec } from "../../input/options";
import { readBareUnit } from "../../input/terms";
import type { Work } from "../../math/work";
import { fail, within } from "../../messages";
import { Ledger } from "../../risk/ledger";
import { converter } from "../../risk/marketSet";
import { ledgerOf, readBook, readBookFixings, type Book } from "../book/book";
import { SIZE_OPTIONS } from "./constraints";
import { paymentsOf, readFlows } from "./liabilityFlows";
import type { TradeContext } from "./records";
import { convexityWarning, isSummary, readSummary } from "./summaries";

export const LIABILITY_OPTIONS = { share: SIZE_OPTIONS.ratio, liabilitycurve: readName, terms: readBareUnit };

export type BalanceCells = Readonly<Record<"liability" | "assets" | "curves" | "fixings" | "options", Cells>>;

export interface BalanceSheet {
  readonly liability: Position;
  readonly assets: Position;
  /** Where the assets are trades. */
  readonly book?: Book;
  readonly share: number;
  readonly notes: readonly string[];
  /** Fails if there are no curves, which summary figures do without. */
  context(): TradeContext;
}

/** Trades, or summary figures. */
export function* readHoldings(
  name: string,
  cells: Cells,
  context: () => TradeContext,
): Work<{ position: Position; book?: Book }> {
  if (isOmitted(cells)) return { position: { ...summaryPosition([]), flows: yield* Ledger.of([]) } };
  if (isSummary(cells)) return { position: summaryPosition(readSummary(name, cells).holdings) };
  const { market, fixings } = context();
  const book = yield* readBook(name, cells, market, fixings);
  return { book, position: yield* flowPosition(yield* ledgerOf(book), converter(market)) };
}

/** Flows to be paid, as positive amounts, or summary figures. */
function* readLiability(
  cells: Cells,
  options: Options<typeof LIABILITY_OPTIONS>,
  market: () => BookMarket,
): Work<[Position, string[]]> {
  if (isSummary(cells)) {
    const position = summaryPosition(readSummary("liability", cells).holdings);
    return [
      position,
      convexityWarning(
        position.first / position.value,
        position.hasSecond ? position.second / position.value : undefined,
      ),
    ];
  }
  const flows = within("liability", () => readFlows(cells, options.terms));
  if (market().given.length > 1 && !options.liabilitycurve)
    fail("optionNeeds", { option: "liability", needed: "liabilitycurve=" });
  const curve = within("liabilitycurve", () => curveNamed(market(), options.liabilitycurve)).discounting;
  const payments = within("liability", () => paymentsOf(flows, curve.date));
  const ledger = yield* Ledger.of([
    (sink) => payments.forEach(({ date, amount }) => sink.stream(curve).fixed(date, amount)),
  ]);
  return [yield* flowPosition(ledger, converter(market())), flows.notes];
}

export function* readBalanceSheet<Spec extends OptionSpec & typeof LIABILITY_OPTIONS>(
  cells: BalanceCells,
  spec: Spec,
): Work<[BalanceSheet, Options<Spec>]> {
  const [market, options] = isOmitted(cells.curves)
    ? [undefined, readOptions(cells.options, spec)]
    : readMarketAndOptions(cells.curves, cells.options, spec);
  const known = market && { market, fixings: readBookFixings(cells.fixings, market) };
  const context = () => known ?? within("curves", () => fail("notCurve"));
  const given = options as Options<typeof LIABILITY_OPTIONS>;
  const [liability, notes] = yield* readLiability(cells.liability, given, () => context().market);
  if (!(liability.value > 0)) within("liability", () => fail("liabilityNotPositive"));
  const { position: assets, book } = yield* readHoldings("assets", cells.assets, context);
  return [{ liability, assets, book, share: given.share ?? 1, notes, context }, options];
}
