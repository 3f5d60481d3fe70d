import type { Failure } from "./run.js";

export interface TargetResult {
  readonly name: string;
  readonly runner: string;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  readonly seconds: number;
  readonly note: string;
  readonly failures: readonly Failure[];
}

const FAILURES_SHOWN = 20;

export function formatFailures({ name, failures }: TargetResult): string[] {
  const shown = failures
    .slice(0, FAILURES_SHOWN)
    .map((failure) => `FAIL ${name} ${failure.name}\n${failure.detail.replace(/^/gm, "  ")}\n`);
  const hidden = failures.length - shown.length;
  return hidden > 0 ? [...shown, `... and ${hidden} more failures in ${name}\n`] : shown;
}

export function formatTable(results: readonly TargetResult[]): string {
  const heading = ["target", "runner", "passed", "failed", "skipped", "time", ""];
  const rows = [
    heading,
    ...results.map((row) =>
      [row.name, row.runner, row.passed, row.failed, row.skipped, `${row.seconds.toFixed(1)}s`, row.note].map(String),
    ),
  ];
  const widths = heading.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number) =>
    column >= 2 && column <= 5 ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

export function formatTotals(results: readonly TargetResult[]): string {
  const total = (key: "passed" | "failed" | "skipped") => `${results.reduce((sum, row) => sum + row[key], 0)} ${key}`;
  return [total("passed"), total("failed"), total("skipped")].join(", ");
}
