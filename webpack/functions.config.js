const fs = require("fs");
const path = require("path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { Compilation, ProvidePlugin, sources } = require("webpack");
const SPANISH = require("../functions/help/spanish.json");
const { bundle, root } = require("./common");
const { slimming } = require("./slim");

const { rewrite } = require("./slim/rewrite");

const ENTRY = "./functions/index.ts";
const METADATA = "functions.json";
/** The site that the checked-in manifest names. `permuta deploy` puts its own in that place. */
const LOCAL_SITE = "https://localhost:3000/";
const folder = path.join(root, "functions");
const input = fs
  .readdirSync(folder)
  .filter((name) => name.endsWith(".ts") && name !== "index.ts")
  .map((name) => path.join(folder, name));

/** Adds what the generator cannot write. */
function finish(generated) {
  // `yield` is a reserved word in JavaScript.
  const rename = (parameter) => (parameter.name === "yld" ? { ...parameter, name: "yield" } : parameter);
  return {
    // Error cells reach our readers, which name the row; without this, one bad trade would fail a whole book.
    allowErrorForDataTypeAny: true,
    functions: generated.functions.map((entry) => ({ ...entry, parameters: entry.parameters.map(rename) })),
  };
}

function withHelpPages(metadata, language) {
  const linked = (entry) => ({ ...entry, helpUrl: `${LOCAL_SITE}help/${language}/${entry.name}.html` });
  return { ...metadata, functions: metadata.functions.map(linked) };
}

/** Names stay as they are, since workbooks and error messages use them. A test finds what has no translation. */
function inSpanish(metadata) {
  return JSON.stringify(metadata, (key, value) => (key === "description" ? (SPANISH[value] ?? value) : value));
}

const finishMetadata = (compiler) =>
  compiler.hooks.thisCompilation.tap("FinishMetadata", (compilation) =>
    compilation.hooks.processAssets.tap(
      { name: "FinishMetadata", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONS },
      (assets) => {
        if (!assets[METADATA]) return;
        const metadata = finish(JSON.parse(assets[METADATA].source()));
        compilation.updateAsset(METADATA, new sources.RawSource(JSON.stringify(withHelpPages(metadata, "en"))));
        compilation.emitAsset("functions.es.json", new sources.RawSource(inSpanish(withHelpPages(metadata, "es"))));
      },
    ),
  );

module.exports = bundle("functions", {
  entry: { functions: ENTRY },

  output: { publicPath: "", globalObject: "globalThis" },
  // Terser is slower than esbuild, and leaves this bundle 4% smaller.
  optimization: {
    minimizer: [
      new TerserPlugin({
        extractComments: false,
        terserOptions: {
          ecma: 2020,
          compress: { passes: 2, inline: 1, lhs_constants: false },
          format: { comments: false, preamble: "/*! Third-party notices: licenses/functions.txt */" },
        },
      }),
    ],
  },
  plugins: [
    rewrite("functions.js", slimming(root, ENTRY)),
    new CustomFunctionsMetadataPlugin({ input, output: METADATA }),
    finishMetadata,
    new ProvidePlugin({ "CustomFunctions.associate": [path.join(root, "taskpane/excel/associate.ts"), "associate"] }),
  ],
});
