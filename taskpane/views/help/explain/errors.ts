import { editDistance } from "../../../../src/input/columns/words";
import { area, offset } from "../../../sheets/address";
import { isTaken } from "../../../sheets/names";
import { qualified } from "../../../sheets/namespace";
import { parseReference } from "../../../sheets/reference";
import { messageOf } from "../../../text";
import { cellWithin, isErrorText, isFailure, piecesOf, placeIn, readOn, resolveCall, run, type Inquiry } from "./calls";

export interface Diagnosis {
  readonly cause: string;
  readonly advice?: string;
}

/** The first error among the cells that the formula reads. With `kind`, only one of that kind. */
async function inherited(inquiry: Inquiry, words: readonly string[], kind = /./): Promise<Diagnosis | undefined> {
  const isSought = (value: unknown) => isErrorText(value) && kind.test(value);
  for (const word of words.filter(parseReference)) {
    const read = await readOn(inquiry, word).catch(() => undefined);
    const row = read?.values.findIndex((cells) => cells.some(isSought)) ?? -1;
    if (!read || row < 0) continue;
    const column = read.values[row].findIndex(isSought);
    const source = cellWithin(read.address, row, column);
    const { t } = inquiry;
    return {
      cause: t("inherited", { source, code: String(read.values[row][column]) }),
      advice: t("inheritedAdvice", { source }),
    };
  }
  return undefined;
}

const LONGEST_NAME = 40;
const PLAIN_WORDS = /^(TRUE|FALSE|[\d.]+(E\d*)?)$/i;

async function unknownName(inquiry: Inquiry, formula: string): Promise<Diagnosis> {
  const { workbook, catalogue, t } = inquiry;
  const { calls, words } = piecesOf(formula);
  const known = catalogue.functions.map(({ name }) => name);
  for (const { name } of calls.filter((call) => !catalogue.find(call.name))) {
    if (name.startsWith("_XLDUDF_")) return { cause: t("savedName"), advice: t("runCheck") };
    const ending = known.find((ours) => name.endsWith(`.${ours}`));
    const like = known
      .map((ours) => ({ name: ours, distance: editDistance(name.slice(0, LONGEST_NAME), ours) }))
      .reduce((best, each) => (each.distance < best.distance ? each : best));
    const family = known.some((ours) => ours.startsWith(`${name.split(".")[0]}.`)) && name.includes(".");
    if (ending || family || (like.distance <= 2 && like.name.length > 7)) {
      const meant = qualified(workbook.namespace, ending ?? like.name);
      return { cause: t("unknownFunction", { name }), advice: t("didYouMean", { name: meant }) };
    }
  }
  // LET and LAMBDA make names of their own.
  if (!calls.some(({ name }) => /(^|\.)(LET|LAMBDA)$/.test(name))) {
    const { names } = await workbook.takenNames();
    for (const word of words.filter((each) => !PLAIN_WORDS.test(each) && !/[[!]/.test(each) && !isTaken(each, names))) {
      const kind = parseReference(word)?.kind;
      if (kind && (kind !== "name" || (await readOn(inquiry, word).catch(() => undefined)))) continue;
      return { cause: t("unknownName", { name: word }), advice: t("unknownNameAdvice", { name: word }) };
    }
  }
  const passed = await inherited(inquiry, words, /NAME|NOMBRE/);
  if (passed) return passed;
  const ours = calls.find(({ name }) => catalogue.find(name));
  if (!ours || calls.some(({ name }) => !catalogue.find(name)))
    return { cause: t("otherName"), advice: t("otherNameAdvice") };
  const prefix = workbook.namespace && `${t("needsNamespace", { name: qualified(workbook.namespace, ours.name) })} `;
  return { cause: t("notRegistered", { name: ours.name }), advice: prefix + t("runCheck") };
}

async function blockedSpill(inquiry: Inquiry, text: string | undefined): Promise<Diagnosis> {
  const { catalogue, cell, t } = inquiry;
  const unknown = { cause: t("spill"), advice: t("spillAdvice") };
  const result =
    text &&
    (await resolveCall(inquiry, text)
      .then((call) => run(catalogue, call))
      .catch(() => undefined));
  if (!result) return unknown;
  const range = area(cell.address, result.length, result[0].length);
  const read = await readOn(inquiry, range).catch(() => undefined);
  const used = (read?.values ?? []).flatMap((cells, row) =>
    cells.flatMap((value, column) => (value !== "" && row + column > 0 ? [offset(cell.address, row, column)] : [])),
  );
  const cells = used.slice(0, 4).join(", ") + (used.length > 4 ? "…" : "");
  return { cause: t("spillNeeds", { range }), advice: used.length ? t("spillBlockers", { cells }) : unknown.advice };
}

const OTHER_ERRORS = { "#REF!": "reference", "#DIV/0!": "division", "#BUSY!": "busy", "#NUM!": "number" } as const;

/** Why the selected cell shows an error, and how to mend it. */
export async function diagnose(inquiry: Inquiry): Promise<Diagnosis> {
  const { catalogue, cell, t } = inquiry;
  const { code, message } = cell.error!;
  if (!cell.formula) return { cause: t("pastedError"), advice: t("pastedErrorAdvice") };
  if (code === "#NAME?") return unknownName(inquiry, cell.formula);
  const { calls, words } = piecesOf(cell.formula);
  const ours = calls.filter(({ name, text }) => text && catalogue.find(name));
  if (code === "#SPILL!")
    return (await inherited(inquiry, words, /SPILL|DESBORDAMIENTO/)) ?? blockedSpill(inquiry, ours[0]?.text);

  // A nested call fails first, and the outer one hides its message. A book's row fails alone, inside the result.
  let own: string | undefined;
  let obstacle: string | undefined;
  for (const { text } of ours) {
    try {
      const result = await run(catalogue, await resolveCall(inquiry, text));
      const place = await placeIn(inquiry, result);
      const failed = place && result[place[0]][place[1]];
      if (isFailure(failed)) own = failed.message;
    } catch (thrown) {
      if (isFailure(thrown)) own = thrown.message;
      else obstacle ??= messageOf(thrown);
    }
    if (own) break;
  }
  own ??= message;
  // An error cell elsewhere in a range is not the cause unless the function says that it met one.
  const passed = !own || /#[¡¿A-Z]/.test(own) ? await inherited(inquiry, words) : undefined;
  if (passed) return passed;
  if (own) return { cause: own, advice: /\b(row|fila) \d/.test(own) ? t("rowsCounted") : undefined };
  if (code === "#CALC!" && ours.length) return { cause: t("tooLarge"), advice: t("tooLargeAdvice") };
  if (code in OTHER_ERRORS) return { cause: t(OTHER_ERRORS[code as keyof typeof OTHER_ERRORS]) };
  if (obstacle) return { cause: t("noMessage"), advice: obstacle };
  return ours.length ? { cause: t("notFromUs"), advice: t("recalculate") } : { cause: t("foreignError") };
}
