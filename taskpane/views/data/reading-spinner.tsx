import { Spinner } from "@fluentui/react-components";
import { useText } from "../../context";
import { DATA_TEXT } from "./text";

/** In milliseconds: most sources are read before then. */
const DELAY = 200;

export function ReadingSpinner() {
  return <Spinner size="tiny" delay={DELAY} label={useText(DATA_TEXT)("reading")} />;
}
