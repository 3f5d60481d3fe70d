import { FORMATS, type Format, type Schema } from "@packetsmith/core";
import { compareSource, type SourceFinding } from "./source.js";
import { findObstacles } from "./wire.js";

export type Direction = "newReadsOld" | "oldReadsNew";

export interface WireFinding extends SourceFinding {
  readonly direction: Direction;
  readonly formats: readonly (Format | "frames")[];
}

export interface Compatibility {
  readonly breaking: boolean;
  /** For each format that the old schema has on: whether every valid packet is read, and means the same. */
  readonly formats: Readonly<Partial<Record<Format | "frames", Record<Direction, boolean>>>>;
  readonly wire: readonly WireFinding[];
  readonly source: readonly SourceFinding[];
  /** Changes that break only some styles of calling code, and do not count as breaking. */
  readonly cautions: readonly SourceFinding[];
}

/** What a change to a schema breaks. Where it cannot prove that a change is safe, it reports it. */
export function compareSchemas(before: Schema, after: Schema): Compatibility {
  const channels = [...FORMATS, "frames" as const].filter((channel) =>
    before.packets.some((packet) => (channel === "frames" ? packet.frames : packet.formats.has(channel))),
  );
  const findings = new Map<string, WireFinding>();
  for (const direction of ["newReadsOld", "oldReadsNew"] as const) {
    for (const channel of channels) {
      for (const obstacle of findObstacles(before, after, direction, channel)) {
        const key = JSON.stringify([direction, obstacle]);
        findings.set(key, {
          ...obstacle,
          direction,
          formats: [...new Set([...(findings.get(key)?.formats ?? []), channel])],
        });
      }
    }
  }
  const wire = [...findings.values()];
  const holds = (direction: Direction, channel: Format | "frames") =>
    !wire.some((each) => each.direction === direction && each.formats.includes(channel));
  const formats = channels.map((channel) => [
    channel,
    { newReadsOld: holds("newReadsOld", channel), oldReadsNew: holds("oldReadsNew", channel) },
  ]);
  const { breaks, cautions } = compareSource(before, after);
  return {
    breaking: wire.length + breaks.length > 0,
    formats: Object.fromEntries(formats),
    wire,
    source: breaks,
    cautions,
  };
}
