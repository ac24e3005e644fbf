import { inLanguage, translator } from "../taskpane/text";
import type { Family } from "./function-page";
import { linkTo, Page, Prose, type InLanguage } from "./layout";
import { PAGE_TEXT } from "./text";

/** The same in both languages. */
const anchorOf = ({ title: [english] }: Family) => english.toLowerCase().replaceAll(" ", "-");

export function IndexPage({ families, language }: InLanguage & { families: readonly Family[] }) {
  const t = translator(PAGE_TEXT, language);
  return (
    <Page page="index" title={t("indexTitle")} language={language}>
      <p className="lead">{t("indexLead")}</p>
      <nav aria-label={t("families")}>
        <ul className="links">
          {families.map((family) => (
            <li key={anchorOf(family)}>
              <a href={`#${anchorOf(family)}`}>{inLanguage(family.title, language)}</a>
            </li>
          ))}
          <li>
            <a href={linkTo("options")}>{t("aboutOptions")}</a>
          </li>
        </ul>
      </nav>
      {families.map((family) => (
        <section key={anchorOf(family)}>
          <h2 id={anchorOf(family)}>{inLanguage(family.title, language)}</h2>
          <dl>
            {family.entries.map(({ name, description }) => (
              <div key={name}>
                <dt>
                  <Prose text={name} />
                </dt>
                <dd>{inLanguage(description, language)}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Page>
  );
}
