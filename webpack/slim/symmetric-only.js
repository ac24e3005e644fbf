// Leaves out ml-matrix's eigenvalue solver for matrices that are not symmetric, as long as no caller can reach it.
const { template, types } = require("@babel/core");

function assumesSymmetry({ key, parent }) {
  const options = (key === "callee" && parent.arguments[1]?.properties) || [];
  const last = options.at(-1);
  return last?.key?.name === "assumeSymmetric" && types.isBooleanLiteral(last.value, { value: true });
}

function dropGeneralEigenvalues(program) {
  program.traverse({
    ClassDeclaration(path) {
      const { name } = path.node.id;
      if (name !== "EigenvalueDecomposition") return;
      if (!path.parentPath.scope.getBinding(name).referencePaths.every(assumesSymmetry)) return;
      path.traverse({
        IfStatement({ node }) {
          if (node.test.name === "isSymmetric") node.alternate = template.ast('throw new Error("not symmetric")');
        },
      });
    },
  });
}

module.exports = { dropGeneralEigenvalues };
