import type { Market } from "../market/market";
import { mapEach, type Work } from "../math/work";
import { orRefusal, PermutaError, within } from "../messages";
import { flatCredit, USUAL_RECOVERY, type CreditCurve } from "../models/credit";
import { creditCurveOf } from "../products/cdsLegs";
import type { CreditQuote } from "../market/tables";
import { resolve } from "../products/catalogue";
import { NO_FLOWS, todayIn, type Trade } from "../products/flows";
import { adjusterOn, type SetAdjustment } from "../risk/exposure/adjustment";
import type { ExposureModel } from "../risk/exposure/model";
import { discountFor, isOutsideNetting, nettedTrade, type Thresholds } from "../risk/exposure/nettingSets";
import { valuerIn } from "../risk/valuer";
import { standingOf, type Position, type Standing } from "./positions";

/** A year's probability of default, one credit spread, or the par spreads of credit default swaps. */
export type CreditRisk = { readonly recovery?: number } & (
  { readonly pd: number } | { readonly spread: number | readonly CreditQuote[] }
);

export function creditCurveIn(market: Market, credit: CreditRisk): CreditCurve {
  const { recovery = USUAL_RECOVERY } = credit;
  if ("pd" in credit) return flatCredit(market.date, -Math.log1p(-credit.pd), recovery);
  if (typeof credit.spread === "number") return flatCredit(market.date, credit.spread / (1 - recovery), recovery);
  return creditCurveOf(credit.spread, recovery, discountFor(market, market.currency));
}

/** A position as a netting set takes it. */
export interface NettedPosition {
  readonly standing: Standing;
  /** In the reporting currency, with no credit adjustment. */
  readonly npv: number;
  /** It counts in `npv`, and has no exposure. */
  readonly isOutside: boolean;
  readonly trade: Trade;
}

export function netterOn(market: Market): (position: Position) => NettedPosition {
  const valueOf = valuerIn(todayIn(market));
  return (position) => {
    const { terms } = position;
    const standing = standingOf(position, market);
    if (standing !== "held") return { standing, npv: 0, isOutside: false, trade: NO_FLOWS };
    const isOutside = isOutsideNetting(terms);
    const trade = nettedTrade(terms, market);
    return { standing, isOutside, trade, npv: valueOf(isOutside ? resolve(terms, market) : trade) };
  };
}

/** One party's trades, by their places in a list, and the terms of its credit. */
export interface Counterparty {
  readonly members: readonly number[];
  terms(): CreditRisk & Thresholds;
}

export interface FairValue extends Omit<NettedPosition, "trade"> {
  /** Unless the adjustment is shared out by trade, a counterparty's first trade holds all of it. */
  readonly cva: number;
  readonly dva: number;
  /** On a counterparty's first trade. */
  readonly ofSet?: SetAdjustment;
}

/** A trade that fails takes its counterparty's other trades with it, since they are netted. `locate` names that trade. */
export function* fairValues(
  positions: readonly (NettedPosition | PermutaError)[],
  counterparties: readonly Counterparty[],
  {
    market,
    model,
    own,
    byTrade,
  }: { readonly market: Market; readonly model: ExposureModel; readonly own?: CreditRisk; readonly byTrade: boolean },
  locate: (error: unknown, position: number) => unknown,
): Work<(FairValue | PermutaError)[]> {
  const adjust = adjusterOn(market, model);
  const ownCredit = own && within("own", () => creditCurveIn(market, own));
  const results = new Array<FairValue | PermutaError>(positions.length);
  yield* mapEach(counterparties, function* ({ members, terms }) {
    const bad = members.find((at) => positions[at] instanceof PermutaError);
    const held = members.map((at) => positions[at] as NettedPosition);
    const owesNothing = held.every(({ trade }) => trade === NO_FLOWS);
    const party =
      bad !== undefined
        ? (locate(positions[bad], bad) as PermutaError)
        : owesNothing
          ? undefined
          : orRefusal(() => {
              const given = terms();
              return { given, counterparty: creditCurveIn(market, given) };
            });
    if (party instanceof PermutaError) return members.forEach((at) => (results[at] = party));
    const set =
      party &&
      (yield* adjust(
        { ...party.given, trades: held.map(({ trade }) => trade) },
        { counterparty: party.counterparty, own: ownCredit },
        byTrade,
      ));
    members.forEach((at, i) => {
      const ofSet = i === 0 ? set : undefined;
      const { cva = 0, dva = 0 } = set?.byTrade?.[i] ?? ofSet ?? {};
      results[at] = { ...held[i], cva, dva, ofSet };
    });
  });
  return results;
}
