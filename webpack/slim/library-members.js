const path = require("path");
const ts = require("typescript");

/** The libraries whose methods are told from others of the same name, such as `min`, `sum` or `scale`. */
const libraryOf = (file) => /node_modules[\\/](decimal\.js|ml-matrix)[\\/]/.exec(file)?.[1] ?? "";

/** The members of those libraries that an entry's TypeScript names, each as `LIBRARY:NAME`. */
function libraryMembersUsed(root, entry) {
  const { config } = ts.readConfigFile(path.join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, root);
  const program = ts.createProgram([path.join(root, entry)], options);
  const checker = program.getTypeChecker();
  const used = new Set();
  const note = (member) => {
    for (const declaration of member?.declarations ?? []) {
      const library = libraryOf(declaration.getSourceFile().fileName);
      if (library) used.add(`${library}:${member.name}`);
    }
  };
  const membersOf = (node) => checker.getTypeAtLocation(node).getNonNullableType().getProperties();
  const visit = (node) => {
    if (ts.isPropertyAccessExpression(node)) note(checker.getSymbolAtLocation(node.name));
    // These may reach any member.
    if (ts.isElementAccessExpression(node)) membersOf(node.expression).forEach(note);
    if (ts.isObjectBindingPattern(node)) membersOf(node).forEach(note);
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) visit(file);
  return used;
}

module.exports = { libraryMembersUsed, libraryOf };
