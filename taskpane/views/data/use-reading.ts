import { useMemo, useState } from "react";
import type { Answers, Topic } from "../../../src/files/inquiry";
import { readSource, type Outcome } from "../../../src/files/read";
import type { Kind } from "../../../src/files/reading";
import type { Source } from "../../../src/files/source";

export interface LoadedTable extends Outcome {
  readonly source?: Source;
  /** How many sources have been loaded: a key for what must start afresh with each. */
  readonly loads: number;
  load(source: Source): void;
  answer(topic: Topic, value: string): void;
}

const NO_ANSWERS: Answers = {};

/** A source, the answers given about it, and what they read as. Keep `kinds` the same array between renders. */
export function useReading(kinds: readonly Kind[]): LoadedTable {
  const [{ source, loads }, setLoaded] = useState<{ source?: Source; loads: number }>({ loads: 0 });
  const [given, setGiven] = useState({ source, kinds, answers: NO_ANSWERS });
  // Answers belong to one source, read for one purpose.
  const answers = given.source === source && given.kinds === kinds ? given.answers : NO_ANSWERS;
  const outcome = useMemo(
    () => (source ? readSource(source, answers, kinds) : { questions: [] }),
    [source, answers, kinds],
  );

  function answer(topic: Topic, value: string) {
    // Later questions may be about other cells once this answer changes.
    const earlier = outcome.questions.slice(
      0,
      outcome.questions.findIndex((question) => question.topic === topic),
    );
    const kept = Object.entries(answers).filter(([other]) => earlier.some((question) => question.topic === other));
    setGiven({ source, kinds, answers: { ...Object.fromEntries(kept), [topic]: value } });
  }
  return { ...outcome, source, loads, load: (next) => setLoaded({ source: next, loads: loads + 1 }), answer };
}
