const { transformSync } = require("@babel/core");
const { Compilation, sources } = require("webpack");

/** Webpack joins modules in one scope, and heads each with a comment that gives its path. */
function moduleFinder(script) {
  const headings = [...script.matchAll(/^;\/\/ (.*)$/gm)];
  if (headings.length === 0) throw new Error("The bundle does not say where its modules begin.");
  const paths = new Array(script.length).fill("");
  headings.forEach(({ index, 1: path }, i) => paths.fill(path, index, headings[i + 1]?.index));
  return (node) => paths[node.start] ?? "";
}

/** Each step gets the script's syntax tree, and a function that gives the path of the module that a node came from. */
function rewritten(script, steps) {
  const moduleOf = moduleFinder(script);
  const visitor = { Program: (program) => steps.forEach((step) => step(program, moduleOf)) };
  return transformSync(script, { babelrc: false, configFile: false, compact: true, plugins: [{ visitor }] }).code;
}

/** A plugin that rewrites a bundle just before it is minified. */
const rewrite = (file, steps) => (compiler) =>
  compiler.hooks.thisCompilation.tap("Rewrite", (compilation) =>
    compilation.hooks.processAssets.tap({ name: "Rewrite", stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE }, () => {
      if (compilation.errors.length > 0) return;
      compilation.updateAsset(file, (old) => new sources.RawSource(rewritten(old.source().toString(), steps)));
    }),
  );

module.exports = { rewrite, rewritten };
