import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, shown } from "../../messages";
import { FLOATER_INDICES } from "../../products/floaters";
import type { Side } from "../../products/product";
import { keyOf } from "../../text/keys";
import { isBlank, once, type Cell } from "../cells";
import { readFlag } from "../choices";
import { placesOf } from "../columns/amounts";
import { indexNamedIn, type NamedIndex } from "../columns/indexNames";
import { labelOfColumn } from "../columns/labelledTable";
import { readCurrency } from "../conventions";
import { asPercentText, readNumber } from "../numbers";
import { bareNumber } from "../terms";
import { parseAmountText } from "./amountText";
import { DATE_ROLES, LAG_ROLES, MEASURES, type TradeColumn } from "./columns";
import { isList, type TableScales } from "./columnScales";
import { DateStatements } from "./dateStatements";
import { isFloatingText, splitSpread } from "./floatingText";
import { hasFixedLeg, isOfTwoCurrencies, priceOptionOf, readProduct } from "./productText";
import type { RowFields, Statement } from "./rowFields";
import { findFixedSide, findLoanSide } from "./sides";
import { offsetFromForward } from "./strikes";
import { columnsAs, type TradeTable } from "./table";
import {
  afterFixed,
  currenciesIn,
  findSettlement,
  frequencyText,
  isBullet,
  isCalledOff,
  reads,
  saysFloating,
} from "./termTexts";
import { isTableName } from "./volatilities";

/** Options in which 0 differs from leaving them blank. */
const ZERO_MATTERS = [...LAG_ROLES, "fixedcompounding", "floatcompounding"];
/** The same for a few types. In the rows of any other, a 0 there is a blank. */
const ZERO_MATTERS_TO: Readonly<Record<string, RegExp>> = {
  recovery: /cds/,
  notice: /bermudan|callable/,
  reversion: /bermudan|callable/,
};
/** No one trade is this large, so such a figure was in whole units already. */
const LARGEST_MULTIPLIED = 1e11;

const isFloater = ({ type }: RowFields) => Object.hasOwn(FLOATER_INDICES, type);

const eachOf = (list: string, read: (cell: Cell) => Cell) => list.split("|").map(read).join("|");

function verbOf({ header: { concepts } }: TradeColumn): Side | undefined {
  return concepts.has("pay") === concepts.has("receive") ? undefined : concepts.has("pay") ? "pay" : "receive";
}

/** Makes the statement of each column of one table. */
export class Statements {
  private readonly dates: DateStatements;

  constructor(
    private readonly table: TradeTable,
    private readonly scales: TableScales,
  ) {
    this.dates = new DateStatements(table);
  }

  private type(column: TradeColumn): Statement {
    const read = once(readProduct);
    return (cell, row) => {
      const { type, market, index, currency, side, isFixed, floats, length, implied } = read(cell);
      row.state("type", type, column);
      row.type = type;
      if (market) row.state("curve", index?.name ?? market, column);
      if (currency) row.state("currency", currency, column);
      if (side) row.state("side", side, column);
      if (length) row.state("end", length, column);
      for (const [option, value] of implied) row.state(option, value, column);
      if (isFixed) row.saysFixed = column;
      if (floats) row.saysFloating = column;
      row.namedIndex = index;
    };
  }

  private side(column: TradeColumn): Statement {
    const isOfFloating = column.header.concepts.has("floating");
    const isOfLoan = once((cell: Cell) => !!findLoanSide(cell));
    return (cell, row) => {
      if (cell !== "pay" && cell !== "receive" && isOfLoan(cell) && !row.stated("type"))
        row.replace("type", (row.type = "frn"), column);
      row.state("side", isOfFloating ? `${cell} floating` : cell, column);
    };
  }

  private floating(column: TradeColumn): Statement {
    const split = once(splitSpread);
    const named = once((text: string) => indexNamedIn(text) ?? false);
    // Under `curve`, TIIE28 is a curve's name, and leaves the index to the leg's frequency.
    const isOfCurves = column.header.concepts.has("curve");
    return (cell, row) => {
      if (typeof cell !== "string") return row.state("curve", cell, column);
      const { index: text, spread } = split(cell);
      const index = named(text);
      row.state("curve", text, column);
      if (index && (index.name !== index.market || spread || !isOfCurves)) this.stateIndex(index, row, column);
      if (spread) this.stateSpread(asPercentText(spread()), row, column);
    };
  }

  private stateIndex(index: NamedIndex, row: RowFields, column: TradeColumn): void {
    row.saysFloating = column;
    if (index.isLoose) return;
    if (row.namedIndex && row.namedIndex.name !== index.name) row.refuseBoth(row.originOf("curve")!, column);
    row.namedIndex = index;
  }

  /** The spread of a note, and of floating paper, is its `rate`. */
  private stateSpread(text: Cell, row: RowFields, column: TradeColumn): void {
    if (row.type === "frn") row.saysFloating ??= column;
    row.state(row.type === "frn" || isFloater(row) ? "rate" : "spread", text, column);
  }

  private curve(column: TradeColumn): Statement {
    const floating = this.floating(column);
    const isFixed = once((cell: Cell) => afterFixed(cell) === "");
    const isFloating = once(saysFloating);
    return (cell, row) => {
      // Beside a bare `Paga`, it may be what is paid.
      if (isFloating(cell) && hasFixedLeg(row.type)) fail("notSide", { value: shown(cell) });
      if (isFixed(cell)) row.saysFixed = column;
      else if (isFloating(cell)) row.saysFloating = column;
      else floating(cell, row);
    };
  }

  private rate(column: TradeColumn): Statement {
    const { read } = this.scales.of(column);
    const floating = this.floating(column);
    const floats = once(isFloatingText);
    const { concepts } = column.header;
    const isOfFixed = (concepts.has("fixed") || concepts.has("coupon")) && !concepts.has("spread");
    return (cell, row) => {
      const priceOption = priceOptionOf(row.type);
      if (priceOption) return row.state(priceOption, cell, column);
      if (offsetFromForward(cell) !== undefined) return row.state("rate", cell, column);
      if (typeof cell === "string" && floats(cell)) return floating(cell, row);
      const isOfLimit = row.type === "frn" && concepts.has("cap");
      if (isOfLimit) return cell === 0 ? undefined : row.state("capstrike", asPercentText(read(cell)), column);
      if (isOfFixed && cell !== 0) row.saysFixed ??= column;
      const value = isList(cell)
        ? eachOf(cell, (each) => asPercentText(read(each)))
        : cell === 0
          ? 0
          : typeof cell === "string" && keyOf(cell) === "par"
            ? "par"
            : read(cell);
      // A true zero is text, so that it is not taken for a blank.
      row.state("rate", value === 0 && cell !== 0 ? "0%" : value, column);
    };
  }

  /** Under `Paga` or `Recibe`: a fixed rate, an index, or the word for either. */
  private leg(column: TradeColumn): Statement {
    const verb = verbOf(column);
    const rate = this.rate(column);
    const floating = this.floating(column);
    const headedLeg = column.header.concepts.has("floating") ? "floating" : "fixed";
    const isFlagged = column.header.concepts.has(headedLeg) && !column.header.concepts.has("rate");
    return (cell, row) => {
      if (isFlagged && bareNumber(cell) === undefined && reads(readFlag, cell))
        return row.state("side", `${readFlag(cell) === (verb === "pay") ? "pay" : "receive"} ${headedLeg}`, column);
      const floats = isFloatingText(cell) || saysFloating(cell);
      if (!floats && headedLeg === "floating") fail("notSide", { value: shown(cell) });
      if (!floats) row.saysFixed = column;
      row.state("side", `${verb} ${floats ? "floating" : "fixed"}`, column);
      if (isFloatingText(cell)) floating(cell, row);
      else if (!floats && afterFixed(cell) !== "") rate(afterFixed(cell) ?? cell, row);
    };
  }

  /** As text with its scale, which every option reads as it stands. */
  private percentText(column: TradeColumn): (cell: Cell) => Cell {
    const { read } = this.scales.of(column);
    const text = (cell: Cell) => asPercentText(read(cell));
    return once((cell: Cell) => (isList(cell) ? eachOf(cell, text) : text(cell)));
  }

  private spread(column: TradeColumn): Statement {
    const text = this.percentText(column);
    const floating = this.floating(column);
    const verb = verbOf(column);
    return (cell, row) => {
      if (isFloatingText(cell)) return floating(cell, row);
      if (text(cell) === "0%") return;
      if (verb && hasFixedLeg(row.type) && findFixedSide(row.stated("side")) === verb) fail("spreadOnFixedLeg");
      this.stateSpread(text(cell), row, column);
    };
  }

  private amount(column: TradeColumn): Statement {
    const { role, header, position } = column;
    const multiplied = (cell: Cell) => {
      const amount = shiftDecimal(readNumber(cell), placesOf(this.table, position, header));
      if (Math.abs(amount) < LARGEST_MULTIPLIED || header.isUnitChosen) return amount;
      return fail("multipliedTooLarge", {
        value: shown(readNumber(cell)),
        amount: amount.toLocaleString("en-US"),
        label: labelOfColumn(this.table, position),
      });
    };
    const inWords = once(parseAmountText);
    return (cell, row) => {
      const text = role === "notional" && typeof cell === "string" && row.type !== "xccy" ? inWords(cell) : undefined;
      if (text?.currency) row.state("currency", text.currency, column);
      if (text)
        return row.state(role!, text.places ? shiftDecimal(text.figure, text.places) : multiplied(text.figure), column);
      const amount = !header.places || cell === 0 ? cell : isList(cell) ? eachOf(cell, multiplied) : multiplied(cell);
      const currency = row.originOf(role!)?.header.currency;
      const isInOther = currency && header.currency && currency !== header.currency && !isBlank(row.stated(role!));
      if (role !== "notional" || !isInOther) return row.state(role!, amount === 0 && cell !== 0 ? "0" : amount, column);
      if (row.otherNotional && cell !== 0) row.refuseBoth(row.otherNotional.column, column);
      if (cell !== 0) row.otherNotional = { cell: amount, column };
    };
  }

  /** Beside `Rec Freq`, `Pay Freq` is of the leg that is paid. */
  private convention(column: TradeColumn): Statement {
    const role = column.role!;
    const verb = verbOf(column);
    const isOfLeg = verb && columnsAs(this.table, role).some((other) => (verbOf(other) ?? verb) !== verb);
    const text = once((cell: Cell) => (role.endsWith("frequency") ? frequencyText(cell, column.header) : cell));
    return (cell, row) => {
      const side = isOfLeg && hasFixedLeg(row.type) && findFixedSide(row.stated("side"));
      row.state(side ? `${side === verb ? "fixed" : "float"}${role}` : role, text(cell), column);
    };
  }

  private currency(column: TradeColumn): Statement {
    const read = once((cell: Cell) => currenciesIn(cell) ?? [readCurrency(cell)]);
    return (cell, row) => {
      const [first, second] = read(cell);
      if (second && !isOfTwoCurrencies(row.type)) fail("notCurrency", { value: shown(cell) });
      row.state("currency", first === "MXN" && second ? second : first, column);
    };
  }

  private option(column: TradeColumn): Statement {
    const { header } = column;
    const role = column.role!;
    const text = MEASURES[role] || header.scale ? this.percentText(column) : (cell: Cell) => cell;
    const model = ["normal", "black"].find((name) => header.concepts.has(name as "normal"));
    return (cell, row) => {
      if (cell === 0 && ZERO_MATTERS_TO[role]?.test(row.type) === false) return;
      if (cell === 0 && !this.table.showsBlanks && !LAG_ROLES.includes(role)) fail("zeroOrBlank");
      const isStrike =
        role === "floorstrike"
          ? row.type === "floor"
          : role === "capstrike" && (row.type === "cap" || row.type === "collar");
      row.state(
        isStrike ? "rate" : role,
        MEASURES[role] === "volatility" && isTableName(cell) ? cell : text(cell),
        column,
      );
      if (model) row.state("model", model, column);
    };
  }

  /** Whether a 0 in the column is passed to its statement, or is a blank. */
  static takesZero({ role }: TradeColumn, { showsBlanks }: TradeTable): boolean {
    if (role === "max" || role === "correlation") return showsBlanks;
    return (
      role === "rate" || role === "notional" || ZERO_MATTERS.includes(role!) || Object.hasOwn(ZERO_MATTERS_TO, role!)
    );
  }

  of(column: TradeColumn): Statement {
    const role = column.role!;
    if (role === "type" || role === "side" || role === "curve" || role === "rate" || role === "leg")
      return this[role](column);
    if (role === "spread" || role === "currency") return this[role](column);
    if (role === "end" || role === "settles") return this.dates[role](column);
    if (MEASURES[role] === "amount") return this.amount(column);
    if (/^(fixed|float)?(frequency|daycount)$/.test(role)) return this.convention(column);
    // A grace in periods counts the trade's own, which need not be of 28 days.
    if (role === "start" || (role === "grace" && column.header.time !== "periods") || DATE_ROLES.includes(role)) {
      const when = this.dates.when(column);
      return (cell, row) => row.state(role, when(cell), column);
    }
    if (role === "coupon") {
      const rate = this.rate(column);
      const option = this.option(column);
      const text = this.percentText(column);
      return (cell, row) => {
        // Floating paper's coupon is the rate of its period in progress.
        if (isFloater(row)) return row.state("fixing", text(cell), column);
        (row.type === "future" || row.type === "bondfuture" ? option : rate)(cell, row);
      };
    }
    if (role === "underlying") {
      const option = this.option(column);
      const curve = this.curve(column);
      return (cell, row) => (["equity", "commodity", "cds"].includes(row.type) ? option : curve)(cell, row);
    }
    if (role === "settlement") {
      const option = this.option(column);
      // Only a swaption's value depends on whether it is settled in cash.
      return (cell, row) => {
        const way = findSettlement(cell);
        if (!way || row.type === "swaption" || (row.type === "bermudan" && way === "cash")) option(cell, row);
      };
    }
    const label = labelOfColumn(this.table, column.position);
    if (role === "amortization") return (cell, row) => (isBullet(cell) ? undefined : row.state(role, cell, column));
    if (role === "status")
      return (cell, row) =>
        void (isCalledOff(cell) && !row.stated("unwind") && fail("calledOff", { value: shown(cell), label }));
    return this.option(column);
  }
}

/** A statement may rest on what those before it said. */
const FIRST = ["type", "side", "leg"];
const LAST = ["settles", "status"];

export function inStatingOrder(columns: readonly TradeColumn[]): TradeColumn[] {
  const turn = ({ role }: TradeColumn) =>
    FIRST.includes(role!) ? FIRST.indexOf(role!) : FIRST.length + Number(LAST.includes(role!));
  return [...columns].sort((a, b) => turn(a) - turn(b));
}
