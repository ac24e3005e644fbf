import { VALMER_USD } from "../../files/support";
import { Views } from "./support";

const views = new Views({ query: "?lang=es" });

const TRADES = `Folio,Instrumento,Posición,Monto,Índice,Tasa fija,Inicio,Vencimiento
L1,Swap,Paga fija,100000000,SOFR,4%,2026-07-15,2027-07-15`;
const TABLE = `Folio,Fecha de pago,Amortización,Saldo
L1,2026-10-15,0,100000000
L1,2027-01-20,40000000,60000000
L1,2027-07-15,60000000,0`;

async function load(view: string, text: string) {
  await views.book.openView(view);
  const file = { name: "datos.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
  await views.panel.locator("input[type=file]").first().setInputFiles(file);
}

const lastName = async (before: readonly string[]) =>
  (await views.book.takenNames()).names.find((name) => !before.includes(name));

async function inserted(button: string) {
  const { names } = await views.book.takenNames();
  await views.insert(button);
  return lastName(names);
}

test("a book on a curve of futures is valued on its amortization table, in the pane and in its report", async () => {
  await load("Curva", VALMER_USD);
  await views.fill({ "¿Qué serie?": "SOFR", "Fecha de la curva": "2026-06-30" });
  await views.panel
    .getByRole("cell", { name: /^SR3 SEP26/ })
    .first()
    .waitFor();
  const curve = await inserted("Insertar hoja de la curva");
  await load("Datos", TRADES);
  const trades = await inserted("Insertar hoja de datos");
  await load("Datos", TABLE);
  await views.panel.getByRole("cell", { name: "40,000,000.00" }).waitFor();
  const schedules = await inserted("Insertar hoja de datos");

  await views.book.openView("Riesgo");
  await views.fill({ Operaciones: trades, "Tablas de amortización": schedules });
  await views.panel.getByRole("checkbox", { name: curve }).check();
  for (const other of await views.panel.getByRole("checkbox", { name: /curv/i }).all())
    if (!(await other.evaluate((box, name) => box.parentElement.textContent.includes(name), curve)))
      await other.uncheck();
  await views.run("Calcular");
  expect(await views.flaws()).toEqual([]);
  const shown = await views.figure("Valor (USD)");
  const report = await views.insert("Insertar como fórmulas");

  const formula = `=SWAP.NPV(${curve},{100000000;100000000;60000000},4%,"2026-07-15","2027-07-15","pay",,"dates=2026-10-15|2027-01-20|2027-07-15")`;
  await views.book.insertSheet({ name: "Prueba", blocks: [{ at: "A1", cells: [[{ formula }]] }] });
  const expected = (await views.book.value("Prueba!A1")) as number;
  expect(shown).toBeCloseTo(expected, 1);
  expect(await views.beside(report, "Valor")).toBeCloseTo(expected, 4);
});
