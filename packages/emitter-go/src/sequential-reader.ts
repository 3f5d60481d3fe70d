import {
  concatBytes,
  type IntType,
  type MapType,
  type Packet,
  planKeyed,
  planTlv,
  type Type,
  utf8,
} from "@packetsmith/core";
import { FORMAT_NAMES, type GoFile, type SequentialFormat } from "./context.js";
import { byteString, hexString, widthRange } from "./literals.js";
import { callFillAbsent, readField, type Source } from "./reading.js";
import { boundsOf, intLimits, nativeType, timeMethod } from "./types.js";

/**
 * Prints a packet's reader for JSON, MessagePack or tlv. Each case falls through to the next while the keys come in
 * declaration order, and leaves any other key to `nextField`.
 */
export function printReader(out: GoFile, packet: Packet, format: SequentialFormat): void {
  const name = out.type(packet);
  const { opening, keys } = constantsOf(out, packet, format);
  const source = sourceOf(out, format);
  const size = format === "tlv" ? ", size int" : "";
  out.func(`(p *${name}) read${FORMAT_NAMES[format]}(r *${format}Reader${size})`, () => {
    const first = `r.firstField(&f, &infoOf${name}, ${opening}, ${keys[0] ?? '""'})`;
    out.line("var f fieldCursor");
    if (packet.fields.length === 0) {
      out.line(first);
      return;
    }
    out.block(`for ok := ${first}; ok; ok = r.nextField(&f) {`, () =>
      out.switch("f.index", () => {
        for (const [index, field] of packet.fields.entries()) {
          out.case(String(index), () => {
            readField(out, field, source);
            const next = keys[index + 1];
            if (next) out.if(`!r.follows(&f, ${next})`, "continue").line("fallthrough");
          });
        }
      }),
    );
    callFillAbsent(out, packet);
  });
}

function constantsOf(out: GoFile, packet: Packet, format: SequentialFormat): { opening: string; keys: string[] } {
  if (format === "tlv") {
    return { opening: "size", keys: planTlv(packet).fields.map((each) => hexString(each.tagBytes)) };
  }
  const { typeEntry, fields } = planKeyed(out.schema, packet, format);
  const comma = utf8(format === "json" ? "," : "");
  return {
    opening: byteString(typeEntry),
    keys: fields.map(({ key }, index) => byteString(index === 0 ? key : concatBytes([comma, key]))),
  };
}

function sourceOf(out: GoFile, format: SequentialFormat): Source {
  const source: Source = {
    leaf: (type) => readLeaf(out, format, type),
    key: (map) => readKey(out, format, map),
    packet: (_, target) =>
      out.line(`${target}.read${FORMAT_NAMES[format]}(r${format === "tlv" ? ", r.length()" : ""})`),
    open: (type) => `r.${type.kind === "list" ? "openList" : "openMap"}(${boundsOf(type, "read")})`,
    entry: (_cursor, _level, read) => read(source, source),
  };
  return source;
}

function readLeaf(out: GoFile, format: SequentialFormat, type: Type): string {
  switch (type.kind) {
    case "int":
      if (format === "json" && type.quoted) return type.signed ? "r.quotedInt()" : "r.quotedUint()";
      if (format !== "tlv" || !type.signed || type.name === "int") return readInteger(out, type);
      return type.bits >= 32 ? `r.${type.name}()` : `${type.name}(r.uint(${out.std(`math.MaxUint${type.bits}`)}))`;
    case "string":
    case "bytes":
      return `r.${type.kind}(${boundsOf(type, "read")})`;
    case "datetime":
    case "datetime_offset":
    case "time":
      return `r.${timeMethod(type)}()`;
    case "any":
      return `r.any(${format === "json" ? "" : type.embedded})`;
    case "enum":
      return format === "tlv"
        ? `r.numbered${nativeType(out, type)}(r.int32())`
        : `r.named${nativeType(out, type)}(r.text())`;
    case "union":
      return `r.union${nativeType(out, type)}()`;
    default:
      return `r.${nativeType(out, type)}()`;
  }
}

function readInteger(out: GoFile, type: IntType, suffix = ""): string {
  const range = type.name === "int" ? intLimits(out, type, "read") : widthRange(out, type);
  const wide = `r.${type.signed ? "int" : "uint"}${suffix}(${range})`;
  return type.bits === 64 ? wide : `${type.name}(${wide})`;
}

function readKey(out: GoFile, format: SequentialFormat, { key, embedded }: MapType): string {
  if (format === "json" && key.kind === "int") return readInteger(out, key, "Key");
  if (format === "msgpack" && key.kind === "string" && embedded) return `r.embeddedKey(${boundsOf(key, "read")})`;
  return readLeaf(out, format, key);
}
