import type { Measurement } from "./measure.js";

export const OURS = "packetsmith";
/** The shapes that goals are stated over. */
export const SCORED_SHAPES = ["state", "profile", "batch"];

export function timeOf(all: readonly Measurement[], wanted: Partial<Measurement>): number | undefined {
  const keys = Object.keys(wanted) as (keyof Measurement)[];
  return all.find((each) => keys.every((key) => each[key] === wanted[key]))?.nanoseconds;
}

export function geometricMean(ratios: readonly number[]): number | undefined {
  if (ratios.length === 0) return undefined;
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

/** Our speed over a peer's: the geometric mean of encode and decode over the shapes that both were measured on. */
export function speedRatio(
  all: readonly Measurement[],
  format: string,
  peer: string,
  shapes = SCORED_SHAPES,
): number | undefined {
  const ratios = shapes.flatMap((shape) =>
    ["encode", "decode"].flatMap((operation) => {
      const [ours, theirs] = [OURS, peer].map((library) => timeOf(all, { shape, format, library, operation }));
      return ours && theirs ? theirs / ours : [];
    }),
  );
  return geometricMean(ratios);
}
