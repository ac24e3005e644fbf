import { readSource, type Outcome } from "../../src/files/read";
import type { Source } from "../../src/files/source";
import { setLanguage } from "../../src/messages";
import { messageOf } from "../text";
import { sourceOf } from "./content";
import { repliesOf, type Reply, type Request } from "./messages";

// This file runs as dist/reader.js. It holds one source, and reads it again for each set of answers.

let source: Source;

async function answer(request: Request): Promise<Outcome> {
  setLanguage(request.language);
  if (!("content" in request)) return readSource(source, request.answers, request.kinds);
  source = await sourceOf(request.content);
  return { questions: [] };
}

onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    for (const reply of repliesOf(await answer(data))) postMessage(reply);
  } catch (error) {
    postMessage({ thrown: messageOf(error) } satisfies Reply);
  }
};
