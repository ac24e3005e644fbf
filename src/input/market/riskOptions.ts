import { MAX_HISTORY_ROWS } from "../../risk/history";
import type { RiskSettings } from "../../risk/valueAtRisk";
import { readEach } from "../cells";
import { choice } from "../choices";
import { readConfidence, readHorizon, readPaths, readSeed } from "../figures";
import { wholeNumber } from "../numbers";
import { list, without } from "../options";
import { readFilledTerm } from "../terms";
import { FACTOR_GROUP_NAMES } from "./factorHeaders";
import { HISTORY_OPTIONS } from "./history";

export const LADDER_OPTIONS = {
  by: choice({ quote: "quotes cotizacion", zero: "zeros cero", fx: "divisa tipodecambio", ...FACTOR_GROUP_NAMES }),
  buckets: list((cells) => readEach(cells, readFilledTerm), /[|,]/),
};

export const RISK_OPTIONS = {
  ...HISTORY_OPTIONS,
  method: choice<RiskSettings["method"]>({
    historical: "historico historica",
    "delta-normal": "parametric parametrico",
    "monte-carlo": "mc",
  }),
  confidence: readConfidence,
  horizon: readHorizon,
  paths: readPaths,
  seed: readSeed,
};

export const BACKTEST_OPTIONS = {
  ...without(RISK_OPTIONS, "horizon", "paths", "seed"),
  window: wholeNumber(2, MAX_HISTORY_ROWS),
};
