import { capitalize, layoutsOf, type Packet } from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { call, checksumMember } from "./literals.js";

const READ_OPTIONS = "ReadOptions options = default";
const WRITE_OPTIONS = "WriteOptions options = default";

/** The public calls of a packet, for the formats that it has on. */
export function printCalls(file: SourceFile, packet: Packet): void {
  const name = file.declared(packet);
  const span = `${file.platform("ReadOnlySpan")}<byte>`;
  const [reading, writing, framing] = ["PacketReading", "PacketWriting", "Framing"].map((each) => file.runtime(each));
  const format = (member: string) => `${file.owner("PacketFormat")}.${member}`;
  const checksum = (kind: Packet["binaryChecksum"]) =>
    `Checksum checksum = ${file.owner("Checksum")}.${checksumMember(kind)}`;

  const method = (summary: string, header: string, parameters: string[], body: string) => {
    file.summary(summary).list(`public ${header}(`, parameters, ") =>");
    file.indented(() => file.line(`${body};`));
  };
  const reader = (summary: string, suffix: string, parameters: string[], delegate: string, ...args: string[]) => {
    const body = `(${name})${call(delegate, `${file.codec(packet)}.Instance`, ...args, "options")}`;
    method(summary, `static ${name} From${suffix}`, [...parameters, READ_OPTIONS], body);
  };
  const writer = (summary: string, header: string, parameters: string[], delegate: string, ...args: string[]) =>
    method(summary, header, [...parameters, WRITE_OPTIONS], call(delegate, "this", ...args, "options"));

  if (packet.formats.has("json")) {
    reader("Reads JSON.", "Json", ["string json"], `${reading}.FromJson`, "json");
    reader("Reads JSON in UTF-8.", "Json", [`${span} json`], `${reading}.FromJson`, "json");
    writer("Writes JSON.", "string ToJson", [], `${writing}.ToJson`);
    writer("Writes JSON in UTF-8.", "byte[] ToJsonUtf8", [], `${writing}.ToBytes`, format("Json"));
  }
  if (packet.formats.has("msgpack")) {
    reader("Reads MessagePack.", "MsgPack", [`${span} data`], `${reading}.FromMsgPack`, "data");
    writer("Writes MessagePack.", "byte[] ToMsgPack", [], `${writing}.ToBytes`, format("MsgPack"));
  }
  if (layoutsOf(packet).length > 0) {
    const sum = checksum(packet.binaryChecksum);
    const readSummary = "Reads the binary layout that the header names.";
    reader(readSummary, "Binary", [`${span} data`, sum], `${reading}.FromBinary`, "data", "checksum");
    const writeSummary = `Writes a binary layout: ${layoutsOf(packet).join(", ")}.`;
    writer(writeSummary, "byte[] ToBinary", ["BinaryLayout layout", sum], `${writing}.ToBinary`, "layout", "checksum");
  }
  if (packet.frames) {
    const verify = `VerifyMode verify = ${file.owner("VerifyMode")}.${capitalize(packet.verify)}`;
    reader("Reads exactly one frame.", "Frame", [`${span} frame`, verify], `${framing}.Read`, "frame", "verify");
    const parameters = ["PacketFormat format", checksum(packet.frameChecksum)];
    writer("Writes a frame.", "byte[] ToFrame", parameters, `${framing}.ToFrame`, "format", "checksum");
  }
}
