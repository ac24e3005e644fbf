import { Views } from "./support";

const views = new Views({ query: "?lang=es" });

const FILE = `Coberturas vigentes
(cifras en millones de pesos)
Folio,Banco,Posición,Monto,Tasa fija (%),Fecha de inicio,Plazo,Puntos
A-1,Banco Uno,Paga fija,250,5.5,spot,65x1,25
A-2,Banco Dos,Recibe fija,100,4.9,spot,26x1,10
Total,,,350,,,,`;

async function swapsWorth(curve: string, first: string, second: string) {
  const name = `Suma${(await views.book.takenNames()).sheets.length}`;
  const formula = `=SWAP.NPV(${curve},250000000,5.5%,"spot","65x1","pay",,"spread=${first}")+SWAP.NPV(${curve},100000000,4.9%,"spot","26x1","receive",,"spread=${second}")`;
  await views.book.insertSheet({ name, blocks: [{ at: "A1", cells: [[{ formula }]] }] });
  return views.book.value(`${name}!A1`) as Promise<number>;
}

test("the Data view shows each column's reading, takes a change, and inserts the user's own table", async () => {
  await views.book.openView("Datos");
  const file = { name: "coberturas.csv", mimeType: "text/csv", buffer: Buffer.from(FILE) };
  await views.panel.locator("input[type=file]").setInputFiles(file);
  await views.unfold("Columnas leídas: 6; sin usar: 2");
  expect(await views.field("Unidad de Monto").inputValue()).toBe("millions");
  await views.fill({ Puntos: "spread", "Unidad de Puntos": "bp" });
  await views.panel.getByRole("cell", { name: "250,000,000.00" }).waitFor();
  expect(await views.flaws()).toEqual(["too wide: Filas leídas"]);

  const sheet = await views.insert("Insertar hoja de datos");
  expect(await views.book.values(`'${sheet}'!C5:H6`)).toEqual([
    ["Posición", "Monto [=millions MXN]", "Tasa fija (%)", "Fecha de inicio", "Plazo", "Puntos [=spread bp]"],
    ["Paga fija", 250, 5.5, "spot", "65x1", 25],
  ]);
});

test("the Risk view values that table, and its report keeps a column left out", async () => {
  await views.book.openView("Riesgo");
  await views.fill({ Operaciones: "Operaciones" });
  const curve = views.panel.getByRole("checkbox").first();
  await curve.check();
  const [curveName] = (await views.book.takenNames()).names.filter((name) => /curv/i.test(name));
  await views.run("Calcular");
  expect(await views.figure("Valor (MXN)")).toBeCloseTo(await swapsWorth(curveName, "25bp", "10bp"), 1);

  await views.unfold("Columnas leídas");
  await views.fill({ Puntos: "ignore" });
  await views.run("Calcular");
  const withoutSpreads = await swapsWorth(curveName, "0bp", "0bp");
  expect(await views.figure("Valor (MXN)")).toBeCloseTo(withoutSpreads, 1);
  expect(await views.flaws()).toEqual([]);
  const report = await views.insert("Insertar como fórmulas");
  await views.field("Puntos").scrollIntoViewIfNeeded();
  expect(await views.beside(report, "Columnas")).toBe("Puntos:ignore");
  expect(await views.beside(report, "Valor")).toBeCloseTo(withoutSpreads, 4);
});

test("a column stays left out when the range is chosen again", async () => {
  const before = await views.figure("Valor (MXN)");
  await views.fill({ Operaciones: "Operaciones!A5:H20" });
  await views.run("Calcular");
  await views.unfold("Columnas leídas");
  expect([await views.field("Puntos").inputValue(), await views.figure("Valor (MXN)")]).toEqual(["ignore", before]);
});
