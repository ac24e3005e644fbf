import { EXAMPLES } from "../../../../functions/help/examples";
import type { Example, Input } from "../../../../functions/help/examples/example";
import { pause } from "../../../../functions/support/pause";
import { cellsOf } from "../../help/reference/sheet";
import { failed, passed, type Check } from "../check";
import type { Layout, Placed } from "../layout";
import { describe, Scratch } from "../scratch";

const MOST_NAMED = 8;

/** An input that several examples share is placed once. */
async function placeExamples(layout: Layout): Promise<void> {
  const shared = new Map<Input, Placed>();

  async function placeInput(input: NonNullable<Input>): Promise<Placed> {
    const isCall = typeof input === "object" && "args" in input;
    if (!shared.has(input)) shared.set(input, isCall ? await placeCall(input.name, input) : layout.put(cellsOf(input)));
    return shared.get(input)!;
  }

  async function placeCall(name: string, example: Example): Promise<Placed> {
    const args: (Placed | null)[] = [];
    for (const input of example.args) args.push(input === null ? null : await placeInput(input));
    await pause();
    return layout.call(name, ...args);
  }

  for (const [name, example] of Object.entries(EXAMPLES)) await placeCall(name, example);
}

export const checkExamples: Check = async (trial) => {
  const { t } = trial;
  const scratch = await Scratch.create(trial);
  await placeExamples(scratch);
  const differences = await scratch.inserted(async () => scratch.besidesRounding(await scratch.differences()));
  const total = Object.keys(EXAMPLES).length;
  if (differences.length === 0) return passed(t("examplesAgree", { total }));

  const functions = [...new Set(differences.map(({ placed }) => placed.label).filter(Boolean))];
  const names = functions.slice(0, MOST_NAMED).join(", ") + (functions.length > MOST_NAMED ? "…" : "");
  const text = `${t("examplesDiffer", { count: functions.length, total, names })} ${describe(differences[0], trial)}`;
  const isUnknown = /^#(NAME|¿NOMBRE)/.test(String(differences[0].shown));
  return isUnknown ? failed(text, t("staleList"), t("clearCache")) : failed(text, t("examplesFix"), t("sendReport"));
};
