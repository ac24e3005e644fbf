import { OPTION_ALIASES } from "../../../../src/input/optionNames";
import { optionEntries } from "../../../../src/input/options";
import { keyOf } from "../../../../src/text/keys";
import type { Rows } from "../catalogue";
import type { ResolvedCall } from "./calls";

export type Args = ResolvedCall["args"];

/** The call that lists the flows. */
export interface Listing {
  readonly name: string;
  readonly args: Args;
  readonly column?: string;
  readonly note?:
    | "atPar"
    | "atParPerMillion"
    | "oneTrade"
    | "wholeBook"
    | "wholeSwap"
    | "expected"
    | "inUdis"
    | "withRight"
    | "protection";
}

export const isOption = (key: string, ...names: string[]) =>
  names.some((name) => [name, ...OPTION_ALIASES[name].split(" ")].includes(key));

/** The options as one text, which also fits a trade table's cell. */
export function optionText(options: Rows | null, keep: (key: string) => boolean = () => true, ...more: string[]): Rows {
  const kept = optionEntries(options).filter(([key]) => keep(keyOf(key)));
  return [[[...kept.map(([key, values]) => `${String(key)}=${values.join("|")}`), ...more].join("; ")]];
}
