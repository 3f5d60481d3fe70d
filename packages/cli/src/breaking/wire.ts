import { FORMATS, type Format, isLayout, type Packet, type Schema } from "@packetsmith/core";
import { Comparison } from "./comparison.js";
import { counterpartsIn } from "./counterparts.js";
import type { Direction, Finding, Report } from "./findings.js";

/** A way for a packet to travel. A frame is read only if the format inside it is. */
export type Channel = Format | "frames";

export const CHANNELS: readonly Channel[] = [...FORMATS, "frames"];

export function isOn(packet: Packet, channel: Channel): boolean {
  return channel === "frames" ? packet.frames : packet.formats.has(channel);
}

/** Why one side cannot read all that the other writes. */
export function findObstacles(before: Schema, after: Schema, direction: Direction, channel: Channel): Finding[] {
  const findings: Finding[] = [];
  const report: Report = (code, path, message) => findings.push({ code, path, message });
  // Old code is not expected to know a new packet or format.
  const reportLoss: Report = direction === "newReadsOld" ? report : () => {};
  const [writer, reader] = direction === "newReadsOld" ? [before, after] : [after, before];
  const counterpartOf = counterpartsIn(reader.packets);

  for (const format of channel === "frames" ? FORMATS : [channel]) {
    const comparison = new Comparison(writer, reader, format, report);
    for (const written of writer.packets.filter((packet) => isOn(packet, channel) && isOn(packet, format))) {
      const read = counterpartOf(written);
      if (!read) {
        reportLoss("removed", written.path, "the packet is removed");
      } else if (!isOn(read, channel) || !isOn(read, format)) {
        reportLoss("format-off", written.path, "the format is turned off");
      } else {
        const fault = channel === "frames" ? frameFault(written, read) : checksumFault(written, read, format);
        if (fault) report("checksum", written.path, fault);
        compareLimits(writer, reader, report);
        comparison.addRoot(written, read);
      }
    }
    comparison.run();
  }
  return findings;
}

function frameFault(written: Packet, read: Packet): string | undefined {
  const isRefused = written.frameChecksum === "none" && read.verify === "always";
  return isRefused ? "frames are written without a checksum, and the reader demands one" : undefined;
}

function checksumFault(written: Packet, read: Packet, format: Format): string | undefined {
  const [from, to] = [written.binaryChecksum, read.binaryChecksum];
  return isLayout(format) && from !== to ? `the checksum is written as ${from} and read as ${to}` : undefined;
}

function compareLimits({ limits: written }: Schema, { limits: read }: Schema, report: Report): void {
  const lowered = (key: string) => report("tightened", "config.validation", `the reader's ${key} is lower`);
  if (read.maxDepth < written.maxDepth) lowered("max_depth");
  if (read.maxPacketBytes < written.maxPacketBytes) lowered("max_packet_bytes");
}
