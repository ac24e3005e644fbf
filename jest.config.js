const os = require("os");

const transform = { "\\.tsx?$": ["ts-jest", { tsconfig: "<rootDir>/test/tsconfig.json" }] };
// Looking up a global is slow in Jest's sandbox, and pricing does it in every loop.
const shared = { transform, sandboxInjectedGlobals: ["Math", "Number", "Float64Array"] };

module.exports = {
  testTimeout: 120_000,
  // Jest would leave one core idle, which is half of a small machine. Each worker may run a browser.
  maxWorkers: Math.min(os.availableParallelism(), 4),
  projects: [
    { ...shared, displayName: "unit", roots: ["<rootDir>/test"], testPathIgnorePatterns: ["/test/browser/"] },
    { ...shared, displayName: "browser", roots: ["<rootDir>/test/browser"] },
  ],
};
