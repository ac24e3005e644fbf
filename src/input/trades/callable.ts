import { refuseWith } from "../../checks/conflicts";
import { endDate } from "../../market/conventions";
import type { Curve } from "../../market/curve";
import type { TableSource } from "../../models/volatilityTable";
import { bermudanForward, type BermudanTerms, type CallableTerms } from "../../products/callable";
import { MOST_NOTICE_DAYS, type ExerciseTerms } from "../../products/exercise";
import { curvesIn, type HolderSide } from "../../products/product";
import type { RightTerms } from "../../products/swapRight";
import { keyOf } from "../../text/keys";
import { type Term } from "../../time/term";
import { isBlank, readEach, type Cell } from "../cells";
import { choice, readFlag } from "../choices";
import { dateReaderFor } from "../dates";
import { wholeNumber } from "../numbers";
import { list, type Options } from "../options";
import { readFilledTerm, readTenor } from "../terms";
import { SCHEDULE_LINK } from "./amortization";
import type { Deal } from "./fields";
import type { TradeType } from "./row";
import { readHolderSide, readSide } from "./sides";
import { CONTRACT_OPTIONS, PLAIN_OPTIONS, plainTermsOn, SWAP_OPTIONS, swapTermsOf } from "./swap";
import { reads } from "./termTexts";
import { checkShortRateVol, readReversion, readVolatilitySource, VOLATILITY_OPTIONS } from "./volatilities";

function readExercise(all: readonly Cell[]): ExerciseTerms["exercise"] {
  const cells = all.filter((cell) => !isBlank(cell));
  if (cells.length > 1) return readEach(cells, dateReaderFor(cells));
  if (["once", "european", "unavez", "europea", "europeo"].includes(keyOf(cells[0]))) return "once";
  const term = reads(readTenor, cells[0]) ? readTenor(cells[0]) : readFilledTerm(cells[0]);
  return term.unit === "date" ? [term.date] : term;
}

const RIGHT_OPTIONS = {
  ...VOLATILITY_OPTIONS,
  exercise: list(readExercise, /[|,]/),
  notice: wholeNumber(0, MOST_NOTICE_DAYS),
  reversion: readReversion,
};

export const BERMUDAN_OPTIONS = { ...PLAIN_OPTIONS, ...RIGHT_OPTIONS };
export const CALLABLE_OPTIONS = {
  ...CONTRACT_OPTIONS,
  ...RIGHT_OPTIONS,
  fee: SWAP_OPTIONS.fee,
  feedate: SWAP_OPTIONS.feedate,
  holder: choice({ us: "we own ours nosotros propio", them: "bank theirs counterparty banco ellos contraparte" }),
};

/** `model` and `volshift` are those of a table. */
function rightTermsOf(vol: number | TableSource, options: Options<typeof RIGHT_OPTIONS>): RightTerms {
  const { exercise, notice, reversion, model } = options;
  if (typeof vol === "number") refuseWith(options, ["volshift"], "Hull-White");
  return { exercise, notice, reversion, vol: typeof vol === "number" ? checkShortRateVol(vol, model) : vol };
}

/** The deal's side is what the holder may do with the fixed rate. */
export function bermudanTermsOn(
  curve: Curve,
  side: HolderSide,
  deal: Deal,
  vol: number | TableSource,
  options: Options<typeof BERMUDAN_OPTIONS>,
): BermudanTerms {
  return {
    ...plainTermsOn(curve, deal, options),
    ...rightTermsOf(vol, options),
    type: "bermudan",
    side,
    right: deal.side,
  };
}

/** `cancel` is a date, or a term from the start. */
export function callableTermsOn(
  curve: Curve,
  deal: Deal,
  cancel: Term,
  vol: number | TableSource,
  options: Options<typeof CALLABLE_OPTIONS>,
): CallableTerms {
  const plain = plainTermsOn(curve, deal, options);
  const { fee, fixedDeferral, floatDeferral } = swapTermsOf(curve.date, plain.conventions, deal, {
    ...options,
    vol: undefined,
    model: undefined,
    volshift: undefined,
  });
  return {
    ...plain,
    ...rightTermsOf(vol, options),
    type: "callable",
    fee,
    fixedDeferral,
    floatDeferral,
    cancel: endDate(plain.start, cancel, plain.conventions),
    holder: options.holder,
  };
}

const BERMUDAN_ROW_OPTIONS = { ...BERMUDAN_OPTIONS, ...SCHEDULE_LINK, vol: readVolatilitySource, right: readSide };

export const BERMUDAN_ROWS: TradeType = {
  options: BERMUDAN_ROW_OPTIONS,
  read(row) {
    const options = row.options(BERMUDAN_ROW_OPTIONS);
    const curve = row.curve();
    const deal = {
      side: row.needed("right", options.right),
      notional: row.notionals(),
      rate: 0,
      start: row.start(),
      end: row.end(),
    };
    const side = row.read("side", readHolderSide);
    const terms = {
      ...bermudanTermsOn(curve, side, deal, row.needed("vol", options.vol), options),
      ...row.links(curve),
    };
    return {
      ...terms,
      rate: row.strike(
        () => row.rates(),
        () => bermudanForward(terms, curvesIn(row.market, terms)),
      ),
    };
  },
};

const CALLABLE_ROW_OPTIONS = {
  ...CALLABLE_OPTIONS,
  ...SCHEDULE_LINK,
  vol: readVolatilitySource,
  cancel: readFilledTerm,
  extendto: readFilledTerm,
  extendible: readFlag,
};

export const CALLABLE_ROWS: TradeType = {
  options: CALLABLE_ROW_OPTIONS,
  read(row) {
    const options = row.options(CALLABLE_ROW_OPTIONS);
    const curve = row.curve();
    const deal = row.deal();
    const vol = row.needed("vol", options.vol);
    // Whose right it is changes the sign of its value, so a table must say.
    row.needed("holder (us, them)", options.holder);
    const { extendto, extendible: isExtension = !!extendto } = options;
    if (extendto) refuseWith(options, ["cancel"], "extendto");
    const cancel = extendto ? deal.end : row.needed("cancel / extendto", options.cancel);
    const given = isExtension ? { exercise: "once" as const, ...options } : options;
    return {
      ...callableTermsOn(curve, { ...deal, end: extendto ?? deal.end }, cancel, vol, given),
      ...row.links(curve),
      isExtension,
    };
  },
};
