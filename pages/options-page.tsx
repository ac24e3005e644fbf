import { CONVENTION_HELP, SWAP_HELP, type OptionHelp } from "../functions/help/options";
import { marketConventions, type Conventions } from "../src/market/conventions";
import { termLabel } from "../src/time/term";
import { inLanguage, translator } from "../taskpane/text";
import { Grid } from "./grid";
import { Page, Prose, type InLanguage } from "./layout";
import { PAGE_TEXT } from "./text";

const SWAP_MARKETS = ["TIIE28", "FTIIE", "SOFR", "ESTR"] as const;

const DEFAULTS: Record<string, (conventions: Conventions) => string | number> = {
  frequency: ({ fixedFrequency }) => termLabel(fixedFrequency),
  daycount: ({ fixedDayCount }) => fixedDayCount.name,
  calendar: ({ calendar }) => calendar.name,
  roll: ({ roll }) => roll,
  stub: ({ stub }) => stub,
  spot: ({ spot }) => spot,
  paymentlag: ({ paymentLag }) => paymentLag,
  fixinglag: ({ fixingLag }) => fixingLag,
  floating: ({ floating }) => floating,
};

function OptionList({ title, options, language }: InLanguage & { title: string; options: readonly OptionHelp[] }) {
  return (
    <section>
      <h2>{title}</h2>
      <dl>
        {options.map(([names, meaning]) => (
          <div key={names}>
            <dt>
              <code>{names.replaceAll(" ", ", ")}</code>
            </dt>
            <dd>
              <Prose text={inLanguage(meaning, language)} />
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

export function OptionsPage({ language }: InLanguage) {
  const t = translator(PAGE_TEXT, language);
  const defaults = Object.entries(DEFAULTS).map(([name, read]) => [
    name,
    ...SWAP_MARKETS.map((market) => read(marketConventions(market))),
  ]);
  const rows = [[t("option"), ...SWAP_MARKETS], ...defaults].map((row) => row.map((cell) => ({ text: String(cell) })));
  return (
    <Page page="options" title={t("aboutOptions")} language={language}>
      <p>
        <Prose text={t("writingOptions")} />
      </p>
      <section>
        <h2>{t("markets")}</h2>
        <p>{t("marketsLead")}</p>
        <Grid label={t("markets")} rows={rows} headers={[0]} />
      </section>
      <OptionList title={t("conventions")} options={CONVENTION_HELP} language={language} />
      <OptionList title={t("swapOptions")} options={SWAP_HELP} language={language} />
    </Page>
  );
}
