import { rangeOf } from "../layout";
import { failed, passed, warning, type Check } from "../check";
import { describe, Scratch } from "../scratch";
import { daysAhead, placeCurve, placeYears, TODAY, tradeTable } from "./fixtures";

/** Rows that a result is given to grow into. */
const ROOM = 20;

export const checkIntersection: Check = async (trial) => {
  const { workbook, t } = trial;
  const scratch = await Scratch.create(trial);
  const years = await placeYears(scratch, scratch.put(daysAhead(90, 180, 270)));
  return scratch.inserted(async () => {
    const [difference] = await scratch.differences();
    const [[entry]] = (await workbook.readEntries(scratch.addressOf(years))).entries;
    if (typeof entry === "object" && entry.formula.includes("@"))
      return failed(t("intersected", { formula: entry.formula }), t("intersectedFix"));
    return difference ? failed(describe(difference, trial), t("intersectedFix")) : passed(t("spills"));
  });
};

/** As a curve's name must, when the curve gains a quote. */
export const checkSpillName: Check = async (trial) => {
  const { t } = trial;
  const scratch = await Scratch.create(trial);
  const until = scratch.value(TODAY + 90);
  const holidays = await scratch.call("CAL.HOLIDAYS", scratch.value(TODAY), until);
  scratch.skip(ROOM);
  scratch.name(holidays);
  await placeYears(scratch, holidays);
  return scratch.inserted(async () => {
    await scratch.differences();
    await scratch.change(until, daysAhead(360));
    const [difference] = await scratch.differences();
    if (!difference) return passed(t("nameFollows"));
    return failed(`${t("nameStays")} ${describe(difference, trial)}`, t("nameStaysFix"), t("sendReport"));
  });
};

export const checkTable: Check = async (trial) => {
  const { workbook, t } = trial;
  const scratch = await Scratch.create(trial);
  const { curve } = await placeCurve(scratch);
  const trades = scratch.put(tradeTable(2));
  scratch.skip(ROOM);
  const name = scratch.name(trades, true);
  await scratch.call("BOOK.NPV", trades, curve);
  return scratch.inserted(async () => {
    await scratch.differences();
    await scratch.change(trades, tradeTable(3), trades.rows.length);
    if ((await scratch.differences()).length === 0) return passed(t("tableGrows"));

    await workbook.edit({ writes: [], names: [{ name, sheet: scratch.sheet, range: rangeOf(trades) }] });
    const [difference] = await scratch.differences();
    if (!difference) return warning(t("tableStays"), t("tableStaysFix"), t("tableByHand"));
    return failed(`${t("tableCut")} ${describe(difference, trial)}`, t("tableByHand"), t("sendReport"));
  });
};
