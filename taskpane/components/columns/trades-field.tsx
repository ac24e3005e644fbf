import { useEffect, useMemo, useState } from "react";
import { choicesIn } from "../../../src/input/columns/columnChoices";
import { isSummary } from "../../../src/input/hedging/summaries";
import { tradeColumnReadings } from "../../../src/input/trades/columnReadings";
import { layOutTrades } from "../../../src/input/trades/table";
import { TRADE_OPTIONS } from "../../../src/input/trades/types";
import { orRefusal } from "../../../src/messages";
import { usePane } from "../../context";
import { parseReference } from "../../sheets/reference";
import type { CellValue } from "../../workbook";
import { TableField } from "../../workspace/table-field";
import { bind, type Form } from "../study/with-choices";
import { TRADE_ROLES } from "./choices";
import { ColumnReadings } from "./column-readings";

/** A pause in typing. */
const QUIET_MS = 300;

/** Undefined until they are read, and for a range that cannot be, which a run reports. */
function useCells(reference: string, runs: number): CellValue[][] | undefined {
  const { workbook } = usePane();
  const [read, setRead] = useState<{ reference: string; cells?: CellValue[][] }>();
  useEffect(() => {
    if (!parseReference(reference)) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const range = await workbook.readRange(reference).catch(() => undefined);
      if (isCurrent) setRead({ reference, cells: range?.values });
    }, QUIET_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [workbook, reference, runs]);
  return read?.reference === reference ? read.cells : undefined;
}

function readingsOf(cells: CellValue[][] | undefined, columns: string) {
  if (!cells || isSummary(cells)) return [];
  const readings = orRefusal(() => tradeColumnReadings(layOutTrades(cells, TRADE_OPTIONS, choicesIn(columns))));
  return Array.isArray(readings) ? readings : [];
}

/** `columns` is the text of `columns=`. */
interface TradesFieldProps<Name extends string> extends Form<Record<Name | "columns", string>> {
  /** The choice that holds the range. */
  readonly name: Name;
  readonly label: string;
  readonly hint: string;
  /** The range is read again when it changes. */
  readonly runs: number;
}

/** A range of trades with the reading of its columns. The user's choices outlast the range, which grows as trades are added. */
export function TradesField<Name extends string>({ name, label, hint, runs, ...form }: TradesFieldProps<Name>) {
  const { [name]: range, columns } = form.choices;
  const cells = useCells(range.trim(), runs);
  const readings = useMemo(() => readingsOf(cells, columns), [cells, columns]);
  return (
    <>
      <TableField label={label} hint={hint} newName={label.replace(/\s/g, "_")} {...bind(form, name)} />
      <ColumnReadings readings={readings} roles={TRADE_ROLES} {...bind(form, "columns")} />
    </>
  );
}
