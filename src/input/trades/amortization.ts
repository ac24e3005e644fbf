import { fail, shown } from "../../messages";
import type { Profile } from "../../products/amortization";
import { MAX_PERIODS } from "../../time/schedule";
import type { Tenor } from "../../time/term";
import { filled, readName, type Cell } from "../cells";
import { lookup } from "../choices";
import { readRate, readShare, wholeNumber } from "../numbers";
import type { Options } from "../options";
import { bareNumber, readTenor } from "../terms";
import { isBullet } from "./termTexts";

const findProfile = lookup({
  level:
    "annuity levelpayment levelpayments french frances francesa nivelada nivelado pagosiguales pagosnivelados cuotafija",
  equal:
    "equalprincipal linear lineal straightline german aleman alemana capitaligual capitalconstante amortizacionesiguales",
});

/** Words such as `Amortizable` say that the notional changes, and not how. */
export type WrittenProfile = Profile["profile"] | "bullet" | { readonly unclear: Cell };

function readProfile(cell: Cell): WrittenProfile {
  return isBullet(filled(cell)) ? "bullet" : (findProfile(cell) ?? { unclear: cell });
}

export const isProfileText = (cell: Cell): boolean => !!findProfile(cell);

/** A bare number counts periods. */
function readGrace(cell: Cell): number | Tenor {
  return bareNumber(cell) === undefined ? readTenor(cell) : wholeNumber(0, MAX_PERIODS)(cell);
}

export const AMORTIZATION_OPTIONS = {
  amortization: readProfile,
  grace: readGrace,
  balloon: readShare,
  levelrate: readRate,
};

export function profileOf({
  amortization: profile,
  grace,
  balloon,
  levelrate,
}: Options<typeof AMORTIZATION_OPTIONS>): Profile | undefined {
  if (typeof profile === "object") fail("amortizes", { value: shown(profile.unclear) });
  if (levelrate !== undefined && profile !== "level")
    fail("optionNeeds", { option: "levelrate", needed: "amortization=level" });
  if (profile === "level" || profile === "equal") return { profile, grace, balloon, rate: levelrate };
  if (grace || balloon)
    fail("optionNeeds", { option: grace ? "grace" : "balloon", needed: "amortization=level, amortization=equal" });
  return undefined;
}

/** In a book, a trade may take the table of another id, as a swap takes its loan's. */
export const SCHEDULE_LINK = { schedule: readName };
