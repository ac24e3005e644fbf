import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import { argMin, clamp } from "../../../src/math/arrays";
import { usePane, useText } from "../../context";
import { seriesColor } from "../../theme";
import { formatWhole } from "./figures";
import { formatCompact, roundTicks } from "./scale";
import { STUDY_TEXT } from "./text";

const HEIGHT = 180;
const [BOTTOM, RIGHT] = [22, 6];
const LETTER_PX = 6.2;
const SMALLEST_LABEL = 6;

export interface BarSeries {
  readonly label: string;
  readonly values: readonly number[];
  /** Its place in the theme's colours; by default, its place in the chart. */
  readonly color?: number;
}

export const BEFORE_AND_AFTER = [
  { name: "before", color: 1 },
  { name: "after", color: 2 },
] as const;

export interface BarChartProps {
  readonly title: string;
  /** One for each bar. */
  readonly labels: readonly string[];
  readonly series: readonly BarSeries[];
  /** Series share a bar's whole width, the later in front. Otherwise they stand side by side. */
  readonly overlaid?: boolean;
  /** `at` counts bars from the left edge. By default, every label. */
  readonly ticks?: readonly { readonly at: number; readonly label: string }[];
  readonly marker?: { readonly at: number; readonly label: string };
}

const useStyles = makeStyles({
  figure: { margin: 0, fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200, textAlign: "center" },
  legend: {
    display: "flex",
    flexWrap: "wrap",
    justifyContent: "center",
    columnGap: tokens.spacingHorizontalM,
    "& svg": { marginRight: tokens.spacingHorizontalXS },
  },
  plot: { display: "block", width: "100%", fontSize: "11px", "& text": { fill: tokens.colorNeutralForeground3 } },
  readout: {
    minHeight: tokens.lineHeightBase200,
    fontVariantNumeric: "tabular-nums",
    color: tokens.colorNeutralForeground3,
  },
});

function useWidth() {
  const frame = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(288);
  useEffect(() => {
    const element = frame.current!;
    // A hidden view has no width.
    const observer = new ResizeObserver(() => element.clientWidth > 0 && setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { frame, width };
}

const longest = (texts: readonly string[]) => LETTER_PX * texts.reduce((most, text) => Math.max(most, text.length), 0);

export function BarChart({ title, labels, series, overlaid, ticks, marker }: BarChartProps) {
  const styles = useStyles();
  const t = useText(STUDY_TEXT);
  const { dark } = usePane();
  const { frame, width } = useWidth();
  const [pointed, setPointed] = useState<number>();

  const all = series.flatMap(({ values }) => values);
  const levels = roundTicks(
    all.reduce((a, b) => Math.min(a, b), 0),
    all.reduce((a, b) => Math.max(a, b), 0),
  );
  const left = longest(levels.map(formatCompact)) + 8;
  const top = marker ? 24 : 8;
  const slot = (width - left - RIGHT) / labels.length;
  const [lowest, highest] = [levels[0], levels[levels.length - 1]];
  const toY = (value: number) => top + ((HEIGHT - top - BOTTOM) * (highest - value)) / (highest - lowest);
  const toX = (at: number) => left + at * slot;
  const barWidth = Math.min(0.84 * slot, 56) / (overlaid ? 1 : series.length);
  // So many bars are the dates of a schedule, which need no label each.
  const every = slot < SMALLEST_LABEL ? Math.ceil((longest(labels) + 8) / slot) : 1;
  const under =
    ticks?.filter(({ at, label }) => toX(at) + longest([label]) / 2 <= width + 4) ??
    labels.flatMap((label, at) => (at % every ? [] : [{ at: at + 0.5, label }]));
  // Labels that do not fit side by side stand upright, under a taller chart.
  const upright = !ticks && longest(labels) + 4 > every * slot;
  const labelSize = upright ? clamp(slot, SMALLEST_LABEL, 11) : 11;
  const foot = upright ? (longest(labels) * labelSize) / 11 - BOTTOM + 10 : 0;
  const colorOf = (index: number) => seriesColor(series[index].color ?? index, dark);

  const bars = (values: readonly number[], index: number) => {
    const shift = barWidth * (overlaid ? -0.5 : index - series.length / 2);
    const bar = (value: number, at: number) =>
      `M${toX(at + 0.5) + shift} ${toY(0)}V${toY(value)}h${barWidth}V${toY(0)}z`;
    return values.map(bar).join("");
  };
  const summaries = series.map(({ label, values }) => {
    const [low, high] = [argMin([...values]), argMin(values.map((value) => -value))];
    const [least, most] = [low, high].map((at) => formatWhole(values[at]));
    return t("barsSummary", { label, lowest: least, lowestAt: labels[low], highest: most, highestAt: labels[high] });
  });
  const readout = (at: number) =>
    `${labels[at]}: ${series.map(({ label, values }) => `${label} ${formatWhole(values[at])}`).join(", ")}`;

  return (
    <figure ref={frame} className={styles.figure}>
      <figcaption className={styles.legend}>
        {series.map(({ label }, index) => (
          <span key={label}>
            <svg width="8" height="8" aria-hidden>
              <rect width="8" height="8" fill={colorOf(index)} />
            </svg>
            {label}
          </span>
        ))}
      </figcaption>
      <svg
        className={styles.plot}
        height={HEIGHT + foot}
        role="img"
        aria-label={[`${title}.`, ...summaries, marker?.label ?? ""].join(" ").trim()}
        onPointerLeave={() => setPointed(undefined)}
        onPointerMove={({ clientX, currentTarget }) =>
          setPointed(Math.floor((clientX - currentTarget.getBoundingClientRect().left - left) / slot))
        }
      >
        {levels.map((level) => (
          <g key={level}>
            <path
              d={`M${left} ${toY(level)}H${width - RIGHT}`}
              stroke={level === 0 ? tokens.colorNeutralStrokeAccessible : tokens.colorNeutralStroke2}
            />
            <text x={left - 4} y={toY(level) + 4} textAnchor="end">
              {formatCompact(level)}
            </text>
          </g>
        ))}
        {series.map(({ label, values }, index) => (
          <path key={label} d={bars(values, index)} fill={colorOf(index)} />
        ))}
        {under.map(({ at, label }) => (
          <text
            key={at}
            fontSize={labelSize}
            textAnchor={upright ? "end" : "middle"}
            transform={
              upright
                ? `translate(${toX(at) + labelSize / 3} ${HEIGHT - BOTTOM + 5}) rotate(-90)`
                : `translate(${toX(at)} ${HEIGHT - 5})`
            }
          >
            {label}
          </text>
        ))}
        {marker && (
          <>
            <path
              d={`M${toX(marker.at)} 2V${HEIGHT - BOTTOM}`}
              stroke={tokens.colorNeutralForeground1}
              strokeDasharray="4 3"
            />
            <text x={toX(marker.at) + 4} y={12} style={{ fill: tokens.colorNeutralForeground1 }}>
              {marker.label}
            </text>
          </>
        )}
      </svg>
      <div className={styles.readout} aria-hidden>
        {pointed !== undefined && pointed in labels && readout(pointed)}
      </div>
    </figure>
  );
}
