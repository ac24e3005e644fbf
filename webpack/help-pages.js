// Writes dist/help/. It runs after webpack, since the pages' examples are computed by the built functions.
const fs = require("fs");
const path = require("path");
const vm = require("vm");
const { buildSync } = require("esbuild");

const root = path.join(__dirname, "..");
const dist = path.join(root, "dist");

const { outputFiles } = buildSync({
  entryPoints: [path.join(root, "pages/write.tsx")],
  bundle: true,
  platform: "node",
  jsx: "automatic",
  define: { "process.env.NODE_ENV": '"production"' },
  write: false,
});
const writer = { exports: {} };
vm.compileFunction(outputFiles[0].text, ["module", "require"])(writer, require);

fs.cpSync(path.join(root, "pages/help.css"), path.join(dist, "help/help.css"));
// A failure is an unhandled rejection, which prints its cause and fails the build.
writer.exports.writePages(dist);
