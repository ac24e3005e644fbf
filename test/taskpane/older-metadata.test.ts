import { exampleResult } from "../../taskpane/views/help/reference/sheet";
import { catalogue } from "./help-support";

const outcomeOf = async (name: string, args: unknown[]) => {
  try {
    return await globalThis["PermutaFunctions"].get(name)(...args);
  } catch (error) {
    return error.message;
  }
};

// Office may call with a list of parameters that is a day old, and puts the invocation after the last that it knows.
test.each(catalogue.functions)("$name reads the invocation as an omitted argument", async ({ name, parameters }) => {
  let example;
  await exampleResult(name, { ...catalogue, run: (called, args) => catalogue.run(called, (example = args)) });
  for (let known = parameters.length; known === parameters.length || parameters[known]?.optional; known--) {
    const given = parameters.map((_, at) => (at < known ? (example[at] ?? null) : null));
    const invoked = await outcomeOf(name, [...given.slice(0, known), { functionName: name }]);
    expect([known, invoked]).toEqual([known, await outcomeOf(name, given)]);
  }
});
