// Rewrites the catalogue of messages without those that nothing asks for, and with each language's texts together.
// A key that is only ever passed straight to `say` or `fail` becomes a number, and so do its placeholders.
const { template, types } = require("@babel/core");
const { findMessageUses } = require("./message-uses");

/** Takes the entries out of an object, and out of those that it spreads. */
function takeEntries(object) {
  if (!object?.isObjectExpression()) throw new Error("The catalogue of messages must be made of object literals.");
  return object.get("properties").flatMap((entry) => {
    if (entry.isSpreadElement()) return takeEntries(entry.scope.getBinding(entry.node.argument.name)?.path.get("init"));
    const { key, computed } = entry.node;
    const texts = entry.get("value").evaluate().value;
    if (computed || texts?.length !== 2) throw new Error(`A message must be a key and two texts: ${entry}`);
    entry.remove();
    return [[key.name ?? key.value, texts]];
  });
}

/** Turns `{ name }` in the calls into `[name]`, and `{name}` in the texts into `{0}`, if all the calls are alike. */
function numberPlaceholders(texts, uses) {
  const isPlain = (property) => types.isObjectProperty(property, { computed: false }) && property.key.name;
  const lists = uses.map(({ path, call }) => path.parent === call && call.arguments[1]?.properties?.map(isPlain));
  const [names] = lists;
  if (!lists.every((list) => list && list.every(Boolean) && String(list) === String(names))) return texts;
  for (const { call } of uses)
    call.arguments[1] = types.arrayExpression(call.arguments[1].properties.map(({ value }) => value));
  return texts.map((text) => text.replace(/\{(\w+)\}/g, (_, name) => `{${names.indexOf(name)}}`));
}

function packMessages(program, moduleOf) {
  const isOfMessages = (node) => moduleOf(node).endsWith("/messages/index.ts");
  let catalogue;
  program.traverse({
    VariableDeclarator(path) {
      if (/^(\w+_)?CATALOGUE$/.test(path.node.id.name) && isOfMessages(path.node)) catalogue = path.get("init");
    },
  });
  const messages = new Map(takeEntries(catalogue));
  const { passed, isSpelt } = findMessageUses(program, isOfMessages);
  const unknown = passed.find(({ key }) => !messages.has(key));
  if (unknown) throw new Error(`No message has the key "${unknown.key}".`);

  const rows = [];
  for (const [key, texts] of messages) {
    const uses = passed.filter((use) => use.key === key);
    if (isSpelt(key)) rows.push([key, ...texts]);
    else if (uses.length > 0) {
      rows.push([0, ...numberPlaceholders(texts, uses)]);
      for (const { path } of uses) path.replaceWith(types.numericLiteral(rows.length));
    }
  }
  const columns = [0, 1, 2].map((column) => JSON.stringify(rows.map((row) => row[column])));
  catalogue.replaceWith(
    template.expression.ast(`((keys, english, spanish) =>
      Object.fromEntries(keys.map((key, i) => [key || i + 1, [english[i], spanish[i]]]))
    )(${columns.join()})`),
  );
}

module.exports = { packMessages };
