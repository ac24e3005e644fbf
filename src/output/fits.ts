import { fitQuality } from "../curves/models/fit";
import { bondResiduals } from "../curves/models/fitBonds";
import { MODELS } from "../curves/models/models";
import type { Table } from "../input/cells";
import type { FitPoints } from "../input/curves/fitPoints";
import type { Fit } from "../market/curveMethods";
import { say } from "../messages";
import { writeColumns } from "./columns";

/** `errors` are the model's rates less the market's. */
export function writeFit(
  fit: Fit,
  errors: readonly number[],
  about: Pick<FitPoints, "weights" | "unit" | "date">,
): Table {
  const { mse, rmse, maxError, points } = fitQuality(errors, about.weights);
  return [
    ["model", fit.model],
    ...MODELS[fit.model].order.map((name) => [name, fit.parameters[name]]),
    ["mse", mse],
    ["rmse", rmse],
    ["max error", maxError],
    ["points", points],
    ["terms", about.unit ?? "days"],
    ...(about.date === undefined ? [] : [["date", about.date]]),
    ["note", boundNote(fit.atBound)],
  ];
}

export function boundNote(atBound: readonly string[]): string {
  return atBound.length ? say("boundBinds", { names: atBound.join(", ") }) : "";
}

export function writeBondResiduals(bonds: ReturnType<typeof bondResiduals>): Table {
  return writeColumns(bonds, {
    bond: "label",
    yield: "yield",
    fitted: "fittedYield",
    residual: (bond) => bond.yield - bond.fittedYield,
    price: "price",
    "fitted price": "fittedPrice",
    "price residual": (bond) => bond.price - bond.fittedPrice,
  });
}
