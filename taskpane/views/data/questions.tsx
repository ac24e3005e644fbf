import { Field, makeStyles, Radio, RadioGroup } from "@fluentui/react-components";
import type { AskedQuestion } from "../../../src/files/inquiry";
import { ChoiceField } from "../../components/fields";
import { Disclosure } from "../../components/layout";
import { useText } from "../../context";
import { DATA_TEXT } from "./text";
import type { ShownTable } from "./use-reading";

const useStyles = makeStyles({ question: { overflowWrap: "anywhere" } });

/** What only the user can settle comes first. What the file itself suggests is folded away. */
export function Questions({ table: { questions, answer } }: { table: ShownTable }) {
  const styles = useStyles();
  const t = useText(DATA_TEXT);
  // Two columns of terms may raise the same question.
  const shown = [...new Map(questions.map((question) => [question.topic, question])).values()].filter(
    (question) => question.choices.length > 1 || question.answer === undefined,
  );
  const isAssumed = ({ assumed, answer }: AskedQuestion) => assumed !== undefined && answer !== undefined;
  const asList = ({ topic, text, choices, answer: value }: AskedQuestion) => (
    <ChoiceField
      key={topic}
      label={text}
      value={value!}
      choices={choices}
      onChange={(chosen) => answer(topic, chosen)}
    />
  );
  const folded = shown.filter((question) => isAssumed(question) && question.topic !== "series");
  return (
    <>
      {shown
        .filter((question) => !folded.includes(question))
        .map((question) =>
          isAssumed(question) ? (
            asList(question)
          ) : (
            <Field
              key={question.topic}
              label={{ children: question.text, weight: "semibold" }}
              className={styles.question}
            >
              <RadioGroup value={question.answer ?? ""} onChange={(_, { value }) => answer(question.topic, value)}>
                {question.choices.map(({ value, label }) => (
                  <Radio key={value} value={value} label={label} />
                ))}
              </RadioGroup>
            </Field>
          ),
        )}
      {folded.length > 0 && <Disclosure title={t("assumptions")}>{folded.map(asList)}</Disclosure>}
    </>
  );
}
