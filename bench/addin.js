const fs = require("fs");
const path = require("path");
const vm = require("vm");

const dist = path.join(__dirname, "..", "dist");
const bodies = new Map();

globalThis.CustomFunctions = {
  associate: (id, body) => bodies.set(id, body),
  Error: class extends Error {
    constructor(code, message) {
      super(`${code} ${message}`);
    }
  },
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
};
vm.runInThisContext(fs.readFileSync(path.join(dist, "functions.js"), "utf8"));

const asCells = (value) => (value === null || Array.isArray(value) ? value : [[value]]);

/** Calls a function of the built bundle, cells in and cells out. */
const call = (name, ...args) => bodies.get(name)(...args.map(asCells));

/** The same with every argument given, and then an invocation, with which a fit runs in slices. */
const callAsFormula = (name, ...args) => bodies.get(name)(...args.map(asCells), {});

module.exports = { call, callAsFormula };
