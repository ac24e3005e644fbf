const SPEAKER = /^(\w+_)?(say|fail|failMissing)$/;

/**
 * Finds how a script asks for messages. `passed` holds the strings that go straight to `say`, `fail` or `failMissing`,
 * each with its call. `isSpelt` tells whether a key is written, or could be put together, anywhere else.
 */
function findMessageUses(program, isOfMessages) {
  const isSpeaker = (binding) => binding && SPEAKER.test(binding.identifier.name) && isOfMessages(binding.identifier);
  const passed = [];
  const words = new Set();
  const patterns = [];
  program.traverse({
    StringLiteral(path) {
      let argument = path;
      while (argument.parentPath.isConditionalExpression() && argument.key !== "test") argument = argument.parentPath;
      const call = argument.parent;
      const key = path.node.value;
      if (argument.key === 0 && isSpeaker(path.scope.getBinding(call.callee?.name))) passed.push({ key, path, call });
      else words.add(key);
    },
    ObjectProperty: ({ node }) => void words.add(node.key.name),
    TemplateLiteral({ node }) {
      // With fewer letters, as in `${digits}e${power}`, it would match most keys.
      const parts = node.quasis.map(({ value }) => value.cooked);
      if (/^\w{3,}$/.test(parts.join(""))) patterns.push(new RegExp(`^${parts.join(".*")}$`));
    },
  });
  return { passed, isSpelt: (key) => words.has(key) || patterns.some((pattern) => pattern.test(key)) };
}

module.exports = { findMessageUses };
