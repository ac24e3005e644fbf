// Builds dist/, unless it is as the last full build left it and no source has changed since.
// `npm ci` builds, because an install from a git URL needs that, and `npm test` or `npm start` often comes next.
const { spawnSync } = require("child_process");
const { createHash } = require("crypto");
const fs = require("fs");
const path = require("path");

const root = path.join(__dirname, "..");
const STAMP = path.join(root, "dist/.built");
const SOURCES =
  /^(src|functions|taskpane|playground|pages|cli|assets|webpack.*|manifest\.xml|LICENSE|(package|tsconfig).*\.json)$/;

function filesUnder(place) {
  if (!fs.statSync(place).isDirectory()) return place === STAMP ? [] : [place];
  return fs
    .readdirSync(place)
    .sort()
    .flatMap((name) => filesUnder(path.join(place, name)));
}

function fingerprint(names) {
  const hash = createHash("sha256");
  for (const file of names.flatMap((name) => filesUnder(path.join(root, name)))) {
    hash.update(`${path.relative(root, file)}\0`).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}

/** Output goes to standard error, since scripts read the standard output of `npm pack`. */
function run(tool, ...args) {
  const { status } = spawnSync(process.execPath, [require.resolve(tool), ...args], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

const sources = fingerprint(
  fs
    .readdirSync(root)
    .filter((name) => SOURCES.test(name))
    .sort(),
);
const stamp = () => `${sources} ${fingerprint(["dist"])}`;

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, "utf8") !== stamp()) {
  fs.rmSync(path.dirname(STAMP), { recursive: true, force: true });
  run("webpack/bin/webpack.js");
  run("./help-pages.js");
  run("typescript/bin/tsc", "--project", "tsconfig.library.json");
  fs.writeFileSync(STAMP, stamp());
}
