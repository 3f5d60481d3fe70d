import { constantCase, layoutsOf, type Packet } from "@packetsmith/core";
import type { JavaFile } from "./context.js";
import { javadoc } from "./literals.js";

// The public calls that read a packet. Those that write are the same for all, and so are in the runtime.

export function printCalls(file: JavaFile, packet: Packet): void {
  const reader = (doc: string, signature: string, result: string) =>
    file.member(javadoc([doc]), file.throwing(`public static ${file.name} ${signature}`), () =>
      file.line(`return ${result};`),
    );
  const decode = (call: string, rest: string) => `(${file.name}) PacketDecoding.${call}(new ${file.name}(), ${rest})`;
  const options = "ReadOptions options";

  if (packet.formats.has("json")) {
    reader("Reads JSON.", "fromJson(String json)", "fromJson(json, ReadOptions.DEFAULT)");
    const encoded = "fromJson(PacketDecoding.utf8(json, options), options)";
    reader("Reads JSON in the given way.", `fromJson(String json, ${options})`, encoded);
    reader("Reads JSON from UTF-8.", "fromJson(byte[] json)", "fromJson(json, ReadOptions.DEFAULT)");
    const json = decode("json", "json, options");
    reader("Reads JSON from UTF-8 in the given way.", `fromJson(byte[] json, ${options})`, json);
  }
  if (packet.formats.has("msgpack")) {
    reader("Reads MessagePack.", "fromMsgPack(byte[] bytes)", "fromMsgPack(bytes, ReadOptions.DEFAULT)");
    const msgPack = decode("msgPack", "bytes, options");
    reader("Reads MessagePack in the given way.", `fromMsgPack(byte[] bytes, ${options})`, msgPack);
  }
  if (layoutsOf(packet).length > 0) {
    const given = "fromBinary(byte[] bytes, ChecksumKind checksum";
    const own = `fromBinary(bytes, ChecksumKind.${constantCase(packet.binaryChecksum)})`;
    reader("Reads a binary layout with the packet's own checksum.", "fromBinary(byte[] bytes)", own);
    reader(
      "Reads a binary layout with this checksum.",
      `${given})`,
      "fromBinary(bytes, checksum, ReadOptions.DEFAULT)",
    );
    const binary = decode("binary", "bytes, checksum, options");
    reader("Reads a binary layout in the given way.", `${given}, ${options})`, binary);
  }
  if (packet.frames) {
    const given = "fromFrame(byte[] bytes, VerifyMode verify";
    const own = `fromFrame(bytes, VerifyMode.${constantCase(packet.verify)}, options)`;
    reader("Reads a frame.", "fromFrame(byte[] bytes)", "fromFrame(bytes, ReadOptions.DEFAULT)");
    reader("Reads a frame in the given way.", `fromFrame(byte[] bytes, ${options})`, own);
    const told = "fromFrame(bytes, verify, ReadOptions.DEFAULT)";
    reader("Reads a frame, and treats its checksum as told.", `${given})`, told);
    const frame = decode("frame", "bytes, verify, options");
    reader("Reads a frame in the given way, and treats its checksum as told.", `${given}, ${options})`, frame);
  }
}
