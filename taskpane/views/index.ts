import type { View } from "../shell";
import { closeView } from "./close/view";
import { curveView } from "./curve/view";
import { dataView } from "./data/view";
import { hedgeView } from "./hedge/view";
import { explainView } from "./help/explain/view";
import { referenceView } from "./help/reference/view";
import { homeView } from "./home/view";
import { immunizeView } from "./immunize/view";
import { methodsView } from "./methods/view";
import { riskView } from "./risk/view";
import { samplesView } from "./samples/view";
import { selfTestView } from "./self-test/view";
import { swapView } from "./swap/view";
import { updateView } from "./update/view";

/** In the order of their tabs, then of the tools. A view is a folder here, with its own text.ts, and a line in this list. */
export const VIEWS: readonly View[] = [
  homeView, // The pane opens on the first.
  updateView,
  closeView,
  hedgeView,
  curveView,
  dataView,
  swapView,
  methodsView,
  riskView,
  immunizeView,
  samplesView,
  referenceView,
  explainView,
  selfTestView,
];
