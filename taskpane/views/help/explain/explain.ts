import { parseCall } from "../../../sheets/formula";
import { messageOf } from "../../../text";
import type { ActiveCell } from "../../../workbook";
import { piecesOf, placeIn, resolveCall, run, type Inquiry, type ResolvedCall } from "./calls";
import { diagnose, type Diagnosis } from "./errors";
import { flowsBehind, type Flows } from "./flows";

export interface CallExplanation {
  readonly name: string;
  readonly call?: ResolvedCall;
  readonly flows?: Flows;
  /** Whether the flows add up to the value in the cell. */
  readonly agrees?: boolean;
  readonly warning?: string;
}

export interface Explanation {
  readonly cell: ActiveCell;
  readonly diagnosis?: Diagnosis;
  /** Our outermost calls in the formula. */
  readonly calls: readonly CallExplanation[];
}

const MOST_CALLS = 4;
/** Functions whose result is the sum of their flows' values, less a bond's accrued interest. */
const SUMS = /^((SWAP|FRA|FX|XCCY|CAP|COLLAR|SWAPTION)\.NPV|BONDE?\.PRICE)$/;

async function explainCall(inquiry: Inquiry, name: string, text: string, isWhole: boolean): Promise<CallExplanation> {
  const { catalogue, t } = inquiry;
  let call: ResolvedCall | undefined;
  try {
    call = await resolveCall(inquiry, text);
    const result = await run(catalogue, call);
    const place = isWhole ? await placeIn(inquiry, result) : ([0, 0] as const);
    if (!place) return { name, call, warning: `${t("stale")} ${t("recalculate")}` };
    if (!isWhole && result.length > 1 && !/^(BOOK|SWAP\.(?!RATE)|XCCY)/.test(name)) return { name, call };
    const flows = await flowsBehind(catalogue, call, result, place);
    const value = result[place[0]][place[1]];
    const isSum = SUMS.test(name) || (name === "BOOK.NPV" && place[1] === 1) || result[place[0]][0] === "npv";
    if (!flows || !isSum || typeof value !== "number") return { name, call, flows };
    const agrees =
      Math.abs(flows.total - (flows.accrued ?? 0) - value) <= 1e-5 + 1e-9 * Math.abs(value) + roundingIn(flows);
    return agrees ? { name, call, flows, agrees: isWhole } : { name, call, warning: t("disagrees") };
  } catch (error) {
    return { name, call, warning: t("noFlows", { cause: messageOf(error) }) };
  }
}

/** Large flows may cancel to a small value. */
function roundingIn({ rows, column }: Flows): number {
  const at = rows[0].indexOf(column);
  return 1e-12 * rows.slice(1).reduce((total, row) => total + Math.abs(Number(row[at])), 0);
}

export async function explain(inquiry: Inquiry): Promise<Explanation> {
  const { cell, catalogue } = inquiry;
  const formula = cell.formula ?? "";
  const ours = piecesOf(formula).calls.filter(({ name, text }) => text && catalogue.find(name));
  const outermost = ours.filter(
    ({ start }) => !ours.some((other) => other.start < start && start < other.start + other.text.length),
  );
  if (cell.error)
    return { cell, diagnosis: await diagnose(inquiry), calls: outermost.slice(0, 1).map(({ name }) => ({ name })) };
  const isWhole = outermost.length === 1 && parseCall(formula)?.name === outermost[0].name;
  const calls: CallExplanation[] = [];
  for (const { name, text } of outermost.slice(0, MOST_CALLS))
    calls.push(await explainCall(inquiry, name, text, isWhole));
  return { cell, calls };
}
