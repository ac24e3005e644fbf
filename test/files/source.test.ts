import { decodeText } from "../../src/files/decode";
import { readSource } from "../../src/files/read";
import { sourceOfCells, sourceOfFile } from "../../src/files/source";
import { json, SIE_ROWS, xlsx } from "./support";

const readBytes = async (bytes: Uint8Array, answers = {}) =>
  json(readSource(await sourceOfFile("file", bytes), answers));

describe("encodings", () => {
  const text = "Plazo;Cotización\n1x1;4,79";
  const utf16 = (mark: string) => Buffer.from(mark + text, "utf16le");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a BOM", Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", utf16("\ufeff")],
    ["UTF-16 BE", utf16("\ufeff").swap16()],
    ["UTF-16 LE with no BOM", utf16("")],
    ["UTF-16 BE with no BOM", utf16("").swap16()],
    ["Windows-1252", Buffer.from(text, "latin1")],
  ])("%s", (_, bytes) => expect(decodeText(bytes)).toBe(text));

  test("the punctuation of Windows-1252", () => {
    expect(decodeText(Buffer.from("1\x92000,000 \x96 \x80\x9f", "latin1"))).toBe("1’000,000 – €Ÿ");
  });

  test("a stray byte spoils only itself", () => {
    expect(decodeText(Buffer.concat([Buffer.from("Peña, días "), Buffer.of(0xe9)]))).toBe("Peña, días \ufffd");
  });
});

describe("workbooks", () => {
  const fixings = (shift = 0) => [
    ["Fecha", "Tasa"],
    [{ serial: 45659 - shift }, 0.1025],
    [{ serial: 45660.75 - shift }, { formula: "B2+0.0001", saved: 0.1026 }],
    [{ serial: 45663 - shift }, { error: "#REF!" }],
  ];

  test.each([
    [1900, xlsx({ Hoja1: fixings() })],
    [1904, xlsx({ Hoja1: fixings(1462) }, { date1904: true })],
  ])("dates of the %d system, a formula's saved value and an error cell", async (_, bytes) => {
    expect(await readBytes(bytes)).toMatchObject({
      rows: [
        { date: "2025-01-02", rate: 0.1025 },
        { date: "2025-01-03", rate: 0.1026 },
      ],
      skipped: [{ row: 4, reason: expect.stringContaining("#REF!") }],
    });
  });

  test("the only sheet with a table is read, and a second one raises the question", async () => {
    const sheets = { Portada: [["Informe mensual"]], Tasas: fixings() };
    expect((await readBytes(xlsx(sheets))).notes).toContain("The sheet “Tasas” was read.");
    await expect(readBytes(xlsx({ ...sheets, SIE: SIE_ROWS }))).rejects.toThrow("Asks --sheet");
    expect((await readBytes(xlsx({ ...sheets, SIE: SIE_ROWS }), { sheet: "sie" })).rows).toHaveLength(3);
  });

  test("percent cells under a % header are asked about", async () => {
    const bytes = xlsx({
      A: [
        ["Plazo", "Tasa (%)"],
        ["3x1", 0.0479],
      ],
    });
    await expect(readBytes(bytes)).rejects.toThrow("Asks --rates");
    expect((await readBytes(bytes, { rates: "decimal" })).rows).toEqual([{ term: "3x1", rate: 0.0479 }]);
  });

  test("the unzipped size is limited, even if the archive understates it", async () => {
    const large = xlsx({ A: " ".repeat(50_000_000) });
    await expect(sourceOfFile("a", large)).rejects.toThrow("Unzipped, the workbook is over the limit of 50 MB");
    const size = Buffer.alloc(4);
    size.writeUInt32LE(50_000_000 + "<worksheet><sheetData></sheetData></worksheet>".length);
    for (const at of [large.indexOf(size), large.lastIndexOf(size)]) large.writeUInt32LE(100, at);
    await expect(sourceOfFile("a", large)).rejects.toThrow("over the limit of 50 MB");
  });
});

test.each([
  ["an .xls", Buffer.from("d0cf11e0a1b11ae1", "hex"), "Save it as .xlsx"],
  ["a cut workbook", xlsx({ A: SIE_ROWS }).subarray(0, 700), "damaged"],
  ["a picture", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"), "not a text file"],
  ["a web page", Buffer.from("<html><table><tr><td>3x1"), "This is HTML"],
  ["a large file", Buffer.alloc(10_000_001, "1"), "10.1 MB; the limit is 10 MB"],
  ["too many rows", Buffer.from("1,2\n".repeat(101_001)), "101001 rows; the limit is 101000"],
  ["too many columns", Buffer.from("1,".repeat(251)), "251 columns; the limit is 250"],
  [
    "a value in a sheet's last cell",
    xlsx({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
    "the limit is",
  ],
  ["a cell past a sheet's last column", xlsx({ A: '<row r="2"><c r="ZZZZZZ2"></row><v>1</v></c>' }), "damaged"],
  ["a row past a sheet's end", xlsx({ A: '<row r="99999999999"/>' }), "damaged"],
])("%s is refused", (_, bytes, message) => expect(sourceOfFile("file", bytes)).rejects.toThrow(message));

test("a selection is read with the sheet's own row numbers", () => {
  const cells = [
    ["Fecha", 40931],
    ["", ""],
    ["1x1", 0.047725],
    ["3x1", "#N/A"],
    ["13x1", 0.0485],
  ];
  const { rows, skipped } = json(readSource(sourceOfCells("A100:B104", cells, 100)));
  expect(rows.map(({ rate }) => rate)).toEqual([0.047725, 0.0485]);
  expect(skipped.map(({ row }) => row)).toEqual([100, 103]);
});
