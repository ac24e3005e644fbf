import { makeStyles, MessageBar, MessageBarBody, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";

const useStyles = makeStyles({
  bar: { paddingBottom: tokens.spacingVerticalXXS },
  body: { minWidth: 0, overflowWrap: "anywhere" },
});

interface NoticeProps {
  readonly intent: "error" | "warning" | "success";
  /** It answers something that the user just did, so it is scrolled into sight. */
  readonly isAnswer?: boolean;
  readonly children: ReactNode;
}

/** A message that screen readers announce when it appears. */
export function Notice({ intent, isAnswer, children }: NoticeProps) {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => void (isAnswer && bar.current!.scrollIntoView({ block: "nearest" })), [isAnswer]);
  const styles = useStyles();
  return (
    <MessageBar
      ref={bar}
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      className={styles.bar}
    >
      <MessageBarBody className={styles.body}>{children}</MessageBarBody>
    </MessageBar>
  );
}

export function ErrorBar({ message, isAnswer }: { message: string | undefined; isAnswer?: boolean }) {
  return message ? (
    <Notice intent="error" isAnswer={isAnswer}>
      {message}
    </Notice>
  ) : null;
}
