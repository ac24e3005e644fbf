import { Caption1, makeStyles, Subtitle2, tokens } from "@fluentui/react-components";
import { useId, type ReactNode } from "react";

const useStyles = makeStyles({
  section: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalS },
  title: { margin: 0 },
  columns: {
    display: "grid",
    gridTemplateColumns: "repeat(2, minmax(0, 1fr))",
    gap: tokens.spacingHorizontalS,
    alignItems: "start",
    "& > *": { gridTemplateColumns: "minmax(0, 1fr)" },
    "& input, & select": { minWidth: 0, width: "100%" },
  },
  details: {
    "& > summary": {
      cursor: "pointer",
      overflowWrap: "anywhere",
      color: tokens.colorBrandForeground1,
      paddingBlock: tokens.spacingVerticalXXS,
    },
    "& > div": { marginTop: tokens.spacingVerticalS },
  },
  pinned: {
    display: "grid",
    gap: tokens.spacingVerticalS,
    position: "sticky",
    // Over the panel's own padding.
    bottom: `calc(-1 * ${tokens.spacingHorizontalM})`,
    paddingBlock: tokens.spacingVerticalS,
    zIndex: 1,
    backgroundColor: tokens.colorNeutralBackground1,
    "&:empty": { display: "none" },
  },
  hint: { margin: 0, color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
});

export function Section({ title, children }: { title: string; children: ReactNode }) {
  const styles = useStyles();
  const id = useId();
  return (
    <section className={styles.section} aria-labelledby={id}>
      <Subtitle2 as="h2" id={id} className={styles.title}>
        {title}
      </Subtitle2>
      {children}
    </section>
  );
}

/** Lays fields out two to a row. */
export function FieldGrid({ children }: { children: ReactNode }) {
  return <div className={useStyles().columns}>{children}</div>;
}

export function Hint({ children }: { children: ReactNode }) {
  return (
    <Caption1 as="p" block className={useStyles().hint}>
      {children}
    </Caption1>
  );
}

/** Content that stays folded until the user opens it. */
export function Disclosure({ title, open, children }: { title: string; open?: boolean; children: ReactNode }) {
  const styles = useStyles();
  return (
    <details className={styles.details} open={open}>
      <summary>{title}</summary>
      <div className={styles.section}>{children}</div>
    </details>
  );
}

/** A direct part of a view that stays at the pane's foot until it is scrolled to. */
export function Pinned({ children }: { children: ReactNode }) {
  return <div className={useStyles().pinned}>{children}</div>;
}
