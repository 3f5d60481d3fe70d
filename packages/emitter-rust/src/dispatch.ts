import type { GeneratedFile, Schema } from "@packetsmith/core";
import { printReadCall, printValidateCall, printWriteCall, transportsOf } from "./calls.js";
import { implementCodec, type Profile, SIGNATURES } from "./codec.js";
import { type Context, Module } from "./context.js";
import { printDelegation, printSum } from "./unions.js";

/** What the dispatching readers go by before they know the packet. */
export function dispatchProfile({ packets }: Schema): Profile {
  return {
    formats: new Set(packets.flatMap(({ formats }) => [...formats])),
    frames: packets.some(({ frames }) => frames),
    binaryChecksum: "none",
    frameChecksum: "crc32c",
    verify: "auto",
  };
}

export function dispatchFile(context: Context): GeneratedFile {
  const m = new Module(context, "any_packet");
  const { packets } = context.schema;
  const profile = dispatchProfile(context.schema);
  printSum(m, "AnyPacket", packets, ["/// Whichever packet arrived."]);
  m.item([], "impl AnyPacket", () => {
    printValidateCall(m);
    for (const transport of transportsOf(profile)) printWriteCall(m, transport);
  });
  for (const transport of transportsOf(profile)) printReadCall(m, transport, "decode", "AnyPacket");

  implementCodec(m, "AnyPacket", '""', "0", profile, () => {
    m.item([], "fn profile(&self) -> rt::Profile", () => printDelegation(m, packets, "profile()"));
    m.item([], SIGNATURES.sizeHint, () => printDelegation(m, packets, "size_hint(format)"));
    m.item([], SIGNATURES.writeRoot, () => printDelegation(m, packets, "write_root(out, format)"));
    m.item([], SIGNATURES.readRoot, () => {
      m.line("let identity = rt::Identity::of(input, options)?;");
      m.block("match identity.path_or_id() {", () => {
        for (const name of packets.map((packet) => m.declared(packet))) {
          m.line(
            `(Some(${name}::TYPE), _) | (_, Some(${name}::ID)) => rt::read_variant(input, options, Self::${name}),`,
          );
        }
        m.line("_ => Err(identity.unknown()),");
      });
    });
  });
  return m.toFile();
}
