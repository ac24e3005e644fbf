import { makeStyles, tokens } from "@fluentui/react-components";
import { labelIn } from "../../../src/output/labels";
import { formatNumber } from "../../format";
import type { Language } from "../../text";
import type { CellValue } from "../../workbook";
import type { DataColumn } from "../data-table";
import type { Row } from "./tables";

const useStyles = makeStyles({
  list: {
    margin: 0,
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    "& > div": {
      display: "flex",
      flexWrap: "wrap",
      columnGap: tokens.spacingHorizontalS,
      paddingBlock: tokens.spacingVerticalXXS,
    },
    "& dd": { margin: "0 0 0 auto", fontWeight: tokens.fontWeightSemibold, fontVariantNumeric: "tabular-nums" },
  },
});

/** The headline results of a view. */
export function Figures({ rows }: { rows: readonly (readonly [label: string, text: string])[] }) {
  return (
    <dl className={useStyles().list}>
      {rows.map(([label, text]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}

export const formatWhole = (amount: number): string => formatNumber(amount, 0);

/** A function leaves a cell blank where it has no figure. */
export function shown(value: CellValue | undefined, format: (value: number) => string = formatWhole): string {
  return typeof value === "number" ? format(value) : String(value ?? "") || "–";
}

export function numberColumn(title: string, name: string, format?: (value: number) => string): DataColumn<Row> {
  return { title, numeric: true, text: (row) => shown(row[name], format) };
}

export function labelColumn(title: string, name: string): DataColumn<Row> {
  return { title, unbroken: true, text: (row) => String(row[name]) };
}

/** A standard scenario's name, such as `parallel +100bp`, shows in the user's language. */
export function scenarioColumn(language: Language): DataColumn<Row> {
  return { title: labelIn(language, "scenario"), text: ({ scenario }) => labelIn(language, String(scenario)) };
}
