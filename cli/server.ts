import { readFile, realpath } from "node:fs/promises";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";

export interface ServerOptions {
  readonly folder: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** The page that `/` leads to. */
  readonly home: string;
  /** A key and its certificate; without them the server speaks plain HTTP. */
  readonly tls?: https.ServerOptions;
}

export interface RunningServer {
  /** With no trailing slash, such as `http://127.0.0.1:3000`. */
  readonly origin: string;
  /** Resolves once something has fetched the list of functions, as Excel does when it takes the add-in. */
  readonly metadataFetched: Promise<void>;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const LOCAL_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;
/** Excel on the web fetches the metadata, in any language, from its own origin. */
const METADATA = /^functions([.-][\w-]+)?\.json$/;
const PORTS_TO_TRY = 50;
/** Office shows a generic icon in place of one that it may not keep. */
const ICON_CACHING = "public, max-age=86400";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
};

/** Serves the files under one folder, to this machine only. */
export async function serve({ folder, port, home, tls }: ServerOptions): Promise<RunningServer> {
  const root = await realpath(folder);
  let onMetadata: () => void;
  const metadataFetched = new Promise<void>((resolve) => (onMetadata = resolve));
  async function listener(request: IncomingMessage, response: ServerResponse) {
    await answer(root, home, request, response);
    if (response.statusCode === 200 && METADATA.test(path.basename(request.url!.split("?")[0]))) onMetadata();
  }
  const server = tls ? https.createServer(tls, listener) : http.createServer(listener);
  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, LOOPBACK, resolve));
  return {
    origin: `${tls ? "https://localhost" : `http://${LOOPBACK}`}:${(server.address() as AddressInfo).port}`,
    metadataFetched,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Like `serve`, but moves up from a busy port to the next free one. */
export async function serveOnFreePort(options: ServerOptions): Promise<RunningServer> {
  const last = Math.min(options.port + PORTS_TO_TRY - 1, 65535);
  for (let port = options.port; port <= last; port++) {
    try {
      return await serve({ ...options, port });
    } catch (error) {
      if (!isPortBusy(error)) throw error;
    }
  }
  throw new Error(`Ports ${options.port} to ${last} are all busy. Set PORT to a free one.`);
}

export function isPortBusy(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === "EADDRINUSE";
}

async function answer(root: string, home: string, request: IncomingMessage, response: ServerResponse) {
  const refuse = (status: number, text: string) =>
    response.writeHead(status, { "Content-Type": CONTENT_TYPES[".txt"] }).end(`${text}\n`);

  // A web page can point its own host name at loopback; the Host header gives it away.
  if (!LOCAL_HOST.test(request.headers.host ?? "")) return refuse(403, "Use localhost or 127.0.0.1.");

  const [, target, query] = /^([^?]*)(.*)$/s.exec(request.url ?? "/")!;
  if (target === "/") return response.writeHead(302, { Location: `/${home}${query}` }).end();

  const file = await readInside(root, target);
  if (!file) return refuse(404, "Not found.");

  if (METADATA.test(path.basename(file.path))) {
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("Access-Control-Allow-Headers", "*");
    response.setHeader("Access-Control-Allow-Private-Network", "true");
  }
  response.setHeader("Allow", "GET, HEAD, OPTIONS");
  if (request.method === "OPTIONS") return response.writeHead(204).end();
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(405, "Files here are read-only.");

  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[path.extname(file.path)] ?? "application/octet-stream",
    "Content-Length": file.content.length,
    "Cache-Control": path.relative(root, file.path).startsWith(`assets${path.sep}`) ? ICON_CACHING : "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(file.content);
}

/** Nothing for a malformed path, a folder, a missing file, or one that `..` or a link puts outside `root`. */
async function readInside(root: string, target: string) {
  try {
    const real = await realpath(path.join(root, decodeURIComponent(target)));
    return real.startsWith(root + path.sep) ? { path: real, content: await readFile(real) } : undefined;
  } catch {
    return undefined;
  }
}
