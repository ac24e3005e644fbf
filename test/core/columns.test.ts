import {
  call,
  column,
  curve2012,
  DATE_2012,
  errorOf,
  expectNear,
  named,
  one,
  quotesOf,
  records,
  tableOf,
} from "./support";

const curve = curve2012();
const swap = { Lado: "Paga", Nocional: 1e8, Tasa: 0.055, Inicio: "spot", Vencimiento: "65x1" };
const plainValue = (options = null) => one("SWAP.NPV", curve, 1e8, 0.055, "spot", "65x1", "pay", null, options);

/** The swap, with columns added, replaced, or taken out by `undefined`. */
const restated = (changes) =>
  tableOf([Object.fromEntries(Object.entries({ ...swap, ...changes }).filter(([, cell]) => cell !== undefined))]);
const padded = (rows) =>
  rows.map((row) => Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, at) => row[at] ?? ""));
const valueOf = async (table, options = null) =>
  named(await call("BOOK.TOTAL", padded(table), curve, null, options)).npv;
const refusalOf = (table, options = null) => errorOf("BOOK.TOTAL", padded(table), curve, null, options);

describe("a swap is worth what SWAP.NPV says", () => {
  test.each([
    [{ Nocional: undefined, "Nocional (millones)": 100 }],
    [{ Nocional: undefined, "Monto de referencia (miles de pesos)": 1e5 }],
    [{ Nocional: undefined, NOTIONAL_MXN_MM: 100 }],
    [{ Nocional: undefined, "Monto cubierto": 1e8 }],
    [{ Nocional: "MXN 100,000,000" }],
    [{ Nocional: "100 mdp" }],
    [{ Vencimiento: undefined, "Plazo (periodos)": 65 }],
    [{ Vencimiento: undefined, "Plazo en días": 1820 }],
    [{ "Plazo (años)": 5 }],
    [{ Tasa: undefined, "Tasa fija pactada (%)": 5.5 }],
    [{ Lado: "Recibe variable" }],
    [{ Lado: undefined, Tasa: undefined, "La Compañía paga": 0.055, "La Compañía recibe": "TIIE 28" }],
    [{ Lado: undefined, Producto: "Payer swap" }],
    [{ Amortización: "Bullet", Estatus: "Vigente", Moneda: "Pesos", "MTM banco": 5e5 }],
    [{ "Tasa variable": "TIIE 28 + 1.25" }, "spread=1.25%"],
    [{ Índice: "TIIE - 30 pb" }, "spread=-30bp"],
    [{ "Margen (pb)": 50 }, "spread=50bp"],
    [{ Periodicidad: "Trimestral", "Base de cálculo": "30/360" }, "frequency=3M; daycount=30/360"],
  ])("with %j", async (changes, options = null) =>
    expectNear(await valueOf(restated(changes)), plainValue(options), 1e-5),
  );

  const inMillions = restated({ Nocional: 100, MTM: 3 });
  test.each([
    "Cifras en millones de pesos",
    "Interest rate swaps (MXN millions)",
    "Cartera de swaps por contraparte (millones)",
    "Term loan hedges ($ in millions)",
    "Nocional en millones, MTM en miles",
  ])("under the title %j, or above it as a footnote", async (remark) => {
    expectNear(
      [await valueOf([[remark], ...inMillions]), await valueOf([...inMillions, [remark]])],
      [plainValue(), plainValue()],
      1e-5,
    );
  });

  test("whatever unit a footnote gives another column", async () => {
    expectNear(await valueOf([...restated({ MTM: 3 }), ["MTM en miles"]]), plainValue(), 1e-5);
  });

  test("with its headers down the side", async () => {
    expectNear(
      await valueOf(Object.entries(swap).map(([header, cell]) => [header, cell, cell])),
      2 * plainValue(),
      1e-5,
    );
  });

  test("without its totals row, which a note names with the unused columns", async () => {
    const table = padded([...restated({ Banco: "A" }), ["Total", 1e8]]);
    const [{ npv, note }, ...others] = records(await call("BOOK.NPV", table, curve));
    expectNear(npv, plainValue(), 1e-5);
    expect([note, others]).toEqual([expect.stringMatching(/not used: "Banco".*totals or notes: 3/), []]);
  });
});

describe("what could be read two ways is refused in the user's own words", () => {
  test.each([
    [{ Sobretasa: 0.5 }, /Sobretasa: 0\.5 could be 0\.5% or 50%/],
    [{ Referencia: "TIIE + 10" }, /Referencia: A margin of 10/],
    [{ Vencimiento: undefined, Plazo: 5 }, /Plazo: 5 could count/],
    [{ Vencimiento: "65M" }, /65M could count months or 28-day periods/],
    [{ "Plazo (años)": 7 }, /"Vencimiento".*"Plazo \(años\)".*disagree/],
    [{ "Saldo vigente": 6e7 }, /disagree/],
    [{ Nocional: undefined, "Nocional (M)": 100 }, /whether "Nocional \(M\)" is in units/],
    [{ Nocional: "100M" }, /"100M" is not a number/],
    [{ Nocional: 0 }, /Nocional: The notional is 0 or blank/],
    [{ Nocional: "USD 5MM" }, /USD/],
    [{ Índice: "SOFR" }, /No curve for "SOFR" was given/],
    [{ Amortización: "Amortizable" }, /notional changes/],
    [{ Estatus: "Cancelada" }, /marked "Cancelada"/],
    [{ Puntos: 25 }, /"Puntos" looks like spread/],
    [{ Lado: undefined, Tasa: undefined, "Banco paga": 0.055 }, /"Banco paga" may be what you pay or what you receive/],
  ])("%j", async (changes, message) => expect(await refusalOf(restated(changes))).toMatch(message));

  test("a multiple that may be for the values alone", async () => {
    const title = ["Valor razonable de los swaps (miles de pesos)"];
    expect(await refusalOf([title, ...restated({})])).toMatch(/whether "Nocional" is in units/);
  });

  test("a row for each leg", async () => {
    const legs = ["Fija", "Variable"].map((Pata) => ({ Folio: 7, Pata, ...swap }));
    expect(await refusalOf(tableOf(legs))).toMatch(/Rows 2 and 3 look like the two legs/);
  });
});

describe("columns=", () => {
  test.each([
    [{ Nocional: undefined, Tamaño: 100 }, "columns=Tamaño:notional millions", null],
    [{ Puntos: 25 }, "columnas=Puntos:ignorar", null],
    [{ Puntos: 25 }, "columns=#6:spread bp", "spread=25bp"],
    [{ "Puntos [=spread bp]": 25 }, null, "spread=25bp"],
    [
      { Lado: undefined, Tasa: undefined, "Banco recibe": 0.055, "Banco paga": "TIIE + 1%" },
      "columns=Banco recibe:pay|Banco paga:receive",
      "spread=1%",
    ],
  ])("settles %j", async (changes, columns, options) => {
    expectNear(await valueOf(restated(changes), columns), plainValue(options), 1e-5);
  });

  test("refuses a header that no column has, and a meaning that no trade has", async () => {
    expect(await refusalOf(restated({}), "columns=Nocinal:notional")).toMatch(/names "Nocinal"/);
    expect(await refusalOf(restated({}), "columns=Tasa:colour")).toMatch(/"Tasa" was said to be colour/);
  });

  test("leaves a proposed hedge in its whole units", async () => {
    const book = tableOf([{ side: "pay", notional: 100, rate: 0.0555, start: "spot", end: "65x1" }]);
    for (const columns of ["columns=notional:millions", "columns=#2:millions"]) {
      const hedge = await call("HEDGE.BOOK", book, [["65x1"]], curve, null, columns);
      expectNear(column(hedge, "notional"), [1e8], 1e-2);
      const after = column(await call("HEDGE.LADDER", book, hedge, curve, null, columns), "after");
      expectNear(
        after,
        after.map(() => 0),
        1e-3,
      );
    }
  });

  test("BOOK.COLUMNS shows the reading", () => {
    const table = restated({ Nocional: undefined, "Monto (mdp)": 100, Banco: "A" });
    expect(
      call("BOOK.COLUMNS", table)
        .slice(-2)
        .map((row) => row.slice(1, 4)),
    ).toEqual([
      ["Monto (mdp)", "notional", "millions MXN"],
      ["Banco", "", ""],
    ]);
  });
});

describe("other tables", () => {
  const parRates = (quotes, terms, market = "TIIE28") =>
    call("SWAP.RATE", call("CURVE.BUILD", DATE_2012, quotes, market), "spot", [terms]);

  test("a ladder of 13M, 26M and 130M counts periods in pesos, and months in dollars", () => {
    const quotes = quotesOf([0.05, 0.055, 0.06], ["13M", "26M", "130M"]);
    expectNear(parRates(quotes, ["13x1", "26x1", "130x1"]), [0.05, 0.055, 0.06], 1e-11);
    expectNear(parRates(quotes, ["13M", "26M", "130M"], "SOFR"), [0.05, 0.055, 0.06], 1e-11);
  });

  test("percent yields that rise through 1% are one scale", () => {
    expectNear(parRates(quotesOf([0.4, 0.9, 1.6], ["1Y", "2Y", "5Y"]), ["1Y", "5Y"], "SOFR"), [0.004, 0.016], 1e-11);
  });

  test.each([
    [{ term: "3M", price: 95.9 }, /needs the dates of its period/],
    [{ term: "1Y", "Tasa cero": 0.04 }, /holds zero rates/],
  ])("%j is no par quote", async (quote, message) => {
    expect(await errorOf("CURVE.BUILD", DATE_2012, tableOf([quote]), "SOFR")).toMatch(message);
  });

  test("tables of fixings can be stacked", async () => {
    const started = restated({ Inicio: "2012-01-10" });
    const fixings = [
      ["Fecha", "SOFR"],
      ["2012-01-10", 0.001],
      ["Fecha", "TIIE 28"],
      ["2012-01-10", 0.0478],
    ];
    const alone = one("SWAP.NPV", curve, 1e8, 0.055, "2012-01-10", "65x1", "pay", 0.0478);
    expectNear(named(await call("BOOK.TOTAL", started, curve, fixings)).npv, alone, 1e-5);
  });

  test("a deudor owes what an acreedor is owed", async () => {
    const loan = (Lado) =>
      tableOf([{ Tipo: "Crédito", Lado, Saldo: 1e6, Tasa: "TIIE + 1%", Inicio: "spot", Plazo: "13x1" }]);
    // Lent at spot, it is worth its margin alone.
    const receiving = (rate) => one("SWAP.NPV", curve, 1e6, rate, "spot", "13x1", "receive");
    const lent = receiving(0.06) - receiving(0.05);
    expectNear([await valueOf(loan("Acreedor")), await valueOf(loan("Deudor"))], [lent, -lent], 1e-5);
  });

  test("blanks that arrive as 0 under a column of gains change no figure unnoticed", async () => {
    const gains = Array.from({ length: 100 }, (_, at) => [at - 50.5]);
    expect(await errorOf("RISK.VAR", [...gains, ...Array(100).fill([0])], 0.95)).toMatch(/0 or blank/);
  });

  test("a volatility in basis points does not go to Black unasked", async () => {
    expect(await errorOf("CAP.NPV", curve, 1e8, 0.05, "1Y", "13x1", "cap", "90bp")).toMatch(/model=normal/);
  });
});

test.each(["1x1", "28 días", "1 mes"])("a first row of %s at 7%% is a quote, and no row of units", (term) => {
  const quotes = (rate) => [
    ["term", "rate"],
    [term, rate],
    ["13x1", "7.2%"],
  ];
  expect(call("CURVE.BUILD", "2026-06-30", quotes("7%"))).toEqual(call("CURVE.BUILD", "2026-06-30", quotes(0.07)));
});
