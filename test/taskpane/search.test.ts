import { byFamily } from "../../functions/help/families";
import type { FunctionHelp } from "../../taskpane/views/help/catalogue";
import { search } from "../../taskpane/views/help/reference/search";
import { VOCABULARY } from "../../taskpane/views/help/reference/vocabulary";
import { catalogue } from "./help-support";

const listed = byFamily(catalogue.functions).flatMap(({ entries }) => entries);
const found = (query: string, among = listed) => search(among, query).map(({ name }) => name);

test.each([
  ["cap", "CAP.NPV CAP.VOL"],
  ["par", "SWAP.RATE BOOK.RATE"],
  ["var", "BOOK.VAR RISK.VAR"],
  ["tasa par", "SWAP.RATE BOOK.RATE"],
  ["fra", "FRA.NPV FRA.RATE FRA.SETTLEMENT"],
  ["swap", "SWAP.NPV"],
  ["swaption", "SWAPTION.NPV SWAPTION.VOL"],
  ["bonds", "BOND.PRICE"],
  ["bondes", "BONDE.PRICE"],
  ["MTM", "SWAP.NPV BOOK.NPV BOOK.SUMMARY"],
  ["mark-to-market", "SWAP.NPV BOOK.NPV BOOK.SUMMARY"],
  ["valuación", "SWAP.NPV BOOK.NPV BOOK.SUMMARY"],
  ["VPN", "SWAP.NPV BOOK.NPV"],
  ["valor razonable", "BOOK.CVA BOOK.SUMMARY"],
  ["contraparte", "BOOK.SUMMARY BOOK.CVA BOOK.EXPOSURE"],
  ["riesgo de contraparte", "BOOK.CVA BOOK.EXPOSURE"],
  ["cobertura", "HEDGE.BOOK HEDGE.LOAN"],
  ["cobertura cambiaria", "FX.NPV FX.FORWARD"],
  ["contabilidad de coberturas", "HEDGE.RESERVE"],
  ["sensibilidad", "SWAP.DV01 BOOK.LADDER"],
  ["DV01", "SWAP.DV01 BOOK.LADDER"],
  ["cupón corrido", "BOND.ACCRUED SWAP.ACCRUED"],
  ["tipo de cambio", "FX.FORWARD FX.NPV"],
  ["forward", "FX.FORWARD FX.NPV CURVE.FORWARD"],
  ["tasa forward", "CURVE.FORWARD FRA.RATE"],
  ["techo", "CAP.NPV CAP.VOL"],
  ["piso", "CAP.NPV CAP.VOL"],
  ["cierre de mes", "BOOK.SUMMARY BOOK.ATTRIBUTION"],
  ["P&L", "BOOK.ATTRIBUTION"],
  ["terminación anticipada", "SWAP.UNWIND"],
  ["mtm forward", "FX.NPV"],
  ["MTM de un cap", "CAP.NPV"],
  ["valuación de bonos", "BOND.PRICE"],
  ["valor razonable de un swap", "SWAP.NPV"],
  ["dv01 bono", "BOND.DV01"],
  ["intereses devengados swap", "SWAP.ACCRUED"],
  ["precio cetes", "CETES.PRICE"],
  ["opciones de divisas", "FX.OPTION"],
  ["nelson siegel", "NS.FIT"],
  ["swap.par", "SWAP.PARSPREAD"],
  ["future.strip", "FUTURE.STRIP FUTURE.STRIPRATE"],
  ['=PERMUTA.SWAP.RATE(D1#, "spot", "65x1")', "SWAP.RATE"],
])("%j finds first %s", (query, first) => {
  const expected = first.split(" ");
  expect(found(query).slice(0, expected.length)).toEqual(expected);
});

test("a whole word outranks a prefix, which outranks a match inside a word, wherever each stands", () => {
  const entry = (name: string, description: string, argument = ""): FunctionHelp => ({
    name,
    description: [description, description],
    parameters: [{ name: "x", description: [argument, argument] }],
  });
  const among = [
    entry("UNCAPPED.NAME", ""),
    entry("A.PREFIX", "Capital"),
    entry("NO.MATCH", "Floor"),
    entry("AN.ARGUMENT", "", "Its cap."),
    entry("A.WORD", "Of caps."),
    entry("CAP.NAME", ""),
  ];
  expect(found("cap", among)).toEqual(["CAP.NAME", "A.WORD", "AN.ARGUMENT", "A.PREFIX", "UNCAPPED.NAME"]);
});

test.each([
  ["valuación", "VALUACIONES"],
  ["sensibilidad", "Sensibilidades"],
  ["tipo de cambio", "tipos de cambio"],
  ["cupón corrido", "cupones corridos"],
  ["counterparty", "counterparties"],
  ["cap", "caps"],
  ["día hábil", "dias habiles"],
])("%j and %j find the same first", (one, other) => {
  expect(found(one).length).toBeGreaterThan(1);
  expect(found(other).slice(0, 4)).toEqual(found(one).slice(0, 4));
});

test("a term is found while it is being typed", () => {
  expect(found("contrap")).toContain("BOOK.SUMMARY");
  expect(found("cupon corr")).toContain("BOND.ACCRUED");
});

test.each(["mtm zebra", "(", "  ", "7.5% zebra"])("%j finds nothing", (query) => {
  expect(found(query)).toEqual([]);
});

test("each term of the vocabulary gives its own functions first, in its own order", () => {
  for (const [terms, functions] of VOCABULARY) {
    const expected = [...new Set(functions.split(" "))];
    for (const term of terms.split(","))
      expect([term, found(term).slice(0, expected.length)]).toEqual([term, expected]);
  }
});
