import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Measurement } from "./measure.js";

/** Every measurement behind the published figures, by suite. */
export type Results = Map<string, Measurement[]>;

const FILE = new URL("../results.tsv", import.meta.url);
const HEADING = ["suite", "shape", "format", "library", "operation", "nanoseconds", "bytes", "allocations"];

export function readResults(): Results {
  const results: Results = new Map();
  for (const line of existsSync(FILE) ? readFileSync(FILE, "utf8").trimEnd().split("\n").slice(1) : []) {
    const [suite = "", ...words] = line.split("\t");
    results.set(suite, [...(results.get(suite) ?? []), parseMeasurement(words)]);
  }
  return results;
}

export function parseMeasurement([
  shape = "",
  format = "",
  library = "",
  operation = "",
  time,
  bytes,
  ...rest
]: readonly string[]): Measurement {
  return {
    shape,
    format,
    library,
    operation,
    nanoseconds: Number(time),
    bytes: Number(bytes),
    allocations: rest.join(" ") || undefined,
  };
}

export function writeResults(results: Results): void {
  const rows = [...results].flatMap(([suite, measurements]) =>
    measurements.map((each) => [
      suite,
      each.shape,
      each.format,
      each.library,
      each.operation,
      each.nanoseconds,
      each.bytes,
      each.allocations ?? "",
    ]),
  );
  writeFileSync(FILE, [HEADING, ...rows].map((row) => `${row.join("\t").trimEnd()}\n`).join(""));
}
