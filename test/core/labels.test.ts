import { setLanguage } from "../../src/messages";
import { dateReaderFor, readDate } from "../../src/input/dates";
import { call, column, curve2012, DATE_2012, day, errorOf, expectNear, named, tableOf } from "./support";
import { history2012 } from "./trades";

const curve = curve2012();
const book = tableOf([{ id: "value", side: "pay", notional: 1e8, rate: 0.05, start: DATE_2012 + 1, end: "65x1" }]);
const numbersOf = (table) => table.flat().filter((cell) => typeof cell === "number");

test("labels change words of ours, and neither figures nor the user's text", async () => {
  const plain = await call("BOOK.SUMMARY", book, curve);
  const spanish = await call("BOOK.SUMMARY", book, curve, null, "etiquetas=español");
  expect(spanish[0].slice(0, 4)).toEqual(["Folio", "Valor", "Devengado", "Valor limpio"]);
  expect(spanish[1]).toEqual(plain[1]);
  expect(await call("BOOK.SUMMARY", book, curve, null, "labels=default")).toEqual(plain);
  expect(column(await call("BOOK.STRESS", book, curve, null, null, "labels=es"), "Escenario")).toContain(
    "Empinamiento 50 pb",
  );
  expect(await errorOf("BOOK.NPV", book, curve, null, "labels=fr")).toMatch(/labels/);
});

test("rows of names and values get them too", async () => {
  const risk = (options) => call("BOOK.VAR", book, curve, history2012(30), null, options);
  expect(named(await risk("labels=en"))).toMatchObject({
    "Expected shortfall": named(await risk(null)).es,
    Method: "Historical",
  });
  expect(named(await call("HEDGE.SUMMARY", book, "13x1", curve, null, "labels=es"))["Se cumple"]).toBe("No");
});

test.each(["es", "en"])("proposed trades with labels=%s are read back as the same trades", async (language) => {
  const ladderAfter = async (options) =>
    call("HEDGE.LADDER", book, await call("HEDGE.BOOK", book, [["65x1"], ["195x1"]], curve, null, options), curve);
  expectNear(
    numbersOf(await ladderAfter(`labels=${language}; side=receive`)),
    numbersOf(await ladderAfter("side=receive")),
    1e-9,
  );
  const [liability, assets] = [1e8, 9e7].map((value, at) => [
    ["value", "duration"],
    [value, at ? 3 : 9],
  ]);
  const reportAfter = async (options) =>
    call("ALM.REPORT", liability, assets, await call("ALM.MATCH", liability, assets, [["duration"], [8]], options));
  expect(await reportAfter(`labels=${language}`)).toEqual(await reportAfter(null));
});

test("CURVE.JOIN gives curves that a book reads as it reads them stacked", async () => {
  const other = curve2012("name=Other");
  const trades = tableOf([{ side: "pay", notional: 1e8, rate: 0.05, start: "spot", end: "65x1", curve: "Other" }]);
  expect(await call("BOOK.NPV", trades, call("CURVE.JOIN", curve, other))).toEqual(
    await call("BOOK.NPV", trades, [...curve, ...other]),
  );
  expect(await errorOf("CURVE.JOIN", curve, book)).toMatch(/curve2: This is not a curve/);
});

test("in Spanish 07/03/2024 is 7 March, unless its column shows otherwise", () => {
  expect(() => readDate("07/03/2024")).toThrow();
  setLanguage("es");
  try {
    expect(readDate("07/03/2024")).toBe(day("2024-03-07"));
    expect(dateReaderFor(["07/03/2024", "07/25/2024"])("07/03/2024")).toBe(day("2024-07-03"));
    expect(() => dateReaderFor(["25/07/2024", "07/25/2024"])("07/03/2024")).toThrow();
  } finally {
    setLanguage("en");
  }
});
