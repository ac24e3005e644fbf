/** Writes `const` as `let`, so that the minifier can join more declarations. Nothing assigns to a constant. */
function writeLets(program) {
  program.traverse({
    VariableDeclaration({ node }) {
      if (node.kind === "const") node.kind = "let";
    },
  });
}

module.exports = { writeLets };
