import { FIRST_DAY } from "../../time/day";
import type { Cell } from "../cells";
import { readFlag } from "../choices";
import { matcher, type Rule } from "../columns/rules";
import { CONVENTION_OPTIONS, readDayCount } from "../conventions";
import { exportedDate, parseDate } from "../dates";
import { isLabel } from "../grid";
import { parseNumber, parseScaledRate } from "../numbers";
import { bareNumber, readStart } from "../terms";
import { AMORTIZATION_OPTIONS, isProfileText } from "./amortization";
import { parseAmountText } from "./amountText";
import { isFloatingText } from "./floatingText";
import { mentionsProduct } from "./productText";
import { isSideText } from "./sides";
import {
  afterFixed,
  currenciesIn,
  findSettlement,
  isAmortizing,
  isBullet,
  isFrequencyText,
  reads,
  saysFloating,
} from "./termTexts";

const EITHER_LEG = "pay receive";

/**
 * What the headers of a trade table mean. Of several roles, a column takes the first that its contents fit, or else the
 * last. A role with `?` is never taken without asking. A `leg` column says what is paid or received: a rate or an index.
 */
const RULES: readonly Rule<string>[] = [
  [["type", "side", "curve", "id"], "trade"],
  [["curve", "id"], "reference"],
  ["id", "id|reference", "trade loan product"],
  [["type", "curve", "id"], "loan"],
  [["type", "side", "curve", "type"], "type|product", "trade loan"],
  ["curve", "type rate", "interest"],
  ["side", "side", "trade type fixed floating rate pay receive buy sell"],
  ["side", "pay receive", "fixed floating rate"],
  ["side", "buy sell"],
  [["leg", "unused"], "pay|receive", "rate fixed floating index type interest coupon reference"],
  [["side", "rate"], "fixed"],
  [["curve", "side", "floating", "level", "curve"], "floating"],
  ["foreignnotional", "notional|amount foreign"],
  [
    "notional",
    "notional|principal|balance|amount",
    `current remaining original initial agreed value reference trade loan total fixed floating asOf ${EITHER_LEG}`,
  ],
  ["notional", "covered"],
  ["quantity", "quantity", "id total amount"],
  ["unused", "notional|principal|balance|amount equivalent"],
  ["unused", "amount interest|payment|flow|settlement|coupon", `fixed floating ${EITHER_LEG}`],
  [["level", "curve"], "rate floating|reference|base|index", "options interest"],
  ["curve", "index|curve|projection", "floating reference base"],
  [["discount", "unused"], "discount", "curve index"],
  ["coupon", "coupon", "rate"],
  ["floorstrike", "floor", "rate strike"],
  ["rate", "rate|strike|cap", "fixed agreed interest trade coupon loan"],
  ["rate", "price strike"],
  ["rate", "fixed coupon|interest"],
  ["unused", "rate market|par|discount|zero|quote|yield|current", "fixed floating"],
  ["spread", "spread", `floating rate agreed points index reference loan ${EITHER_LEG}`],
  ["spread?", "points"],
  ["rate?", "quote"],
  ["unused", "start|end coupon|period|fixing", "date"],
  ["unused", "date trade|payment|fixing|agreed|coupon|pay|repayment"],
  ["unused", "remaining", "term time maturity payment"],
  ["start", "start", "date term trade loan"],
  ["start", "initial date"],
  ["expiry", "expiry", "date"],
  ["settles", "date value|settlement"],
  [["settles", "settlement", "unused"], "settlement", "type"],
  ["end", "end|maturity", "date term trade time loan final"],
  ["end", "final date"],
  ["end", "term", "time original trade agreed total loan"],
  ["end", "time", "id total"],
  ["frequency", "frequency", `payment interest coupon time settlement perYear ${EITHER_LEG}`],
  ["fixedfrequency", "frequency fixed", "payment interest coupon time rate pay"],
  ["floatfrequency", "frequency floating", "payment interest coupon time rate pay"],
  [["frequency", "unused"], "period|term|time|perYear payment|coupon|interest", EITHER_LEG],
  [["frequency", "unused"], "payment", "interest"],
  ["frequency?", "period", "time"],
  ["floatfrequency?", "index|floating|rate term", "time"],
  ["roll", "roll", "base calculation"],
  [["daycount", "roll", "curve", "daycount"], "daycount|base", `calculation time interest ${EITHER_LEG}`],
  ["fixeddaycount", "daycount|base fixed", "calculation time interest rate"],
  [["curve", "floatdaycount"], "daycount|base floating", "calculation time interest rate"],
  ["currency", "currency|pair", `trade notional loan ${EITHER_LEG}`],
  ["unused", "fx spot|fixed|quote|market|current|start|initial", "rate"],
  [["currency", "fxrate"], "fx|forward", "rate agreed strike price trade"],
  ["fxrate", "price agreed"],
  [["currency", "unused"], "par"],
  [["spot", "unused"], "spot"],
  ["vol", "volatility", "normal black market cap"],
  [["redemption", "amortization"], "repayment|profile", "type principal notional payment"],
  ["amortization", "repayment frequency|period", "principal"],
  ["grace", "grace", "period time term principal"],
  ["status", "status", "trade"],
  ["options", "options"],
];

export const matchTradeHeader = matcher(RULES);

/** A figure, or the first of a list. */
function figureIn(cell: Cell): number | undefined {
  const first = typeof cell === "string" ? cell.split("|")[0] : cell;
  return (
    bareNumber(first) ??
    (typeof first === "string" ? (parseScaledRate(first) ?? parseNumber(first.replace(/\./g, ""))) : undefined)
  );
}

const isRateSized = (cell: Cell) => Math.abs(figureIn(cell) ?? Infinity) < 2000;
export const isDate = (cell: Cell) =>
  !!exportedDate(cell) ||
  (typeof cell === "string" ? !!parseDate(cell) : typeof cell === "number" && cell >= FIRST_DAY && cell < 110_000);
const isFrequency = (cell: Cell) =>
  isFrequencyText(cell) ? (bareNumber(cell) ?? 0) < 400 : [1, 2, 3, 4, 6, 12].includes(bareNumber(cell)!);
const isDayCount = (cell: Cell) => reads(readDayCount, cell);

/** Whether a cell is what a column of that role holds. */
const FITS: Readonly<Record<string, (cell: Cell) => boolean>> = {
  type: mentionsProduct,
  side: isSideText,
  curve: (cell) => isFloatingText(cell) || saysFloating(cell) || afterFixed(cell) === "",
  leg: (cell) =>
    isRateSized(cell) ||
    isFloatingText(cell) ||
    saysFloating(cell) ||
    afterFixed(cell) !== undefined ||
    reads(readFlag, cell),
  /** The index's latest level, which is for the reader. */
  level: (cell) => figureIn(cell)! >= 3 || (figureIn(cell)! >= 0.03 && figureIn(cell)! < 0.2),
  discount: isLabel,
  notional: (cell) => figureIn(cell) !== undefined || !!parseAmountText(cell),
  rate: (cell) => isRateSized(cell) || isFloatingText(cell),
  coupon: isRateSized,
  floorstrike: isRateSized,
  spread: (cell) => isRateSized(cell) || isFloatingText(cell),
  vol: isRateSized,
  fxrate: isRateSized,
  foreignnotional: (cell) => figureIn(cell) !== undefined,
  quantity: (cell) => figureIn(cell) !== undefined,
  grace: (cell) => reads(AMORTIZATION_OPTIONS.grace, cell),
  redemption: (cell) => figureIn(cell) !== undefined,
  start: (cell) => isDate(cell) || (typeof cell === "string" && reads(readStart, cell)),
  end: (cell) => isDate(cell) || reads(readStart, cell),
  expiry: isDate,
  settles: isDate,
  settlement: (cell) => /^\s*(start|end|inicio|final)\s*$/i.test(String(cell)) || !!findSettlement(cell),
  frequency: isFrequency,
  fixedfrequency: isFrequency,
  floatfrequency: isFrequency,
  daycount: isDayCount,
  fixeddaycount: isDayCount,
  floatdaycount: isDayCount,
  roll: (cell) => reads(CONVENTION_OPTIONS.roll, cell),
  floating: (cell) => reads(CONVENTION_OPTIONS.floating, cell),
  spot: (cell) => reads(CONVENTION_OPTIONS.spot, cell),
  currency: (cell) => !!currenciesIn(cell),
  amortization: (cell) => isBullet(cell) || isAmortizing(cell) || isProfileText(cell) || isFrequencyText(cell),
};

/** Whether most of a column's distinct values fit a role. */
export function fits(role: string, values: readonly Cell[]): boolean {
  return Object.hasOwn(FITS, role) && values.filter(FITS[role]).length > values.length / 2;
}

/** Contents that are a term of a contract under any header, and not the one that a peso swap has anyway. */
export const TELLING_CONTENTS: Readonly<Record<string, (cell: Cell) => boolean>> = {
  curve: (cell) => isFloatingText(cell) || saysFloating(cell),
  daycount: (cell) => isDayCount(cell) && readDayCount(cell).name !== "ACT/360",
  currency: (cell) => !!currenciesIn(cell)?.some((currency) => currency !== "MXN"),
  amortization: (cell) => isAmortizing(cell) || isProfileText(cell),
  frequency: (cell) => isLabel(cell) && cell.length > 5 && isFrequencyText(cell),
  side: isSideText,
  type: (cell) => mentionsProduct(cell) && !/^\s*(swap|irs)( de tasas?)?( tiie( ?28)?)?\s*$/i.test(String(cell)),
};

/** Headers that may be of these options, and may not: an early termination can be a right, and a first payment a late one. */
const LOOKALIKES: readonly (readonly [role: string, key: RegExp, holds: (cell: Cell) => boolean])[] = [
  ["unwind", /earlytermination|terminacionanticipada/, isDate],
  ["cancel", /cancell?able|callable|firstcall|exten[ds]ible/, isDate],
  ["first", /firstpay|primerpago/, isDate],
  ["frequency", /^(diade(pago|corte)|pay(ment)?day|rollday)$/, (cell) => figureIn(cell)! <= 31],
  ["stub", /stub|irregular/, (cell) => reads(CONVENTION_OPTIONS.stub, cell)],
  ["floorstrike", /tasaminima|min(imum)?rate/, isRateSized],
  ["capstrike", /tasamaxima|max(imum)?rate/, isRateSized],
  ["balloon", /valorresidual|residualvalue/, (cell) => figureIn(cell) !== undefined],
];

export function lookalikeOf(key: string, values: readonly Cell[]): string | undefined {
  return LOOKALIKES.find(([, pattern, holds]) => pattern.test(key) && values.some(holds))?.[0];
}
