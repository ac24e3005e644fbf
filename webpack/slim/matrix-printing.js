// Leaves out the code with which ml-matrix prints a matrix, which only a debugger asks for.
function dropMatrixPrinting(program, moduleOf) {
  const isPrinter = (node) => moduleOf(node).endsWith("ml-matrix/src/inspect.js");
  program.traverse({
    ReferencedIdentifier(path) {
      if (!/^inspectMatrix/.test(path.node.name) || isPrinter(path.node)) return;
      path.findParent((each) => each.isClassMethod() || each.isIfStatement()).remove();
    },
    Declaration(path) {
      if (isPrinter(path.node)) path.remove();
    },
  });
}

module.exports = { dropMatrixPrinting };
