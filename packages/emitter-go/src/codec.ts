import {
  type Checksum,
  capitalize,
  concatBytes,
  type Format,
  featuresOf,
  isStaticLayout,
  ownFormatsOf,
  type Packet,
  planStatic,
  planTlv,
  type TlvField,
} from "@packetsmith/core";
import { FORMAT_NAMES, type GoFile } from "./context.js";
import { hexString, quote } from "./literals.js";
import { rootSize } from "./size-hint.js";
import { bodyName } from "./static.js";
import { isValidated } from "./validation.js";

// The unexported side of a packet, through which the public calls and the runtime reach the code of each format.

const CHECKSUM_NAMES: Readonly<Record<Checksum, string>> = {
  none: "ChecksumNone",
  parity: "ChecksumParity",
  crc16: "ChecksumCRC16",
  crc32: "ChecksumCRC32",
  crc32c: "ChecksumCRC32C",
};

export function formatSet(formats: readonly Format[]): string {
  const bits = formats.map((format) => `1<<Format${FORMAT_NAMES[format]}`);
  return bits.length === 1 ? bits.join("").replace("<<", " << ") : bits.join(" | ") || "0";
}

export function printInfo(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  const entries = {
    path: out.names.companion(packet, "Type"),
    id: out.names.companion(packet, "ID"),
    formats: formatSet(ownFormatsOf(packet)),
    ...(featuresOf(out.schema).has("binary") && { binaryChecksum: CHECKSUM_NAMES[packet.binaryChecksum] }),
    ...(packet.frames && {
      frames: "true",
      frameChecksum: CHECKSUM_NAMES[packet.frameChecksum],
      verify: `Verify${capitalize(packet.verify)}`,
    }),
  };
  out.blank().block(`var infoOf${name} = packetInfo{`, () => {
    out.columns(Object.entries(entries).map(([key, value]) => ({ left: `${key}:`, right: `${value},` })));
    const fields = planTlv(packet).fields.map((field) => fieldInfo(packet, field));
    if (fields.length > 0) out.blank().block("fields: []fieldInfo{", () => out.lines(fields), "},");
  });
  out.func(`(*${name}) info() *packetInfo`, `return &infoOf${name}`);
}

function fieldInfo(packet: Packet, { field, tag, omitWhenEmpty }: TlvField): string {
  const hasTlv = packet.codecs.has("tlv");
  const aliases = packet.codecs.has("json") || packet.codecs.has("msgpack") ? field.readKeys.slice(1) : [];
  const flags = [
    field.presence === "required" && "required",
    field.type.kind === "any" && "keepsNull",
    hasTlv && omitWhenEmpty && "omitsEmpty",
  ].filter(Boolean);
  const parts = [
    `name: ${quote(field.name)}`,
    aliases.length > 0 && `aliases: []string{${aliases.map(quote).join(", ")}}`,
    hasTlv && `tag: ${tag}`,
    flags.length > 0 && `flags: ${flags.join(" | ")}`,
  ];
  return `{${parts.filter(Boolean).join(", ")}},`;
}

export function printCodec(out: GoFile, packet: Packet): void {
  const name = out.type(packet);
  const formats = ownFormatsOf(packet);
  const validates = formats.length > 0 && isValidated(packet);
  const eachFormat = (subject: string, print: (out: GoFile, packet: Packet, format: Format) => void) => {
    if (formats.length === 0) return;
    out.switch(subject, () => {
      for (const format of formats) out.case(`Format${FORMAT_NAMES[format]}`, () => print(out, packet, format));
    });
  };

  out.func(`(p *${name}) encode(dst []byte, e encoding) ([]byte, error)`, () => {
    out.line(`err := e.admit(&infoOf${name})`);
    if (validates) out.if("err == nil && e.checked", "err = p.firstViolation(maxDepth)");
    out.if("err != nil", "return dst, err").line("var b []byte");
    eachFormat("e.format", printEncodeCase);
    out.line("return e.end(dst, b, err)");
  });
  out.func(`(p *${name}) decode(data []byte, format Format, mode reading) (err *PacketError)`, () => {
    eachFormat("format", printDecodeCase);
    if (validates) out.if("err == nil && mode.checked", "err = p.firstViolation(mode.MaxDepth)");
    out.line("return err");
  });
}

function printEncodeCase(out: GoFile, packet: Packet, format: Format): void {
  if (isStaticLayout(format)) {
    const { header, body } = planStatic(packet, format);
    const size = out.names.companion(packet, `${FORMAT_NAMES[format]}Size`);
    out.line(`b = appendStatic(e.begin(dst, ${size}), ${hexString(header)}, ${size})`);
    out.line(`err = p.put${bodyName(body)}(b[len(b)-${body.end}:], 0)`);
    return;
  }
  out.line(`b = e.begin(dst, ${rootSize(out, packet, format)})`);
  if (format === "tlv") {
    const header = hexString(concatBytes([planTlv(packet).header, new Uint8Array(4)]));
    out.line("start := len(b)");
    out.if(`b, err = p.appendTLV(append(b, ${header}...), 0, false); err == nil`, "endTLV(b, start)");
  } else {
    out.line(`b, err = p.append${FORMAT_NAMES[format]}(b, 0, true)`);
  }
}

function printDecodeCase(out: GoFile, packet: Packet, format: Format): void {
  if (isStaticLayout(format)) {
    const { base, body } = planStatic(packet, format);
    const size = out.names.companion(packet, `${FORMAT_NAMES[format]}Size`);
    out.line("var r staticReader").if(`r.begin(data, mode, ${size})`, `p.read${bodyName(body)}(&r, data[${base}:])`);
  } else if (format === "tlv") {
    out.line("var r tlvReader", "p.readTLV(&r, r.begin(data, mode))");
  } else {
    out.line(`var r ${format}Reader`, "r.begin(data, mode)", `p.read${FORMAT_NAMES[format]}(&r)`);
  }
  out.line("err = r.end()");
}
