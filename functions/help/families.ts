import { EXAMPLES } from "./examples";

/** Each family's title in English and Mexican Spanish, and the prefixes of its functions. */
const FAMILIES = [
  ["Curves and market data", "Curvas y datos de mercado", "CURVE MARKET"],
  ["Fitted models", "Modelos ajustados", "NS NSS VASICEK CIR FIT"],
  ["Swaps and FRAs", "Swaps y FRAs", "SWAP FRA"],
  ["Currencies", "Divisas", "XCCY FX"],
  ["Bonds and bills", "Bonos y CETES", "BOND CETES ZERO UDIBONO BONDE FRN"],
  ["MexDer futures", "Futuros de MexDer", "FUTURE"],
  ["Options on rates", "Opciones sobre tasas", "CAP COLLAR SWAPTION BERMUDAN CALLABLE HULLWHITE"],
  ["Credit default swaps", "Swaps de incumplimiento", "CDS"],
  ["Books and risk", "Carteras y riesgo", "BOOK RISK"],
  ["Hedging", "Coberturas", "HEDGE"],
  ["Immunization", "Inmunización", "ALM"],
  ["Dates and rates", "Fechas y tasas", "CAL TIIE RATE"],
] as const;

const ORDER = Object.keys(EXAMPLES);

export function byFamily<Entry extends { readonly name: string }>(entries: readonly Entry[]) {
  const sorted = [...entries].sort((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));
  return FAMILIES.map(([english, spanish, prefixes]) => ({
    title: [english, spanish] as const,
    entries: sorted.filter(({ name }) => prefixes.split(" ").includes(name.split(".")[0])),
  }));
}

export function signature(name: string, parameters: readonly { name: string; optional?: boolean }[]): string {
  return `${name}(${parameters.map((each) => (each.optional ? `[${each.name}]` : each.name)).join(", ")})`;
}
