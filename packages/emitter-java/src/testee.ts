import {
  CodeWriter,
  featuresOf,
  type GeneratedFile,
  layoutsOf,
  type Packet,
  readSources,
  type Schema,
  selectSources,
  type Testee,
} from "@packetsmith/core";
import { nameSchema } from "./names.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));

/** For short runs, in which the optimising compiler would not pay its way. */
const QUICK_JVM = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xshare:auto"];

const JAVAC = `javac ${QUICK_JVM.map((flag) => `-J${flag}`).join(" ")} --release 17 -proc:none -Xlint:all -Werror`;

export const testee: Testee = {
  toolchain: {
    image: "eclipse-temurin:17.0.15_6-jdk-jammy",
    probe: "javac --release 17 -version",
    build: `${JAVAC} -d classes generated/*.java *.java`,
    run: `java ${QUICK_JVM.join(" ")} -cp classes Testee`,
  },
  options: { package: "packets", manifest: false },
  files: (schema) => [...selectSources(SOURCES, featuresOf(schema)), packetTable(schema)],
};

interface TableCall {
  readonly method: string;
  readonly parameters: readonly string[];
  isOn(packet: Packet): boolean;
}

const TABLE_CALLS: readonly TableCall[] = [
  { method: "fromJson", parameters: [], isOn: ({ formats }) => formats.has("json") },
  { method: "fromMsgPack", parameters: [], isOn: ({ formats }) => formats.has("msgpack") },
  { method: "fromBinary", parameters: ["ChecksumKind checksum"], isOn: (packet) => layoutsOf(packet).length > 0 },
  { method: "fromFrame", parameters: [], isOn: ({ frames }) => frames },
  { method: "fromFrame", parameters: ["VerifyMode verify"], isOn: ({ frames }) => frames },
];

/** Calls a packet's own readers by its index, and gives null where it has none. */
function packetTable(schema: Schema): GeneratedFile {
  const names = nameSchema(schema);
  const code = new CodeWriter("    ");
  code.line('@SuppressWarnings("deprecation")').block("final class PacketTable {", () => {
    for (const { method, parameters, isOn } of TABLE_CALLS.filter((call) => schema.packets.some(call.isOn))) {
      const all = ["byte[] bytes", ...[...parameters, "ReadOptions options"].map((each) => `packets.${each}`)];
      const call = `${method}(${all.map((each) => each.split(" ")[1]).join(", ")})`;
      const cases = schema.packets.flatMap((packet, index) =>
        isOn(packet) ? `case ${index} -> packets.${names.type(packet)}.${call};` : [],
      );
      const signature = `packets.DataPacket ${method}(int index, ${all.join(", ")}) throws packets.PacketException`;
      code.blank().block(`static ${signature} {`, () => {
        code.block("return switch (index) {", () => code.lines(cases).line("default -> null;"), "};");
      });
    }
  });
  return { path: "PacketTable.java", content: code.toString() };
}
