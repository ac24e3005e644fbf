import { isZip } from "../../src/files/decode";
import type { Answers } from "../../src/files/inquiry";
import { readSource, type Outcome } from "../../src/files/read";
import type { Kind } from "../../src/files/reading";
import type { Language } from "../text";
import { sourceOf, type Content } from "./content";
import { outcomeOf, type Reply, type Request } from "./messages";

/** A file, a pasted text or a selection, split into cells and ready to be read as a table. */
export interface LoadedSource {
  readonly name: string;
  /** It is read in a worker, and takes long enough to notice. */
  readonly isLarge: boolean;
  read(answers?: Answers, kinds?: readonly Kind[]): Promise<Outcome>;
}

/** Up to these, reading takes less time than a worker does to start. */
const SMALL = { characters: 50_000, cells: 5_000 };

function isLarge(content: Content): boolean {
  if ("cells" in content) return content.cells.length * (content.cells[0]?.length ?? 0) > SMALL.cells;
  if ("text" in content) return content.text.length > SMALL.characters;
  return isZip(content.bytes) || content.bytes.length > SMALL.characters;
}

class WorkerFailure extends Error {}

/** One request at a time, since replies carry no address. */
function requester(worker: Worker): (request: Request) => Promise<Outcome> {
  let last: Promise<unknown> = Promise.resolve();
  const send = (request: Request) =>
    new Promise<Reply[]>((resolve, reject) => {
      const replies: Reply[] = [];
      worker.onerror = ({ message }) => reject(new WorkerFailure(message));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        replies.push(data);
        if (!("list" in data)) resolve(replies.splice(0));
      };
      worker.postMessage(request);
    });
  return (request) => {
    const outcome = last.then(() => send(request)).then(outcomeOf);
    last = outcome.catch(() => undefined);
    return outcome;
  };
}

/** A worker lives as long as some view holds its source. */
const workers = new FinalizationRegistry<Worker>((worker) => worker.terminate());

/** Undefined where the webview will not run the worker. */
async function inWorker(content: Content, language: Language): Promise<LoadedSource | undefined> {
  let worker: Worker | undefined;
  try {
    worker = new Worker("reader.js");
    const request = requester(worker);
    await request({ language, content });
    const source = readerOf(content.name, request, language);
    workers.register(source, worker);
    return source;
  } catch (error) {
    worker?.terminate();
    if (!worker || error instanceof WorkerFailure) return undefined;
    throw error;
  }
}

function readerOf(name: string, request: ReturnType<typeof requester>, language: Language): LoadedSource {
  return { name, isLarge: true, read: (answers, kinds) => request({ language, answers, kinds }) };
}

/** Cells share the pane's thread, and Excel restarts a runtime that blocks for 5 s, so large content goes to a worker. */
export async function loadSource(content: Content, language: Language): Promise<LoadedSource> {
  const apart = isLarge(content) ? await inWorker(content, language) : undefined;
  if (apart) return apart;
  const source = await sourceOf(content);
  return { name: source.name, isLarge: false, read: async (answers, kinds) => readSource(source, answers, kinds) };
}
