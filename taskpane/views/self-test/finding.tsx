import { Badge, Link, makeStyles, tokens } from "@fluentui/react-components";
import { Hint } from "../../components/layout";
import { useText } from "../../context";
import type { Finding } from "./check";
import type { Subject } from "./run";
import { SELF_TEST_TEXT } from "./text";

const COLORS = { passed: "success", warning: "warning", failed: "danger", skipped: "informative" } as const;

const useStyles = makeStyles({
  finding: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalXXS,
    paddingBlock: tokens.spacingVerticalS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    "& ol": { margin: 0, paddingInlineStart: "1.4em" },
  },
  heading: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalS, "& > strong": { flexGrow: 1 } },
  unshrunk: { flexShrink: 0, fontSize: tokens.fontSizeBase200 },
});

interface FindingProps {
  readonly subject: Subject;
  readonly finding: Finding;
  /** Runs this check alone, as after a fix. */
  readonly onRepeat?: () => void;
}

export function FindingItem({ subject, finding: { verdict, text, cause, fixes }, onRepeat }: FindingProps) {
  const styles = useStyles();
  const t = useText(SELF_TEST_TEXT);
  return (
    <li className={styles.finding} aria-label={t(subject)}>
      <div className={styles.heading}>
        <strong>{t(subject)}</strong>
        {onRepeat && (
          <Link className={styles.unshrunk} aria-label={`${t("repeat")}: ${t(subject)}`} onClick={onRepeat}>
            {t("repeat")}
          </Link>
        )}
        <Badge
          className={styles.unshrunk}
          appearance={verdict === "failed" || verdict === "warning" ? "filled" : "tint"}
          color={COLORS[verdict]}
        >
          {t(verdict)}
        </Badge>
      </div>
      {verdict === "passed" || verdict === "skipped" ? <Hint>{text}</Hint> : <div>{text}</div>}
      {cause && <div>{cause}</div>}
      {fixes.length > 0 && (
        <ol>
          {fixes.map((fix) => (
            <li key={fix}>{fix}</li>
          ))}
        </ol>
      )}
    </li>
  );
}
