const CopyPlugin = require("copy-webpack-plugin");
const { bundle } = require("./common");

module.exports = bundle("taskpane", {
  entry: {
    taskpane: "./taskpane/excel/start.ts",
    reader: "./taskpane/reading/worker.ts",
    pane: { import: "./taskpane/pane.tsx", library: { name: "PermutaPane", type: "window" } },
  },
  module: {
    // Style sheets are imported as text, so that pane.js is the only file that a host has to ask for.
    rules: [{ test: /\.css$/, type: "asset/source" }],
  },
  plugins: [
    new CopyPlugin({
      patterns: [
        "manifest.xml",
        { from: "LICENSE", to: "licenses/permuta.txt" },
        { from: "assets", to: "assets" },
        { from: "taskpane/*.html", to: "[name][ext]" },
      ],
    }),
  ],
});
