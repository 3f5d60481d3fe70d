import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { drawChart } from "./chart.js";
import type { Measurement, Suite } from "./measure.js";
import { geometricMean, OURS, SCORED_SHAPES, speedRatio, timeOf } from "./ratios.js";
import type { Results } from "./results.js";

const DOCS = new URL("../../../docs/", import.meta.url);
const SHAPES = [...SCORED_SHAPES, "blob"];
const FORMAT_NAMES: Readonly<Record<string, string>> = { msgpack: "MessagePack", json: "JSON" };

const times = (ratio: number | undefined) =>
  ratio === undefined ? "" : `${ratio.toFixed(ratio < 0.1 ? 3 : ratio < 10 ? 2 : 0)}x`;
const row = (cells: readonly (string | number)[]) => `| ${cells.join(" | ")} |`;

function comparisonsOf(suites: readonly Suite[], results: Results) {
  return suites.flatMap(({ name, title, comparisons }) =>
    comparisons.flatMap(({ format, peer, goal }) => {
      const all = results.get(name) ?? [];
      const ratio = speedRatio(all, format, peer);
      return ratio === undefined
        ? []
        : { title, format, formatName: FORMAT_NAMES[format] ?? format, peer, goal, ratio, all };
    }),
  );
}

export function printTable(suites: readonly Suite[], results: Results): string[] {
  const heading = ["Target", "Format", "Peer", "Mean", "Goal", ...SHAPES, "ns", "Bytes", "Allocated"];
  const rows = comparisonsOf(suites, results).map(({ title, format, formatName, peer, goal, ratio, all }) => {
    const state = (library: string) =>
      ["encode", "decode"].map((operation) =>
        all.find(
          (each) =>
            each.shape === "state" &&
            each.format === format &&
            each.library === library &&
            each.operation === operation,
        ),
      );
    const pair = (pick: (each: Measurement) => string | number | undefined) =>
      state(OURS)
        .flatMap((each) => (each && pick(each)) ?? [])
        .join(" / ");
    return row([
      ...[
        title,
        formatName,
        peer,
        `**${times(ratio)}**`,
        goal === undefined ? "" : `${goal}x${ratio < goal ? ", missed" : ""}`,
      ],
      ...SHAPES.map((shape) => times(speedRatio(all, format, peer, [shape]))),
      pair(({ nanoseconds }) => Math.round(nanoseconds)),
      [OURS, peer].map((library) => state(library)[0]?.bytes).join(" / "),
      pair(({ allocations }) => allocations),
    ]);
  });
  return [row(heading), row(heading.map(() => "---")), ...rows];
}

/** The figures that are not a ratio to a peer's codec: a title, and what to say for each suite that has them. */
const FINDINGS: readonly [string, (all: readonly Measurement[]) => string | undefined][] = [
  [
    "Allocations when writing into a reused buffer (goal: none)",
    (all) =>
      [
        ...new Set(
          all.filter(({ library }) => library === `${OURS}-reused`).map(({ allocations }) => allocations ?? "?"),
        ),
      ].join(" or "),
  ],
  [
    "Time of `packed` over a `memcpy` of the same bytes, to encode / decode (goal: 5x)",
    (all) =>
      ["encode", "decode"]
        .flatMap((operation) => slowdown(all, { format: "packed", operation }, "memcpy") ?? [])
        .map(times)
        .join(" / "),
  ],
  [
    "CRC-32C (goal: 5 GB/s, or the platform library's speed)",
    (all) => throughput(all.find(({ format, library }) => format === "crc32c" && library === OURS)),
  ],
  ["CRC-16 over a bit-by-bit loop (goal: 10x)", (all) => times(speedRatio(all, "crc16", "bitwise", ["blob"]))],
  [
    "Time for ten times the batch / the blob, as a mean over formats (goal: 10x)",
    (all) =>
      ["batch", "blob"]
        .flatMap((shape) => growth(all, shape) ?? [])
        .map(times)
        .join(" / "),
  ],
  [
    "One small packet with its runtime, minified and gzipped (goal: 6 kB)",
    (all) =>
      all
        .filter(({ format }) => format === "bundle")
        .map(({ bytes }) => `${(bytes / 1000).toFixed(1)} kB`)
        .join(),
  ],
];

function slowdown(all: readonly Measurement[], wanted: Partial<Measurement>, baseline: string): number | undefined {
  const [ours, theirs] = [OURS, baseline].map((library) => timeOf(all, { ...wanted, library }));
  return ours && theirs ? ours / theirs : undefined;
}

function throughput(measurement: Measurement | undefined): string | undefined {
  return measurement && `${(measurement.bytes / measurement.nanoseconds).toFixed(1)} GB/s`;
}

function growth(all: readonly Measurement[], shape: string): number | undefined {
  const ratios = all
    .filter((each) => each.shape === `${shape}10` && each.library === OURS)
    .map(
      ({ format, operation, nanoseconds }) =>
        nanoseconds / (timeOf(all, { shape, format, library: OURS, operation }) ?? Number.NaN),
    );
  return geometricMean(ratios);
}

export function printFindings(suites: readonly Suite[], results: Results): string[] {
  const findings = FINDINGS.map(([title, describe]): [string, string[]] => [
    title,
    suites.flatMap(({ name, title: target }) => {
      const text = describe(results.get(name) ?? []);
      return text ? `${target} ${text}` : [];
    }),
  ]);
  const generator = (results.get("generator") ?? []).map(
    ({ shape, library, nanoseconds, bytes }) =>
      `${shape === "small" ? `a small schema for ${library}` : `${shape} packets for all nine`} ${(nanoseconds / 1e9).toFixed(2)} s and ${Math.round(bytes / 1e6)} MB`,
  );
  findings.push(["The generator (goals: 0.7 s for one target; 10 s and 1 GB for 1000 packets)", generator]);
  return findings
    .filter(([, parts]) => parts.length > 0)
    .map(([title, parts]) => `- **${title}:** ${parts.join("; ")}.`);
}

/** Rewrites the figures in docs/benchmarks.md, and the chart beside it. */
export function publish(suites: readonly Suite[], results: Results): void {
  const processors = cpus();
  const figures = [
    ...printTable(suites, results),
    "",
    ...printFindings(suites, results),
    "",
    `Measured on ${processors.length} cores of ${processors[0]?.model.trim()}, ${process.platform} ${process.arch}, with these harnesses:`,
    "",
    ...suites.map(({ title, harness }) => `- ${title}: ${harness}.`),
  ];
  const page = new URL("benchmarks.md", DOCS);
  const text = readFileSync(page, "utf8").replace(
    /(?<=<!-- figures -->\n)[\s\S]*(?=<!-- end of figures -->)/,
    () => `\n${figures.join("\n")}\n\n`,
  );
  writeFileSync(page, text);
  const bars = comparisonsOf(suites, results).map(({ title, formatName, peer, ratio, goal }) => ({
    label: `${title}: ${formatName} over ${peer}`,
    ratio,
    goal,
  }));
  writeFileSync(new URL("benchmarks.svg", DOCS), drawChart(bars));
}
