import { almImmunize, almMatch, almReport, almSurplus } from "../../../functions/alm";
import { LIABILITY_OPTIONS } from "../../../src/input/hedging/flows";
import {
  curveOption,
  limitOptions,
  PROPOSAL_DEFAULTS,
  readCandidates,
  splitOptions,
} from "../../components/proposal/model";
import type { ChoiceFormat } from "../../components/study/choice-store";
import { option, optionCells, optionsIn, type Option } from "../../components/study/entries";
import type { Input, Job } from "../../components/study/job";
import { MARKET_DEFAULTS, readMarket } from "../../components/study/market";
import type { Table } from "../../components/study/tables";
import { translator, type Language, type Translate } from "../../text";
import { IMMUNIZE_TEXT } from "./text";

const DEFAULTS = {
  /** `range`, or `typed` for the three figures below. */
  liabilityKind: "range",
  liability: "",
  value: "",
  duration: "",
  convexity: "",
  assets: "",
  ...MARKET_DEFAULTS,
  /** A defined name. */
  liabilityCurve: "",
  ...PROPOSAL_DEFAULTS,
  target: "duration",
  share: "100%",
};

export type ImmunizeChoices = typeof DEFAULTS;
export const IMMUNIZE_CHOICES: ChoiceFormat<ImmunizeChoices> = { key: "permuta.immunize", defaults: DEFAULTS };

/** Their labels are names that the functions know, in either language. */
function typedFigures(choices: ImmunizeChoices, t: Translate<keyof typeof IMMUNIZE_TEXT>): Option[] {
  if (!choices.value.trim() || !choices.duration.trim()) throw new Error(t("figuresNeeded"));
  return (["value", "duration", "convexity"] as const).flatMap((name) => option(t(name), choices[name]));
}

export async function immunize(choices: ImmunizeChoices, job: Job, language: Language) {
  const t = translator(IMMUNIZE_TEXT, language);
  const figures = choices.liabilityKind === "typed" ? typedFigures(choices, t) : [];
  const liability: Input = figures.length
    ? { cells: optionCells(figures)! }
    : await job.range(t("liability"), choices.liability);
  const assets = await job.optionalRange(t("assets"), choices.assets);
  const candidates = await readCandidates(choices, job, t, language);
  const market = choices.candidateKind === "figures" ? undefined : await readMarket(choices, job, t);
  const [ofLiability, others] = splitOptions(optionsIn(choices.options), LIABILITY_OPTIONS);
  const reportOptions = [
    ...(market?.options ?? []),
    ...(market && !figures.length ? await curveOption("liabilitycurve", choices.liabilityCurve, choices, job) : []),
    ...option("share", choices.share),
    ...ofLiability,
  ];
  const options = [
    ...reportOptions,
    ...option("target", choices.target),
    ...(await limitOptions(choices, job)),
    ...others,
  ];

  const [owed, held] = [liability.cells, assets?.cells ?? [[""]]];
  const [curves, fixings] = [market?.curves.cells, market?.fixings.cells];
  const schedules = market?.schedules?.cells;
  const proposed: Table = await job.step(t("solving"), (run) =>
    curves
      ? almImmunize(owed, held, candidates.cells, curves, fixings, optionCells(options), schedules, run)
      : almMatch(owed, held, candidates.cells, optionCells(options), run),
  );
  const measure = (calculate: typeof almReport): Promise<Table> =>
    job.step(t("revaluing"), (run) =>
      calculate(owed, held, proposed, curves, fixings, optionCells(reportOptions), schedules, run),
    );
  const [report, surplus] = [await measure(almReport), await measure(almSurplus)];
  return { liability, figures, assets, candidates, market, options, reportOptions, proposed, report, surplus };
}

export type Immunization = Awaited<ReturnType<typeof immunize>>;
