import { MODELS } from "../curves/models/models";
import { padded, type Table, type Value } from "../input/cells";
import { compoundingLabel, rateBasisOf } from "../input/conventions";
import { checksum, CURVE_FORMAT, formatOf, PARENT_MARKER, PILLAR_HEADER } from "../input/curves/curveFormat";
import { forwardRate, PARENT_ROLES, zeroRate, type Curve } from "../market/curve";
import { iso } from "../time/day";
import { termLabel } from "../time/term";
import { boundNote } from "./fits";

function settingsOf({ spec, solution: { fit, pillars } }: Curve): [string, Value][] {
  const { conventions: c, parents } = spec;
  const settings: [string, Value | undefined][] = [
    ["date", spec.date],
    ["market", c.market],
    ["currency", c.currency],
    ["source", spec.source],
    ["interpolation", spec.interpolation],
    ["time basis", spec.timeBasis.name],
    ["compounding", spec.compounding && compoundingLabel(spec.compounding)],
    ["spread leg", spec.spreadLeg],
    ["calendar", c.calendar.name],
    ["holidays", c.calendar.extraHolidays.map(iso).join(", ") || undefined],
    ["spot", c.spot],
    ["roll", c.roll],
    ["stub", c.stub],
    ["end of month", c.endOfMonth ? "yes" : "no"],
    ["fixed frequency", termLabel(c.fixedFrequency)],
    ["float frequency", termLabel(c.floatFrequency)],
    ["fixed daycount", c.fixedDayCount.name],
    ["float daycount", c.floatDayCount.name],
    ["index daycount", c.indexDayCount.name],
    ["payment lag", c.paymentLag],
    ["floating", c.floating],
    ["fixing lag", c.fixingLag],
    ...(fit ? MODELS[fit.model].order.map((name): [string, Value] => [name, fit.parameters[name]]) : []),
    ["parents", Object.keys(parents).length || undefined],
    ["pillars", pillars.length],
  ];
  return settings.filter((setting): setting is [string, Value] => setting[1] !== undefined);
}

/** The zero rate and the forward from the pillar before are simple ACT/360, and only for reading. */
function pillarRows(curve: Curve): Value[][] {
  const basis = rateBasisOf({});
  return curve.solution.pillars.map(({ label, quote, date }, i, pillars) => {
    const forward = forwardRate(curve, pillars[i - 1]?.date ?? curve.date, date, basis);
    return [
      quote === undefined ? `${label} filled` : label,
      quote ?? "",
      date,
      curve.discount(date),
      zeroRate(curve, date, basis),
      forward,
    ];
  });
}

function section(curve: Curve, notes: readonly string[]): Value[][] {
  const settings = settingsOf(curve);
  const pillars = pillarRows(curve);
  const check = checksum([...settings.map(([, value]) => value), ...pillars.flatMap((row) => row.slice(0, 4))]);
  const note = [...notes, boundNote(curve.solution.fit?.atBound ?? [])].filter(Boolean).join(" ");
  return [
    ["name", curve.spec.name],
    ...settings,
    ["check", `sum ${check.toFixed(11)}`],
    ...(note ? [["note", note]] : []),
    PILLAR_HEADER,
    ...pillars,
    ...PARENT_ROLES.flatMap((role) => {
      const parent = curve.spec.parents[role];
      return parent ? [[PARENT_MARKER, role], ...section(parent, [])] : [];
    }),
  ];
}

/** A table that says everything about the curve, with the curves that it was built on below it. */
export function writeCurve(curve: Curve, notes: readonly string[] = []): Table {
  return padded([[`${CURVE_FORMAT.marker} ${formatOf(curve)}`], ...section(curve, notes)], PILLAR_HEADER.length);
}
