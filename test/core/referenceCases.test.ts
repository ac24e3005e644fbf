// Values from QuantLib and from independent simulations, which the scripts in test/reference write.
import credit from "../reference/credit.json";
import options from "../reference/options.json";
import { call, column, day, expectNear, named } from "./support";

/** `@2026-06-30` is a date, `$name` one of the file's inputs, `{call}` a formula and `{stack}` VSTACK. */
function resolverOf(inputs) {
  const known = new Map();
  return async function resolve(value) {
    if (typeof value === "string" && value.startsWith("@")) return day(value.slice(1));
    if (typeof value === "string" && value.startsWith("$")) {
      if (!known.has(value)) known.set(value, resolve(inputs[value.slice(1)]));
      return known.get(value);
    }
    if (Array.isArray(value)) return Promise.all(value.map(resolve));
    if (value?.call) return call(value.call[0], ...(await resolve(value.call.slice(1))));
    return value?.stack ? (await resolve(value.stack)).flat() : value;
  };
}

describe.each<[string, { inputs; cases }]>([
  ["options", options],
  ["credit", credit],
])("%s", (_, { inputs, cases }) => {
  const resolve = resolverOf(inputs);
  test.each<[string, (typeof cases)[number]]>(cases.map((each) => [each.name, each]))("%s", async (_, each) => {
    const result = await resolve({ call: each.call });
    const got = each.row ? named(result)[each.row] : each.column ? column(result, each.column) : result;
    expectNear(got, each.expect, each.within);
  });
});

describe("upfronts of 21 May 2009, from Markit's calculator as QuantLib's tests record them", () => {
  const zeros = [
    ["2009-06-25", 0.003123377356],
    ["2009-07-27", 0.005451229622],
    ["2009-08-25", 0.007083660822],
    ["2009-11-25", 0.012345173457],
    ["2010-02-25", 0.013961730744],
    ["2010-05-25", 0.015446049993],
    ["2011-05-25", 0.01180629915],
    ["2012-05-25", 0.016921936067],
    ["2013-05-27", 0.021223872585],
    ["2014-05-26", 0.024582218841],
    ["2015-05-25", 0.027201573107],
    ["2016-05-25", 0.029347881684],
    ["2017-05-25", 0.030997007597],
    ["2018-05-25", 0.032312026736],
    ["2019-05-27", 0.033488409997],
    ["2021-05-25", 0.03543566375],
    ["2024-05-27", 0.037343756162],
    ["2029-05-25", 0.038030420819],
    ["2034-05-25", 0.038156734855],
    ["2039-05-25", 0.038564319399],
  ];
  const curve = call("CURVE.FROMZEROS", "2009-05-21", zeros, "compounding=continuous; daycount=ACT/365; currency=USD");
  test.each([
    ["2010-06-20", 0.001, 0.2, -97798.29358],
    ["2010-06-20", 0.001, 0.4, -97776.11889],
    ["2010-06-20", 0.1, 0.2, 914971.5977],
    ["2010-06-20", 0.1, 0.4, 894985.6298],
    ["2016-06-20", 0.001, 0.2, -592420.2297],
    ["2016-06-20", 0.001, 0.4, -591571.2294],
    ["2016-06-20", 0.1, 0.2, 3993550.206],
    ["2016-06-20", 0.1, 0.4, 3545843.418],
  ])("to %s at %d, recovering %d", (end, spread, recovery, upfront) =>
    expectNear(call("CDS.UPFRONT", curve, spread, 1e7, 0.01, end, recovery), upfront, 0.02),
  );
});
