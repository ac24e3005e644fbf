import { PermutaError, say } from "../messages";

export const TOPICS = ["sheet", "kind", "series", "dates", "decimal", "rates", "spreads", "terms", "years"] as const;
export type Topic = (typeof TOPICS)[number];

export type Answers = Readonly<Partial<Record<Topic, string>>>;

export interface Choice<Value extends string = string> {
  readonly value: Value;
  readonly label: string;
}

export interface Question<Value extends string = string> {
  readonly topic: Topic;
  readonly text: string;
  readonly choices: readonly Choice<Value>[];
  /** What the file itself suggests. Without it, the reading waits for an answer. */
  readonly assumed?: Value;
}

export interface AskedQuestion extends Question {
  /** Undefined while the question is open. */
  readonly answer?: string;
}

/** Stops a reading at a question that only the user can answer. */
export class OpenQuestion extends PermutaError {
  constructor(readonly question: Question) {
    super("openQuestion", say("openQuestion", { question: question.text }));
  }
}

/** Keeps what one reading asked and assumed. */
export class Inquiry {
  readonly questions: AskedQuestion[] = [];
  readonly notes: string[] = [];

  constructor(readonly answers: Answers) {}

  /** An answer that is not among the choices leaves the question open. */
  ask<Value extends string>(question: Question<Value>): Value {
    const given = this.answers[question.topic];
    const answer =
      given === undefined
        ? question.assumed
        : question.choices.find(({ value }) => value.toLowerCase() === given.toLowerCase())?.value;
    this.questions.push({ ...question, answer });
    if (answer === undefined) throw new OpenQuestion(question);
    return answer;
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }
}
