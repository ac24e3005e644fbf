const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");

// Imports run one way: a layer may use its own row and the rows above it.
const LAYERS = [
  ["messages", "text"],
  ["time", "math"],
  ["checks"],
  ["market"],
  ["models"],
  ["products"],
  ["curves"],
  ["risk"],
  ["hedging"],
  ["close"],
  ["input"],
  ["files", "output"],
  ["library"],
  ["functions", "taskpane", "playground", "pages", "cli"],
];

const layerRules = LAYERS.slice(0, -1).map((layer, index) => {
  const later = LAYERS.slice(index + 1).flat();
  const pattern = { regex: `^(\\.\\./)+(${later.join("|")})(/|$)`, message: "Imports run one way." };
  return {
    files: layer.map((name) => `src/${name}/**`),
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
});

module.exports = typescript.config(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: ["error", "smart"] } },
  ...layerRules,
  {
    files: ["src/**"],
    rules: {
      "no-restricted-globals": ["error", "Office", "Excel", "CustomFunctions", "window", "document"],
      "no-restricted-syntax": [
        "error",
        {
          selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
          message: "Declare one thing a line.",
        },
      ],
    },
  },
  // The metadata generator accepts only `any` for a cell of mixed type.
  { files: ["functions/*.ts"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  {
    files: ["taskpane/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["test/browser/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "CallExpression[callee.property.name='waitForFunction'][arguments.0.type=/Literal$/]",
          message: "Pass a function. A string is evaluated at every poll, which a content security policy refuses.",
        },
      ],
    },
  },
);
