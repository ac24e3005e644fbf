import { makeStyles, tokens } from "@fluentui/react-components";
import { usePane } from "../../context";
import { seriesColor } from "../../theme";
import { formatWhole } from "./figures";

/** Places in the palette. */
export const WATERFALL_COLORS = { total: 1, rise: 0, fall: 5 };

export interface WaterfallStep {
  readonly label: string;
  readonly amount: number;
  /** It stands on zero, and the others on the step before. */
  readonly isTotal: boolean;
}

const useStyles = makeStyles({
  list: { margin: 0, fontSize: tokens.fontSizeBase200, "& dd": { margin: 0 } },
  step: { display: "grid", gridTemplateColumns: "104px minmax(0, 1fr)", alignItems: "center", minHeight: "22px" },
  value: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 84px",
    alignItems: "center",
    textAlign: "right",
    fontVariantNumeric: "tabular-nums",
  },
  bar: { height: "12px", minWidth: "1px" },
});

/** A row for each step, with its bar and its amount. */
export function Waterfall({ steps }: { steps: readonly WaterfallStep[] }) {
  const styles = useStyles();
  const { dark } = usePane();
  let level = 0;
  const bars = steps.map((step) => {
    const from = step.isTotal ? 0 : level;
    level = from + step.amount;
    return { ...step, low: Math.min(from, level), high: Math.max(from, level) };
  });
  const lowest = Math.min(...bars.map(({ low }) => low));
  const span = Math.max(...bars.map(({ high }) => high)) - lowest || 1;
  return (
    <dl className={styles.list}>
      {bars.map(({ label, amount, isTotal, low, high }) => (
        <div key={label} className={styles.step} style={{ fontWeight: isTotal ? 600 : undefined }}>
          <dt>{label}</dt>
          <dd className={styles.value}>
            <span
              className={styles.bar}
              style={{
                marginLeft: `${(100 * (low - lowest)) / span}%`,
                width: `${(100 * (high - low)) / span}%`,
                backgroundColor: seriesColor(WATERFALL_COLORS[isTotal ? "total" : amount < 0 ? "fall" : "rise"], dark),
              }}
            />
            {formatWhole(amount)}
          </dd>
        </div>
      ))}
    </dl>
  );
}
