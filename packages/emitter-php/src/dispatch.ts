import type { Packet } from "@packetsmith/core";
import type { PhpFile } from "./context.js";
import { quote, table } from "./literals.js";

/** The tables in which readers find a packet's class. They hold literals, so that using one loads no other class. */
export function printPacketTables(file: PhpFile, packets: readonly Packet[], namespace: string): void {
  const classOf = (packet: Packet) => `${namespace}${file.type(packet)}::class`;
  file.line(
    `public const BY_TYPE = ${table(packets.map((packet) => [quote(packet.path), classOf(packet)]))};`,
    `public const BY_ID = ${table(packets.map((packet) => [String(packet.id), classOf(packet)]))};`,
  );
}
