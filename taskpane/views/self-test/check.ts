import type { HostFacts } from "../../probes";
import type { Translate } from "../../text";
import type { Workbook } from "../../workbook";
import type { Catalogue } from "../help/catalogue";
import type { FINDING_TEXT } from "./findings-text";

/** The gravest first. */
export const VERDICTS = ["failed", "warning", "skipped", "passed"] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface Finding {
  readonly verdict: Verdict;
  /** It goes into the report, so it may quote only the scratch sheet. */
  readonly text: string;
  /** What to do, in order. */
  readonly fixes: readonly string[];
  /** The host's own words, which may name the user's sheets. The pane shows them, and the report does not. */
  readonly cause?: string;
}

/** What every check works with. */
export interface Trial {
  readonly workbook: Workbook;
  readonly catalogue: Catalogue;
  readonly facts: HostFacts;
  readonly t: Translate<keyof typeof FINDING_TEXT>;
  readonly signal: AbortSignal;
}

export type Check = (trial: Trial) => Promise<Finding>;

const findingOf =
  (verdict: Verdict) =>
  (text: string, ...fixes: string[]): Finding => ({ verdict, text, fixes });

export const passed = findingOf("passed");
export const warning = findingOf("warning");
export const failed = findingOf("failed");
export const skipped = findingOf("skipped");
