import type { Curve } from "../../market/curve";
import { within } from "../../messages";
import { checkTwoCurrencies, type BothLegs } from "../../products/crossCurrency";
import { deliveryDate, fxConventions } from "../../products/fxForward";
import { readName } from "../cells";
import { CALENDAR_OPTIONS, CONVENTION_OPTIONS, withConventions } from "../conventions";
import { readPositive } from "../numbers";
import { readHolderSide, readNotional } from "./fields";
import type { TradeRow, TradeType } from "./row";

export const FX_OPTIONS = { ...CALENDAR_OPTIONS, spot: CONVENTION_OPTIONS.spot };

export function readRowCurvePair(row: TradeRow, type: string, foreignName: string | undefined): BothLegs<Curve> {
  const home = row.curve();
  const foreign = within("foreigncurve", () => row.readCurve(row.needed(type, "foreigncurve", foreignName)));
  row.refuse(type, "discount");
  checkTwoCurrencies({ home, foreign });
  return { home, foreign };
}

const ROW_OPTIONS = { ...FX_OPTIONS, foreigncurve: readName, fxrate: readPositive };

export const FX_FORWARD_ROWS: TradeType = {
  aliases: "fx forward",
  options: ROW_OPTIONS,
  read(row) {
    const options = row.options(ROW_OPTIONS);
    row.refuse("fxforward", "rate", "fixing");
    const curves = readRowCurvePair(row, "fxforward", options.foreigncurve);
    const conventions = withConventions(fxConventions(curves), options);
    return {
      type: "fxforward",
      curve: curves.home.spec.name,
      foreignCurve: curves.foreign.spec.name,
      conventions,
      side: row.read("side", readHolderSide),
      notional: row.read("notional", readNotional),
      delivery: deliveryDate(curves.home.date, row.end(), conventions),
      rate: row.needed("fxforward", "fxrate", options.fxrate),
    };
  },
};
