import { isOmitted } from "../../../../src/input/cells";
import { readColumnChoices } from "../../../../src/input/columns/columnChoices";
import { optionEntries, readLabels } from "../../../../src/input/options";
import { layOutTrades } from "../../../../src/input/trades/table";
import { TRADE_OPTIONS } from "../../../../src/input/trades/types";
import { sum } from "../../../../src/math/arrays";
import { keyOf } from "../../../../src/text/keys";
import type { Catalogue, Rows } from "../catalogue";
import { asBook, asCallable, asCds, asOption, onTwoCurves } from "./as-book";
import { run, type ResolvedCall } from "./calls";
import { isOption, optionText, type Args, type Listing } from "./listing";

export interface Flows {
  readonly rows: Rows;
  /** The column that `total` adds up. */
  readonly column: string;
  readonly total: number;
  /** For a bond: the total is its dirty price. */
  readonly accrued?: number;
  readonly note?: Listing["note"];
}

/** Flows are looked up by their default labels. */
export function withDefaultLabels(call: ResolvedCall): ResolvedCall {
  const { options } = call.args;
  return options && readLabels(options)
    ? { ...call, args: { ...call.args, options: optionText(options, (key) => !isOption(key, "labels")) } }
    : call;
}

/** The cells of these arguments that go with one cell of a spilled result. */
function pick(args: Args, [row, column]: readonly number[], ...names: string[]): Args {
  const one = (rows: Rows) => [[rows[rows.length > 1 ? row : 0][rows[0].length > 1 ? column : 0]]];
  return { ...args, ...Object.fromEntries(names.map((name) => [name, args[name] && one(args[name])])) };
}

function book({ name, args }: ResolvedCall, row: number): Listing {
  const isCurrency = (key: string) => isOption(key, "currency") || (/^[a-z]{6}$/.test(key) && /mxn|usd|eur/.test(key));
  const whole = {
    ...args,
    options: optionText(args.options, (key) => isCurrency(key) || isOption(key, "columns"), "unmatched=ignore"),
  };
  const isByTrade =
    /^BOOK\.(NPV|CONTRIBUTIONS|SUMMARY)$/.test(name) &&
    !optionEntries(args.options).some(([key]) => isOption(keyOf(key), "by"));
  if (row === 0 || !isByTrade) return { name: "BOOK.CASHFLOWS", args: whole, note: "wholeBook" };
  // Titles and footnotes stay, since they may give a unit.
  const columns = optionEntries(whole.options).find(([key]) => isOption(keyOf(key), "columns"));
  const { rows } = layOutTrades(
    args.trades,
    TRADE_OPTIONS,
    columns && readColumnChoices(columns[1].join("|").split("|")),
  );
  const others = new Set(rows.filter((_, at) => at !== row - 1));
  const trades = args.trades!.filter((_, at) => !others.has(at + 1));
  return { name: "BOOK.CASHFLOWS", args: { ...whole, trades }, note: "oneTrade" };
}

function listingOf(call: ResolvedCall, result: Rows, place: readonly [number, number]): Listing | undefined {
  const { name, args } = call;
  const [family] = name.split(".");
  const shown = [[result[place[0]][place[1]]]];
  const { notional, side } = args;
  const atPar = isOmitted(notional)
    ? ({ note: "atParPerMillion", notional: [[1e6]] } as const)
    : ({ note: "atPar", notional } as const);
  const par = () => ({
    ...pick(args, place, "start", "end"),
    notional: atPar.notional as Rows,
    rate: shown,
    side: [["pay"]],
  });
  const swap = (changes: Args = {}, note?: Flows["note"]) => ({
    name: "SWAP.CASHFLOWS",
    args: { ...args, ...changes },
    note,
  });
  const fra = (terms: Args, note?: Flows["note"]) =>
    asBook(
      "fra",
      { side: terms.side, notional: terms.notional, rate: terms.rate, start: terms.start, end: terms.end },
      terms,
      note,
    );

  if (/^SWAP\.(NPV|DV01|LEGS|ACCRUED|CASHFLOWS)$/.test(name))
    return swap({ options: optionText(args.options, (key) => !isOption(key, "measure")) });
  if (name === "SWAP.LADDER")
    return swap({ options: optionText(args.options, (key) => !isOption(key, "by", "buckets")) });
  if (name === "SWAP.UNWIND")
    return swap(
      { options: optionText(args.options, (key) => !isOption(key, "unwind", "unwindshare", "unwindnotional", "cost")) },
      "wholeSwap",
    );
  if (name === "SWAP.PARSPREAD")
    return swap({ options: optionText(args.options, undefined, `spread=${String(shown[0][0])}`) }, "atPar");
  if (name === "SWAP.RATE") return swap(par(), atPar.note);
  if (name === "FRA.NPV") return fra(args);
  if (name === "FRA.RATE") return fra(par(), atPar.note);
  const ofForeign = { notional: args.amount, foreigncurve: [["foreign"]] };
  if (name === "FX.NPV")
    return onTwoCurves(asBook("fxforward", { ...ofForeign, side, end: args.delivery, fxrate: args.rate }, args), args);
  if (name === "FX.OPTION")
    return onTwoCurves(
      asOption("fxoption", { ...ofForeign, rate: null, end: args.expiry, fxrate: args.strike, right: args.kind }, args),
      args,
    );
  if (name === "BERMUDAN.NPV") return asOption("bermudan", { right: side }, args);
  if (name === "CALLABLE.NPV") return asCallable(args);
  if (name === "CALLABLE.RATE")
    return asCallable({ ...args, notional: atPar.notional as Rows, rate: shown }, atPar.note);
  if (name === "CDS.UPFRONT" || name === "CDS.VALUE") return asCds(args);
  if (name === "CAP.NPV") return asOption(String(args.kind![0][0]), {}, args);
  if (name === "COLLAR.NPV") return asOption("collar", { rate: args.capStrike, floorstrike: args.floorStrike }, args);
  if (name === "SWAPTION.NPV") return asOption("swaption", { start: args.expiry, end: args.term, right: side }, args);
  if (family === "XCCY" && name !== "XCCY.SETTLEMENTS") {
    const solved = name === "XCCY.RATE";
    const terms = solved ? { ...args, homeRate: shown, side: [["pay"]] } : args;
    return { name: "XCCY.CASHFLOWS", args: terms, column: "home value", note: solved ? "atPar" : undefined };
  }
  if (family === "BONDE" && "rate" in args) {
    const isTable = args.coupon![0].length > 1 && args.coupon!.length > 1;
    const one =
      name === "BONDE.CASHFLOWS"
        ? args
        : pick(args, place, "settlement", "maturity", "rate", "margin", ...(isTable ? [] : ["coupon"]));
    return { name: "BONDE.CASHFLOWS", args: { ...one, margin: one.margin ?? shown } };
  }
  if (/^(BOND|UDIBONO)$/.test(family) && ("yield" in args || name.endsWith(".YIELD"))) {
    const one =
      name === "BOND.CASHFLOWS" ? args : pick(args, place, ...Object.keys(args).filter((key) => key !== "options"));
    return {
      name: "BOND.CASHFLOWS",
      args: { yield: shown, ...one },
      note: family === "UDIBONO" ? "inUdis" : undefined,
    };
  }
  return family === "BOOK" && name !== "BOOK.RATE" && "curves" in args && "trades" in args
    ? book(call, place[0])
    : undefined;
}

/** The flows behind one cell of a call's result. Undefined for a function that has none. */
export async function flowsBehind(
  catalogue: Catalogue,
  call: ResolvedCall,
  result: Rows,
  place: readonly [number, number],
): Promise<Flows | undefined> {
  const listing = listingOf(call, result, place);
  if (!listing) return undefined;
  const { args, column = "value", note } = listing;
  const rows = await run(catalogue, listing);
  const at = rows[0].indexOf(column);
  const [family] = listing.name.split(".");
  const accrued = family.startsWith("BOND") ? await run(catalogue, { name: `${family}.ACCRUED`, args }) : undefined;
  return {
    rows,
    column,
    note,
    total: sum(rows.slice(1).map((row) => Number(row[at]))),
    accrued: accrued && Number(accrued[0][0]),
  };
}
