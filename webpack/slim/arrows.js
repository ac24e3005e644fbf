// Writes our top-level functions as arrows, which are shorter. An arrow is not hoisted, so each is put ahead of the
// first statement from which it can be reached.
const { types } = require("@babel/core");

function canBeArrow(path) {
  let can = path.isFunctionDeclaration({ generator: false });
  types.traverseFast(path.node, (node) => {
    if (types.isThisExpression(node) || types.isIdentifier(node, { name: "arguments" })) can = false;
  });
  return can;
}

function asArrow({ id, params, body, async }) {
  return types.variableDeclaration("let", [
    types.variableDeclarator(id, types.arrowFunctionExpression(params, body, async)),
  ]);
}

function writeArrows(program, moduleOf) {
  const isOurs = ({ node }) => moduleOf(node).endsWith(".ts");
  let block;
  program.traverse({
    Statement(path) {
      if (!isOurs(path)) return;
      block = path.parentPath;
      path.stop();
    },
  });
  const statements = block.get("body");
  const functions = new Map(statements.filter((s) => s.isFunctionDeclaration()).map((s) => [s.node.id.name, s]));
  const seen = new Set();
  const body = [];
  const place = (statement) => {
    if (seen.has(statement)) return;
    seen.add(statement);
    types.traverseFast(statement.node, ({ name }) => functions.has(name) && place(functions.get(name)));
    body.push(isOurs(statement) && canBeArrow(statement) ? asArrow(statement.node) : statement.node);
  };
  statements.forEach(place);
  block.node.body = body;
}

module.exports = { writeArrows };
