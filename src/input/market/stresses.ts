import { clamp } from "../../math/arrays";
import { shiftDecimal } from "../../math/shiftDecimal";
import { linear } from "../../math/splines";
import { fail, say, shown, within } from "../../messages";
import { exchangeFactors, moverOf, quoteFactors, type Factor } from "../../risk/factors";
import type { NamedCurve } from "../../risk/marketSet";
import { standardStresses, twist } from "../../risk/stress";
import type { FactorMove, RiskModel } from "../../risk/valueAtRisk";
import { keyOf } from "../../text/keys";
import { ACT_365 } from "../../time/dayCount";
import { isEmpty, isOmitted, readEach, type Cell, type Cells } from "../cells";
import { lookup } from "../choices";
import { headerName, readGrid } from "../grid";
import { readFigure, readRate } from "../numbers";
import { list, refuseWith, type Options } from "../options";
import { headerScale } from "../rateColumn";
import { endOn, quoteFinder, readHeading } from "./factorHeaders";
import { findCurve, type BookMarket } from "./market";

export const MAX_STRESSES = 1000;
/** A bare move this large is more likely in percent or in basis points. */
const LARGEST_BARE_MOVE = 0.2;
const FX_STRESS = 0.1;

const readSizes = list((cells) => readEach(cells, readRate), /[|,]/);
export const STRESS_OPTIONS = { shifts: readSizes, twists: readSizes };

const findShape = lookup({ parallel: "paralelo shift desplazamiento", twist: "giro pendiente" });

/** The changes that a row's cells ask for, one for each factor. */
type Effect = (row: readonly Cell[]) => (factor: Factor) => number;

const yearsTo = (factor: Factor & { kind: "rate" }) => ACT_365.fraction(factor.on.curve.date, factor.pillar);

/** A basis is a spread between curves, and moves only where a column names its curve. */
const isOutright = ({ curve }: NamedCurve) => curve.spec.source !== "basis";

function moveReader(header: string, position: number, largest: number) {
  const places = headerScale(header);
  return (row: readonly Cell[]) =>
    within(header, () => {
      if (isEmpty(row[position])) return 0;
      const { value, isScaled } = readFigure(row[position]);
      if (isScaled || places) return isScaled ? value : shiftDecimal(value, places!);
      return Math.abs(value) <= largest ? value : fail("moveScale", { value: shown(value) });
    });
}

function effectsOf(header: readonly string[], market: BookMarket): Effect[] {
  const effects: Effect[] = [];
  const nodes = new Map<NamedCurve, { day: number; read: (row: readonly Cell[]) => number }[]>();
  const finders = new Map(market.curves.map((named) => [named, quoteFinder(named)]));
  header.forEach((text, position) => {
    if (position === 0 || !text) return;
    const heading = readHeading(market, text);
    const shape = findShape(headerName(text));
    const whole = findCurve(market, headerName(text));
    const read = moveReader(text, position, heading?.kind === "fx" ? 1 : LARGEST_BARE_MOVE);
    if (heading?.kind === "fx") {
      const change = (move: number) => heading.factor.level * (heading.isInverse ? 1 / (1 + move) - 1 : move);
      effects.push((row) => (factor) => (factor.term === heading.factor.term ? change(read(row)) : 0));
    } else if (heading) {
      for (const on of heading.on ? [heading.on] : market.curves.filter(isOutright)) {
        const day = finders.get(on)!(heading)?.pillar ?? (heading.term && endOn(on.curve, heading.term));
        if (nodes.get(on)?.some((node) => node.day === day)) fail("columnTwice", { name: text });
        if (day)
          nodes.set(
            on,
            [...(nodes.get(on) ?? []), { day, read }].sort((a, b) => a.day - b.day),
          );
      }
    } else if (shape || whole) {
      effects.push((row) => {
        const size = read(row);
        const shift = shape === "twist" ? twist(size).shift : () => size;
        return (factor) =>
          factor.kind === "rate" && (shape ? isOutright(factor.on) : factor.on === whole) ? shift(yearsTo(factor)) : 0;
      });
    } else fail("stressColumn", { value: shown(text) });
  });
  for (const [on, points] of nodes) {
    const days = points.map(({ day }) => day);
    effects.push((row) => {
      const { value } = linear(
        days,
        points.map(({ read }) => read(row)),
      );
      return (factor) =>
        factor.kind === "rate" && factor.on === on ? value(clamp(factor.pillar, days[0], days[days.length - 1])) : 0;
    });
  }
  return effects;
}

function standardMoves(factors: readonly Factor[], { shifts, twists }: Options<typeof STRESS_OPTIONS>): FactorMove[] {
  const rates = standardStresses(shifts, twists).map(({ name, shift }) => ({
    label: name,
    changes: factors.map((factor) => (factor.kind === "rate" && isOutright(factor.on) ? shift(yearsTo(factor)) : 0)),
  }));
  const exchange = factors
    .filter(({ kind }) => kind === "fx")
    .flatMap((pair) =>
      [-FX_STRESS, FX_STRESS].map((size) => ({
        label: `${pair.term} ${size > 0 ? "+" : ""}${100 * size}%`,
        changes: factors.map((factor) => (factor === pair ? size * pair.level : 0)),
      })),
    );
  return [...rates, ...exchange];
}

/** Moves in the curves' quotes and in exchange rates: the standard ones, or a row for each of the user's. Columns add up. */
export function readStresses(cells: Cells, market: BookMarket, options: Options<typeof STRESS_OPTIONS>): RiskModel {
  const factors = [...market.curves.flatMap(quoteFactors), ...exchangeFactors(market)];
  const model = { factors, move: moverOf(market, factors, "hold") };
  if (isOmitted(cells)) return { ...model, moves: standardMoves(factors, options) };
  refuseWith(options, ["shifts", "twists"], "scenarios");
  return within("scenarios", () => {
    const { header, body, rows } = readGrid(cells, MAX_STRESSES, true);
    if (!["scenario", "escenario", "name", "nombre", ""].includes(keyOf(header![0])))
      fail("missingColumn", { name: "scenario" });
    const effects = effectsOf(header!, market);
    const moves = body.map((row, i) =>
      within(rows[i], () => {
        const parts = effects.map((effect) => effect(row));
        const label = row[0] ? String(row[0]) : say("row", { row: rows[i] });
        return { label, changes: factors.map((factor) => parts.reduce((total, part) => total + part(factor), 0)) };
      }),
    );
    return { ...model, moves };
  });
}
