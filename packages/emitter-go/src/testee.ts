import {
  featuresOf,
  layoutsOf,
  type Packet,
  readSources,
  type Schema,
  selectSources,
  type Testee,
} from "@packetsmith/core";
import { GO_VERSION } from "./manifest.js";
import { nameSchema } from "./names.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));

export const testee: Testee = {
  options: { manifest: false },
  toolchain: {
    image: "golang:1.22.12-bookworm",
    probe: "go version",
    build:
      'GOCACHE="$DEPS/cache" GOFLAGS=-buildvcs=false GOWORK=off go build -trimpath -gcflags=testee/...="-N -l" -o relay .',
    run: "./relay",
  },
  files: (schema) => [
    ...selectSources(SOURCES, featuresOf(schema)),
    { path: "go.mod", content: `module testee\n\ngo ${GO_VERSION}\n` },
    { path: "table.go", content: packetTable(schema) },
  ],
};

/** Lists the public readers: the dispatching ones, and then each packet's own. */
function packetTable(schema: Schema): string {
  const names = nameSchema(schema);
  const features = featuresOf(schema);
  const calls = (json: boolean, msgpack: boolean, binary: boolean, frames: boolean) =>
    Object.entries({ JSON: json, MsgPack: msgpack, Binary: binary, Frame: frames }).flatMap(([word, on]) =>
      on ? word : [],
    );
  const row = (words: string[], reader: (word: string) => string) =>
    `\t{${words.map((word) => `"${word}": ${reader(word)}`).join(", ")}},`;
  const packetRow = (packet: Packet) =>
    row(
      calls(packet.formats.has("json"), packet.formats.has("msgpack"), layoutsOf(packet).length > 0, packet.frames),
      (word) => `widen(packets.${names.companion(packet, `From${word}`)})`,
    );
  return [
    'package main\n\nimport packets "testee/generated"\n\nvar readers = []map[string]reader{',
    row(
      calls(features.has("json"), features.has("msgpack"), features.has("binary"), features.has("frames")),
      (word) => `packets.Decode${word}`,
    ),
    ...schema.packets.map(packetRow),
    "}\n\nvar _ packets.AnyPacket\n",
  ].join("\n");
}
