import { Caption1, Link, makeStyles, tokens } from "@fluentui/react-components";
import { helpPage } from "../../../../functions/help/metadata";
import { METHODS } from "../../../../functions/help/methods";
import { piecesOf } from "../../../../functions/help/methods/method";
import { Section } from "../../../components/layout";
import { usePane, useText } from "../../../context";
import { inLanguage } from "../../../text";
import { REFERENCE_TEXT } from "./text";

const useStyles = makeStyles({
  paragraph: {
    margin: 0,
    lineHeight: tokens.lineHeightBase300,
    overflowWrap: "anywhere",
    "& code": { fontFamily: tokens.fontFamilyMonospace, backgroundColor: tokens.colorNeutralBackground3 },
  },
});

export function MethodSection({ name }: { name: string }) {
  const styles = useStyles();
  const t = useText(REFERENCE_TEXT);
  const { language } = usePane();
  return (
    <Section title={t("method")}>
      {METHODS[name].map((paragraph) => (
        <Caption1 key={paragraph[0]} as="p" block className={styles.paragraph}>
          {piecesOf(inLanguage(paragraph, language)).map(({ text, isCode }, at) =>
            isCode ? <code key={at}>{text}</code> : text,
          )}
        </Caption1>
      ))}
      <Link href={helpPage(name, language)} target="_blank" rel="noopener">
        {t("page", { name })}
      </Link>
    </Section>
  );
}
