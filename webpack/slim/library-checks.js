// Only the library checks the terms that a program passes. A formula's terms come from readers, which check as they read.
const { types } = require("@babel/core");

const isNamed = (node, name) => types.isIdentifier(node, { name });

/** Drops each product's `fields`. What only they used is then out of reach. */
function dropProductFields(program, moduleOf) {
  program.traverse({
    ObjectProperty(path) {
      if (isNamed(path.node.key, "fields") && moduleOf(path.node).includes("src/products/")) path.remove();
    },
  });
}

/** A constant such as `isSide` or `LEG_FIELDS`. Making one has no effect, though a minifier cannot tell. */
const isCheck = (name) => /^(\w+_)?((is|are)[A-Z]\w*|[A-Z_]+_FIELDS)$/.test(name);

/** Run once the unused code is gone. */
function refuseFieldReads(program, moduleOf) {
  program.traverse({
    MemberExpression({ node }) {
      if (isNamed(node.property, "fields") && moduleOf(node).includes("src/"))
        throw new Error(`${moduleOf(node)} reads a product's fields, which the function bundle leaves out.`);
    },
  });
}

module.exports = { dropProductFields, isCheck, refuseFieldReads };
