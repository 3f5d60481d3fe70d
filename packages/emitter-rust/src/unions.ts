import {
  type GeneratedFile,
  KEYED_FORMATS,
  type Packet,
  packetHasChecks,
  type Union,
  unionHasCodec,
} from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { implementReadKeyed, implementWriteAs } from "./keyed.js";
import { documentation, quote } from "./literals.js";
import { implementReadTlv } from "./tlv.js";
import { implementCheck } from "./validation.js";

export function unionFile(context: Context, union: Union): GeneratedFile {
  const m = new Module(context, context.names.file(union));
  const { members } = union;
  const name = m.declared(union);
  const formats = [...KEYED_FORMATS, "tlv" as const].filter((format) => unionHasCodec(union, format));
  const printChoice = (subject: string, constant: string, read: string) =>
    m.block(`match ${subject} {`, () => {
      for (const member of members.map((each) => m.declared(each))) {
        m.line(`${member}::${constant} => ${member}::${read}(r).map(Self::${member}),`);
      }
      m.line(`other => Err(rt::wrong_packet(${quote(`a member of ${union.name}`)}, other)),`);
    });

  printSum(m, name, members, documentation(union));
  for (const format of formats) {
    implementWriteAs(m, name, format, "_", () => printDelegation(m, members, "write_fields(w, true)"));
  }
  if (formats.some((format) => format !== "tlv")) {
    implementReadKeyed(m, name, () => printChoice("&*r.identify()?", "TYPE", "read_keyed"));
  }
  if (formats.includes("tlv")) implementReadTlv(m, name, () => printChoice("r.number::<i32>()?", "ID", "read_tlv"));
  return m.toFile();
}

/** An enum with a variant for each packet, conversions from them, and their checks. */
export function printSum(m: Module, name: string, packets: readonly Packet[], doc: readonly string[]): void {
  const members = packets.map((packet) => m.declared(packet));
  m.lines(doc).derive("Debug", "Clone", "PartialEq");
  m.block(`pub enum ${name} {`, () => m.lines(members.map((member) => `${member}(${member}),`)));
  for (const member of members) {
    m.item([], `impl From<${member}> for ${name}`, () =>
      m.item([], `fn from(packet: ${member}) -> Self`, () => m.line(`Self::${member}(packet)`)),
    );
  }
  implementCheck(m, name, packets.some(packetHasChecks) ? () => printDelegation(m, packets, "check(v)") : undefined);
}

/** Makes a call on whichever packet `self` holds. */
export function printDelegation(m: Module, packets: readonly Packet[], call: string): void {
  const arms = packets.map((packet) => `Self::${m.declared(packet)}(packet) => packet.${call},`);
  m.block("match self {", () => m.lines(arms));
}
