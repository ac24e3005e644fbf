import { Fragment, type ReactNode } from "react";
import { helpPage } from "../functions/help/metadata";
import { METHODS } from "../functions/help/methods";
import { piecesOf } from "../functions/help/methods/method";
import { translator, type Language } from "../taskpane/text";
import { PAGE_TEXT } from "./text";

export interface InLanguage {
  readonly language: Language;
}

const ROOT = "../../";
const LOCALES = { en: "en", es: "es-MX" };

/** From a page in the same language. */
export const linkTo = (page: string) => `${page}.html`;

/** Text whose backticks mark code, and in which the name of any function but `own` is a link. */
export function Prose({ text, own }: { text: string; own?: string }) {
  const linked = (plain: string) =>
    plain.split(/([A-Z]+\.[A-Z\d]+)/).map((part, at) =>
      part !== own && Object.hasOwn(METHODS, part) ? (
        <a key={at} href={linkTo(part)}>
          {part}
        </a>
      ) : (
        part
      ),
    );
  return piecesOf(text).map((piece, at) =>
    piece.isCode ? <code key={at}>{piece.text}</code> : <Fragment key={at}>{linked(piece.text)}</Fragment>,
  );
}

interface PageProps extends InLanguage {
  readonly page: string;
  readonly title: string;
  readonly children: ReactNode;
}

export function Page({ page, title, language, children }: PageProps) {
  const t = translator(PAGE_TEXT, language);
  const other = language === "en" ? "es" : "en";
  return (
    <html lang={LOCALES[language]}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Permuta`}</title>
        <link rel="icon" href={`${ROOT}assets/icon-32.png`} />
        <link rel="stylesheet" href="../help.css" />
      </head>
      <body>
        <nav className="site" aria-label={t("site")}>
          <a className="brand" href={`${ROOT}help.html#${language}`}>
            Permuta
          </a>
          <a href={linkTo("index")}>{t("tab")}</a>
          <a href={ROOT + helpPage(page, other)} lang={LOCALES[other]}>
            {t("otherLanguage")}
          </a>
        </nav>
        <main>
          <h1>{title}</h1>
          {children}
        </main>
      </body>
    </html>
  );
}
