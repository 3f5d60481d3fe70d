import type { Measurement } from "./measure.js";

export const OURS = "packetsmith";
/** The shapes that goals are stated over. */
export const SCORED_SHAPES = ["state", "profile", "batch"];

export function timeOf(all: readonly Measurement[], wanted: Partial<Measurement>): number | undefined {
  const keys = Object.keys(wanted) as (keyof Measurement)[];
  return all.find((each) => keys.every((key) => each[key] === wanted[key]))?.nanoseconds;
}

/** Our speed over a peer's: the geometric mean of encode and decode over the shapes that both were measured on. */
export function speedRatio(
  all: readonly Measurement[],
  format: string,
  peer: string,
  shapes = SCORED_SHAPES,
): number | undefined {
  const logs = shapes.flatMap((shape) =>
    ["encode", "decode"].flatMap((operation) => {
      const [ours, theirs] = [OURS, peer].map((library) => timeOf(all, { shape, format, library, operation }));
      return ours && theirs ? Math.log(theirs / ours) : [];
    }),
  );
  return logs.length === 0 ? undefined : Math.exp(logs.reduce((sum, log) => sum + log) / logs.length);
}
