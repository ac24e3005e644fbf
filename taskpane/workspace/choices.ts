import { ChoiceStore, choiceStore, type ChoiceFormat } from "../components/study/choice-store";
import { MARKET_DEFAULTS } from "../components/study/market";
import type { Workbook } from "../workbook";
import { namedCurves } from "./named-curves";

/** What is chosen once, for all views. */
const DEFAULTS = {
  trades: "",
  ...MARKET_DEFAULTS,
  /** The quotes of each date, for VaR and hedge accounting. */
  history: "",
  /** The curves of each earlier date, for a close. */
  archive: "",
  /** Each counterparty's credit, for a close. */
  credit: "",
  /** Names that the pane defined, and extends over rows that are added under them. */
  growing: [] as readonly string[],
  /** Names that hold made-up data. */
  samples: [] as readonly string[],
};

export type Workspace = typeof DEFAULTS;

export const WORKSPACE: ChoiceFormat<Workspace> = { key: "permuta.workspace", defaults: DEFAULTS };

export const workspaceStore = (workbook: Workbook): ChoiceStore<Workspace> => choiceStore(workbook, WORKSPACE);

export async function currentWorkspace(workbook: Workbook): Promise<Workspace> {
  const store = workspaceStore(workbook);
  await store.settled();
  return store.state.choices!;
}

export type TableChoice = "trades" | "fixings" | "schedules" | "history" | "exchangeRates" | "archive" | "credit";

const TABLES: readonly TableChoice[] = [
  "trades",
  "fixings",
  "schedules",
  "history",
  "exchangeRates",
  "archive",
  "credit",
];

/** Makes a new table the workbook's own, unless the user already has one. */
export async function adoptTable(workbook: Workbook, choice: TableChoice, name: string): Promise<boolean> {
  const { samples, [choice]: before } = await currentWorkspace(workbook);
  if (before && !samples.includes(before)) return false;
  await workspaceStore(workbook).update({ [choice]: name, ...(choice === "trades" && { columns: "" }) });
  return true;
}

/** A new curve takes the place of any that trades know by the same name. Nothing made up stays beside it. */
export async function adoptCurve(workbook: Workbook, name: string): Promise<void> {
  const workspace = await currentWorkspace(workbook);
  const { samples } = workspace;
  const named = await namedCurves(workbook);
  const added = named.find((curve) => curve.name === name);
  if (!added) return;
  const own = named.filter(
    (curve) => curve !== added && workspace.curves.includes(curve.name) && !samples.includes(curve.name),
  );
  // One of an earlier date, such as an opening curve, is not the day's.
  if (own.some(({ date }) => date! > added.date!)) return;
  const kept = own.filter(({ bookName }) => bookName !== added.bookName).map((curve) => curve.name);
  const cleared = TABLES.filter((choice) => samples.includes(workspace[choice])).map((choice) => [choice, ""]);
  await workspaceStore(workbook).update({ ...Object.fromEntries(cleared), curves: [...kept, name] });
}

/** A workbook that has made no choice starts from that of its Risk view, or else from its latest curves. */
export async function startWorkspace(workbook: Workbook, earlier: Partial<Workspace>): Promise<void> {
  const workspace = await currentWorkspace(workbook);
  if (workspace.trades || workspace.curves.length > 0 || workspace.curveRange) return;
  if (earlier.trades && !workspace.samples.includes(earlier.trades)) return workspaceStore(workbook).update(earlier);
  const named = (await namedCurves(workbook)).filter(
    ({ name, date }) => date !== undefined && !workspace.samples.includes(name),
  );
  const latest = named.filter(({ date }) => date === Math.max(...named.map((curve) => curve.date!)));
  const curves = latest
    .filter((curve) => latest.find(({ bookName }) => bookName === curve.bookName) === curve)
    .map(({ name }) => name);
  // A sample may have been inserted meanwhile.
  if (curves.length > 0 && (await currentWorkspace(workbook)).curves.length === 0)
    await workspaceStore(workbook).update({ curves });
}
