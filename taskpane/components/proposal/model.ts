import { lookup } from "../../../src/input/choices";
import { aliasesOf, type OptionSpec } from "../../../src/input/options";
import type { Language, Translate } from "../../text";
import { settingOf } from "../../views/curve/model";
import { option, termEntry, type Option } from "../study/entries";
import type { Input, Job } from "../study/job";
import type { MarketChoices } from "../study/market";
import { column } from "../study/tables";
import type { PROPOSAL_TEXT } from "./text";

type Text = Translate<keyof typeof PROPOSAL_TEXT>;

/** What a hedge and an immunization both ask: what may be traded, and how much of it. */
export const PROPOSAL_DEFAULTS = {
  /** `terms`, `table`, or `figures` for durations per unit. */
  candidateKind: "terms",
  terms: "",
  /** A defined name. */
  candidateCurve: "",
  candidates: "",
  side: "",
  max: "",
  gross: "",
  lot: "",
  maxtrades: "",
  options: "",
};

export type ProposalChoices = typeof PROPOSAL_DEFAULTS & MarketChoices;

export async function readCandidates(choices: ProposalChoices, job: Job, t: Text, language: Language): Promise<Input> {
  if (choices.candidateKind !== "terms") return job.range(t("candidateTable"), choices.candidates);
  const terms = choices.terms.split(/[,;|]/).filter((term) => term.trim());
  if (terms.length === 0) throw new Error(t("termsNeeded"));
  return { cells: column(terms.map((term) => termEntry(term, language))) };
}

/** An option that names one of several ticked curves, as trades name it. With one curve there is no need. */
export async function curveOption(label: string, name: string, { curves }: MarketChoices, job: Job): Promise<Option[]> {
  if (curves.length < 2 || !curves.includes(name)) return [];
  return [{ label, entry: settingOf((await job.curves([name])).cells, "name") ?? name }];
}

const SIGNS: Readonly<Record<string, string>> = { receive: "positive", pay: "negative" };

export async function limitOptions(choices: ProposalChoices, job: Job): Promise<Option[]> {
  const { candidateKind, candidateCurve, side } = choices;
  return [
    ...(candidateKind === "terms" ? await curveOption("curve", candidateCurve, choices, job) : []),
    ...option("side", candidateKind === "figures" ? (SIGNS[side] ?? side) : side),
    ...(["max", "gross", "lot", "maxtrades"] as const).flatMap((name) => option(name, choices[name])),
  ];
}

/** The options that `spec` has, then the others. A report's simpler functions take only the first. */
export function splitOptions(options: readonly Option[], spec: OptionSpec): [Option[], Option[]] {
  const find = lookup(aliasesOf(spec));
  return [options.filter(({ label }) => find(label)), options.filter(({ label }) => !find(label))];
}
