import { ActionButton } from "../components/action";
import { Notice } from "../components/notice";
import type { TextFieldProps } from "../components/study/fields";
import { RangeField } from "../components/study/range-field";
import { STUDY_TEXT } from "../components/study/text";
import { useWatched } from "../components/use-watched";
import { usePane, useText } from "../context";
import { parseReference } from "../sheets/reference";
import { fixedExtent, growingName, pointName, shortfallOf } from "./growth";

interface TableFieldProps extends TextFieldProps {
  /** The name that a selected range is given. */
  readonly newName: string;
}

/** Says so when a table goes on under its range, and offers to take the rest in. */
export function ShortfallNotice({ value, onChange, newName }: Pick<TableFieldProps, "value" | "onChange" | "newName">) {
  const t = useText(STUDY_TEXT);
  const { workbook } = usePane();
  const shortfall = useWatched(async () => {
    const extent = await fixedExtent(workbook, value);
    return extent && shortfallOf(workbook, extent);
  }, value)?.value;
  if (!shortfall) return null;

  async function takeIn() {
    if (parseReference(value)?.kind === "name") await pointName(workbook, value.trim(), shortfall!.whole);
    else onChange(await growingName(workbook, shortfall!.whole, newName));
  }

  return (
    <>
      <Notice intent="warning">{t("stopsShort", { reference: value, count: shortfall.count })}</Notice>
      <ActionButton label={t("takeIn")} work={takeIn} />
    </>
  );
}

/** A range that holds a table. One selected cell stands for all of it, and it gets a name that grows with it. */
export function TableField({ newName, ...field }: TableFieldProps) {
  const { workbook } = usePane();

  async function select() {
    const reference = await workbook.readRegion();
    const extent = parseReference(reference)?.kind === "cells" ? await fixedExtent(workbook, reference) : undefined;
    const isWhole = extent && extent.rows > 1 && extent.columns > 1 && !(await shortfallOf(workbook, extent));
    return isWhole ? growingName(workbook, extent, newName) : reference;
  }

  return (
    <>
      <RangeField {...field} select={select} />
      <ShortfallNotice value={field.value} onChange={field.onChange} newName={newName} />
    </>
  );
}
