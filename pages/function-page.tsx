import { signature } from "../functions/help/families";
import { METHODS } from "../functions/help/methods";
import { inLanguage, translator, type Phrase } from "../taskpane/text";
import type { FunctionHelp } from "../taskpane/views/help/catalogue";
import { ExampleSection } from "./example-section";
import { linkTo, Page, Prose, type InLanguage } from "./layout";
import { PAGE_TEXT } from "./text";
import type { Step } from "./worked-example";

export interface Family {
  readonly title: Phrase;
  readonly entries: readonly FunctionHelp[];
}

interface Props extends InLanguage {
  readonly entry: FunctionHelp;
  readonly family: Family;
  readonly steps: readonly Step[];
}

export function FunctionPage({ entry: { name, description, parameters }, family, steps, language }: Props) {
  const t = translator(PAGE_TEXT, language);
  const prose = (phrase: Phrase) => <Prose text={inLanguage(phrase, language)} own={name} />;
  return (
    <Page page={name} title={name} language={language}>
      <p className="lead">{prose(description)}</p>
      <p className="formula">
        <code>{`=${signature(name, parameters)}`}</code>
      </p>
      <section>
        <h2 id="arguments">{t("arguments")}</h2>
        <dl>
          {parameters.map((parameter) => (
            <div key={parameter.name}>
              <dt>
                <code>{parameter.name}</code> {parameter.optional && <small>{t("isOptional")}</small>}
              </dt>
              <dd>
                {prose(parameter.description)}{" "}
                {parameter.name === "options" && <a href={linkTo("options")}>{t("aboutOptions")}</a>}
              </dd>
            </div>
          ))}
        </dl>
      </section>
      <section>
        <h2 id="method">{t("method")}</h2>
        {METHODS[name].map((paragraph, at) => (
          <p key={at}>{prose(paragraph)}</p>
        ))}
      </section>
      <ExampleSection name={name} steps={steps} language={language} />
      <nav aria-labelledby="family">
        <h2 id="family">{inLanguage(family.title, language)}</h2>
        <ul className="links">
          {family.entries.map((other) => (
            <li key={other.name}>{other.name === name ? <b>{name}</b> : <Prose text={other.name} />}</li>
          ))}
        </ul>
      </nav>
    </Page>
  );
}
