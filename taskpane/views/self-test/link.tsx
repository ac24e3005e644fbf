import { Link } from "@fluentui/react-components";
import { Hint } from "../../components/layout";
import { useText } from "../../context";
import { useOpenView } from "../../navigation";
import { SELF_TEST_TEXT } from "./text";

/** Opens the self-test and starts it. */
export function SelfTestLink({ reason }: { reason: string }) {
  const t = useText(SELF_TEST_TEXT);
  const open = useOpenView();
  return (
    <Hint>
      {reason}{" "}
      <Link inline style={{ fontSize: "inherit" }} onClick={() => open("selfTest", true)}>
        {t("run")}
      </Link>
    </Hint>
  );
}
