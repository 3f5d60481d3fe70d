import { type ListType, type MapType, type Packet, planTlv, type Type } from "@packetsmith/core";
import { type GoFile, local } from "./context.js";
import { hexString } from "./literals.js";
import { cast, receiver } from "./types.js";
import { AppendWriter, type Place } from "./writing.js";

/** Prints a packet's tlv writer. A nested packet is `sized`: its length comes first. */
export function printTlvWriter(out: GoFile, packet: Packet): void {
  const writer = new TlvWriter(out);
  out.func(`(p *${out.type(packet)}) appendTLV(b []byte, depth int, sized bool) (_ []byte, err *PacketError)`, () => {
    writer.enterPacket();
    out.line("start := len(b)").if("sized", "b = openTLV(b)");
    for (const { field, tagBytes, omitWhenEmpty } of planTlv(packet).fields) {
      writer.field(field, (place) => {
        const write = () => {
          writer.constant(tagBytes, hexString);
          writer.value(field.type, place);
        };
        writer.admit(field.type, place);
        if (omitWhenEmpty) out.if(`len(${place.value}) > 0`, write);
        else write();
      });
    }
    out.if("sized", "b = closeTLV(b, start)").line("return b, nil");
  });
}

class TlvWriter extends AppendWriter {
  constructor(out: GoFile) {
    super(out, "tlv");
  }

  /** Writes a value that has been admitted. */
  value(type: Type, place: Place): void {
    const { value, level } = place;
    const varint = (bits: string) => this.put(`appendVarint(b, ${bits})`);
    switch (type.kind) {
      case "bool":
        this.put(`append(b, boolByte(${value}))`);
        break;
      case "int": {
        const unsigned = cast(this.out, value, type, `uint${type.bits}`);
        varint(type.bits === 64 ? unsigned : `uint64(${unsigned})`);
        break;
      }
      case "float":
        varint(type.bits === 64 ? `float64Bits(${value})` : `uint64(float32Bits(${value}))`);
        break;
      case "enum":
        varint(`uint64(uint32(${value}))`);
        break;
      case "packet":
        this.tryPut(`${receiver(value)}.appendTLV(b, depth+${level}, true)`, place);
        break;
      case "list":
      case "map":
        this.collection(type, place);
        break;
      default:
        this.throughRuntime(type, place);
    }
  }

  private collection(type: ListType | MapType, place: Place): void {
    const start = local("start", place.level + 1);
    const element = (of: Type, at: Place) => {
      this.admit(of, at);
      this.value(of, at);
    };
    this.out.line(`${start} := len(b)`);
    this.put(`appendVarint(openTLV(b), uint64(len(${place.value})))`);
    this.each(type, place, false, (item, key) => {
      if (type.kind === "map") element(type.key, key);
      element(type.item, item);
    });
    this.put(`closeTLV(b, ${start})`);
  }
}
