import { read, reasonsOf, rowsOf, VALMER_MXN, VALMER_USD } from "./support";

const EXPECTED = [
  ["1x1", 0.047725],
  ["13x1", 0.0485],
  ["130x1", 0.06],
];

test.each([
  ["decimals, no header", "1x1,0.047725\n13x1,0.0485\n130x1,0.06"],
  ["percent, CRLF", "term,rate\r\n1x1,4.7725\r\n13x1,4.85\r\n130x1,6\r\n"],
  ["old Mac line ends", "1x1,4.7725%\r13x1,4.85%\r130x1,6%"],
  ["semicolons and decimal commas", "Plazo;Tasa (%)\n1x1;4,7725\n13x1;4,850\n130x1;6"],
  ["quoted decimal commas", '"Plazo","Tasa"\n"1x1","4,7725"\n"13x1","4,85"\n"130x1","6,0"'],
  ["tabs from a spreadsheet", "\t1x1\t4,7725%\t\n\t\t\t\n\t13x1\t4,85%\t\n\t130x1\t6,00%\t\n"],
  ["spaces from an email", "Plazo Tasa (%)\n1 x 1   4.7725\n13 X 1  4.85 %\n130x1 6"],
  ["spaces and decimal commas", "1x1 4,7725\n13x1 4,85\n130x1 6"],
  ["a declared delimiter", "sep=|\n1x1|4.7725\n13x1|4.85\n130x1|6"],
  [
    "columns in another order, among others",
    "Fecha,Tasa,Plazo\n2012-01-23,4.7725,1x1\n2012-01-23,4.85,13x1\n2012-01-23,6,130x1",
  ],
  ["basis points", "term,rate (bp)\n1x1,477.25\n13x1,485\n130x1,600"],
  ["aligned columns", "Plazo     Tasa de interés\n1x1       4.7725\n13x1      4.85\n130x1     6"],
  ["terms across the top", "Plazo\t1x1\t13x1\t130x1\nTasa\t4.7725\t4.85\t6"],
  ["terms across the top, with no labels", "1x1,13x1,130x1\n4.7725,4.85,6"],
  ["unknown headers", "Instrumento,Hoy\n1x1,4.7725\n13x1,4.85\n130x1,6"],
  ["Excel's text guards", '="1x1",="4.7725"\n="13x1",="4.85"\n="130x1",="6"'],
])("%s", (_, text) => {
  expect(rowsOf(text)).toEqual(EXPECTED);
  expect(read(text)).toMatchObject({ kind: "quotes", skipped: [] });
});

test("every skipped row is listed with its number and reason, and the titles give the date and market", () => {
  const text = `TIIE 28, cierre\nFecha,2012-01-23\n\nPlazo,Tasa\n1x1,4.7725\n3x1,N/E\n6x1,0\n9xl,4.82\n,4.83
13x1,4.85\nPlazo,Tasa\n13x1,4.85\n130x1,6\nTotal,15.6\nFecha,Monto\n2013-01-01,5`;
  expect(rowsOf(text)).toEqual(EXPECTED);
  expect(read(text)).toMatchObject({ date: "2012-01-23", market: "TIIE28" });
  expect(reasonsOf(text)).toEqual([
    "1 It is above the table",
    "2 It is above the table",
    '6 It has nothing under "Tasa"',
    "7 Its rate is 0, taken as missing",
    '8 "9xl" is not a term',
    '9 It has nothing under "Plazo"',
    "11 It repeats the header",
    "12 It repeats row 10",
    "14 It is a total or an average",
    "15 It belongs to another table, from row 15",
    "16 It belongs to another table, from row 15",
  ]);
});

test("a total of days is not a term", () => {
  expect(rowsOf("fecha,días,tasa\n2012-01-23,28,4.8\n2012-01-23,364,4.9\nTotal,392,9.7")).toHaveLength(2);
});

test("a bid and an ask are both kept", () => {
  expect(read("Plazo;Compra;Venta\n3x1;4,78;4,80").rows).toEqual([{ term: "3x1", bid: 0.0478, ask: 0.048 }]);
  expect(read("3x1;4,78;4,80").notes.join()).toContain("as bid and ask");
});

test("the rates' decimal mark settles a term with three digits after its mark", () => {
  const expected = [
    ["28D", 0.048],
    ["1000D", 0.051],
  ];
  expect(rowsOf("Días;Tasa\n28;4,8\n1.000;5,1")).toEqual(expected);
  expect(rowsOf('28D,4.8\n"1,000D",5.1')).toEqual(expected);
  expect(rowsOf("Años;Tasa\n1,500;4,8")).toEqual([["1.5Y", 0.048]]);
});

test.each([
  ["1x1,4.79", /4\.79 was read as 4\.79%/],
  ["1x1,0.05", /0\.05 was read as 5%/],
  ["1,4.79%\n2,4.9%", /2 was read as 2 years/],
  ["Plazo,Tasa,Cambio\n1x1,4.79,0.01", /not read: "Cambio"/],
])("what was assumed in %j is said", (text, note) => expect(read(text).notes.join(" ")).toMatch(note));

test.each([
  ["1x1,4,77\n3x1,4,79", /row 1: .*separate columns or be part of a number/],
  ["Plazo,Tasa\n1x1,5\n3x1,4,79", /row 3: .*separate columns or be part of a number/],
  ["Título\n\n1x1,0.0477\n3x1,4.79", /0\.0477 in row 3 and 4\.79 in row 4/],
  ['1x1,4.77\n3x1,"4.79\n6x1,4.8', /row 2: A quotation mark/],
  ["3x1,4.7\n3x1,4.8", /"3x1" is in rows 1 and 2 with different figures/],
  ["3x1,4.7,14.7", /too far apart/],
  ["Plazo,Tasa\n3xl,4.7", /No row can be read, row 2: "3xl" is not a term/],
  ["Plazo,Tasa\n", /no rows with figures/],
  ["", /No table was found/],
  [Array.from({ length: 20_001 }, (_, day) => `${day + 1}D,4.7`).join("\n"), /limit is 20000/],
])("text that is ambiguous or unreadable is refused (%#)", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

describe("zero curves", () => {
  const days = Array.from({ length: 11_000 }, (_, index) => index + 1);
  const inPercent = (day: number) => (7 + day / 10_000).toFixed(4);

  test.each([
    ["days and rates", "Plazo,Tasa\n", (day) => `${day},${inPercent(day)}`],
    ["a vendor's code and date on each row", "", (day) => `Swap_IRS,IRSTIIE,260630,${day},${inPercent(day)}`],
    [
      "grouped days and decimal commas",
      "Días;Tasa\n",
      (day) => `${day.toLocaleString("de")};${inPercent(day).replace(".", ",")}`,
    ],
  ])("11,000 rows of %s", (_, header, line) => {
    const { kind, rows, skipped } = read(header + days.map(line).join("\n"));
    expect([kind, rows.length, skipped]).toEqual(["zeros", 11_000, []]);
    expect([rows[0], rows[10_999]]).toEqual([
      { term: "1D", rate: 0.070001 },
      { term: "11000D", rate: 0.081 },
    ]);
  });

  test("a header or a title says that the rates are zeros", () => {
    expect(read("Días,Tasa cero\n28,7.1").kind).toBe("zeros");
    expect(read("Curva cero al 30 de junio de 2026\nDías,Tasa\n28,7.1")).toMatchObject({
      kind: "zeros",
      date: "2026-06-30",
    });
  });

  test.each([
    ["side by side", "Días,Cetes,SOFR\n28,7.0,4.1\n91,7.1,4.2"],
    ["one under another", "Curva,Días,Tasa\nCetes,28,7.0\nCetes,91,7.1\nSOFR,28,4.1\nSOFR,91,4.2"],
  ])("of several curves %s, the user chooses one", (_, text) => {
    expect(() => read(text)).toThrow("Asks --series");
    expect(read(text, { series: "SOFR" })).toMatchObject({
      market: "SOFR",
      rows: [
        { term: "28D", rate: 0.041 },
        { term: "91D", rate: 0.042 },
      ],
    });
  });
});

test("government paper is read by yield or by price", () => {
  expect(read("Vencimiento;Cupón;Rendimiento\n03-sep-26;;6,61\n31-may-29;8,5;7,95")).toMatchObject({
    kind: "bonds",
    market: "MXGOV",
    rows: [
      { term: "2026-09-03", coupon: null, yield: 0.0661 },
      { term: "2029-05-31", coupon: 0.085, yield: 0.0795 },
    ],
  });
  expect(rowsOf("Plazo;Cupón;Precio\n90;;9,850\n728;8%;101,250")).toEqual([
    ["90D", null, 9.85],
    ["728D", 0.08, 101.25],
  ]);
});

test("forward points come with their spot rate and basis", () => {
  expect(read("Plazo,Puntos,Basis (pb)\nSpot,18.25,\nO/N,13,\n1M,450,\n26x1,,15")).toMatchObject({
    kind: "points",
    spot: 18.25,
    rows: [
      { term: "ON", points: 13, spread: null },
      { term: "1M", points: 450, spread: null },
      { term: "26x1", points: null, spread: 0.0015 },
    ],
  });
  expect(read("ON 13\nTN 13.5\n1M 450").kind).toBe("points");
});

describe("Valmer's files", () => {
  test("the swaps are read, 182M and 364M as 15 and 30 years of periods, and that is said", () => {
    const { kind, market, notes, skipped } = read(VALMER_MXN);
    expect([kind, market, skipped.length]).toEqual(["quotes", "FTIIE", 9]);
    expect(rowsOf(VALMER_MXN)).toEqual([
      ["1x1", 0.07],
      ["13x1", 0.071],
      ["65x1", 0.076],
      ["195x1", 0.082],
      ["390x1", 0.083],
    ]);
    expect(notes).toEqual(expect.arrayContaining(["182M was read as 195x1.", "364M was read as 390x1."]));
  });

  test("points stay in pips, and the basis is in percent", () => {
    expect(read(VALMER_MXN, { series: "USDMXN" })).toMatchObject({ kind: "points", spot: 18.25 });
    expect(rowsOf(VALMER_MXN, { kind: "points" }).slice(3)).toEqual([
      ["6M", 2700, null],
      ["1Y", 5400, null],
      ["26x1", null, 0.0015],
      ["65x1", null, 0.0017],
      ["195x1", null, 0.0025],
    ]);
  });

  test("dollar series keep their months, and futures their prices", () => {
    expect(read(VALMER_USD)).toMatchObject({
      market: "SOFR",
      rows: [{ term: "SR3 SEP26", price: 96.1 }, { term: "4Y" }, { term: "20Y" }],
    });
    expect(rowsOf(VALMER_USD, { series: "FEDFUNDS" })).toEqual([
      ["1M", 0.036],
      ["18M", 0.0395],
    ]);
    expect(rowsOf(VALMER_USD, { series: "FEDFUNDS-SOFR" })).toEqual([["3Y", -0.0004]]);
  });

  test("saved again with decimal commas, it reads the same or is refused", () => {
    const saved = (delimiter: string) => VALMER_MXN.replace(/,(\d+)\./g, `${delimiter}$1,`);
    expect(rowsOf(saved(";"))).toEqual(rowsOf(VALMER_MXN));
    expect(() => read(saved(","))).toThrow(/row 10: .* is more than one figure/);
  });
});

test("of two tables side by side, the chosen rates keep their own terms", () => {
  expect(rowsOf("Plazo,Tasa,,Plazo,Tasa\n1Y,7,,2Y,4", { series: "5" })).toEqual([["2Y", 0.04]]);
});

test("discount factors do not pass for rates", () => {
  expect(() => read("Días,Factor de descuento\n28,0.99")).toThrow("a column headed rate");
});

test.each(["Tasas en por ciento\nPlazo,Tasa\n1Y,0.15", "Plazo,Tasa\n,%\n1Y,0.15"])(
  "small rates under %j are not taken for decimals",
  (text) => {
    expect(() => read(text)).toThrow("Asks --rates");
  },
);
