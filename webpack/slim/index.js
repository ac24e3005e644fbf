const { writeArrows } = require("./arrows");
const { writeLets } = require("./lets");
const { libraryMembersUsed } = require("./library-members");
const { packMessages } = require("./message-table");
const { dropGeneralEigenvalues } = require("./symmetric-only");
const { dropUnusedCode } = require("./unused-code");

/** What makes an entry's bundle smaller, in order: dead code goes first, so that it keeps no message. */
const slimming = (root, entry) => [
  dropGeneralEigenvalues,
  (program, moduleOf) => dropUnusedCode(program, moduleOf, libraryMembersUsed(root, entry)),
  packMessages,
  writeLets,
  writeArrows,
];

module.exports = { slimming };
