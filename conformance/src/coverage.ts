import { type Format, type Packet, PacketError, type Schema, type Testee } from "@packetsmith/core";
import type { Exchange } from "./exchanges.js";
import type { Encoding } from "./protocol.js";
import { read, write } from "./reference.js";

type Covers = NonNullable<Testee["covers"]>;

/**
 * Fits an exchange to a profile that has only some formats and packets. The reference codec respells a side that the
 * profile lacks, so golden bytes on the other side still count. Nothing is left when neither side can be tested.
 */
export function fitToProfile(schema: Schema, exchange: Exchange, covers: Covers): Exchange | undefined {
  const { request, expected } = exchange;
  const has = ({ format }: Encoding) => covers.formats.includes(format);
  if (request.packet && !covers.packet(request.packet)) return undefined;
  if (request.verb === "stream") return has(request.input) && has(request.output) ? exchange : undefined;
  if (has(request.input) && expected.kind === "error" && expected.stage === "read") {
    return { ...exchange, request: { ...request, output: request.input } };
  }

  try {
    const value = read(schema, { ...request, strict: false, input: { ...request.input, unchecked: true } });
    const format = covers.packet(value.packet) ? sharedFormat(value.packet, covers) : undefined;
    if (!format) return undefined;
    const respelled: Encoding = { format, checksum: "none", frame: false, unchecked: true };
    const bytes = write(schema, value, respelled);
    const input = has(request.input) ? request.input : { ...respelled, unchecked: request.input.unchecked };
    const output = has(request.output) ? request.output : { ...respelled, unchecked: request.output.unchecked };
    // A fault of an uncovered format's own does not survive respelling; a broken rule does.
    const survives =
      expected.kind !== "error" || expected.fault?.code === "invalid" || (has(request.input) && has(request.output));
    if (!survives) return undefined;
    return {
      label: exchange.label,
      request: { ...request, input, output, bytes: has(request.input) ? request.bytes : bytes },
      expected: expected.kind === "ok" && !has(request.output) ? { kind: "ok", bytes } : expected,
    };
  } catch (thrown) {
    if (thrown instanceof PacketError) return undefined;
    throw thrown;
  }
}

function sharedFormat(packet: Packet, covers: Covers): Format | undefined {
  return covers.formats.findLast((format) => packet.formats.has(format));
}
