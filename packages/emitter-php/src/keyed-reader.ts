import {
  describeType,
  type Field,
  FORMAT_TITLES,
  isCollection,
  isUint64,
  type KeyedFormat,
  type ListType,
  type MapType,
  type Packet,
  type Type,
} from "@packetsmith/core";
import { depthAt, loopVariables, type PhpFile } from "./context.js";
import { arrayKey, call, quote } from "./literals.js";
import { fallbackOf, printCollectionMethod, printPacketRead, rangeArguments, sizeArguments } from "./reading.js";
import { atEntry, zeroValue } from "./types.js";

type Argument = string | number | undefined;

/** The keys, other than its name, that each field is read under. */
export function aliasesOf(packet: Packet): [alias: string, name: string][] {
  return packet.fields.flatMap(({ name, readKeys }) => readKeys.slice(1).map((key): [string, string] => [key, name]));
}

/**
 * Prints `readJson` or `readMsgPack`. The runtime's two readers have the same methods, but JSON is parsed first, so its
 * calls take the `source` value, while MessagePack is read as it comes, so its calls take the depth.
 */
export class KeyedReaderPrinter {
  private readonly json: boolean;
  private readonly method: string;
  private readonly reader: string;

  constructor(
    private readonly file: PhpFile,
    format: KeyedFormat,
  ) {
    this.json = format === "json";
    this.method = `read${FORMAT_TITLES[format]}`;
    this.reader = `${file.runtime(`${FORMAT_TITLES[format]}Reader`)} $in`;
  }

  print(packet: Packet): void {
    const { file, json } = this;
    const loop = json
      ? "foreach ($in->fields($data) as $key => $value) {"
      : "for ($count = $in->fields($depth); $count > 0; $count--) {";
    const located = call("$in->locate", "$fault", "$key", aliasesOf(packet).length > 0 ? "self::ALIASES" : undefined);
    file.internal(`static function ${this.method}`, [this.reader, json ? "mixed $data" : "int $depth"], "self", () =>
      printPacketRead(file, packet, () =>
        file.block(loop, () => {
          if (!json) file.line("$key = $in->key();");
          file.locating(located, () => file.block("match ($key) {", () => this.arms(packet), "};"));
        }),
      ),
    );
    for (const field of packet.fields) {
      const { type } = field;
      if (!isCollection(type)) continue;
      const parameters = [this.reader, json ? "mixed $value" : "int $depth"];
      const body = () => this.collection(type, "$value", 1);
      printCollectionMethod(file, file.methodName(this.method, field), parameters, type, body);
    }
  }

  private arms(packet: Packet): void {
    const { file, json } = this;
    const { typeField, rejectUnknownFields } = file.schema;
    const key = json ? arrayKey : quote;
    file.line(`${key(typeField)} => ${this.read("typeField", "$value", "self::TYPE")},`);
    for (const field of packet.fields) {
      file.line(`${field.readKeys.map(key).join(", ")} => ${file.property(field, "$packet")} = ${this.field(field)},`);
    }
    const skip = json ? "$in->skip($value)" : `$in->skipUnknown($key, ${depthAt(1)})`;
    file.line(`default => ${rejectUnknownFields ? `throw ${file.runtime("Fault")}::unknownField()` : skip},`);
  }

  private field(field: Field): string {
    const { type } = field;
    const zero = zeroValue(this.file, field);
    const value = this.present(field, "$value");
    if (isCollection(type) || type.kind === "packet" || type.kind === "union") {
      return `${this.json ? "$value === null" : "$in->nil()"} ? ${zero ?? "null"} : ${value}`;
    }
    return zero === undefined ? value : `${value} ?? ${zero}`;
  }

  /** Reads the value of a field that is not null. */
  present(field: Field, source: string): string {
    if (!isCollection(field.type)) return this.value(field.type, source, 1);
    return call(`self::${this.file.methodName(this.method, field)}`, "$in", this.json ? source : "$depth");
  }

  /** Reads a list or map into the `items` of its level. */
  private collection(type: ListType | MapType, source: string, level: number): void {
    const { file, json } = this;
    const { items, item, key, count } = loopVariables(level);
    const open = call(`$in->${type.kind}`, json ? source : depthAt(level), ...sizeArguments(type));
    const loop = json
      ? `foreach (${open} as ${type.kind === "map" ? `${key} => ` : ""}${item}) {`
      : `for (${count} = ${open}; ${count} > 0; ${count}--) {`;
    file.line(`${items} = [];`).block(loop, () => {
      if (type.kind === "map") file.line(`${key} = ${this.key(type, key)};`);
      file.locating(type.kind === "map" ? atEntry(type, key) : `$fault->atIndex(\\count(${items}))`, () => {
        const target = `${items}[${type.kind === "map" ? key : ""}]`;
        if (isCollection(type.item)) this.collection(type.item, item, level + 1);
        const value = isCollection(type.item)
          ? loopVariables(level + 1).items
          : this.element(type.item, item, level + 1);
        file.line(`${target} = ${value};`);
      });
    });
  }

  private key({ key, embedded }: MapType, source: string): string {
    if (key.kind === "string" && this.json) return this.value(key, `(string) ${source}`, 0);
    if (key.kind === "string") {
      return embedded ? this.notNull(key, call("$in->embeddedKey", ...sizeArguments(key))) : this.element(key, "", 0);
    }
    if (!this.json) return this.element(key, "", 0);
    if (isUint64(key)) return call(`${this.file.runtime("Uint64")}::check`, source);
    return call("$in->intKey", source, ...rangeArguments(key));
  }

  private element(type: Type, source: string, level: number): string {
    const value = this.value(type, source, level);
    return ["any", "packet", "union"].includes(type.kind) ? value : this.notNull(type, value);
  }

  private notNull(type: Type, value: string): string {
    return `${value} ?? throw ${this.file.runtime("Fault")}::wrongType(${quote(describeType(type))}, null)`;
  }

  /** Reads anything but a list or map. */
  private value(type: Type, source: string, level: number): string {
    const { file, json } = this;
    const place = json ? source : depthAt(level);
    switch (type.kind) {
      case "int":
        if (isUint64(type) || (json && type.quoted)) return this.read(type.name, source);
        return this.read("int", source, ...rangeArguments(type));
      case "float":
        return this.read(type.bits === 32 ? "float32" : "double", source);
      case "string":
      case "bytes":
        return this.read(type.kind, source, ...sizeArguments(type));
      case "datetime_offset":
        return this.read("datetime", source, "keepOffset: true");
      case "enum":
        return this.read("member", source, `${file.type(type.enum)}::BY_NAME`, fallbackOf(file, type.enum));
      case "any":
        return call("$in->any", place, !json && type.embedded ? "embedded: true" : undefined);
      case "packet":
        return call(`${file.type(type.packet)}::${this.method}`, "$in", place);
      case "union":
        return call("$in->union", place, `${file.type(type.union)}::BY_TYPE`);
      default:
        return this.read(type.kind, source);
    }
  }

  private read(method: string, source: string, ...args: Argument[]): string {
    return call(`$in->${method}`, ...(this.json ? [source] : []), ...args);
  }
}
