// Draws each <canvas data-chart>. The attribute holds a Chart record of Pages/Charts, as JSON.

const precise = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 8 });
const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 6 });
const tick = value => (Math.abs(value) < 1e6 ? precise : compact).format(value);

function draw(canvas) {
  const chart = JSON.parse(canvas.dataset.chart);
  const style = getComputedStyle(canvas);
  const colour = name => style.getPropertyValue(`--${name}`);
  const label = x => (chart.labels ? chart.labels[x] : precise.format(x));
  const day = x => chart.labels[x]?.slice(0, 10);
  const isPoint = series => series.style === "Mark" || series.style === "Ring";
  const axis = (title, ticks) => ({
    type: "linear",
    title: { display: true, text: title },
    grid: { color: colour("line") },
    border: { display: false },
    ticks: { callback: tick, maxTicksLimit: 7, maxRotation: 0, autoSkipPadding: 12, ...ticks },
  });

  const dataset = (series, index) => {
    const isLimit = series.style === "Limit";
    const ink = colour(isPoint(series) ? "text" : isLimit ? "field" : `series-${(index % 4) + 1}`);
    const dotted = series.style === "Dots" && series.points.length <= 60;
    return {
      label: series.name,
      data: series.points,
      order: -index,
      borderColor: ink,
      borderWidth: isLimit ? 1 : 2,
      stepped: isLimit && "middle",
      // Lines differ in their dashes too, so that colour is never the only cue.
      borderDash: isLimit ? [] : [[], [6, 4], [2, 3], [10, 3, 2, 3]][index % 4],
      borderJoinStyle: "round",
      backgroundColor: { Area: colour("accent-soft"), Ring: "transparent" }[series.style] ?? ink,
      fill: series.style === "Area",
      showLine: !isPoint(series),
      pointRadius: { Mark: 5, Ring: 8 }[series.style] ?? (dotted ? 2 : 0),
      pointHoverRadius: 5,
      clip: false,
    };
  };

  const wholeX = chart.series.every(series => series.points.every(point => Number.isInteger(point.x)));
  Chart.defaults.color = colour("muted");
  Chart.defaults.font.family = style.fontFamily;
  Chart.getChart(canvas)?.destroy();
  new Chart(canvas, {
    type: "scatter",
    data: { datasets: chart.series.map(dataset) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: { top: 6, right: 8 } },
      interaction: { mode: "nearest", intersect: false },
      scales: {
        x: chart.labels
          ? {
              ...axis(chart.xTitle, { callback: day, precision: 0, includeBounds: false }),
              min: -0.5,
              max: chart.labels.length - 0.5,
            }
          : axis(chart.xTitle, { precision: wholeX ? 0 : undefined, maxTicksLimit: 9 }),
        // An area that began at its lowest point would show a safety stock as an empty shelf.
        y: { ...axis(chart.yTitle), beginAtZero: chart.series.some(series => series.style === "Area") },
      },
      plugins: {
        legend: {
          display: chart.series.filter(series => !isPoint(series)).length > 1,
          position: "bottom",
          reverse: true,
          labels: { boxWidth: 24, boxHeight: 0, filter: item => !isPoint(chart.series[item.datasetIndex]) },
        },
        tooltip: {
          displayColors: false,
          callbacks: {
            title: ([item]) => item.dataset.label,
            label: ({ raw }) => [`${chart.xTitle}: ${label(raw.x)}`, `${chart.yTitle}: ${precise.format(raw.y)}`],
          },
        },
      },
    },
  });
}

const drawAll = () => document.querySelectorAll("canvas[data-chart]").forEach(draw);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", drawAll);
drawAll();
