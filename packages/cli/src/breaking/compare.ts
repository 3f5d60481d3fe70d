import type { Schema } from "@packetsmith/core";
import type { Direction, Finding } from "./findings.js";
import { compareSource } from "./source.js";
import { CHANNELS, type Channel, findObstacles, isOn } from "./wire.js";

export interface WireFinding extends Finding {
  readonly direction: Direction;
  readonly formats: readonly Channel[];
}

export interface Compatibility {
  readonly breaking: boolean;
  /** For each format that the old schema has on: whether every valid packet is read, and means the same. */
  readonly formats: Readonly<Partial<Record<Channel, Record<Direction, boolean>>>>;
  readonly wire: readonly WireFinding[];
  readonly source: readonly Finding[];
  /** Changes that break only some styles of calling code, and do not count as breaking. */
  readonly cautions: readonly Finding[];
}

/** What a change to a schema breaks. Where it cannot prove that a change is safe, it reports it. */
export function compareSchemas(before: Schema, after: Schema): Compatibility {
  const channels = CHANNELS.filter((channel) => before.packets.some((packet) => isOn(packet, channel)));
  const wire = [
    ...findingsIn(before, after, "newReadsOld", channels),
    ...findingsIn(before, after, "oldReadsNew", channels),
  ];
  const verdictsOf = (channel: Channel): Record<Direction, boolean> => {
    const broken = wire.filter(({ formats }) => formats.includes(channel)).map(({ direction }) => direction);
    return { newReadsOld: !broken.includes("newReadsOld"), oldReadsNew: !broken.includes("oldReadsNew") };
  };
  const { breaks, cautions } = compareSource(before, after);
  return {
    breaking: wire.length + breaks.length > 0,
    formats: Object.fromEntries(channels.map((channel) => [channel, verdictsOf(channel)])),
    wire,
    source: breaks,
    cautions,
  };
}

/** Each obstacle once, with all the channels that it is in. */
function findingsIn(before: Schema, after: Schema, direction: Direction, channels: readonly Channel[]): WireFinding[] {
  const findings = new Map<string, WireFinding>();
  for (const channel of channels) {
    for (const obstacle of findObstacles(before, after, direction, channel)) {
      const key = JSON.stringify(obstacle);
      const formats = new Set(findings.get(key)?.formats).add(channel);
      findings.set(key, { ...obstacle, direction, formats: [...formats] });
    }
  }
  return [...findings.values()];
}
