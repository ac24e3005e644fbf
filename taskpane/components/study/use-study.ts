import { useEffect, useRef, useState } from "react";
import { usePane, useText } from "../../context";
import { useShown } from "../../navigation";
import { messageOf, type Language } from "../../text";
import { workspaceStore } from "../../workspace/choices";
import { Job, type Stage } from "./job";
import { STUDY_TEXT } from "./text";

/** A pause in typing. */
const QUIET_MS = 250;

interface Outcome<Result> {
  /** The choices that it was run on. */
  readonly key: string;
  readonly job: Job;
  readonly runs: number;
  readonly result?: Result;
  readonly error?: string;
  readonly cellsChanged?: boolean;
}

export interface Study<Result> {
  readonly result?: Result;
  readonly error?: string;
  /** Set while the work runs. */
  readonly stage?: Stage;
  readonly isCancelled: boolean;
  /** Counts the runs that have ended. */
  readonly runs: number;
  /** The result no longer answers the choices, or the workbook's cells. */
  readonly isOutdated: boolean;
  run(): void;
  cancel(): void;
}

/**
 * Runs a view's work on its choices, with progress and cancelling, and knows when the result has gone out of date. An
 * `automatic` study runs again by itself. A hidden view does nothing until it is shown. Render a `StudyStatus` with it.
 */
export function useStudy<Chosen, Result>(
  choices: Chosen,
  work: (choices: Chosen, job: Job, language: Language) => Promise<Result>,
  automatic = false,
): Study<Result> {
  const { workbook, language } = usePane();
  const t = useText(STUDY_TEXT);
  const isShown = useShown();
  const [outcome, setOutcome] = useState<Outcome<Result>>();
  const [stage, setStage] = useState<Stage>();
  const [edits, setEdits] = useState(0);
  const editsAtStart = useRef(0);
  const current = useRef<Job>(undefined);
  const key = JSON.stringify([choices, language]);
  const isOutdated = !!outcome && (outcome.key !== key || !!outcome.cellsChanged);

  async function run() {
    current.current?.cancel();
    const job: Job = new Job(workbook, t, (next) => current.current === job && setStage(next));
    current.current = job;
    editsAtStart.current = edits;
    setStage({ label: t("reading") });
    job.samples = workspaceStore(workbook).state.choices?.samples ?? [];
    const ending = await work(choices, job, language).then(
      (result) => ({ result }),
      (error) => ({ error: messageOf(error) }),
    );
    if (current.current !== job) return;
    setOutcome((last) => ({ key, job, runs: (last?.runs ?? 0) + 1, ...(job.isCancelled ? {} : ending) }));
    setStage(undefined);
    current.current = undefined;
  }

  useEffect(() => workbook.onChange((change) => change === "cells" && setEdits((count) => count + 1)), [workbook]);
  useEffect(() => () => current.current?.cancel(), []);

  useEffect(() => {
    if (!outcome || outcome.cellsChanged || outcome.job.isCancelled) return;
    if (!isShown || current.current || edits === editsAtStart.current) return;
    const mark = () => setOutcome((last) => (last === outcome ? { ...last, cellsChanged: true } : last));
    // A failure may have been a range that could not be read, and that the edit has supplied.
    if (automatic && outcome.error) mark();
    else void outcome.job.isOutdated().then((changed) => changed && mark());
  }, [edits, outcome, isShown, automatic]);

  const isDue = automatic && isShown && (!outcome || isOutdated);
  useEffect(() => {
    if (!isDue) return;
    const timer = setTimeout(run, outcome ? QUIET_MS : 0);
    return () => clearTimeout(timer);
  }, [isDue, key, outcome]);

  return {
    result: outcome?.result,
    error: isOutdated && !automatic ? undefined : outcome?.error,
    stage,
    isCancelled: !stage && !!outcome?.job.isCancelled,
    runs: outcome?.runs ?? 0,
    isOutdated,
    run: () => void run(),
    cancel: () => current.current?.cancel(),
  };
}
