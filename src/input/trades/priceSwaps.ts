// Swaps on the price of a share, a bond or a commodity.
import { refuseWith } from "../../checks/conflicts";
import { startDate } from "../../market/conventions";
import { fail, listed, shown } from "../../messages";
import type { Side } from "../../products/product";
import { dateAfter, months } from "../../time/term";
import { filled, readName, type Cell } from "../cells";
import { choice, lookup } from "../choices";
import { DATE_OPTIONS, SCHEDULE_OPTIONS, withConventions } from "../conventions";
import { readNumber, readPositive, readRate } from "../numbers";
import { without } from "../options";
import { readNotional } from "./fields";
import type { TradeType } from "./row";
import { findFixedSide, findPosition, readHolderSide } from "./sides";
import { PLAIN_OPTIONS, plainTermsOn } from "./swap";

const EQUITY_OPTIONS = {
  ...PLAIN_OPTIONS,
  against: choice({ fixed: "fija", floating: "variable flotante" }),
  underlying: readName,
  initial: readPositive,
  level: readPositive,
  income: readNumber,
  dividends: readRate,
};

/** `pay` alone could speak of either leg. */
function readReturnSide(cell: Cell): Side {
  const position =
    findPosition(cell) ?? lookup({ buy: "receivereturn reciberendimiento", sell: "payreturn pagarendimiento" })(cell);
  return position
    ? position === "buy"
      ? "receive"
      : "pay"
    : fail("notChoice", {
        value: shown(filled(cell)),
        choices: listed(["buy", "sell", "receive return", "pay return"]),
      });
}

export const EQUITY_ROWS: TradeType = {
  options: EQUITY_OPTIONS,
  read(row) {
    const options = row.options(EQUITY_OPTIONS);
    const { underlying, initial, level, income, dividends, spread } = options;
    const curve = row.curve();
    const against = row.needed(
      "against (fixed, floating)",
      options.against ?? (row.has("rate") ? undefined : "floating"),
    );
    if (against === "fixed" || row.has("rate")) refuseWith(options, ["spread"], "rate");
    if (dividends) refuseWith(options, ["income"], "dividends");
    const deal = row.deal(against === "fixed" ? "fixed" : "spread", readReturnSide);
    return {
      ...plainTermsOn(curve, { ...deal, rate: spread ?? deal.rate }, { ...options, spread: undefined }),
      ...row.links(curve),
      ...{ against, underlying, initial, level, income, dividends },
      type: "equity",
    };
  },
};

const COMMODITY_OPTIONS = {
  ...without(SCHEDULE_OPTIONS, "daycount", "roll"),
  ...DATE_OPTIONS,
  price: readPositive,
  underlying: readName,
  level: readPositive,
  average: readPositive,
};

/** The buyer pays the fixed price. */
const readCommoditySide = (cell: Cell): Side =>
  findFixedSide(cell) ?? (readHolderSide(cell) === "buy" ? "pay" : "receive");

export const COMMODITY_ROWS: TradeType = {
  options: COMMODITY_OPTIONS,
  read(row) {
    const options = row.options(COMMODITY_OPTIONS);
    const { underlying, level, average } = options;
    const curve = row.curve();
    const conventions = withConventions(curve.spec.conventions, { frequency: months(1), paymentlag: 0, ...options });
    const start = startDate(curve.date, row.start(), conventions);
    row.refuse("fixing");
    if (row.notionalCurrency() && !row.has("quantity")) row.read("notional", () => fail("commodityQuantity"));
    return {
      type: "commodity",
      ...{ conventions, start, underlying, level, average },
      curve: curve.spec.name,
      discount: row.discountName(),
      side: row.read("side", readCommoditySide),
      notional: row.has("quantity") ? row.read("quantity", readNotional) : row.notionals(),
      rate: row.needed("price", options.price),
      end: dateAfter(start, row.end()),
    };
  },
};
