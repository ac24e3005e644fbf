import { Views } from "./support";

const views = new Views({ query: "?lang=es&theme=dark" });

// A sheet's labels are also the names of its options, so each report must calculate in Spanish too.
test.each([
  ["Swap", undefined, { Sobretasa: "25pb", Frecuencia: "6M", Base: "30/360" }, undefined, "Insertar como fórmulas"],
  ["Métodos", undefined, {}, undefined, "Insertar curva y gráficas"],
  [
    "Riesgo",
    "Una cartera de doce operaciones",
    { Método: "monte-carlo", Trayectorias: "200" },
    "Calcular",
    "Insertar como fórmulas",
  ],
  ["Cobertura", "Bonos M cubiertos con futuros", { "Múltiplo (lot)": "5,000,000" }, "Resolver", "Insertar reporte"],
  [
    "Inmunizar",
    "Un fondo de pensiones en 2007",
    { "El pasivo se da con": "typed", Valor: "500,000,000", Duración: "13", Convexidad: "200" },
    "Resolver",
    "Insertar reporte",
  ],
])("%s fits 320 px, passes axe in the dark theme, and inserts its sheet", async (tab, sample, fields, run, insert) => {
  await views.book.openView(tab);
  if (tab === "Cobertura") await views.field("Proteger el valor de una posición").check();
  if (sample) await views.insert(sample);
  else await views.settled();
  const unfoldAll = () =>
    views.panel.locator("details").evaluateAll((all) => all.forEach((one) => one.setAttribute("open", "")));
  await unfoldAll();
  await views.fill(fields);
  await (run ? views.run(run) : views.settled());
  await unfoldAll();
  expect(await views.flaws()).toEqual([]);
  await views.insert(insert);
});
