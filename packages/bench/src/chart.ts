export interface Bar {
  readonly label: string;
  readonly ratio: number;
  readonly goal?: number;
}

const [LABEL_WIDTH, PLOT_WIDTH, ROW_HEIGHT, TOP] = [360, 500, 20, 56];
const TICKS = [1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8, 16];
const [FASTER, SLOWER] = ["#2b6cb0", "#c05621"];

/** On a logarithmic scale, so that twice as slow is as long a bar as twice as fast. */
function xOf(ratio: number): number {
  const position = (Math.log2(ratio) + TICKS.indexOf(1)) / (TICKS.length - 1);
  return Math.round(LABEL_WIDTH + PLOT_WIDTH * Math.min(Math.max(position, 0), 1));
}

export function drawChart(bars: readonly Bar[]): string {
  const [width, height] = [LABEL_WIDTH + PLOT_WIDTH + 60, TOP + bars.length * ROW_HEIGHT + 12];
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP - 4}V${height - 8}" stroke="${tick === 1 ? "#444" : "#ddd"}"/>`,
    `<text x="${xOf(tick)}" y="${TOP - 10}" text-anchor="middle" fill="#555">${tick < 1 ? `1/${1 / tick}` : tick}x</text>`,
  ]);
  const rows = bars.flatMap(({ label, ratio, goal }, index) => {
    const y = TOP + index * ROW_HEIGHT;
    const [left, right] = [Math.min(xOf(1), xOf(ratio)), Math.max(xOf(1), xOf(ratio))];
    return [
      `<text x="${LABEL_WIDTH - 10}" y="${y + 13}" text-anchor="end">${label}</text>`,
      `<rect x="${left}" y="${y + 3}" width="${right - left}" height="13" fill="${ratio >= 1 ? FASTER : SLOWER}"/>`,
      ...(goal ? [`<path d="M${xOf(goal)} ${y}v19" stroke="#000" stroke-width="2"/>`] : []),
      `<text x="${Math.max(right, xOf(goal ?? 1)) + 6}" y="${y + 13}">${ratio.toFixed(2)}x</text>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    '<text x="12" y="22" font-size="14" font-weight="bold">Our speed over each peer\'s, with validation on. A black mark is the goal.</text>',
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
