import { MODELS } from "../../curves/models/models";
import type { ModelCurve, ModelName } from "../../market/curveMethods";
import { fail, within } from "../../messages";
import { keyOf } from "../../text/keys";
import type { Day } from "../../time/day";
import { isBlank, type Cell, type Cells } from "../cells";
import { choice } from "../choices";
import { readDate } from "../dates";
import { readBareUnit, type BareUnit } from "../terms";
import { parameterReader } from "./fitPoints";

export const readModelName = choice<ModelName>({
  "nelson-siegel": "ns",
  svensson: "nss nelsonsiegelsvensson",
  vasicek: "",
  cir: "coxingersollross",
});

const OTHER_NAMES: Readonly<Record<string, string>> = {
  modelo: "model",
  lambda: "lambda1",
  velocidad: "speed",
  media: "mean",
  plazos: "terms",
  fecha: "date",
};
const PARAMETERS = new Set(Object.values(MODELS).flatMap(({ order }) => order));

export interface StoredFit extends ModelCurve {
  /** Of bare terms. */
  readonly unit?: BareUnit;
  readonly date?: Day;
}

/** From a fit's table, or from names and values typed by hand. */
export function readFit(cells: Cells): StoredFit {
  return within("fit", () => {
    const values = new Map<string, Cell>();
    for (const [name, value] of cells ?? []) {
      const key = Object.hasOwn(OTHER_NAMES, keyOf(name)) ? OTHER_NAMES[keyOf(name)] : keyOf(name);
      if (values.has(key) && !isBlank(name)) fail("optionTwice", { name: key });
      values.set(key, value);
    }
    const read = <T>(name: string, reader: (cell: Cell) => T) =>
      values.has(name) ? within(name, () => reader(values.get(name))) : undefined;
    const model = read("model", readModelName) ?? fail("missingRow", { name: "model" });
    const { order } = MODELS[model];
    const foreign = [...values.keys()].find(
      (key) => PARAMETERS.has(key) && !order.includes(key) && !isBlank(values.get(key)),
    );
    if (foreign) fail("optionConflict", { option: foreign, other: model });
    const parameters = Object.fromEntries(
      order.map((name) => [name, read(name, parameterReader(name)) ?? fail("missingRow", { name })]),
    );
    return { model, parameters, unit: read("terms", readBareUnit), date: read("date", readDate) };
  });
}
