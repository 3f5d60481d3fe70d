import {
  CodeWriter,
  featuresOf,
  layoutsOf,
  type Packet,
  readSources,
  type Schema,
  selectSources,
  type Testee,
} from "@packetsmith/core";
import { nameSchema } from "./names.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));

const COMPILE = "mcs -langversion:7.2 -warn:4 -warnaserror";

export const testee: Testee = {
  options: { namespace: "Packets" },
  toolchain: {
    image: "mono:6.12.0.182",
    probe: "mcs --version && mono --version",
    // A library of its own, so that the testee can reach only the public API.
    build: [
      `${COMPILE} -target:library -doc:Packets.xml -out:Packets.dll -recurse:'generated/*.cs'`,
      `${COMPILE} -nowarn:612,618 -reference:Packets.dll -out:testee.exe ./*.cs`,
    ].join("\n"),
    run: "mono testee.exe",
  },
  files: (schema) => [
    ...selectSources(SOURCES, featuresOf(schema)),
    { path: "Table.cs", content: packetTable(schema) },
  ],
};

/** The calls of each packet, in the schema's order. */
function packetTable(schema: Schema): string {
  const names = nameSchema(schema);
  const code = new CodeWriter("    ");
  const printRows = () => {
    for (const packet of schema.packets) {
      const calls = callsOf(packet, `global::Packets.${names.type(packet)}`).map((call) => `${call},`);
      code.line("new TesteeCalls").block("{", () => code.lines(calls), "},");
    }
  };
  code.line("internal static class TesteeTable").block("{", () => {
    code.line("internal static readonly TesteeCalls[] Rows =").block("{", printRows, "};");
  });
  return code.toString();
}

function callsOf(packet: Packet, type: string): string[] {
  const read = (name: string, args: string) => `From${name} = r => ${type}.From${name}(${args}r.ReadOptions)`;
  const write = (name: string, args: string) => `To${name} = (p, r) => ((${type})p).To${name}(${args}r.WriteOptions)`;
  const readFrame = [
    "FromFrame = r => r.Verify == null",
    `? ${type}.FromFrame(r.Bytes, options: r.ReadOptions)`,
    `: ${type}.FromFrame(r.Bytes, r.Verify.Value, r.ReadOptions)`,
  ].join(" ");
  return [
    ...(packet.formats.has("json") ? [read("Json", "r.Bytes, "), write("JsonUtf8", "")] : []),
    ...(packet.formats.has("msgpack") ? [read("MsgPack", "r.Bytes, "), write("MsgPack", "")] : []),
    ...(layoutsOf(packet).length > 0
      ? [read("Binary", "r.Bytes, r.InputChecksum, "), write("Binary", "r.OutputLayout, r.OutputChecksum, ")]
      : []),
    ...(packet.frames ? [readFrame, write("Frame", "r.OutputFormat, r.OutputChecksum, ")] : []),
    `Path = ${type}.TYPE`,
  ];
}
