import {
  type Checksum,
  FORMAT_TITLES,
  FORMATS,
  type Format,
  isStaticLayout,
  ownFormatsOf,
  type Packet,
  pascalCase,
  planStatic,
  planTlv,
  sizeConstantName,
} from "@packetsmith/core";
import type { Module } from "./context.js";
import { byteArray } from "./literals.js";
import { printSizeHint } from "./size-hint.js";

// The runtime's `Codec` trait, which ties a packet's formats to the calls of `Packet`.

export const SIGNATURES = {
  sizeHint: "fn size_hint(&self, format: Format) -> usize",
  writeRoot: "fn write_root(&self, out: &mut Vec<u8>, format: Format) -> rt::Result<()>",
  readRoot: "fn read_root(input: rt::Input<'_>, options: &ReadOptions) -> rt::Result<Self>",
};

export type Profile = Pick<Packet, "formats" | "frames" | "binaryChecksum" | "frameChecksum" | "verify">;

/** `path` and `id` are expressions. */
export function implementCodec(
  m: Module,
  name: string,
  path: string,
  id: string,
  profile: Profile,
  methods: () => void,
): void {
  const { features } = m.context;
  const checksum = (kind: Checksum) => `${m.public("Checksum")}::${pascalCase(kind)}`;
  const printProfile = () => {
    const formats = FORMATS.filter((format) => profile.formats.has(format)).map((format) => m.format(format));
    m.line(`path: ${path},`, `id: ${id},`, `formats: &[${formats.join(", ")}],`);
    if (features.has("binary")) m.line(`binary_checksum: ${checksum(profile.binaryChecksum)},`);
    if (!features.has("frames")) return;
    m.line(`frames: ${profile.frames},`, `frame_checksum: ${checksum(profile.frameChecksum)},`);
    m.line(`verify: ${m.public("Verify")}::${pascalCase(profile.verify)},`);
  };
  m.public("Format");
  m.public("ReadOptions");
  m.blank().line(`impl ${m.public("Packet")} for ${name} {}`);
  m.item([], `impl ${m.runtime("Codec")} for ${name}`, () => {
    m.block("const PROFILE: rt::Profile = rt::Profile {", printProfile, "};");
    methods();
  });
}

export function printCodec(m: Module, packet: Packet): void {
  const formats = ownFormatsOf(packet);
  const printMatch = (signature: string, subject: string, format: string, arm: (format: Format) => string) => {
    const off = `Err(rt::format_is_off(${format}))`;
    if (formats.length === 0) return m.item([], signature.replace(/\b(out|options):/, "_:"), () => m.line(off));
    // `Input::Binary` can name any format, so a match on it is never exhaustive.
    const rest = subject === "format" && formats.length === FORMATS.length ? [] : [`_ => ${off},`];
    return m.item(["#[inline]"], signature, () =>
      m.block(`match ${subject} {`, () => m.lines([...formats.map(arm), ...rest])),
    );
  };
  implementCodec(m, m.declared(packet), "Self::TYPE", "Self::ID", packet, () => {
    m.item(["#[inline]"], SIGNATURES.sizeHint, () => printSizeHint(m, packet));
    printMatch(
      SIGNATURES.writeRoot,
      "format",
      "format",
      (format) => `${m.format(format)} => ${write(packet, format)},`,
    );
    printMatch(SIGNATURES.readRoot, "input", "input.format()", (format) => readArm(m, packet, format));
  });
}

function write(packet: Packet, format: Format): string {
  if (format === "tlv") return `rt::Tlv::write(out, ${byteArray(planTlv(packet).header)}, self)`;
  if (!isStaticLayout(format)) return `rt::${FORMAT_TITLES[format]}::write(out, self)`;
  const { header, base, body } = planStatic(packet, format);
  const extent = `Self::${sizeConstantName(format)}, ${base}`;
  return `rt::StaticWriter::write(out, ${byteArray(header)}, ${extent}, |w| self.write_${body.name}(w))`;
}

function readArm(m: Module, packet: Packet, format: Format): string {
  if (format === "json" || format === "msgpack") {
    const name = FORMAT_TITLES[format];
    return `rt::Input::${name}(input) => rt::KeyedReader::read(rt::${name}Syntax::new(input), options),`;
  }
  const pattern = `rt::Input::Binary(${m.format(format)}, input)`;
  if (format === "tlv") return `${pattern} => rt::TlvReader::read(input, options),`;
  const { base, body } = planStatic(packet, format);
  const extent = `Self::${sizeConstantName(format)}, ${base}`;
  return `${pattern} => rt::StaticReader::read(input, options, ${extent}, Self::read_${body.name}),`;
}
