import {
  type IntType,
  type KeyedFormat,
  type KeyedPlan,
  type ListType,
  type MapType,
  type Packet,
  planKeyed,
  type Type,
} from "@packetsmith/core";
import { FORMAT_NAMES, type GoFile } from "./context.js";
import { cast, receiver, selector } from "./types.js";
import { AppendWriter, type Place } from "./writing.js";

/** Prints a packet's writer for JSON or MessagePack. */
export function printKeyedWriter(out: GoFile, packet: Packet, format: KeyedFormat): void {
  const plan = planKeyed(out.schema, packet, format);
  const writer = new KeyedWriter(out, format);
  const signature = `append${FORMAT_NAMES[format]}(b []byte, depth int, tagged bool) (_ []byte, err *PacketError)`;
  out.func(`(p *${out.type(packet)}) ${signature}`, () => {
    writer.enterPacket();
    printOpening(out, writer, plan);
    for (const { field, prefix, commaVaries } of plan.fields) {
      writer.field(field, (place) => {
        if (commaVaries) out.line("b = appendJSONComma(b)");
        writer.constant(prefix);
        writer.value(field.type, place);
      });
    }
    out.line(format === "json" ? "return append(b, '}'), nil" : "return b, nil");
  });
}

function printOpening(
  out: GoFile,
  writer: KeyedWriter,
  { varyingHeader, taggedOpening, bareOpening }: KeyedPlan,
): void {
  if (varyingHeader) {
    out.line(`count := ${varyingHeader.fixed} + int(boolByte(tagged))`);
    for (const field of varyingHeader.optional) out.if(`${selector(out, field)} != nil`, "count++");
    out.line("b = appendMsgPackMap(b, count)");
  }
  const tagged = () => writer.constant(taggedOpening);
  if (bareOpening.length === 0) out.if("tagged", tagged);
  else out.ifElse("tagged", tagged, () => writer.constant(bareOpening));
}

class KeyedWriter extends AppendWriter {
  private readonly json: boolean;

  constructor(out: GoFile, format: KeyedFormat) {
    super(out, format);
    this.json = format === "json";
  }

  value(type: Type, place: Place): void {
    const { value, level } = place;
    switch (type.kind) {
      case "bool":
        this.put(`${this.prefix}Bool(b, ${value})`);
        break;
      case "int":
        this.integer(type, place, this.json && type.quoted);
        break;
      case "float":
        this.put(`${this.prefix}Float${type.bits}(b, ${value})`);
        break;
      case "enum":
        this.tryPut(`${receiver(value)}.${this.prefix}(b)`, place);
        break;
      case "packet":
        this.tryPut(`${receiver(value)}.${this.prefix}(b, depth+${level}, false)`, place);
        break;
      case "list":
      case "map":
        this.collection(type, place);
        break;
      default:
        this.throughRuntime(type, place);
    }
  }

  private integer(type: IntType, place: Place, quoted: boolean): void {
    this.admit(type, place);
    const wide = cast(this.out, place.value, type, type.signed ? "int64" : "uint64");
    this.put(`${this.prefix}${quoted ? "Quoted" : ""}${type.signed ? "Int" : "Uint"}(b, ${wide})`);
  }

  private collection(type: ListType | MapType, place: Place): void {
    const { out, json } = this;
    const isList = type.kind === "list";
    this.admit(type, place);
    if (json) this.put(`append(b, '${isList ? "[" : "{"}')`);
    else this.put(`appendMsgPack${isList ? "List" : "Map"}(b, len(${place.value}))`);
    this.each(type, place, json, (item, key, index) => {
      if (json) out.if(`${index} > 0`, "b = append(b, ',')");
      if (type.kind === "map") {
        if (type.key.kind === "int") this.integer(type.key, key, json);
        else this.value(type.key, key);
        if (json) this.put("append(b, ':')");
      }
      this.value(type.item, item);
    });
    if (json) this.put(`append(b, '${isList ? "]" : "}"}')`);
  }
}
