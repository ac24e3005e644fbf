import fc from "fast-check";
import { readSource } from "../../src/files/read";
import { readingAsJson } from "../../src/files/reading";
import { sourceOfFile, type Source } from "../../src/files/source";
import { PermutaError } from "../../src/messages";
import { csv, rowsOf, SIE_ROWS, VALMER_MXN, VALMER_USD, xlsx } from "./support";

const RUNS = Number(process.env.FUZZ_RUNS ?? 600);
const check = (property) => fc.assert(property, { seed: 2012, numRuns: RUNS });

/** Answers each open question with one of its choices, and checks whatever is read. */
function checkSource(source: Source, pick: number) {
  const answers = {};
  for (let asked = 0; asked < 12; asked++) {
    const { reading, error, questions } = readSource(source, answers);
    if (error) return expect(error.message).not.toMatch(/undefined|NaN/);
    if (reading) {
      const isSound = (cell) => typeof cell === "string" || Number.isFinite(cell);
      const rows = [...reading.rows, ...(reading.toMend ?? [])];
      expect(rows.filter((row) => row.length !== reading.columns.length || !row.every(isSound))).toEqual([]);
      expect(JSON.stringify(readingAsJson(reading))).not.toMatch(/undefined|NaN/);
      return expect(reading.rows.length).toBeGreaterThan(0);
    }
    const { topic, choices } = questions.at(-1);
    answers[topic] = choices[pick % choices.length].value;
  }
  throw new Error("The questions never end.");
}

async function checkBytes(bytes: Uint8Array, pick = 0) {
  const source = await sourceOfFile("fuzz", bytes).catch((error) => expect(error).toBeInstanceOf(PermutaError));
  if (source) checkSource(source, pick);
}

const PIECES = fc.constantFrom(
  ...`1x1 13x1 1.5D 4.79 4,8 0 28 2030 1.000 1e308 1e-320 99999999 % - ( ) $ ' N/E 01/02/2025 13/01/2025 2025-01-02 9999-01-01
  Plazo Tasa Venta Fecha Monto Año Curva Total Cupón Puntos Basis spot SF43783 SOFR __proto__ " , , ; ; \t`.split(
    /[ \n]+/,
  ),
  ...[" ", "\n", "\n", "\r"],
);

const SAMPLES = [
  csv(SIE_ROWS),
  VALMER_MXN,
  VALMER_USD,
  "Plazo;Compra;Venta\n28;4,7;4,8\n1.092;5,1;5,2",
  "Plazo,1x1,3x1\nTasa,4.7,4.8",
  "Fecha,26x1,SOFR 5Y,USDMXN\n13/01/2025,9.2,4.1,20.5\n14/01/2025,N/E,4.2,20.6",
  "Fecha,Plazo,Tasa\n2025-01-13,28,9.2\n2025-01-13,91,9.3\n2025-01-14,28,9.1",
  'id,side,notional,rate,start,end,spread\nT1,pay,"1,000",7.5,spot,5,25bp\nT2,recibe,2000,8,2025-01-02,13,',
  "Año,Monto (miles)\n2030,5\n2031,6",
  "Valor,534\nDuración,13",
  "Plazo,Cupón,Precio\n90,,9.85\n728,8,101",
  "Plazo,Puntos,Basis\nspot,18.2,\n1M,450,\n2Y,,15",
];

test("any jumble of a table's pieces gives a sound reading or a message", () =>
  check(
    fc.asyncProperty(fc.array(PIECES, { maxLength: 40, size: "max" }), fc.nat(), (parts, pick) =>
      checkBytes(Buffer.from(parts.join("")), pick),
    ),
  ));

test("so does a file of any kind with some of its cells replaced", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(PIECES, fc.constant(""))), { maxLength: 4 });
  return check(
    fc.asyncProperty(fc.constantFrom(...SAMPLES), edits, fc.nat(), (sample, changes, pick) => {
      const parts = sample.split(/([,;\n])/);
      for (const [at, piece] of changes) parts[at % parts.length] = piece;
      return checkBytes(Buffer.from(parts.join("")), pick);
    }),
  );
});

test("so do any bytes, and a workbook with some of its bytes or its XML changed", async () => {
  const workbook = xlsx({ SIE: SIE_ROWS });
  const changed = fc.array(fc.tuple(fc.nat(workbook.length - 1), fc.nat(255)), { maxLength: 3 }).map((changes) => {
    const bytes = Buffer.from(workbook);
    for (const [at, byte] of changes) bytes[at] = byte;
    return bytes;
  });
  const tags = fc.constantFrom(
    '<row r="2">',
    '<row r="1e9">',
    "<row>",
    "</row>",
    '<c r="A2" s="1">',
    '<c r="B2">',
    '<c r="ZZZZZZ2">',
    '<c t="s">',
    "</c>",
    "<v>1e999</v>",
    "<v>45000</v>",
    "<",
    "&",
  );
  const jumbled = fc.array(tags, { maxLength: 12 }).map((parts) => xlsx({ A: parts.join("") }));
  await check(
    fc.asyncProperty(fc.oneof(fc.uint8Array({ maxLength: 200 }), changed, jumbled), (bytes) => checkBytes(bytes)),
  );
});

test.each([..." ,;\t\"'1.-($x\r\n", "1 ", "1,", "a (", ' "', "1 de "])("a long run of %j ends", async (piece) => {
  const run = piece.repeat(200_000 / piece.length);
  for (const text of [
    run,
    `Plazo,Tasa\n1Y,7\n2Y,1${run}x`,
    `Fecha;a${run}b\n2025-01-02;7`,
    `1Y 7\n2Y 8\n3Y 1${run}x`,
  ]) {
    await checkBytes(Buffer.from(text));
  }
});

test("payments read back as written, in any spelling that states its decimals", () => {
  const payments = fc.array(fc.record({ day: fc.nat(20_000), cents: fc.integer({ min: -2e9, max: 2e9 }) }), {
    minLength: 1,
  });
  const spelling = fc.constantFrom("es-MX", "es-ES", "de-CH", "fr-FR", "en-US");
  fc.assert(
    fc.property(payments, spelling, fc.constantFrom(";", "\t", "|", ","), (flows, locale, delimiter) => {
      const dateOf = (day: number) => new Date(Date.UTC(2026, 0, 1 + day));
      const lines = flows.map(({ day, cents }) => [
        `"${dateOf(day).toLocaleDateString(locale === "en-US" ? locale : "es-MX", { dateStyle: "medium", timeZone: "UTC" })}"`,
        `"${(cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 })}"`,
      ]);
      const expected = flows.map(({ day, cents }) => [dateOf(day).toISOString().slice(0, 10), cents / 100]);
      expect(rowsOf(csv([["Fecha", "Monto"], ...lines], delimiter))).toEqual(expected);
    }),
    { seed: 2012, numRuns: 200 },
  );
});
