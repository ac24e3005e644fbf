import { Curve } from "../market/curve";
import { curveSetOf } from "../market/curveSet";
import { converter } from "../market/exchangeRates";
import { curveNamed, type Market } from "../market/market";
import { factorRecorder, type OwnFactor } from "../market/ownFactors";
import { sum } from "../math/arrays";
import { fail, orRefusal, PermutaError, within } from "../messages";
import { productOf, resolve, type TradeTerms } from "../products/catalogue";
import { isOvernightPaper } from "../products/floaters";
import { knownFlows, TODAY } from "../products/flows";
import { currencyOfFlow, listFlows, valueOfFlow, type ListedFlow } from "../products/listedFlows";
import { flowsPaidBetween } from "../products/paid";
import { iso } from "../time/day";
import { standingOf, type Position, type Standing } from "./positions";

export const ATTRIBUTION_PARTS = ["opening", "new", "carry", "rates", "fx", "paid", "closing"] as const;

/** In the reporting currency: `closing = opening + new + carry + rates + fx − paid`. */
export interface Attribution extends Readonly<Record<(typeof ATTRIBUTION_PARTS)[number], number>> {
  /** On the later date. */
  readonly standing: Standing;
  /** Those that are in the market move under `rates`. The others are the same on both dates. */
  readonly factors: readonly OwnFactor[];
}

type Measure = (flow: ListedFlow) => number;

const atFace: Measure = ({ amount }) => amount;

function totalAt(worthOf: (currency: string) => number, flows: readonly ListedFlow[], measure: Measure): number {
  return sum(flows.map((flow) => measure(flow) * worthOf(currencyOfFlow(flow))));
}

function flowsHeld(position: Position, market: Market, today = TODAY): ListedFlow[] {
  return standingOf(position, market) === "held"
    ? listFlows(resolve(position.terms, market), -Infinity, Infinity, today)
    : [];
}

const isOvernight = (terms: TradeTerms) =>
  "conventions" in terms && terms.conventions
    ? terms.conventions.floating !== "advance"
    : !("index" in terms) || isOvernightPaper(terms);

/** The same market with a lone curve under the name of the later one, since trades know it by that. */
function namedLike(before: Market, { main }: Market): Market {
  if (!main || !before.main || before.curves.some(({ spec }) => spec.name === main.spec.name)) return before;
  const { curves, main: renamed } = curveSetOf([
    new Curve({ ...before.main.spec, name: main.spec.name }, before.main.solution),
  ]);
  return { ...before, curves, main: renamed };
}

/** Says why each trade's value changed between two markets, which take the later one's fixings and currency. */
export function attributorBetween(first: Market, after: Market): (position: Position) => Attribution {
  if (after.date <= first.date) fail("closingNotLater", { opening: iso(first.date), closing: iso(after.date) });
  if (Object.values(after.fixings).some(({ current }) => current !== undefined))
    within("fixings", () => fail("needsDatedFixings"));
  const before = { ...namedLike(first, after), fixings: after.fixings, currency: after.currency };
  const openingWorth = converter(before);
  const closingWorth = converter(after);
  const paidByFixings = flowsPaidBetween(before, after);

  function flowsPaid({ terms, tradeDate = -Infinity, finalLevel }: Position): ListedFlow[] {
    const product = productOf(terms);
    const hasEnded = product.isSettled?.(terms, after.date) && !product.isSettled(terms, before.date);
    if (finalLevel === undefined || !hasEnded || !product.gainAt)
      return paidByFixings(terms).filter(({ payment }) => payment >= tradeDate);
    const gain = { date: after.date, amount: product.gainAt(terms, finalLevel) };
    return listFlows(knownFlows(curveNamed(before, terms.curve), [gain]));
  }

  /** A trade's own `fixing` is of the later date. It serves the earlier only as a term rate whose period has not ended. */
  function pastOf(position: Position): { held: ListedFlow[]; paid: ListedFlow[] } {
    const read = (each: Position) => ({ held: flowsHeld(each, before), paid: flowsPaid(each) });
    const { terms } = position;
    if (!("fixing" in terms) || terms.fixing === undefined) return read(position);
    const byDates = orRefusal(() => read({ ...position, terms: { ...terms, fixing: undefined } }));
    if (!(byDates instanceof PermutaError)) return byDates;
    const byOwn = isOvernight(terms) ? byDates : orRefusal(() => read(position));
    if (byOwn instanceof PermutaError || byOwn.paid.length > 0) throw byDates;
    return byOwn;
  }

  const ifForwardsHold: Measure = (flow) =>
    flow.payment <= after.date ? flow.amount : valueOfFlow(flow) / flow.discount.discount(after.date);

  return (position) => {
    const standing = standingOf(position, after);
    const nothing = { standing, factors: [], opening: 0, new: 0, carry: 0, rates: 0, fx: 0, paid: 0, closing: 0 };
    if (standing === "not yet traded") return nothing;
    const past = pastOf(position);
    const { level, found } = factorRecorder();
    const held = flowsHeld(position, after, { ...TODAY, level });
    const closing = totalAt(closingWorth, held, valueOfFlow);
    const paid = totalAt(closingWorth, past.paid, atFace);
    if (standingOf(position, before) === "not yet traded") return { ...nothing, new: closing + paid, paid, closing };

    const opening = totalAt(openingWorth, past.held, valueOfFlow);
    const expected = totalAt(openingWorth, past.held, ifForwardsHold);
    const atOpeningSpot = productOf(position.terms).readsSpot
      ? flowsHeld(position, { ...after, exchangeRates: before.exchangeRates })
      : held;
    const reached = totalAt(openingWorth, atOpeningSpot, valueOfFlow) + totalAt(openingWorth, past.paid, atFace);
    return {
      ...nothing,
      factors: found(),
      opening,
      carry: expected - opening,
      rates: reached - expected,
      fx: closing + paid - reached,
      paid,
      closing,
    };
  };
}
