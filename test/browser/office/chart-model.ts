/** An object whose properties, once set, land in `record` under `prefix` and their name. */
export function recorder(record: () => Record<string, unknown>, prefix = "") {
  return { set: (property: string, value: unknown) => void (record()[prefix + property] = value) };
}

/** A chart that writes what it is told into `chart`. Like Excel's, it starts with a series guessed from its source. */
export function chartModel(chart, valuesIn: (address: string) => unknown[]) {
  const part = (prefix: string) => recorder(() => chart, prefix);
  const axis = (name: string) => ({ ...part(`${name}.`), Title: part(`${name}.Title.`) });
  const seriesModel = (series) => ({
    Name: series.name,
    get Points() {
      return { _Items: valuesIn(series.y).map((Value) => ({ Value })) };
    },
    ...recorder(() => series),
    Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
    SetValues: ({ Address }) => void (series.y = Address),
    SetXAxisValues: ({ Address }) => void (series.x = Address),
    Format: {
      Line: recorder(() => series, "Line."),
      Fill: { SetSolidColor: (color) => void (series.fill = color), Clear: () => void (series.fill = "none") },
    },
  });
  chart.series = [{ name: "Series1" }];
  return {
    Id: "chart",
    Name: "Chart 1",
    SetPosition: (first, last) => void (chart.over = `${first}:${last}`),
    Title: part("Title."),
    Legend: { ...part("Legend."), LegendEntries: { GetItemAt: (index) => part(`Legend.${index}.`) } },
    Axes: { CategoryAxis: axis("X"), ValueAxis: axis("Y") },
    Series: {
      get _Items() {
        return chart.series.map(seriesModel);
      },
      GetItemAt: (index) => seriesModel(chart.series[index]),
      Add: (name) => seriesModel(chart.series[chart.series.push({ name }) - 1]),
    },
  };
}
