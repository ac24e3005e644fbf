import { offset } from "../../../sheets/address";
import type { Rows } from "../../help/catalogue";
import { failed, passed, warning, type Check } from "../check";
import { isErrorText } from "../compare";
import { DIVISION_ERROR } from "../layout";
import { describe, Scratch } from "../scratch";
import { placeCurve, TRADE_HEADER, tradeTable } from "./fixtures";

/** A function cannot tell a blank that arrives as 0 from a rate of 0%. In a table of trades, either must do. */
export const checkBlanks: Check = async (trial) => {
  const { t } = trial;
  const scratch = await Scratch.create(trial);
  const { curve } = await placeCurve(scratch);
  const [header, first, second] = tradeTable(2);
  const blankRow = ["", ...TRADE_HEADER.map(() => "")];
  await scratch.call(
    "BOOK.NPV",
    scratch.put([[...header, "spread"], [...first, ""], [...second, 0.001], blankRow]),
    curve,
  );
  const rates = scratch.put([[0.05], [""], [0.07]]);
  const converted = await scratch.call("RATE.CONVERT", rates, scratch.value("28D"), scratch.value("annual"));

  const differences = await scratch.inserted(() => scratch.differences());
  if (differences.length === 0) return passed(t("blanksEmpty"));
  const other = differences.find(({ placed, shown }) => placed !== converted || shown !== 0);
  if (!other) return warning(t("blanksZero"), t("blanksFix"));
  return failed(`${t("blanksOther")} ${describe(other, trial)}`, t("blanksFix"), t("sendReport"));
};

/** One bad trade must fail its own row, with a real error that a sum cannot pass over. */
export const checkErrors: Check = async (trial) => {
  const { t } = trial;
  const scratch = await Scratch.create(trial);
  const { curve } = await placeCurve(scratch);
  const trades: Rows = tradeTable(2);
  trades[2][0] = DIVISION_ERROR;
  const values = await scratch.call("BOOK.NPV", scratch.put(trades), curve);
  scratch.formula(`ISERROR(${offset(values.at, 2, values.rows[0].indexOf("npv"))})`, true);

  const [difference] = await scratch.inserted(() => scratch.differences());
  if (!difference) return passed(t("errorsArrive"));
  const failsWhole = difference.placed === values && difference.row === 0 && isErrorText(difference.shown);
  if (failsWhole) return warning(t("errorsFailAll"), t("errorsFailAllFix"));
  return failed(`${t("errorsHidden")} ${describe(difference, trial)}`, t("errorsHiddenFix"), t("sendReport"));
};
