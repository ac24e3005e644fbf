import { Button, Field, Input, makeStyles, tokens } from "@fluentui/react-components";
import { useCallback, useEffect, useRef, useState } from "react";
import { byFamily } from "../../../../functions/help/families";
import { Disclosure, Hint } from "../../../components/layout";
import { ErrorBar } from "../../../components/notice";
import { usePane, useText } from "../../../context";
import type { View } from "../../../shell";
import { inLanguage } from "../../../text";
import { loadCatalogue, type Catalogue, type FunctionHelp } from "../catalogue";
import { useLoaded } from "../parts";
import { FunctionDetail } from "./detail";
import { search } from "./search";
import { REFERENCE_TEXT } from "./text";

const useStyles = makeStyles({
  index: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    "&[hidden]": { display: "none" },
  },
  list: { listStyleType: "none", margin: 0, padding: 0 },
  entry: {
    display: "block",
    width: "100%",
    textAlign: "left",
    paddingInline: tokens.spacingHorizontalS,
    "& span": {
      display: "block",
      fontSize: tokens.fontSizeBase200,
      lineHeight: tokens.lineHeightBase200,
      fontWeight: tokens.fontWeightRegular,
    },
  },
  back: { justifySelf: "start" },
});

function Reference({ catalogue }: { catalogue: Catalogue }) {
  const styles = useStyles();
  const t = useText(REFERENCE_TEXT);
  const { language } = usePane();
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState<FunctionHelp>();
  const [back, opener] = [useRef<HTMLButtonElement>(null), useRef<HTMLElement>(null)];
  // The keyboard goes to the function, and comes back to its place in the list.
  useEffect(() => (chosen ? back : opener).current?.focus(), [chosen, back, opener]);

  const families = byFamily(catalogue.functions);
  const found = query.trim()
    ? search(
        families.flatMap(({ entries }) => entries),
        query,
      )
    : undefined;
  const open = (entry: FunctionHelp, from: HTMLElement) => {
    opener.current = from;
    setChosen(entry);
  };
  const list = (entries: readonly FunctionHelp[]) => (
    <ul className={styles.list}>
      {entries.map((entry) => (
        <li key={entry.name}>
          <Button appearance="subtle" className={styles.entry} onClick={(event) => open(entry, event.currentTarget)}>
            {entry.name} <span>{inLanguage(entry.description, language)}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
  const all = catalogue.functions.length;
  return (
    <>
      <div className={styles.index} hidden={Boolean(chosen)}>
        <Field label={t("search")}>
          <Input
            type="search"
            value={query}
            placeholder={t("searchHint")}
            onChange={(_, { value }) => setQuery(value)}
          />
        </Field>
        <div role="status">
          {found && <Hint>{found.length ? t("count", { count: found.length, all }) : t("nothing")}</Hint>}
        </div>
        {found
          ? list(found)
          : families.map(({ title, entries }) => (
              <Disclosure key={title[0]} title={`${inLanguage(title, language)} (${entries.length})`}>
                {list(entries)}
              </Disclosure>
            ))}
      </div>
      {chosen && (
        <>
          <Button ref={back} size="small" className={styles.back} onClick={() => setChosen(undefined)}>
            {t("back")}
          </Button>
          <FunctionDetail entry={chosen} catalogue={catalogue} />
        </>
      )}
    </>
  );
}

function ReferenceView() {
  const t = useText(REFERENCE_TEXT);
  const { language } = usePane();
  const [tries, setTries] = useState(0);
  const catalogue = useLoaded(useCallback(() => loadCatalogue(language), [language, tries]));
  if (!catalogue) return null;
  if (catalogue.value) return <Reference catalogue={catalogue.value} />;
  return (
    <>
      <ErrorBar message={catalogue.error} />
      <Button onClick={() => setTries(tries + 1)}>{t("retry")}</Button>
    </>
  );
}

export const referenceView: View = {
  id: "functions",
  title: REFERENCE_TEXT.tab,
  summary: REFERENCE_TEXT.purpose,
  Component: ReferenceView,
};
