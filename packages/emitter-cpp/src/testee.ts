import {
  FORMATS,
  fitsStaticLayout,
  type GeneratedFile,
  isLayout,
  isSized,
  LAYOUTS,
  type MapValue,
  type PacketValue,
  readSources,
  type Schema,
  selectSources,
  type Testee,
  type Toolchain,
  type Type,
  utf8,
  type Value,
} from "@packetsmith/core";
import { dispatchedPackets } from "./dispatch.js";
import { nameSchema } from "./names.js";
import type { Options } from "./options.js";
import { profileOf } from "./profile.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));
const IMAGE = "gcc:12.2.0-bullseye";
const FLAGS = "-std=c++17 -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Werror -Igenerated";

/** One translation unit, so that the standard headers are compiled once. */
const UNITY = `find generated -name '*.cpp' | sort | sed 's/.*/#include "&"/' > unity.cpp; echo '#include "main.cpp"' >> unity.cpp`;

function toolchain(compiler: string, flags: string, launcher = ""): Toolchain {
  return {
    image: IMAGE,
    probe: `${compiler} --version${launcher && `; ${launcher}--version`}`,
    build: `${UNITY}; ${compiler} ${FLAGS} ${flags} unity.cpp -o testee`,
    run: `${launcher}./testee`,
  };
}

function files(schema: Schema, options: Options): GeneratedFile[] {
  const names = nameSchema(schema);
  const profile = profileOf(schema, options);
  const generated = new Set(profile.packets);
  const dispatched = dispatchedPackets(profile);
  const formats = FORMATS.filter((format) => dispatched.some((packet) => profile.formats(packet).includes(format)));
  const features = new Set([
    ...profile.features,
    ...formats.map((format) => `dispatch_${isLayout(format) ? "binary" : format}`),
    ...(dispatched.length > 0 ? ["dispatch"] : []),
  ]);
  const rows = schema.packets.map((packet) =>
    generated.has(packet) ? `Answer<packets::${names.type(packet)}>,\n` : "nullptr,\n",
  );
  return [...selectSources(SOURCES, features), { path: "packet_table.inc", content: rows.join("") }];
}

/** Whether fixed containers have room for a value. An unchecked read can exceed the room that a `max` implies. */
function holds(type: Type, value: Value): boolean {
  if (type.kind === "packet") return holdsPacket(value as PacketValue);
  if (!isSized(type)) return true;
  const room = type.fixedCapacity ?? 0;
  if (type.kind === "string") return utf8(value as string).length <= room;
  if (type.kind === "bytes") return (value as Uint8Array).length <= room;
  const entries = [...(value as MapValue | Value[]).entries()];
  const fits = (key: Value, item: Value) => (type.kind === "list" || holds(type.key, key)) && holds(type.item, item);
  return entries.length <= room && entries.every(([key, item]) => fits(key, item));
}

function holdsPacket({ packet, fields }: PacketValue): boolean {
  return packet.fields.every(({ name, type }) => !fields.has(name) || holds(type, fields.get(name) as Value));
}

const EMBEDDED_FLAGS = "-fno-exceptions -fno-rtti";
const SANITIZERS = "-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS";

const standard = { options: {}, files };
const embedded = {
  options: { profile: "embedded", error_path_size: 1024 },
  covers: { formats: LAYOUTS, packet: fitsStaticLayout, holds: holdsPacket },
  files,
};

export const testees: Readonly<Record<string, Testee<Options>>> = {
  default: { ...standard, toolchain: toolchain("g++", "") },
  sanitized: { ...standard, toolchain: toolchain("g++", SANITIZERS) },
  embedded: { ...embedded, toolchain: toolchain("g++", EMBEDDED_FLAGS) },
  "embedded-big-endian": {
    ...embedded,
    toolchain: toolchain("s390x-linux-gnu-g++", `${EMBEDDED_FLAGS} -static`, "qemu-s390x "),
  },
};
