import { calendarOf } from "../../../src/time/calendar";
import { iso } from "../../../src/time/day";
import { ILLUSTRATIVE_FTIIE } from "../../../taskpane/views/samples/illustrative-market";
import { numberIn, total, Views } from "./support";

const views = new Views({ query: "?lang=es", sample: "treasury" });
const calendar = calendarOf("mexico");
const CURVE = "Ejemplo_FTIIE";
let today: number;
let close: string;
let loan: string;

/** A step is one click, one choice of files, or one field filled in. */
async function countSteps(...steps: (() => Promise<unknown>)[]): Promise<number> {
  await views.book.openView("Inicio");
  for (const step of steps) await step();
  return steps.length;
}

const dayFirst = (day: number) => iso(day).split("-").reverse().join("/");
const quotesFile = (day: number, shift: number, slips = {}) => ({
  name: `FTIIE_${iso(day).replaceAll("-", "")}.csv`,
  text: [
    "Plazo,Tasa (%)",
    ...ILLUSTRATIVE_FTIIE.quotes.map(
      ([term, rate]) => `${term},${(100 * (Number(rate) + shift) + (slips[String(term)] ?? 0)).toFixed(4)}`,
    ),
  ].join("\n"),
});
const apply = async () => {
  await views.panel.getByRole("button", { name: /^Aplicar/ }).click();
  await views.panel
    .getByRole("status")
    .getByText(/actualizado|se agregó/)
    .waitFor();
};
const curveDate = async () => (await views.book.values(CURVE)).find(([label]) => label === "date")[1] as number;

beforeAll(async () => {
  today = await curveDate();
  const cells = [
    ["Derivados vigentes"],
    [
      "No.",
      "Institución",
      "Posición",
      "Monto (mdp)",
      "Tasa pactada (%)",
      "Fecha de inicio",
      "Plazo",
      "Valuación del banco",
    ],
    ["D-1", "Norte", "Paga fija", 250, 7.4, today - 40, "65x1", 4_400_000],
    ["D-2", "=Sur", "Recibe fija", 100, 7.9, today - 12, "26x1", ""],
    ["D-3", "Norte", "Recibe fija", 80, 8.1, today - 5, "130x1", -1_300_000],
  ];
  await views.book.insertSheet({ name: "Mis swaps", blocks: [{ at: "B2", cells }] });
});

const swapFormula = (name: string, millions: number, rate: string, age: number, term: string, side: string) =>
  `${name}(${CURVE},${millions}000000,${rate},${today - age},"${term}","${side}",Ejemplo_Tasas_observadas)`;
const ofSwaps = (name: string) =>
  views.evaluate(
    [
      swapFormula(name, 250, "7.4%", 40, "65x1", "pay"),
      swapFormula(name, 100, "7.9%", 12, "26x1", "receive"),
      swapFormula(name, 80, "8.1%", 5, "130x1", "receive"),
    ].join("+"),
  );

test("Home shows the state of the sample, and that it is made up", async () => {
  await views.panel.getByText(/Datos ilustrativos/).waitFor();
  expect(await views.panel.locator("dl").textContent()).toMatch(/Ejemplo_FTIIE.*Última FTIIE.*Operaciones7/);
  expect(await views.panel.getByText(/Actualícelas|Falta la/).count()).toBe(0);
  expect(await views.flaws()).toEqual([]);
});

test("the sample's close has a fair value that follows its credit table, and a chart of the exposure", async () => {
  await views.job("Cerrar el mes").click();
  await views.run("Calcular el cierre");
  const adjustment = `BOOK.CVA(Ejemplo_Operaciones,${CURVE},Ejemplo_Credito,Ejemplo_Tasas_observadas,,,Ejemplo_Historia)`;
  const fairValue = () => views.evaluate(`SUM(INDEX(${adjustment},0,5))`);
  expect(await views.figure("Valor razonable")).toBeCloseTo(await fairValue(), 1);
  expect((await views.rows("Ajuste por riesgo de crédito")).map(([name]) => name)).toEqual([
    "Banco A",
    "Banco B",
    "Banco C",
  ]);
  await views.panel.getByRole("img", { name: /Exposición a las contrapartes/ }).waitFor();
  expect(await views.flaws()).toEqual([]);

  const sheet = await views.insert("Insertar el reporte");
  const [value, cva, dva] = [
    await views.beside(sheet, "Valor"),
    await views.beside(sheet, "CVA"),
    await views.beside(sheet, "DVA"),
  ];
  expect(cva).toBeGreaterThan(0);
  expect(await views.beside(sheet, "Valor razonable")).toBeCloseTo(value - cva + dva, 4);
  expect(value - cva + dva).toBeCloseTo(await fairValue(), 4);
  await views.book.showSheet("Mis swaps");
});

test("the close of the user's own table, with its file, takes 6 steps", async () => {
  const steps = await countSteps(
    () => views.job("Cerrar el mes").click(),
    () => views.book.select("D5"),
    async () => {
      await views.button("Selección como Operaciones").click();
      await views.panel.getByText("Columnas leídas: 6").waitFor();
    },
    () => views.run("Calcular el cierre"),
    async () => (close = await views.insert("Insertar el reporte")),
    () => Promise.all([views.book.page.waitForEvent("download"), views.button("Guardar como .xlsx").click()]),
  );
  expect(steps).toBe(6);

  const value = await ofSwaps("SWAP.NPV");
  expect(await views.figure("Valor")).toBeCloseTo(value, 1);
  expect(await views.beside(close, "Valor")).toBeCloseTo(value, 4);
  expect(await views.beside(close, "Interés devengado")).toBeCloseTo(await ofSwaps("SWAP.ACCRUED"), 4);
  const banks = await views.rows("Por contraparte");
  expect(banks.map(([name]) => name)).toEqual(["Norte", "=Sur"]);
  expect(await views.beside(close, "Diferencia con los bancos")).toBeCloseTo(numberIn(banks[0][1]) - 3_100_000, -0.1);
  const parts = await Promise.all(
    ["Apertura", "Nuevas", "Paso del tiempo", "Tasas", "Tipo de cambio", "Menos lo cobrado"].map((label) =>
      views.near(close, label, 0, 1, "F"),
    ),
  );
  expect(
    total(await Promise.all(parts.map((cell) => views.book.values(`'${close}'!${cell}`).then(([row]) => row))), "0"),
  ).toBeCloseTo(value, 2);
  expect(await views.flaws()).toEqual([]);
});

test("Explain follows a total of the report to the trades' flows", async () => {
  await views.book.showSheet(close);
  await views.book.select(await views.near(close, "Valor"));
  await views.book.openView("Explicar");
  await views.button("Explicar la celda seleccionada").click();
  await views.panel.getByText("toma sus cifras de").waitFor();
  await views.panel.getByRole("table").first().waitFor();
});

test("a trade that is added under the table is taken in, and a typed range that stops short says so", async () => {
  const before = await views.beside(close, "Valor");
  const cells = [["D-4", "Oeste", "Paga fija", 50, 7, today - 3, "13x1"]];
  await views.book.ask("edit", { writes: [{ sheet: "Mis swaps", blocks: [{ at: "B7", cells }] }] });
  await views.book.openView("Inicio");
  await views.panel.locator("dd").getByText("4", { exact: true }).waitFor();
  const added = await views.evaluate(swapFormula("SWAP.NPV", 50, "7%", 3, "13x1", "pay"));
  expect(await views.beside(close, "Valor")).toBeCloseTo(before + added, 4);

  await views.book.openView("Cierre");
  await views.fill({ Operaciones: "'Mis swaps'!B3:I5" });
  await views.panel.getByText("Filas que quedan fuera: 2").first().waitFor();
  await views.run("Calcular el cierre");
  expect(await views.book.value(`'${await views.insert("Insertar el reporte")}'!A3`)).toMatch(/Hay filas debajo/);
  await views.button("Incluirlas").first().click();
  await views.panel.getByText("Filas que quedan fuera").first().waitFor({ state: "detached" });
  expect((await views.book.values(await views.field("Operaciones").inputValue())).at(-1)[0]).toBe("D-4");
});

test("a borrowing of 500 million at F-TIIE + 1.80% is hedged by paying fixed, in 6 steps", async () => {
  const steps = await countSteps(
    () => views.job("Cubrir un crédito").click(),
    () => views.fill({ Monto: "500 millones" }),
    () => views.fill({ "Sobretasa (%)": "1,80" }),
    () => views.fill({ "Volatilidad (%)": "20" }),
    () => views.run("Comparar coberturas"),
    async () => (loan = await views.insert("Insertar el reporte")),
  );
  expect(steps).toBe(6);
  // The 65x1 quote is 7.85%.
  await views.panel.getByText(/^Pague 7\.850\d% fija sobre 500,000,000/).waitFor();
  expect(await views.beside(loan, "Swap: tasa total")).toBeCloseTo(0.0965, 5);
  expect((await views.rows("Las coberturas, comparadas")).map(([hedge]) => hedge)).toEqual([
    "Sin cobertura",
    "Swap",
    "Cap",
    "Collar",
  ]);
  expect(await views.beside(loan, "Aprueba compensación")).toBe("Sí");
  expect(await views.flaws()).toEqual([]);

  await views.fill({ Inicio: "07/03/2031" });
  await views.panel
    .getByText(/7 (de )?mar/)
    .first()
    .waitFor();
});

test("tomorrow's quotes and fixings take 3 clicks, every report follows, and it can be undone", async () => {
  const tomorrow = calendar.addBusinessDays(today, 1);
  const fixings = {
    name: "fondeo.csv",
    text: `Fecha,TIIE de Fondeo\n${dayFirst(today)},7.00\n${dayFirst(tomorrow)},7.04`,
  };
  const state = () =>
    Promise.all([CURVE, "Ejemplo_Tasas_observadas", "Ejemplo_Historia"].map((name) => views.book.values(name)));
  const before = await state();
  const { sheets } = await views.book.takenNames();
  const steps = await countSteps(
    () => views.job("Actualizar el mercado").click(),
    async () => {
      await views.load(quotesFile(tomorrow, 0.0005), fixings);
      await views.panel.getByRole("row", { name: "65x1 7.8500% 7.9000% +5.0" }).waitFor();
      expect(await views.flaws()).toEqual([]);
      expect(await state()).toEqual(before);
    },
    apply,
  );
  expect(steps).toBe(3);

  const [, rates, history] = await state();
  expect([await curveDate(), rates.at(-1), history.at(-1).slice(0, 2)]).toEqual([
    tomorrow,
    [tomorrow, 0.0704],
    [tomorrow, 0.0705],
  ]);
  expect((await views.book.takenNames()).sheets).toEqual(sheets);
  expect(await views.beside(close, "Fecha de valuación")).toBe(tomorrow);
  const [, period] = await views.spill(loan, "Reserva y resultados, por mes");
  // Five basis points on a DV01 of about 210,000.
  expect(period["A la reserva"] / 1e6).toBeCloseTo(1.05, 0);
  expect(period["A resultados"]).toBeCloseTo(0, 4);

  await views.book.page.locator("#saving.saved").waitFor();
  await views.book.reload();
  await views.book.openView("Actualizar");
  await views.panel.getByRole("button", { name: /^Deshacer/ }).click();
  await views.panel.getByText("Se deshizo").waitFor();
  expect(await state()).toEqual(before);
});

test("a slip in a file is flagged, and an earlier date goes only into the history", async () => {
  const earlier = calendar.addBusinessDays(today, -1);
  await views.load(quotesFile(earlier, -0.001, { "39x1": 1 }));
  await views.panel.getByText(/39x1 se mueve \+90\.0 pb/).waitFor();
  await views.load(quotesFile(earlier, -0.001));
  await views.panel.getByText(/39x1 se mueve/).waitFor({ state: "detached" });
  await apply();
  expect(await curveDate()).toBe(today);

  await views.book.openView("Cierre");
  await views.fill({ "Comparar con": String(earlier) });
  await views.run("Calcular el cierre");
  const dv01 = await views.figure("DV01");
  expect((await views.figure("Tasas")) / dv01).toBeCloseTo(10, -0.5);
});
