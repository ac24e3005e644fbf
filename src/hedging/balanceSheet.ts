import { mapEach, type Work } from "../math/work";
import { fail, say, within } from "../messages";
import type { StressSettings } from "../risk/shocks";
import { standardStresses, USUAL_SHIFTS } from "../risk/stress";
import type { BeforeAndAfter } from "./bookHedge";
import { hedged, profileOf, redington, type Position } from "./positions";

export interface BalanceSheet {
  readonly liability: Position;
  readonly assets: Position;
  /** Of the liability: what is to be matched. */
  readonly share: number;
  readonly notes: readonly string[];
}

export function balanceSheetOf(liability: Position, assets: Position, share = 1): BalanceSheet {
  if (!(liability.value > 0)) within("liability", () => fail("liabilityNotPositive"));
  return { liability, assets, share, notes: liability.flows ? [] : profileOf(liability).notes };
}

/** A duration or a convexity is absent where the figures give none. */
export interface FundingMeasures {
  readonly assets: number;
  readonly liability: number;
  readonly surplus: number;
  readonly fundingRatio: number;
  readonly assetDuration?: number;
  readonly liabilityDuration?: number;
  readonly assetConvexity?: number;
  readonly liabilityConvexity?: number;
  readonly hedgeRatio?: number;
  /** Against the chosen share of the liability. All else is against the whole. */
  readonly redington: { readonly value: boolean; readonly duration: boolean; readonly convexity?: boolean };
}

function fundingOf(assets: Position, { liability, share }: BalanceSheet): FundingMeasures {
  const durationOf = ({ first, value }: Position) => (value ? first / value : undefined);
  const convexityOf = ({ second, value, hasSecond }: Position) => (value && hasSecond ? second / value : undefined);
  const [value, duration, convexity] = redington(assets, liability, share);
  return {
    assets: assets.value,
    liability: liability.value,
    surplus: assets.value - liability.value,
    fundingRatio: assets.value / liability.value,
    assetDuration: durationOf(assets),
    liabilityDuration: durationOf(liability),
    assetConvexity: convexityOf(assets),
    liabilityConvexity: convexityOf(liability),
    hedgeRatio: liability.first ? assets.first / liability.first : undefined,
    redington: { value, duration, convexity: assets.hasSecond && liability.hasSecond ? convexity : undefined },
  };
}

export type FundingReport = BeforeAndAfter<FundingMeasures> & { readonly notes: readonly string[] };

export function fundingReportOf(sheet: BalanceSheet, hedge: Position): FundingReport {
  const isExact = [sheet.assets, sheet.liability, hedge].every(({ flows }) => flows);
  return {
    before: fundingOf(sheet.assets, sheet),
    after: fundingOf(hedged(sheet.assets, hedge), sheet),
    notes: [...sheet.notes, ...(isExact ? [] : [say("summaryApproximation")])],
  };
}

export interface SurplusScenario {
  readonly name: string;
  readonly liability: number;
  readonly surplus: BeforeAndAfter;
  readonly fundingRatio: BeforeAndAfter;
}

/** Under moves in continuous zero rates. */
export function surplusScenarios(
  { liability, assets }: BalanceSheet,
  hedge: Position,
  { shifts = USUAL_SHIFTS, twists }: StressSettings = {},
): Work<SurplusScenario[]> {
  const positions = [liability, assets, hedged(assets, hedge)];
  return mapEach(standardStresses([0, ...shifts], twists), function* ({ name, shift }) {
    const [owed, before, after] = yield* mapEach(positions, (position) => position.valueAt(shift));
    return {
      name,
      liability: owed,
      surplus: { before: before - owed, after: after - owed },
      fundingRatio: { before: before / owed, after: after / owed },
    };
  });
}
