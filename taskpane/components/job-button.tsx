import { CompoundButton, makeStyles, tokens } from "@fluentui/react-components";

const useStyles = makeStyles({
  button: { width: "100%", justifyContent: "flex-start", textAlign: "left", paddingBlock: tokens.spacingVerticalS },
});

/** A wide button with a line on what it is for.  */
export function JobButton({ title, summary, onClick }: { title: string; summary: string; onClick: () => void }) {
  return (
    <CompoundButton
      className={useStyles().button}

      secondaryContent={summary}
      onClick={onClick}
    >
      {title}
    </CompoundButton>
  );
}
