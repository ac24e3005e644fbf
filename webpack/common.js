const path = require("path");
const { writeNotices } = require("./notices");

const root = path.join(__dirname, "..");

const ALIASES = {
  // Its exported entry wraps the whole library in CommonJS, from which nothing unused can be dropped.
  "ml-matrix$": path.join(path.dirname(require.resolve("ml-matrix")), "src/index.js"),
  // office-addin-cli takes only its logging from this package. The rest sends usage data to Microsoft.
  "office-addin-usage-data$": "office-addin-usage-data/lib/log.js",
};

/** Settings that every bundle shares. All of them write into dist/, so none may clean it. */
function bundle(name, settings) {
  return {
    name,
    mode: "production",
    context: root,
    resolve: {
      extensions: [".ts", ".tsx", ".js"],

      alias: ALIASES,
    },
    performance: false,
    stats: "errors-warnings",
    ...settings,
    // Bundles share a page, where each needs a list of its own for the chunks that it loads.
    output: { path: path.join(root, "dist"), uniqueName: `permuta_${name}`, ...settings.output },
    plugins: [...(settings.plugins ?? []), writeNotices],
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2020" } },
        ...(settings.module?.rules ?? []),
      ],
    },
    optimization: {
      minimizer: [new (require("esbuild-loader").EsbuildPlugin)({ target: "es2020", css: true })],
      ...settings.optimization,
    },
  };
}

module.exports = { bundle, root };
