import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { serve } from "../../cli/server";
import { makeProject, request } from "./support";

const root = makeProject();
const options = { folder: path.join(root, "dist"), port: 0, home: "playground.html" };
let server;

beforeAll(async () => {
  fs.symlinkSync(path.join(root, "dist-private"), path.join(root, "dist/link"), "junction");
  server = await serve(options);
});

afterAll(async () => {
  await server.close();
  fs.rmSync(root, { recursive: true });
});

test("listens on loopback only", async () => {
  const listen = jest.spyOn(net.Server.prototype, "listen");
  const other = await serve(options);
  const address = (listen.mock.contexts[0] as net.Server).address();
  listen.mockRestore();
  await other.close();
  expect(address).toMatchObject({ address: "127.0.0.1" });
});

test.each([
  ["/playground.html?lang=es", "text/html; charset=utf-8", "<title>Permuta</title>"],
  ["/functions.js", "text/javascript; charset=utf-8", "// functions"],
  ["/assets/a%C3%B1o%201.png", "image/png", "picture"],
])("serves %s", async (target, type, body) => {
  expect(await request(server.origin, target)).toMatchObject({ status: 200, headers: { "content-type": type }, body });
});

test("/ leads to the home page and keeps the query", async () => {
  const { status, headers } = await request(server.origin, "/?lang=es");
  expect([status, headers.location]).toEqual([302, "/playground.html?lang=es"]);
});

test("only the metadata may be read from another origin", async () => {
  const allowed = async (target, method) =>
    (await request(server.origin, target, { method })).headers["access-control-allow-origin"];
  expect(await allowed("/functions.json", "GET")).toBe("*");
  expect(await allowed("/functions.json", "OPTIONS")).toBe("*");
  expect(await allowed("/playground.html", "GET")).toBeUndefined();
});

test.each([
  "/../notes.txt",
  "/%2e%2e%2fnotes.txt",
  "/..%5cnotes.txt",
  "/../dist-private/notes.txt",
  "/link/notes.txt",
  "/assets",
  "/missing.js",
  "/%",
  "/functions.js%00",
])("%s is not found", async (target) => {
  expect(await request(server.origin, target)).toMatchObject({ status: 404, body: "Not found.\n" });
});

test("refuses writes, and host names other than this machine's", async () => {
  expect((await request(server.origin, "/functions.js", { method: "PUT" })).status).toBe(405);
  expect((await request(server.origin, "/functions.js", { headers: { host: "other.test" } })).status).toBe(403);
});

test("icons may be kept, or Office would show a generic one, and all else is checked each time", async () => {
  const caching = async (target: string) => (await request(server.origin, target)).headers["cache-control"];
  expect(await caching("/assets/a%C3%B1o%201.png")).toMatch(/^public, max-age=[1-9]/);
  expect(await caching("/functions.js")).toBe("no-cache");
});
