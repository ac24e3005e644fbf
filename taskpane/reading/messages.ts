import type { Answers } from "../../src/files/inquiry";
import type { Outcome } from "../../src/files/read";
import type { Kind } from "../../src/files/reading";
import { PermutaError, type Language } from "../../src/messages";
import type { Content } from "./content";

// What passes between the pane and the worker that reads one source.

export type Request = { readonly language: Language } & (
  { readonly content: Content } | { readonly answers?: Answers; readonly kinds?: readonly Kind[] }
);

/** Copying loses an error's class and its own fields. */
type PlainError = Pick<PermutaError, "key" | "reason" | "kind" | "places">;

export type Reply =
  | { readonly list: number; readonly items: readonly unknown[] }
  | { readonly outcome: Omit<Outcome, "error">; readonly error?: PlainError }
  | { readonly thrown: string };

/** The pane is held up while it takes in a message, so a long list comes in pieces. */
const ITEMS_PER_REPLY = 2_000;

function longListsOf({ reading }: Pick<Outcome, "reading">): unknown[][] {
  return [reading?.rows, reading?.own?.rows, reading?.skipped, reading?.toMend].map(
    (list) => (list ?? []) as unknown[],
  );
}

/** The pieces of the long lists, then the rest. */
export function* repliesOf({ error, ...outcome }: Outcome): Generator<Reply> {
  for (const [list, items] of longListsOf(outcome).entries()) {
    for (let first = 0; first < items.length; first += ITEMS_PER_REPLY)
      yield { list, items: items.slice(first, first + ITEMS_PER_REPLY) };
  }
  const { reading } = outcome;
  const emptied = reading && {
    ...reading,
    rows: [],
    skipped: [],
    own: reading.own && { ...reading.own, rows: [] },
    toMend: reading.toMend && [],
  };
  const plain = error && { key: error.key, reason: error.reason, kind: error.kind, places: error.places };
  yield { outcome: { ...outcome, reading: emptied }, error: plain };
}

/** Puts together what `repliesOf` took apart. */
export function outcomeOf(replies: readonly Reply[]): Outcome {
  const last = replies[replies.length - 1];
  if (!("outcome" in last)) throw new Error("thrown" in last ? last.thrown : "The reading was cut short.");
  const lists = longListsOf(last.outcome);
  for (const reply of replies) if ("list" in reply) lists[reply.list].push(...reply.items);
  const { error } = last;
  return { ...last.outcome, error: error && new PermutaError(error.key, error.reason, error.kind, error.places) };
}
