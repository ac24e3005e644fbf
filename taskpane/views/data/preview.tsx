import { makeStyles, tokens } from "@fluentui/react-components";
import { useMemo } from "react";
import type { Reading, SkippedRow } from "../../../src/files/reading";
import { OTHER_ROLES, TRADE_ROLES } from "../../components/columns/choices";
import { ColumnReadings } from "../../components/columns/column-readings";
import { DataTable, type DataColumn } from "../../components/data-table";
import { Disclosure } from "../../components/layout";
import { ErrorBar, Notice } from "../../components/notice";
import { usePane, useText } from "../../context";
import { formatNumber } from "../../format";
import { columnTitle, textFormatter } from "./columns";
import { Questions } from "./questions";
import { ReadingSpinner } from "./reading-spinner";
import { summaryOf } from "./summary";
import { DATA_TEXT } from "./text";
import type { ShownTable } from "./use-reading";

/** A longer list of skipped rows starts folded. */
const SKIPPED_SHOWN = 5;

const useStyles = makeStyles({
  remarks: {
    margin: 0,
    paddingLeft: tokens.spacingHorizontalL,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

function Summary({ lines: [headline, ...remarks] }: { lines: readonly string[] }) {
  const styles = useStyles();
  return (
    <>
      {headline}
      {remarks.length > 0 && (
        <ul className={styles.remarks}>
          {remarks.map((remark) => (
            <li key={remark}>{remark}</li>
          ))}
        </ul>
      )}
    </>
  );
}

function SkippedRows({ skipped }: Pick<Reading, "skipped">) {
  const t = useText(DATA_TEXT);
  const columns: DataColumn<SkippedRow>[] = [
    { title: t("row"), numeric: true, text: ({ row }) => String(row) },
    { title: t("content"), text: ({ content }) => content },
    { title: t("reason"), text: ({ reason }) => reason },
  ];
  return (
    <Disclosure
      title={t("skippedCount", { count: formatNumber(skipped.length, 0) })}
      open={skipped.length <= SKIPPED_SHOWN}
    >
      <DataTable label={t("skippedRows")} columns={columns} rows={skipped} />
    </Disclosure>
  );
}

function Rows({ reading, label }: { reading: Reading; label: string }) {
  const { language } = usePane();
  const columns = useMemo(
    () =>
      reading.columns.map((column, at): DataColumn<Reading["rows"][number]> => {
        const format = textFormatter(column, reading.rows, at);
        const numeric = ["rate", "amount", "number"].includes(column.type);
        return { title: columnTitle(column.name, language), numeric, unbroken: true, text: (row) => format(row[at]) };
      }),
    [reading, language],
  );
  return <DataTable label={label} columns={columns} rows={reading.rows} />;
}

/** What was read, what was skipped and what is still to be settled. `label` names the table of rows. */
export function ReadingPreview({ table, label }: { table: ShownTable; label: string }) {
  const t = useText(DATA_TEXT);
  const { language } = usePane();
  const { source, isReading, reading, error, columns, answers, answer } = table;
  if (!source) return null;
  return (
    <>
      {isReading ? (
        <ReadingSpinner />
      ) : error ? (
        <ErrorBar message={t("cannotRead", { source: source.name, cause: error.message })} />
      ) : (
        <Notice intent={!reading || reading.skipped.length > 0 ? "warning" : "success"}>
          {reading ? (
            <Summary lines={summaryOf(reading, source.name, language)} />
          ) : (
            t("answerNeeded", { source: source.name })
          )}
        </Notice>
      )}
      <Questions table={table} />
      <ColumnReadings
        readings={columns?.readings ?? []}
        roles={columns?.areOfTrades ? TRADE_ROLES : OTHER_ROLES}
        value={answers.columns ?? ""}
        onChange={(value) => answer("columns", value)}
      />
      {reading && reading.skipped.length > 0 && <SkippedRows skipped={reading.skipped} />}
      {reading && <Rows reading={reading} label={label} />}
    </>
  );
}
