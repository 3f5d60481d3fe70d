import {
  FORMAT_TITLES,
  fitsStaticLayout,
  KEYED_FORMATS,
  type KeyedFormat,
  layoutsOf,
  type Packet,
  pascalCase,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { checksumLiteral, formatLiteral } from "./literals.js";

// The public calls of a packet, and of the dispatching readers. Each is a line or two around the runtime.

export interface Call {
  readonly doc?: string;
  readonly isStatic?: boolean;
  readonly result: string;
  readonly name: string;
  /** With their defaults. */
  readonly parameters: readonly string[];
  readonly body: readonly string[];
}

export function declareCall(file: SourceFile, call: Call, prefix: string, suffix: string): void {
  if (call.doc) file.line(`/// ${call.doc}`);
  file.line(file.list(`${prefix}${call.result} ${call.name}(`, call.parameters, `)${suffix};`));
}

export function defineCall(file: SourceFile, call: Call, scope: string, suffix: string): void {
  const parameters = call.parameters.map((parameter) => parameter.replace(/ = .*/, ""));
  file.define(`${call.result} ${scope}${call.name}`, parameters, suffix, () => file.lines(call.body));
}

/** A way to carry a packet: what is passed besides the packet, and the runtime's call that takes it. */
interface Carrier {
  readonly name: string;
  readonly container: string;
  readonly writing: readonly string[];
  readonly encode: string;
}

const BYTES = "std::vector<std::uint8_t>";
const WRITE_OPTIONS = "WriteOptions options = {}";
const nameOf = (parameter: string) => parameter.replace(/ = .*/, "").split(" ").at(-1);

export interface ReadDefaults {
  readonly checksum: string;
  readonly verify: string;
}

/** `verb` is `From` for a packet's own readers, and `Decode` for the dispatching ones. */
export function readCall(
  file: SourceFile,
  verb: string,
  type: string,
  carrier: KeyedFormat | "binary" | "frame",
  defaults: ReadDefaults,
): Call {
  const keyed = (format: KeyedFormat) => ({
    name: FORMAT_TITLES[format],
    extra: [],
    decode: `Decode(in, ${formatLiteral(format)}, packet)`,
  });
  const { name, extra, decode } = {
    json: keyed("json"),
    msgpack: keyed("msgpack"),
    binary: {
      name: "Binary",
      extra: [`Checksum checksum = ${defaults.checksum}`],
      decode: "DecodeBinary(in, checksum, packet)",
    },
    frame: { name: "Frame", extra: [`Verify verify = ${defaults.verify}`], decode: "DecodeFrame(in, verify, packet)" },
  }[carrier];
  const [input, bytes] =
    carrier === "json" ? ["std::string_view json", "wire::AsBytes(json)"] : ["ByteView bytes", "bytes"];
  const rest = [...extra, "const ReadOptions& options = {}"];
  const common = { name: verb + name, isStatic: true };
  if (file.embedded) {
    const body = [`return wire::ReadFrom(bytes, options, ${file.lambda("wire::Input& in", `wire::${decode}`)});`];
    const doc = "Overwrites `packet`, which after an error holds some valid value.";
    return { ...common, doc, result: "PacketError", parameters: [input, `${type}& packet`, ...rest], body };
  }
  const read = file.lambda(`wire::Input& in, ${type}& packet`, `wire::${decode}`);
  return {
    ...common,
    result: type,
    parameters: [input, ...rest],
    body: [`return wire::ReadFrom<${type}>(${bytes}, options, ${read});`],
  };
}

/** In groups, one for each way to carry the packet. */
export function packetCalls(file: SourceFile, packet: Packet): Call[][] {
  const formats = file.context.profile.formats(packet);
  const layouts = layoutsOf(packet);
  const defaults = { checksum: checksumLiteral(packet.binaryChecksum), verify: "DEFAULT_VERIFY" };
  const read = (carrier: KeyedFormat | "binary" | "frame") =>
    readCall(file, "From", file.typeName(packet), carrier, defaults);
  const layout = `Layout layout${layouts.length === 1 ? ` = Layout::k${pascalCase(layouts.join())}` : ""}`;

  const groups = KEYED_FORMATS.toReversed()
    .filter((format) => formats.includes(format))
    .map((format) => {
      const encode = `Encode(out, *this, ${formatLiteral(format)}, options)`;
      const container = format === "json" ? "std::string" : BYTES;
      return [
        ...growingCalls(file, { name: FORMAT_TITLES[format], container, writing: [WRITE_OPTIONS], encode }),
        read(format),
      ];
    });
  if (layouts.length > 0) {
    const writing = [layout, `Checksum checksum = ${defaults.checksum}`, WRITE_OPTIONS];
    const binary = {
      name: "Binary",
      container: BYTES,
      writing,
      encode: "EncodeBinary(out, *this, layout, checksum, options)",
    };
    const fixed = fitsStaticLayout(packet) ? [fixedCall(file, binary)] : [];
    groups.push([...(file.embedded ? [] : growingCalls(file, binary)), ...fixed, read("binary")]);
  }
  if (packet.frames && formats.length > 0) {
    const [parameter, format] = file.embedded ? [layout, "static_cast<Format>(layout)"] : ["Format format", "format"];
    const writing = [parameter, `Checksum checksum = ${checksumLiteral(packet.frameChecksum)}`, WRITE_OPTIONS];
    const frame = {
      name: "Frame",
      container: BYTES,
      writing,
      encode: `EncodeFrame(out, *this, ${format}, checksum, options)`,
    };
    groups.push([...(file.embedded ? [fixedCall(file, frame)] : growingCalls(file, frame)), read("frame")]);
  }
  return groups;
}

function growingCalls(file: SourceFile, { name, container, writing, encode }: Carrier): Call[] {
  const append = `Append${name}(${["buffer", ...writing.map(nameOf)].join(", ")});`;
  return [
    {
      result: container,
      name: `To${name}`,
      parameters: writing,
      body: [`${container} buffer;`, append, "return buffer;"],
    },
    {
      doc: "Adds to the end of `buffer`, which is as it was after an error.",
      result: "void",
      name: `Append${name}`,
      parameters: [`${container}& buffer`, ...writing],
      body: [`wire::AppendTo(buffer, ${file.lambda("wire::Output& out", `wire::${encode}`)});`],
    },
  ];
}

function fixedCall(file: SourceFile, { name, writing, encode }: Carrier): Call {
  return {
    doc: "Writes at the start of `buffer`, and gives the size. A buffer that is too small is `kLimit`.",
    result: file.embedded ? "WriteResult" : "std::size_t",
    name: `${file.embedded ? "To" : "Write"}${name}`,
    parameters: ["MutableBytes buffer", ...writing],
    body: [`return wire::WriteInto(buffer, ${file.lambda("wire::Output& out", `wire::${encode}`)});`],
  };
}
