import { refuseWith } from "../../checks/conflicts";
import { pairName } from "../../market/exchangeRates";
import type { Market } from "../../market/market";
import type { OwnFactor } from "../../market/ownFactors";
import { shiftDecimal } from "../../math/shiftDecimal";
import { fail, say, shown, within } from "../../messages";
import { standardScenarios, stressModel, type Shock } from "../../risk/shocks";
import type { RiskModel } from "../../risk/valueAtRisk";
import { keyOf } from "../../text/keys";
import { isEmpty, isOmitted, readEach, type Cell, type Cells } from "../cells";
import { lookup } from "../choices";
import { headerName, readHeader } from "../columns/header";
import { SCALE_PLACES } from "../columns/scale";
import { readGrid } from "../grid";
import { readFigure, readRate } from "../numbers";
import { list, type Options } from "../options";
import { ownHeading, readHeading } from "./factorHeaders";
import { findCurve } from "./market";

export const MAX_STRESSES = 1000;
/** A bare move this large is more likely in percent or in basis points. */
const LARGEST_BARE_MOVE = 0.2;

const readSizes = list((cells) => readEach(cells, readRate), /[|,]/);
export const STRESS_OPTIONS = { shifts: readSizes, twists: readSizes, volshifts: readSizes };

const findShape = lookup({ parallel: "paralelo shift desplazamiento", twist: "giro pendiente" });

function moveReader(header: string, position: number, largest: number) {
  const { scale } = readHeader(header);
  const places = scale && SCALE_PLACES[scale];
  return (row: readonly Cell[]) =>
    within(header, () => {
      if (isEmpty(row[position])) return 0;
      const { value, isScaled } = readFigure(row[position]);
      if (isScaled || places) return isScaled ? value : shiftDecimal(value, places!);
      return Math.abs(value) <= largest ? value : fail("moveScale", { value: shown(value) });
    });
}

/** Reads a column's shock from each row. */
function shockReader(
  header: string,
  position: number,
  market: Market,
  own: readonly OwnFactor[],
): (row: readonly Cell[]) => Shock {
  const ofOwn = findCurve(market, headerName(header)) ? undefined : ownHeading(own, header);
  if (ofOwn) {
    const ownSizeIn = moveReader(header, position, ofOwn.group === "credit" ? LARGEST_BARE_MOVE : 1);
    return (row) => ({ type: "own", name: ofOwn.name, size: ownSizeIn(row) });
  }
  const heading = readHeading(market, header);
  const sizeIn = moveReader(header, position, heading?.kind === "fx" ? 1 : LARGEST_BARE_MOVE);
  if (heading?.kind === "fx") {
    const { base, quote } = market.exchangeRates.find((pair) => pairName(pair) === heading.factor.term)!;
    return (row) => ({ type: "fx", pair: heading.isInverse ? quote + base : base + quote, size: sizeIn(row) });
  }
  if (heading) {
    const { on, term, label } = heading;
    return (row) => ({ type: "point", curve: on?.spec.name, term, label, size: sizeIn(row) });
  }
  const shape = findShape(headerName(header));
  if (shape) return (row) => ({ type: shape, size: sizeIn(row) });
  const { spec } = findCurve(market, headerName(header)) ?? fail("stressColumn", { value: shown(header) });
  return (row) => ({ type: "parallel", curve: spec.name, size: sizeIn(row) });
}

/** Moves in the curves' quotes, in exchange rates and in the `own` factors: the standard ones, or a row for each of the user's. Columns add up. */
export function readStresses(
  cells: Cells,
  market: Market,
  options: Options<typeof STRESS_OPTIONS>,
  own: readonly OwnFactor[],
): RiskModel {
  if (isOmitted(cells))
    return stressModel(market, standardScenarios(market, { ...options, volShifts: options.volshifts }, own), own);
  refuseWith(options, ["shifts", "twists", "volshifts"], "scenarios");
  return within("scenarios", () => {
    const { header, body, rows } = readGrid(cells, MAX_STRESSES, true);
    if (!["scenario", "escenario", "name", "nombre", ""].includes(keyOf(header![0])))
      fail("missingColumn", { name: "scenario" });
    const readers = header!.flatMap((text, position) =>
      position && text ? [shockReader(text, position, market, own)] : [],
    );
    const scenarios = body.map((row, i) => ({
      name: row[0] ? String(row[0]) : say("row", { row: rows[i] }),
      shocks: within(rows[i], () => readers.map((read) => read(row))),
    }));
    return stressModel(market, scenarios, own, (position) => rows[position]);
  });
}
