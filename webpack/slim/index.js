const { writeArrows } = require("./arrows");
const { writeLets } = require("./lets");
const { dropProductFields, refuseFieldReads } = require("./library-checks");
const { libraryMembersUsed } = require("./library-members");
const { dropMatrixPrinting } = require("./matrix-printing");
const { packMessages } = require("./message-table");
const { dropGeneralEigenvalues } = require("./symmetric-only");
const { dropUnusedCode } = require("./unused-code");

/** What makes an entry's bundle smaller, in order: dead code goes first, so that it keeps no message. */
const slimming = (root, entry) => [
  dropGeneralEigenvalues,
  dropMatrixPrinting,
  dropProductFields,
  (program, moduleOf) => dropUnusedCode(program, moduleOf, libraryMembersUsed(root, entry)),
  refuseFieldReads,
  packMessages,
  writeLets,
  writeArrows,
];

module.exports = { slimming };
