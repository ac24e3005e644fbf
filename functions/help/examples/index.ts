import { CURVE_EXAMPLES } from "./curves";
import type { Examples } from "./example";
import { INSTRUMENT_EXAMPLES } from "./instruments";
import { OPTION_EXAMPLES } from "./options";
import { RISK_EXAMPLES } from "./risk";

/** By function, in the order of the reference. */
export const EXAMPLES: Examples = { ...CURVE_EXAMPLES, ...INSTRUMENT_EXAMPLES, ...RISK_EXAMPLES, ...OPTION_EXAMPLES };
