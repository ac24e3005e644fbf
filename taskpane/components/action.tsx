import { Button, type ButtonProps } from "@fluentui/react-components";
import { useRef, useState } from "react";
import { messageOf } from "../text";
import { ErrorBar, Notice } from "./notice";

export type Attempt<Value> = { value: Value; error?: undefined } | { value?: undefined; error: string };

/** For a preview: its value, or the message that a cell would show. */
export function attempt<Value>(compute: () => Value): Attempt<Value> {
  try {
    return { value: compute() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export interface Action {
  readonly busy: boolean;
  readonly error?: string;
  readonly done?: string;
  /** Runs one piece of work at a time. The text that it resolves to is kept in `done`. */
  run(work: () => Promise<string | void>): void;
}

/** `onBusy` hears when a piece of work begins and ends. */
export function useAction(onBusy?: (isBusy: boolean) => void): Action {
  const [state, setState] = useState<Omit<Action, "run">>({ busy: false });
  const running = useRef(false);
  async function run(work: () => Promise<string | void>) {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    onBusy?.(true);
    try {
      setState({ busy: false, done: (await work()) ?? undefined });
    } catch (error) {
      setState({ busy: false, error: messageOf(error) });
    } finally {
      running.current = false;
      onBusy?.(false);
    }
  }
  return { ...state, run };
}

interface ActionButtonProps extends Pick<ButtonProps, "appearance" | "disabled"> {
  readonly label: string;
  readonly work: () => Promise<string | void>;
}

/** A button with the outcome of its work under it. It keeps the focus while it is busy. */
export function ActionButton({ label, work, appearance, disabled }: ActionButtonProps) {
  const action = useAction();
  return (
    <>
      <Button appearance={appearance} disabledFocusable={disabled || action.busy} onClick={() => action.run(work)}>
        {label}
      </Button>
      <ErrorBar isAnswer message={action.error} />
      {action.done && (
        <Notice isAnswer intent="success">
          {action.done}
        </Notice>
      )}
    </>
  );
}
