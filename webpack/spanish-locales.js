// Office matches a locale exactly. Run as a script, this repeats each es-MX line of manifest.xml for every Spanish one.
const fs = require("fs");
const path = require("path");

const COUNTRIES = "AR BO CL CO CR DO EC ES GT HN MX NI PA PE PR PY SV US UY VE".split(" ");

function inEverySpanishLocale(manifest) {
  return manifest.replace(/^.* Locale="es-(\w+)".*\n/gm, (line, country) =>
    country === "MX" ? COUNTRIES.map((each) => line.replace("es-MX", `es-${each}`)).join("") : "",
  );
}

if (require.main === module) {
  const file = path.join(__dirname, "../manifest.xml");
  fs.writeFileSync(file, inEverySpanishLocale(fs.readFileSync(file, "utf8")));
}

module.exports = { inEverySpanishLocale };
