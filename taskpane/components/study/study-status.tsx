import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { useText } from "../../context";
import { Hint, Pinned } from "../layout";
import { ErrorBar, Notice } from "../notice";
import { STUDY_TEXT } from "./text";
import type { Study } from "./use-study";

/** Quicker work would only flash its bar. */
const PATIENCE_MS = 300;

const useStyles = makeStyles({
  start: { scrollMarginTop: tokens.spacingVerticalM },
  progress: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
  },
  results: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalL },
});

function useLasting(isOn: boolean): boolean {
  const [hasLasted, setLasted] = useState(false);
  useEffect(() => {
    const timer = isOn ? setTimeout(() => setLasted(true), PATIENCE_MS) : undefined;
    return () => {
      clearTimeout(timer);
      setLasted(false);
    };
  }, [isOn]);
  return isOn && hasLasted;
}

/** The button that starts a study, if it is not automatic, with its progress and whatever stopped it. */
export function StudyStatus({ study, label }: { study: Study<unknown>; label?: string }) {
  const styles = useStyles();
  const t = useText(STUDY_TEXT);
  const { stage } = study;
  const isLong = useLasting(!!stage);
  const button = useRef<HTMLButtonElement>(null);
  // What follows the button is often below the pane's edge.
  useEffect(() => {
    if (label && (isLong || study.runs > 0) && document.activeElement === button.current)
      button.current!.scrollIntoView({ block: "start" });
  }, [label, isLong, study.runs]);
  return (
    <>
      {(label || study.isCancelled) && (
        <Button
          ref={button}
          className={styles.start}
          appearance="primary"
          disabledFocusable={!!stage}
          onClick={study.run}
        >
          {label ?? t("again")}
        </Button>
      )}
      {stage && isLong && (
        <div className={styles.progress}>
          <div>
            <Hint>{stage.label}</Hint>
            <ProgressBar value={stage.share} thickness="large" aria-label={stage.label} />
          </div>
          <Button size="small" onClick={study.cancel}>
            {t("cancel")}
          </Button>
        </div>
      )}
      {study.isCancelled && <Notice intent="warning">{t("cancelled")}</Notice>}
      <Pinned>{!stage && <ErrorBar message={study.error} />}</Pinned>
      {label && !stage && study.isOutdated && !!study.result && <Notice intent="warning">{t("outdated")}</Notice>}
    </>
  );
}

/** Results fade while they are out of date. */
export function StudyResults<Result>(props: { study: Study<Result>; children: (result: Result) => ReactNode }) {
  const styles = useStyles();
  const { result, isOutdated, stage } = props.study;
  if (result === undefined) return null;
  return (
    <div
      className={styles.results}
      style={isOutdated ? { opacity: 0.55 } : undefined}
      aria-busy={!!stage || isOutdated}
    >
      {props.children(result)}
    </div>
  );
}
