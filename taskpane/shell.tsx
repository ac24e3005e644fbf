import { FluentProvider, Link, makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { useEffect, useId, useRef, useState, type ComponentType, type ReactNode } from "react";
import uPlotStyles from "uplot/dist/uPlot.min.css";
import { JobButton } from "./components/job-button";
import { Section } from "./components/layout";
import { COMMON_TEXT } from "./components/text";
import { ViewBoundary } from "./components/view-boundary";
import { usePane, useText } from "./context";
import { NavigationContext, useShown, type ViewId } from "./navigation";
import { inLanguage, type Phrase } from "./text";
import { DARK_THEME, LIGHT_THEME } from "./theme";
import { DateSystemWarning } from "./views/self-test/date-warning";
import { useGrowingNames } from "./workspace/use-workspace";

export interface View {
  readonly id: ViewId;
  /** One short word. */
  readonly title: Phrase;
  /** A view that has one is a tool, which is listed under More and has no tab of its own. */
  readonly summary?: Phrase;
  readonly Component: ComponentType;
}

const MORE = "more";

const useStyles = makeStyles({
  frame: { height: "100%", display: "flex", flexDirection: "column" },
  tabs: {
    flexWrap: "wrap",
    gap: tokens.spacingHorizontalXXS,
    padding: tokens.spacingHorizontalXS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  tab: {
    flexGrow: 1,
    justifyContent: "center",
    minHeight: "28px",
    padding: 0,
    borderRadius: tokens.borderRadiusMedium,
    "& .fui-Tab__content, & .fui-Tab__content--reserved-space": { fontSize: tokens.fontSizeBase200, padding: 0 },
  },
  panel: {
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    position: "relative",
    display: "flex",
    flexDirection: "column",
    "& > *": { flexShrink: 0 },
    gap: tokens.spacingVerticalL,
    padding: tokens.spacingHorizontalM,
    "&[hidden]": { display: "none" },
  },
});

export function Shell({ views }: { views: readonly View[] }) {
  const styles = useStyles();
  const { language, dark, command } = usePane();
  const t = useText(COMMON_TEXT);
  const prefix = useId();
  const [current, setCurrent] = useState<ViewId | typeof MORE>(views[0].id);
  // A view is built when first opened, then only hidden, so that it keeps its state.
  const [opened, setOpened] = useState<ReadonlySet<string>>(new Set([current]));
  const [starts, setStarts] = useState<Readonly<Record<string, number>>>({});
  useGrowingNames();
  useEffect(() => command && open(command.view, command.starts), [command]);

  function open(id: typeof current, isStarted = false) {
    setCurrent(id);
    setOpened((last) => new Set(last).add(id));
    if (isStarted) setStarts((last) => ({ ...last, [id]: (last[id] ?? 0) + 1 }));
  }

  const tools = views.filter(({ summary }) => summary);
  const tabs = [...views.filter(({ summary }) => !summary), { id: MORE, title: COMMON_TEXT.more }];
  const tabOf = (id: string) => (tools.some((tool) => tool.id === id) ? MORE : id);
  const panel = (id: typeof current, content: ReactNode) => (
    <div
      key={id}
      id={`${prefix}${id}`}
      role="tabpanel"
      aria-labelledby={`${prefix}${tabOf(id)}-tab`}
      hidden={id !== current}
      className={styles.panel}
    >
      <NavigationContext value={{ isShown: id === current, starts: starts[id] ?? 0, open }}>
        <ViewBoundary>{opened.has(id) && content}</ViewBoundary>
      </NavigationContext>
    </div>
  );

  return (
    <FluentProvider
      theme={dark ? DARK_THEME : LIGHT_THEME}
      lang={language}
      style={{ height: "100%", colorScheme: dark ? "dark" : "light" }}
    >
      <style>{uPlotStyles}</style>
      <div className={styles.frame}>
        <TabList
          size="small"
          appearance="subtle-circular"
          className={styles.tabs}
          aria-label={t("views")}
          selectedValue={tabOf(current)}
          onTabSelect={(_, { value }) => open(value as ViewId)}
        >
          {tabs.map(({ id, title }) => (
            <Tab
              key={id}
              value={id}
              className={styles.tab}
              id={`${prefix}${id}-tab`}
              aria-controls={`${prefix}${tabOf(current) === id ? current : id}`}
            >
              {inLanguage(title, language)}
            </Tab>
          ))}
        </TabList>
        <DateSystemWarning />
        {panel(
          MORE,
          <Section title={t("allTools")}>
            {tools.map(({ id, title, summary }) => (
              <JobButton
                key={id}
                title={inLanguage(title, language)}
                summary={inLanguage(summary!, language)}
                onClick={() => open(id)}
              />
            ))}
          </Section>,
        )}
        {views.map(({ id, title, summary, Component }) =>
          panel(
            id,
            <>
              {summary && <ToolTitle title={inLanguage(title, language)} onBack={() => open(MORE)} />}
              <Component />
            </>,
          ),
        )}
      </div>
    </FluentProvider>
  );
}

/** Takes the focus from the button that opened the tool, which is now hidden. */
function ToolTitle({ title, onBack }: { title: string; onBack: () => void }) {
  const t = useText(COMMON_TEXT);
  const isShown = useShown();
  const back = useRef<HTMLButtonElement>(null);
  useEffect(() => void (isShown && back.current!.focus({ preventScroll: true })), [isShown]);
  return (
    <div>
      <Link ref={back} as="button" onClick={onBack}>
        {t("allTools")}
      </Link>
      {" › "}
      <strong>{title}</strong>
    </div>
  );
}
