import {
  FORMAT_TITLES,
  isCollection,
  isUint64,
  type KeyedFormat,
  type ListType,
  type MapType,
  type Packet,
  planKeyed,
  type Type,
  utf8,
} from "@packetsmith/core";
import { loopVariables, type PhpFile } from "./context.js";
import { bytes, call } from "./literals.js";
import { Output, type Piece } from "./output.js";
import { keyValue, sortedEntries } from "./types.js";

const QUOTE = utf8('"');

/** Prints `writeJson` or `writeMsgPack`. They run after `checkBounds`, and so check nothing. */
export function printKeyedWriter(file: PhpFile, packet: Packet, format: KeyedFormat): void {
  const plan = planKeyed(file.schema, packet, format);
  const out = new Output(file);
  const writer = format === "json" ? new JsonWriter(file, out) : new MsgPackWriter(file, out);
  file.internal(`function write${FORMAT_TITLES[format]}`, ["bool $tagged"], "string", () => {
    if (plan.varyingHeader) {
      file.line(`$count = (int) $tagged + ${plan.varyingHeader.fixed};`);
      file.lines(plan.varyingHeader.optional.map((field) => `$count += (int) (${file.property(field)} !== null);`));
      out.row(`${file.runtime("MsgPack")}::mapHeader($count)`);
    }
    out.row(`($tagged ? ${bytes(plan.taggedOpening)} : ${bytes(plan.bareOpening)})`);
    for (const { field, prefix, commaVaries } of plan.fields) {
      const property = file.property(field);
      const write = () => {
        if (commaVaries) out.flush();
        out.row(commaVaries ? "($out === '{' ? '' : ',')" : "", prefix);
        writer.value(field.type, property, 1);
      };
      if (field.presence === "optional") out.block(`if (${property} !== null) {`, write);
      else write();
    }
    if (format === "json") out.add(utf8("}"));
    out.finish();
  });
}

/** The text that stands for a datetime or a time. */
function timeText(file: PhpFile, { kind }: Type, value: string): string {
  if (kind === "time") return call(`${file.runtime("Times")}::normalize`, value);
  return call(`${file.runtime("Datetimes")}::format`, value, kind === "datetime" ? undefined : "keepOffset: true");
}

class JsonWriter {
  constructor(
    private readonly file: PhpFile,
    private readonly out: Output,
  ) {}

  value(type: Type, value: string, level: number): void {
    if (isCollection(type) && !isNativelyExact(type)) this.collection(type, value, level);
    else this.out.add(...this.pieces(type, value));
  }

  private pieces(type: Type, value: string): Piece[] {
    const { file } = this;
    const encode = (subject: string) => [call("\\json_encode", subject, `${file.runtime("Text")}::JSON`)];
    switch (type.kind) {
      case "bool":
        return [`(${value} ? 'true' : 'false')`];
      case "int":
        return type.quoted ? [QUOTE, value, QUOTE] : [value];
      case "float":
        return [call(`${file.runtime("Json")}::${type.bits === 32 ? "float32" : "double"}`, value)];
      case "bytes":
        return [QUOTE, call("\\base64_encode", value), QUOTE];
      case "datetime":
      case "datetime_offset":
      case "time":
        return [QUOTE, timeText(file, type, value), QUOTE];
      case "enum":
        return encode(`${value}->wireName()`);
      case "any":
        return [call(`${file.runtime("Json")}::any`, value)];
      case "packet":
      case "union":
        return [`${value}->writeJson(${type.kind === "union"})`];
      default:
        return encode(value);
    }
  }

  private collection(type: ListType | MapType, value: string, level: number): void {
    const { file, out } = this;
    const { key, item, comma } = loopVariables(level);
    out.add(utf8(type.kind === "map" ? "{" : "[")).flush();
    file.line(`${comma} = '';`);
    const entries = type.kind === "map" ? `${sortedEntries(file, type, value)} as ${key} =>` : `${value} as`;
    out.block(`foreach (${entries} ${item}) {`, () => {
      out.add(comma);
      if (type.kind === "map") {
        out.add(...(type.key.kind === "int" ? [QUOTE, key, QUOTE] : this.pieces(type.key, keyValue(type, key))));
        out.add(utf8(":"));
      }
      this.value(type.item, item, level + 1);
      out.flush();
      file.line(`${comma} = ',';`);
    });
    out.add(utf8(type.kind === "map" ? "}" : "]"));
  }
}

/** Whether `json_encode` spells a value as the wire format does. */
function isNativelyExact(type: Type): boolean {
  if (type.kind === "list") return isNativelyExact(type.item);
  return type.kind === "string" || type.kind === "bool" || (type.kind === "int" && !type.quoted);
}

class MsgPackWriter {
  constructor(
    private readonly file: PhpFile,
    private readonly out: Output,
  ) {}

  value(type: Type, value: string, level: number): void {
    const { file, out } = this;
    if (!isCollection(type)) {
      out.add(this.expression(type, value));
      return;
    }
    const { key, item } = loopVariables(level);
    out.add(this.spell(`${type.kind}Header`, `\\count(${value})`));
    const entries = type.kind === "map" ? `${sortedEntries(file, type, value)} as ${key} =>` : `${value} as`;
    out.block(`foreach (${entries} ${item}) {`, () => {
      if (type.kind === "map") out.add(this.expression(type.key, keyValue(type, key)));
      this.value(type.item, item, level + 1);
    });
  }

  private expression(type: Type, value: string): string {
    switch (type.kind) {
      case "bool":
        return `(${value} ? "\\xc3" : "\\xc2")`;
      case "float":
        return this.spell(type.bits === 32 ? "float32" : "double", value);
      case "datetime":
      case "datetime_offset":
      case "time":
        return this.spell("string", timeText(this.file, type, value));
      case "bytes":
        return `${this.spell("bytesHeader", `\\strlen(${value})`)} . ${value}`;
      case "enum":
        return this.spell("string", `${value}->wireName()`);
      case "packet":
      case "union":
        return `${value}->writeMsgPack(${type.kind === "union"})`;
      default:
        return this.spell(isUint64(type) ? "uint64" : type.kind, value);
    }
  }

  private spell(method: string, value: string): string {
    return call(`${this.file.runtime("MsgPack")}::${method}`, value);
  }
}
