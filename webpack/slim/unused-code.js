// Drops the methods of decimal.js and ml-matrix that no live code names, and every function that is then out of reach.
// A minifier keeps every method.
const { types } = require("@babel/core");
const { isCheck } = require("./library-checks");
const { libraryOf } = require("./library-members");

/** The language calls these without naming them. */
const IMPLICIT = ["constructor", "prototype", "toString", "valueOf", "toJSON"];
/** What the two libraries assign their methods to. Webpack may put a prefix on a name. */
const METHOD = /^(\w+_)?(P|Decimal|AbstractMatrix)(\.prototype)?\.\w+$/;
/** A thousand digits, which decimal.js parses as it loads and uses only for trigonometry. */
const PI = /^(\w+_)?PI(_PRECISION)?$/;

/** The names in `P.cosine = P.cos = function () {}`. */
function namesAssigned(path) {
  if (!path.isAssignmentExpression({ operator: "=" }) || !METHOD.test(path.get("left"))) return [];
  const value = path.get("right");
  const name = path.node.left.property.name;
  if (value.isFunction() || value.isIdentifier() || value.isMemberExpression()) return [name];
  const others = namesAssigned(value);
  return others.length > 0 ? [name, ...others] : [];
}

/** Getters stay, since a missing one would read as `undefined` where a missing method throws. */
function methodsDefined(path) {
  if (path.isClassMethod({ computed: false, kind: "method" })) return [path.node.key.name];
  return path.isExpressionStatement() ? namesAssigned(path.get("expression")) : [];
}

/** Webpack wraps the modules in functions that run at once. */
const isTopLevel = ({ path }) => !path.find((each) => each.isFunction() && each.key !== "callee");

function variableDefined({ node, scope }, library) {
  if (types.isFunctionDeclaration(node) || types.isFunction(node.init)) return node.id?.name;
  const name = (node.id ?? node.expression?.left)?.name;
  if (!library && types.isVariableDeclarator(node) && isCheck(name) && isTopLevel(scope)) return name;
  return library === "decimal.js" && PI.test(name) ? name : undefined;
}

function memberNamed(path) {
  if (path.isStringLiteral()) return path.node.value;
  const isOfMath = types.isIdentifier(path.parent.object, { name: "Math" });
  return ["key", "property"].includes(path.key) && !isOfMath ? path.node.name : undefined;
}

/** `membersUsed` are those that our code names, as `libraryMembersUsed` gives them. */
function dropUnusedCode(program, moduleOf, membersUsed) {
  // Both hold the bindings of variables, and members as `LIBRARY:NAME`.
  const reached = new Set(membersUsed);
  const waiting = new Map();
  const visitor = {
    "Statement|VariableDeclarator|ClassMethod"(path) {
      const library = libraryOf(moduleOf(path.node));
      const variable = variableDefined(path, library);
      const methods = library ? methodsDefined(path) : [];
      const ways = variable ? [path.parentPath.scope.getBinding(variable)] : methods.map((m) => `${library}:${m}`);
      if (ways.length === 0 || methods.some((name) => IMPLICIT.includes(name))) return;
      waiting.set(path, ways);
      path.skip();
    },
    "Identifier|StringLiteral"(path) {
      if (path.isReferencedIdentifier() || path.key === "left") reached.add(path.scope.getBinding(path.node.name));
      reached.add(`${libraryOf(moduleOf(path.node))}:${memberNamed(path)}`);
    },
  };
  program.traverse(visitor);

  for (let known = 0; known < reached.size;) {
    known = reached.size;
    for (const [path, ways] of waiting) {
      if (!ways.some((way) => reached.has(way))) continue;
      waiting.delete(path);
      path.traverse(visitor);
    }
  }
  for (const path of waiting.keys()) path.remove();
}

module.exports = { dropUnusedCode };
