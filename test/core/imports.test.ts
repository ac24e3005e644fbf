import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const root = path.join(__dirname, "../..");

const sources = ["src", "functions", "taskpane", "playground", "cli"].flatMap((folder) =>
  (fs.readdirSync(path.join(root, folder), { recursive: true }) as string[])
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => path.join(root, folder, file)),
);

/** Those of types count too. */
function importsOf(file) {
  return ts
    .preProcessFile(fs.readFileSync(file, "utf8"))
    .importedFiles.map(({ fileName }) => path.join(path.dirname(file), fileName))
    .flatMap((stem) =>
      [`${stem}.ts`, `${stem}.tsx`, path.join(stem, "index.ts")].filter((each) => sources.includes(each)),
    );
}

test("no files import each other in a circle", () => {
  const circles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file))
      circles.push([...trail.slice(trail.indexOf(file)), file].map((each) => path.relative(root, each)).join(" > "));
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of sources) visit(file, []);
  expect(importsOf(path.join(root, "src/index.ts"))).not.toEqual([]);
  expect(circles).toEqual([]);
});
