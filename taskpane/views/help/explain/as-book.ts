// A product with no listing of its own is listed as a book of one trade.
import { isEmpty, isOmitted } from "../../../../src/input/cells";
import { findMarketTables, marketTableOf } from "../../../../src/input/market/marketTables";
import { readShortRateModel } from "../../../../src/input/market/volatilityArgument";
import { asPercentText, readRate } from "../../../../src/input/numbers";
import { optionEntries, readOptions } from "../../../../src/input/options";
import { readHolderSide } from "../../../../src/input/trades/sides";
import { VOLATILITY_OPTIONS } from "../../../../src/input/trades/volatilities";
import { writeMarketTable } from "../../../../src/output/marketTable";
import { keyOf } from "../../../../src/text/keys";
import type { Rows } from "../catalogue";
import { isOption, optionText, type Args, type Listing } from "./listing";

/** Curves of one range need names of their own, and their rows one width. */
function namedCurves(curves: Record<string, Rows | null | undefined>): Rows {
  return Object.entries(curves).flatMap(([name, rows]) => {
    const at = rows?.findIndex(([label]) => label === "name");
    return isOmitted(rows) ? [] : rows!.map((row, index) => (index === at ? [row[0], name, ...row.slice(2)] : row));
  });
}

/** `tables` are those that the columns name. */
export function asBook(type: string, columns: Args, args: Args, note?: Listing["note"], tables: Rows = []): Listing {
  const { curve, discountCurve, fixings, options } = args;
  const isOther = !isOmitted(discountCurve) && JSON.stringify(discountCurve) !== JSON.stringify(curve);
  const all = {
    type: [[type]],
    curve: [["own"]],
    discount: isOther ? [["discounting"]] : null,
    options: optionText(options, (key) => !isOption(key, "measure")),
    ...columns,
  };
  const given = Object.entries(all).filter((entry): entry is [string, Rows] => Boolean(entry[1]));
  const trades = [
    given.map(([name]) => name),
    given.map(([, rows]) => (rows.flat().length > 1 ? rows.flat().join("|") : rows[0][0])),
  ];
  const curves = namedCurves({ own: curve, discounting: isOther ? discountCurve : null });
  return { name: "BOOK.CASHFLOWS", args: { trades, curves: [...curves, ...tables], fixings }, note };
}

/** In a row, a table of volatilities goes by a name. */
function volatilityOf(type: string, { vol, options }: Args): { columns: Args; tables: Rows } {
  if (vol!.length === 1 || vol![0].length === 1) return { columns: { vol }, tables: [] };
  const given = readOptions(
    optionText(options, (key) => isOption(key, "model", "volshift")),
    VOLATILITY_OPTIONS,
  );
  const { vol: source, reversion } = readShortRateModel("vol", vol, type === "fxoption" ? { model: "black" } : given);
  if (typeof source !== "object")
    return {
      columns: { vol: [[asPercentText(Number(source))]], reversion: [[asPercentText(reversion!)]] },
      tables: [],
    };
  return { columns: { vol: [["volatilities"]] }, tables: writeMarketTable({ ...source, name: "volatilities" }) };
}

export function asOption(type: string, columns: Args, args: Args, note: Listing["note"] = "expected"): Listing {
  const { notional, strike, start, end } = args;
  const volatility = volatilityOf(type, args);
  const all = { side: [["buy"]], notional, rate: strike, start, end, ...volatility.columns, ...columns };
  return asBook(type, all, args, note, volatility.tables);
}

export function asCallable(args: Args, note: Listing["note"] = "withRight"): Listing {
  const namesHolder = optionEntries(args.options).some(([key]) => isOption(keyOf(key), "holder"));
  return asOption(
    "callable",
    { side: args.side, rate: args.rate, cancel: args.first, holder: namesHolder ? null : [["us"]] },
    args,
    note,
  );
}

/** `listed` is the trade with no curves, and with its foreign one named `foreign`. */
export function onTwoCurves(listed: Listing, { homeCurve, foreignCurve, spot }: Args): Listing {
  const [home, foreign] = [homeCurve, foreignCurve].map((rows) => rows!.find(([label]) => label === "currency")![1]);
  const curves = [...namedCurves({ own: homeCurve, foreign: foreignCurve }), ...listed.args.curves!];
  const options = [
    [`${String(foreign)}${String(home)}`, spot![0][0]],
    ["currency", home],
  ];
  return { ...listed, args: { ...listed.args, curves, options } };
}

export function asCds({ curve, spread, notional, coupon, end, recovery, options }: Args): Listing {
  const [stored] = findMarketTables(spread);
  const isFigure = spread!.flat().length === 1;
  const table = stored ?? (isFigure ? undefined : marketTableOf("name", "credit", spread, {}));
  const inPercent = (rows: Rows | null | undefined) => (rows ? [[asPercentText(readRate(rows[0][0]))]] : null);
  const columns = {
    side: [[readOptions(options, { side: readHolderSide }).side ?? "buy"]],
    ...{ notional, end, rate: inPercent(coupon), recovery: isEmpty(recovery?.[0][0]) ? null : inPercent(recovery) },
    ...(table ? { underlying: [[table.name]] } : { marketspread: inPercent(spread) }),
  };
  return asBook("cds", columns, { curve }, "protection", table && writeMarketTable(table));
}
