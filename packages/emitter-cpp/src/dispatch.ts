import {
  FORMAT_TITLES,
  FORMATS,
  type Format,
  type GeneratedFile,
  isLayout,
  KEYED_FORMATS,
  type Packet,
} from "@packetsmith/core";
import { type Call, declareCall, defineCall, readCall } from "./calls.js";
import { type Context, SourceFile } from "./context.js";
import { formatLiteral, sortedByText, viewLiteral } from "./literals.js";
import type { Profile } from "./profile.js";

/** Compilers take time and template depth in proportion to a variant's size, or worse, so a long one is split. */
const MAX_ALTERNATIVES = 200;
const GROUP_SIZE = 50;

export function dispatchedPackets(profile: Profile): Packet[] {
  return profile.packets.filter((packet) => profile.formats(packet).length > 0);
}

export function dispatchFiles(context: Context): GeneratedFile[] {
  const { names, options, profile } = context;
  const packets = dispatchedPackets(profile);
  if (packets.length === 0) return [];
  const header = new SourceFile(context, "dispatch.hpp");
  const source = profile.embedded ? header : new SourceFile(context, "dispatch.cpp");
  const formats = FORMATS.filter((format) => packets.some((packet) => profile.formats(packet).includes(format)));
  const frames = profile.features.has("frames");
  const carriers = [
    ...KEYED_FORMATS.toReversed().filter((format) => formats.includes(format)),
    ...(formats.some(isLayout) ? (["binary"] as const) : []),
    ...(frames ? (["frame"] as const) : []),
  ];
  const defaults = { checksum: "Checksum::kNone", verify: "Verify::kAuto" };
  const calls = carriers.map((carrier): Call => readCall(source, "Decode", "AnyPacket", carrier, defaults));

  header.include("<variant>", "runtime/visit.hpp", ...packets.map((packet) => `${names.file(packet)}.hpp`));
  header.inNamespace(options.namespace, () => {
    declareAnyPacket(header, packets);
    header.blank();
    for (const call of calls) declareCall(header, call, profile.embedded ? "inline " : "", "");
    if (frames) {
      const aliases = profile.embedded ? ["FrameReader"] : ["Frame", "FrameDecoder", "FrameReader"];
      header.include("runtime/streams.hpp").blank();
      header.lines(aliases.map((alias) => `using ${alias} = Basic${alias}<AnyPacket>;`));
    }
    header.blank().line("template <>");
    header.block(
      "struct wire::Codec<AnyPacket> {",
      () => {
        header.line("// The route to a packet sees to its frames and its rules.");
        if (frames) header.line("static constexpr bool kFrames = true;");
        header.line("static void Check(Context&, const Path&, const AnyPacket&) {}");
        header.line("static bool Read(Format format, Input& in, AnyPacket& packet);");
      },
      "};",
    );
  });

  source.include("dispatch.hpp", "runtime/routes.hpp").inNamespace(options.namespace, () => {
    for (const call of calls) defineCall(source, call, "", "");
    const parameters = ["Format format", "Input& in", "AnyPacket& packet"];
    source.define("bool wire::Codec<AnyPacket>::Read", parameters, "", () => printRoutes(source, packets, formats));
  });
  return [...new Set([header, source])].map((file) => file.toFile());
}

const groupOf = (packets: readonly Packet[], index: number) =>
  packets.length > MAX_ALTERNATIVES ? `PacketGroup_${Math.floor(index / GROUP_SIZE)}` : undefined;

function declareAnyPacket(file: SourceFile, packets: readonly Packet[]): void {
  const variant = (name: string, members: readonly string[]) =>
    file.line(file.list(`using ${name} = std::variant<`, members, ">;"));
  const types = packets.map((packet) => file.typeName(packet));
  const groups = new Set(packets.flatMap((_, index) => groupOf(packets, index) ?? []));
  for (const [index, group] of [...groups].entries()) {
    variant(group, types.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE));
  }
  file
    .blank()
    .line(`/// Whichever packet arrived.${groups.size > 0 ? " Use `Visit`, which sees through the groups." : ""}`);
  variant("AnyPacket", groups.size > 0 ? [...groups] : types);
}

function printRoutes(file: SourceFile, packets: readonly Packet[], formats: readonly Format[]): void {
  const readerOf = (packet: Packet, index: number) =>
    `ReadAs<${[file.typeName(packet), groupOf(packets, index)].filter(Boolean).join(", ")}>`;
  const readers = new Map(packets.map((packet, index) => [packet, readerOf(packet, index)]));
  const routes = file.context.schema.packets.map((packet) => ({ packet, read: readers.get(packet) ?? "nullptr" }));
  const table = (key: string, name: string, rows: readonly string[]) =>
    file.block(`static constexpr Route<${key}, AnyPacket> ${name}[] = {`, () => file.lines(rows), "};");

  const keyed = formats.filter((format) => !isLayout(format));
  if (keyed.length > 0) {
    const sorted = sortedByText(routes, ({ packet }) => packet.path);
    table(
      "std::string_view",
      "kByType",
      sorted.map(({ packet, read }) => `{${viewLiteral(packet.path)}, ${read}},`),
    );
  }
  for (const format of keyed) {
    file.include(`runtime/${format}.hpp`);
    file.when(
      `format == ${formatLiteral(format)}`,
      `return FollowType<${FORMAT_TITLES[format]}>(kByType, format, in, packet);`,
    );
  }
  const layouts = formats.filter(isLayout);
  if (layouts.length > 0) {
    const sorted = routes.toSorted((a, b) => a.packet.id - b.packet.id);
    table(
      "std::int32_t",
      "kById",
      sorted.map(({ packet, read }) => `{${packet.id}, ${read}},`),
    );
    const isOn = layouts.map((layout) => `format == ${formatLiteral(layout)}`).join(" || ");
    file.when(isOn, "return Follow(kById, HeaderId(in), format, in, packet);");
  }
  file.line("return in.FormatIsOff(format);");
}
