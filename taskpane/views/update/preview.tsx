import { makeStyles, tokens } from "@fluentui/react-components";
import { DataTable, type DataColumn } from "../../components/data-table";
import { Hint, Section } from "../../components/layout";
import { Notice } from "../../components/notice";
import { shown } from "../../components/study/figures";
import { usePane, useText } from "../../context";
import { formatDay, formatRate } from "../../format";
import { inBasisPoints, type QuoteMove } from "./moves";
import type { CurveChange, UpdatePlan } from "./plan";
import { UPDATE_TEXT } from "./text";

const useStyles = makeStyles({ list: { margin: 0, paddingLeft: tokens.spacingHorizontalL } });

function Warnings({ warnings }: Pick<UpdatePlan, "warnings">) {
  const t = useText(UPDATE_TEXT);
  const styles = useStyles();
  if (warnings.length === 0) return null;
  return (
    <Notice intent="warning">
      <strong>{t("check")}</strong>
      <ul className={styles.list}>
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </Notice>
  );
}

function CurveMoves({ before, after, moves }: CurveChange) {
  const t = useText(UPDATE_TEXT);
  const { language } = usePane();
  const { name } = after;
  const to = formatDay(after.date!, language);
  const title =
    before.date && before.date < after.date!
      ? t("curveMoves", { name, from: formatDay(before.date, language), to })
      : t("curveOn", { name, to });
  const columns: DataColumn<QuoteMove>[] = [
    { title: t("term"), text: ({ term, isSuspect }) => (isSuspect ? `${term} (!)` : term) },
    { title: t("before"), numeric: true, text: (row) => shown(row.before, formatRate) },
    { title: t("after"), numeric: true, text: (row) => shown(row.after, formatRate) },
    { title: t("move"), numeric: true, text: (row) => shown(row.move, inBasisPoints) },
  ];
  return (
    <>
      <div>{title}</div>
      {moves.length > 0 && <DataTable label={name} columns={columns} rows={moves} />}
    </>
  );
}

export function Changes({ changes, fixingLines, isPast, warnings }: UpdatePlan) {
  const t = useText(UPDATE_TEXT);
  return (
    <Section title={t("changes")}>
      <Warnings warnings={warnings} />
      {isPast && <Hint>{t("pastDate")}</Hint>}
      {fixingLines.map((line) => (
        <div key={line}>{line}</div>
      ))}
      {changes.map((change) => (
        <CurveMoves key={change.after.name} {...change} />
      ))}
    </Section>
  );
}
