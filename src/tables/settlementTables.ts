import { isOmitted, single, type Cells, type Table } from "../input/cells";
import { readMarket, withConventions } from "../input/conventions";
import { readDate } from "../input/dates";
import { readPositive } from "../input/numbers";
import { readOptions, refuseWith, without } from "../input/options";
import { readFixings, readLevelSeries } from "../input/series";
import { marketConventions } from "../market/conventions";
import type { Fixings } from "../market/fixings";
import { asTyped, Money, toCentavos } from "../math/money";
import { fail, within } from "../messages";
import { bothLegs, CURRENCY_LEGS, currencyLegTerms } from "../products/crossCurrency";
import { notionalFlows, periodCount, type LegTerms } from "../products/leg";
import {
  FIXED_RATE,
  legSettlements,
  levelOn,
  realizedRate,
  realRate,
  type PeriodRate,
  type Settlement,
} from "../products/settlements";
import { swapLegTerms } from "../products/swap";
import { iso, type Day } from "../time/day";
import { onDate } from "../time/term";
import { currencyTerms, readCurrencyDeal, XCCY_OPTIONS, type CurrencyDealCells } from "./currencyInputs";
import { CONTRACT_OPTIONS, readDeal, swapTermsOf } from "./swapInputs";

const SWAP_SETTLEMENT = { ...without(CONTRACT_OPTIONS, "spot"), market: readMarket, until: readDate };
const XCCY_SETTLEMENT = {
  ...without(XCCY_OPTIONS, "spot"),
  market: readMarket,
  foreignmarket: readMarket,
  until: readDate,
};

/** One rate can stand for one period only. */
function floatingRate(leg: LegTerms, { byDate, current }: Fixings): PeriodRate {
  if (current === undefined) return realizedRate(leg.conventions, byDate ?? new Map());
  if (periodCount(leg) > 1) within("fixings", () => fail("oneRateManyPeriods", { periods: periodCount(leg) }));
  return (_start, _end, spread) => asTyped(current).plus(spread);
}

function paymentDays(until: Day, ...legs: (readonly { payment: Day }[])[]): Day[] {
  const found = [...new Set(legs.flat().map(({ payment }) => payment))].sort((a, b) => a - b);
  return found.length ? found : fail("nothingPaidYet", { date: iso(until) });
}

const paidOn = (leg: readonly Settlement[], day: Day) => leg.find(({ payment }) => payment === day);
const amountOf = (paid?: Settlement) => paid?.amount ?? new Money(0);

/** The arguments of SWAP.SETTLEMENTS. Only the net is rounded, as it is what changes hands. */
export function swapSettlementTable(
  notional: Cells,
  rate: Cells,
  start: Cells,
  end: Cells,
  side: Cells,
  fixings: Cells,
  options: Cells,
  udi: Cells,
): Table {
  const { market = "TIIE28", until = Infinity, ...given } = readOptions(options, SWAP_SETTLEMENT);
  const first = single("start", start, readDate);
  const deal = { ...readDeal(notional, rate, start, end, side), start: onDate(first) };
  const legs = swapLegTerms(swapTermsOf(first, withConventions(marketConventions(market), given), deal, given));
  const levels = udi && !isOmitted(udi) ? within("udi", () => readLevelSeries(udi)) : undefined;
  if (levels && typeof given.fixedcompounding === "number") refuseWith(given, ["fixedcompounding"], "udi");
  const fixed = legSettlements(legs.fixed, levels ? realRate(levels, legs.fixed.dayCount) : FIXED_RATE, until);
  const floating = legSettlements(legs.floating, floatingRate(legs.floating, readFixings(fixings, market)), until);
  return [
    ["start", "end", "payment", "days", "notional", "fixed rate", "floating rate", "fixed", "floating", "net"],
    ...paymentDays(until, fixed, floating).map((day) => {
      const both = [paidOn(fixed, day), paidOn(floating, day)];
      const period = (both[1] ?? both[0])!;
      const amounts = both.map(amountOf);
      return [
        ...[period.start, period.end, day, period.end - period.start, period.notional],
        ...both.map((paid) => paid?.rate ?? ""),
        ...amounts.map((amount) => amount.toNumber() + 0),
        toCentavos(amounts[0].plus(amounts[1])),
      ];
    }),
  ];
}

/** The arguments of XCCY.SETTLEMENTS. Each currency's amount is rounded before it is converted. */
export function currencySettlementTable(
  dealCells: CurrencyDealCells,
  fx: Cells,
  options: Cells,
  homeFixings: Cells,
  foreignFixings: Cells,
): Table {
  const {
    market = "TIIE28",
    foreignmarket = "SOFR",
    until = Infinity,
    ...given
  } = readOptions(options, XCCY_SETTLEMENT);
  const first = single("start", dealCells.start, readDate);
  const markets = { home: marketConventions(market), foreign: marketConventions(foreignmarket) };
  const terms = currencyTerms(first, markets, readCurrencyDeal(dealCells), given);
  const fixings = {
    home: readFixings(homeFixings, market, "homeFixings"),
    foreign: readFixings(foreignFixings, foreignmarket, "foreignFixings"),
  };
  const flows = bothLegs((name) => {
    const leg = currencyLegTerms(name, terms[name]);
    const interest = legSettlements(leg, terms[name].floats ? floatingRate(leg, fixings[name]) : FIXED_RATE, until);
    const exchanged =
      given.exchange === "none"
        ? []
        : notionalFlows(leg, given.exchange !== "final").filter(({ date }) => date <= until);
    return [...interest, ...exchanged.map(({ date, amount }) => ({ payment: date, amount: asTyped(amount) }))];
  });
  const isSingle = !fx || (fx.length === 1 && fx[0].length === 1);
  const rateOn = (day: Day) =>
    isSingle ? asTyped(single("fx", fx, readPositive)) : within("fx", () => levelOn(readLevelSeries(fx), day, "FIX"));
  return [
    ["payment", "home", "foreign", "fx", "net"],
    ...paymentDays(until, flows.home, flows.foreign).map((day) => {
      const total = (paid: typeof flows.home) =>
        paid.reduce((sum, { payment, amount }) => (payment === day ? sum.plus(amount) : sum), new Money(0));
      const [home, foreign] = CURRENCY_LEGS.map((name) => toCentavos(total(flows[name])));
      return [day, home, foreign, rateOn(day).toNumber(), toCentavos(rateOn(day).times(foreign).plus(home))];
    }),
  ];
}
