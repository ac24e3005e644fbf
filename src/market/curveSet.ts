import { fail, shown } from "../messages";
import { keyOf } from "../text/keys";
import { conventionsKey } from "./conventions";
import { checkSameDate, Curve, PARENT_ROLES, type CurveSpec, type Parents } from "./curve";

export const MAX_CURVES = 20;

/** Far above what a table loses in Excel's 15 digits, and far below any change in a quote. */
const SAME_FIGURE = 1e-10;

function haveSamePillars(first: Curve, second: Curve): boolean {
  const others = second.solution.pillars;
  const isNear = (one = 0, other = 0) => Math.abs(one - other) <= SAME_FIGURE;
  return (
    first.solution.pillars.length === others.length &&
    first.solution.pillars.every(
      ({ date, quote }, i) =>
        date === others[i].date &&
        isNear(quote, others[i].quote) &&
        isNear(first.discount(date), second.discount(date)),
    )
  );
}

function settingsKey({ name, date, source, interpolation, timeBasis, compounding, spreadLeg, conventions }: CurveSpec) {
  return JSON.stringify([
    keyOf(name),
    date,
    source,
    interpolation,
    timeBasis.name,
    compounding,
    spreadLeg,
    conventionsKey(conventions),
  ]);
}

/** True of two readings of one table, even if one was pasted as values. */
export function isSameCurve(first: Curve, second: Curve): boolean {
  if (first === second) return true;
  const haveSameParent = (role: keyof Parents) => {
    const one = first.spec.parents[role];
    const other = second.spec.parents[role];
    return one && other ? isSameCurve(one, other) : one === other;
  };
  return (
    settingsKey(first.spec) === settingsKey(second.spec) &&
    haveSamePillars(first, second) &&
    PARENT_ROLES.every(haveSameParent)
  );
}

/** The curve and all that it was built on. */
export function withParents(curve: Curve): Curve[] {
  return [curve, ...Object.values(curve.spec.parents).flatMap(withParents)];
}

export function parentsIn(curve: Curve, map: (parent: Curve) => Curve): Parents {
  return Object.fromEntries(Object.entries(curve.spec.parents).map(([role, parent]) => [role, map(parent)]));
}

/** Curves of one date, each under a name of its own. */
export interface CurveSet {
  /** With the curves that they were built on, each once. A parent is itself one of these. */
  readonly curves: readonly Curve[];
  /** Where a single curve was given: the one that a trade takes if it names none. */
  readonly main?: Curve;
}

/** Each distinct curve with its name: the given ones, then their parents. */
function namesOf(given: readonly Curve[], namesakes: "refuse" | "number") {
  const names = new Map<Curve, string>();
  const isKnown = (curve: Curve) => [...names.keys()].some((known) => isSameCurve(known, curve));
  const holderOf = (name: string) => [...names].find(([, taken]) => keyOf(taken) === keyOf(name))?.[0];
  const refuse = (name: string) => fail("curveNameTwice", { name: shown(name) });
  const name = (curve: Curve, chosen: string) => (holderOf(chosen) ? refuse(chosen) : names.set(curve, chosen));
  for (const curve of given) {
    if (isKnown(curve)) continue;
    const own = curve.spec.name;
    name(curve, holderOf(own) && namesakes === "number" ? `${own} ${names.size + 1}` : own);
    checkSameDate(given[0], curve);
  }
  const givenCount = names.size;
  for (const [child, childName] of names) {
    for (const [role, parent] of Object.entries(child.spec.parents)) {
      if (isKnown(parent)) continue;
      const holder = holderOf(parent.spec.name);
      // A curve may share its name with one that it was built on, which then goes by its role.
      const isItsParent = holder && withParents(holder).some((curve) => isSameCurve(curve, parent));
      const goesByRole = isItsParent || (holder && namesakes === "number");
      name(parent, goesByRole ? `${childName} ${role}` : parent.spec.name);
    }
  }
  if (names.size > MAX_CURVES) fail("tooManyCurves", { count: names.size, limit: MAX_CURVES });
  return { names, givenCount };
}

/** `memberFor` finds the curve of the set that stands for a given one. */
export function curveSetOf(
  given: readonly Curve[],
  namesakes: "refuse" | "number" = "refuse",
): CurveSet & { memberFor(curve: Curve): Curve } {
  const { names, givenCount } = namesOf(given, namesakes);
  const members = new Map<Curve, Curve>();
  const memberFor = (curve: Curve): Curve => {
    const [known, name] = [...names].find(([each]) => isSameCurve(each, curve))!;
    if (!members.has(known)) {
      const parents = parentsIn(known, memberFor);
      const isUnchanged =
        name === known.spec.name && PARENT_ROLES.every((role) => parents[role] === known.spec.parents[role]);
      members.set(known, isUnchanged ? known : new Curve({ ...known.spec, name, parents }, known.solution));
    }
    return members.get(known)!;
  };
  const curves = [...names.keys()].map(memberFor);
  return { curves, main: givenCount === 1 ? curves[0] : undefined, memberFor };
}
