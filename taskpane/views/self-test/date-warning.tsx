import { useCallback } from "react";
import { Notice } from "../../components/notice";
import { usePane, useText } from "../../context";
import { useLoaded } from "../help/parts";
import { FINDING_TEXT } from "./findings-text";

/** Asks the workbook once, when it is first drawn. It draws nothing in a workbook with the usual dates. */
export function DateSystemWarning() {
  const t = useText(FINDING_TEXT);
  const { workbook } = usePane();
  const uses1904 = useLoaded(useCallback(() => workbook.uses1904Dates(), [workbook]));
  return uses1904?.value ? <Notice intent="error">{`${t("dates1904")} ${t("dates1904Fix")}`}</Notice> : null;
}
