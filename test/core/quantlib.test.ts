import products from "../reference/quantlib.json";
import terms from "../reference/terms.json";
import { call, column, expectNear, named } from "./support";

describe.each([products, terms])("QuantLib, file %#,", ({ inputs, cases }) => {
  function resolve(value) {
    if (typeof value === "string" && value.startsWith("$")) return resolve(inputs[value.slice(1)]);
    if (value?.stack) return value.stack.flatMap(resolve);
    return value?.call ? call(value.call[0], ...value.call.slice(1).map(resolve)) : value;
  }

  test.each(cases as { name; expect; within; column?; row? }[])("agrees on $name", async (known) => {
    const result = await resolve(known);
    const figures = known.column ? column(result, known.column) : known.row ? named(result)[known.row] : result;
    expectNear(figures, known.expect, known.within);
  });
});
