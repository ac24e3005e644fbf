import { ALM_METHODS } from "./alm";
import { BOND_METHODS } from "./bonds";
import { BOOK_METHODS } from "./books";
import { CREDIT_METHODS } from "./credit";
import { CURRENCY_METHODS } from "./currencies";
import { CURVE_METHODS } from "./curves";
import { DATE_METHODS } from "./dates";
import { FIT_METHODS } from "./fits";
import { FUTURE_METHODS } from "./futures";
import { HEDGE_METHODS } from "./hedges";
import type { Methods } from "./method";
import { OPTION_METHODS } from "./options";
import { RISK_METHODS } from "./risk";
import { SWAP_METHODS } from "./swaps";

/** How each function works its result out, so that an auditor can reproduce it. */
export const METHODS: Methods = {
  ...CURVE_METHODS,
  ...FIT_METHODS,
  ...SWAP_METHODS,
  ...CURRENCY_METHODS,
  ...BOND_METHODS,
  ...FUTURE_METHODS,
  ...OPTION_METHODS,
  ...CREDIT_METHODS,
  ...BOOK_METHODS,
  ...RISK_METHODS,
  ...HEDGE_METHODS,
  ...ALM_METHODS,
  ...DATE_METHODS,
};
