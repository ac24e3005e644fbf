import { useEffect, useState } from "react";
import type { Answers, Topic } from "../../../src/files/inquiry";
import type { Outcome } from "../../../src/files/read";
import type { Kind } from "../../../src/files/reading";
import type { LoadedSource } from "../../reading/load";

export interface LoadedTable extends Outcome {
  readonly source?: LoadedSource;
  /** A source is still being read. Meanwhile there is no reading. */
  readonly isReading?: boolean;
  /** How many sources have been loaded: a key for what must start afresh with each. */
  readonly loads: number;
  readonly answers: Answers;
  load(source: LoadedSource): void;
  /** Whether another source is on its way. */
  setLoading(isLoading: boolean): void;
  answer(topic: Topic, value: string): void;
}

/** What is needed to show a reading and to answer its questions. */
export type ShownTable = Omit<LoadedTable, "loads" | "load" | "setLoading">;

const NO_ANSWERS: Answers = {};

/** Later questions may be about other cells once an answer changes. What a column is holds for the whole sheet. */
export function withAnswer({ questions }: Outcome, answers: Answers, topic: Topic, value: string): Answers {
  const asked = questions.map((question) => question.topic);
  const ofTable = topic === "sheet" ? [] : ["columns"];
  const earlier = topic === "columns" ? ["sheet", "kind", "series"] : asked.slice(0, asked.indexOf(topic));
  const kept = Object.entries(answers).filter(([other]) => [...earlier, ...ofTable].includes(other));
  return { ...Object.fromEntries(kept), [topic]: value };
}

/** A source, the answers given about it, and what they read as. Keep `kinds` the same array between renders. */
export function useReading(kinds: readonly Kind[]): LoadedTable {
  const [{ source, loads }, setLoaded] = useState<{ source?: LoadedSource; loads: number }>({ loads: 0 });
  const [given, setGiven] = useState({ source, kinds, answers: NO_ANSWERS });
  // Answers belong to one source, read for one purpose.
  const answers = given.source === source && given.kinds === kinds ? given.answers : NO_ANSWERS;
  const [last, setLast] = useState<typeof given & { outcome: Outcome }>();
  const [isLoading, setLoading] = useState(false);
  const [fault, setFault] = useState<Error>();
  // The view's boundary shows it.
  if (fault) throw fault;
  useEffect(() => {
    let isCurrent = true;
    source?.read(answers, kinds).then((outcome) => isCurrent && setLast({ source, kinds, answers, outcome }), setFault);
    return () => void (isCurrent = false);
  }, [source, answers, kinds]);

  // The questions stay while an answer is applied, so that the one in use keeps the focus.
  const known = last?.source === source && last?.kinds === kinds ? last : undefined;
  const isReading = isLoading || (!!source && (!known || (source.isLarge && known.answers !== answers)));
  const outcome: Outcome = {
    questions: [],
    ...known?.outcome,
    ...(isReading && { reading: undefined, error: undefined }),
  };

  const answer = (topic: Topic, value: string) =>
    setGiven({ source, kinds, answers: withAnswer(outcome, answers, topic, value) });
  return {
    ...outcome,
    isReading,
    setLoading,
    answers,
    source,
    loads,
    load: (next) => setLoaded({ source: next, loads: loads + 1 }),
    answer,
  };
}
