import { dayOf } from "../../../../src/time/day";
import { registeredFunctions } from "../../../excel/associate";
import { qualified } from "../../../sheets/namespace";
import { failed, passed, warning, type Check } from "../check";
import { describe, Scratch } from "../scratch";
import { daysAhead, placeYears } from "./fixtures";

export const checkHost: Check = async ({ facts, t }) => {
  if (facts.isCalculationManual) return warning(t("manual"), t("manualFix"));
  return facts.resizesTables ? passed(t("hostFits")) : warning(t("noResizing"), t("noResizingFix"));
};

export const checkLoaded: Check = async ({ catalogue: { functions }, t }) => {
  const count = functions.filter(({ name }) => !registeredFunctions().has(name)).length;
  return count
    ? failed(t("notLoaded", { count }), t("notLoadedFix"))
    : passed(t("loaded", { count: functions.length }));
};

export const checkDates: Check = async (trial) => {
  const { workbook, t } = trial;
  const scratch = await Scratch.create(trial);
  scratch.formula("DATE(2000,1,1)", dayOf(2000, 1, 1));
  const differences = await scratch.inserted(() => scratch.differences());
  const isUsual = differences.length === 0 && !(await workbook.uses1904Dates());
  return isUsual ? passed(t("usualDates")) : failed(t("dates1904"), t("dates1904Fix"));
};

/** Only a cell can tell whether the host took the functions under the names that this deployment gives them. */
export const checkNames: Check = async (trial) => {
  const { workbook, t } = trial;
  const scratch = await Scratch.create(trial);
  await placeYears(scratch, scratch.put(daysAhead(90)));
  const [difference] = await scratch.inserted(() => scratch.differences());
  if (!difference) return passed(t("registered", { name: qualified(workbook.namespace, "SWAP.NPV") }));
  const fixes = [t("restart"), t("clearCache"), t("askServer"), ...(workbook.namespace ? [] : [t("askNamespace")])];
  return failed(`${t("notRegistered")} ${describe(difference, trial)}`, ...fixes);
};
