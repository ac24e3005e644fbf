import { optionEntries } from "../../../../src/input/options";
import { keyOf } from "../../../../src/text/keys";
import { parseCall } from "../../../sheets/formula";
import { referenceIn } from "../../../sheets/reference";
import { messageOf } from "../../../text";
import type { ActiveCell } from "../../../workbook";
import { piecesOf, placeIn, resolveCall, run, type Inquiry, type ResolvedCall } from "./calls";
import { diagnose, type Diagnosis } from "./errors";
import { flowsBehind, withDefaultLabels, type Flows } from "./flows";
import { isOption } from "./listing";
import { sourceOf } from "./source";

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
  /** The formula has none of its own, and they are those whose results it takes. */
  readonly isIndirect?: boolean;
}

const MOST_CALLS = 4;
/** Functions whose result is the sum of their flows' values, less a bond's accrued interest. */
const SUMS = /^((SWAP|FRA|FX|XCCY|CAP|COLLAR|SWAPTION|BERMUDAN|CALLABLE)\.NPV|FX\.OPTION|BONDE?\.PRICE)$/;

const asksForSlope = ({ args }: ResolvedCall) =>
  optionEntries(args.options).some(
    ([key, [value]]) => isOption(keyOf(key), "measure") && /vega|delta/.test(keyOf(value)),
  );

async function explainCall(inquiry: Inquiry, name: string, text: string, isWhole: boolean): Promise<CallExplanation> {
  const { catalogue, t } = inquiry;
  let call: ResolvedCall | undefined;
  try {
    call = await resolveCall(inquiry, text);
    const result = await run(catalogue, call);
    const place = isWhole ? await placeIn(inquiry, result) : ([0, 0] as const);
    if (!place) return { name, call, warning: `${t("stale")} ${t("recalculate")}` };
    if (!isWhole && result.length > 1 && !/^(BOOK|SWAP\.(?!RATE)|XCCY|CDS\.VALUE)/.test(name)) return { name, call };
    const plain = withDefaultLabels(call);
    const flows = await flowsBehind(catalogue, plain, result, place);
    const value = result[place[0]][place[1]];
    const isSum =
      (SUMS.test(name) && !asksForSlope(call)) ||
      (flows?.note === "oneTrade" && name !== "BOOK.CONTRIBUTIONS" && place[1] === 1) ||
      ((name === "BOOK.TOTAL" || name === "CDS.VALUE") && place[0] === 0 && place[1] === 1);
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

/** A formula with none of our functions is explained by the calls whose results it takes, through so many cells. */
const MOST_LINKS = 4;

async function callsBehind(inquiry: Inquiry, seen = new Set<string>(), links = MOST_LINKS): Promise<CallExplanation[]> {
  const { cell, workbook, catalogue } = inquiry;
  for (const word of links > 0 ? piecesOf(cell.formula ?? "").words : []) {
    const reference = referenceIn(cell.sheet, word);
    const read = reference && (await workbook.readEntries(reference).catch(() => undefined));
    const source = read && (await sourceOf(workbook, read));
    if (!source || seen.has(source.formula)) continue;
    seen.add(source.formula);
    const behind = { ...inquiry, cell: { ...cell, ...source } };
    const name = parseCall(source.formula)?.name ?? "";
    const calls = catalogue.find(name)
      ? [await explainCall(behind, name, source.formula, false)]
      : await callsBehind(behind, seen, links - 1);
    if (calls.length > 0) return calls;
  }
  return [];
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
  if (outermost.length === 0) return { cell, calls: await callsBehind(inquiry), isIndirect: true };
  const isWhole = outermost.length === 1 && parseCall(formula)?.name === outermost[0].name;
  const calls: CallExplanation[] = [];
  for (const { name, text } of outermost.slice(0, MOST_CALLS))
    calls.push(await explainCall(inquiry, name, text, isWhole));
  return { cell, calls };
}
