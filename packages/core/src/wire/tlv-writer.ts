import { isScalar, type ScalarType, type Type } from "../ir/types.js";
import { concatBytes, littleEndian, utf8, varint } from "../plan/bytes.js";
import { planTlv } from "../plan/tlv.js";
import { scalarToBits } from "./binary-values.js";
import { sizeOf } from "./evaluate.js";
import { KeyedWriter } from "./keyed-writer.js";
import { printMsgPack } from "./msgpack.js";
import type { MapValue, OffsetDatetime, PacketValue, Value } from "./value.js";

export function writeTlv(value: PacketValue): Uint8Array {
  const body = fieldsOf(value);
  return concatBytes([planTlv(value.packet).header, littleEndian(body.length, 4), body]);
}

function fieldsOf({ packet, fields }: PacketValue): Uint8Array {
  const parts = planTlv(packet).fields.flatMap(({ field, tagBytes, omitWhenEmpty }) => {
    const value = fields.get(field.name);
    return value === undefined || (omitWhenEmpty && sizeOf(value) === 0) ? [] : [tagBytes, element(field.type, value)];
  });
  return concatBytes(parts);
}

function element(type: Type, value: Value): Uint8Array {
  if (isScalar(type)) return varint(scalarToBits(type, value));
  const bytes = content(type, value);
  return concatBytes([varint(bytes.length), bytes]);
}

function content(type: Exclude<Type, ScalarType>, value: Value): Uint8Array {
  switch (type.kind) {
    case "string":
      return utf8(value as string);
    case "bytes":
      return value as Uint8Array;
    case "datetime_offset": {
      const { micros, minutes } = value as OffsetDatetime;
      return concatBytes([varint(BigInt.asUintN(64, micros)), varint(minutes & 0xffff)]);
    }
    case "any":
      return printMsgPack(new KeyedWriter("", "msgpack").value(type, value, ""));
    case "list":
      return concatBytes([varint(sizeOf(value)), ...(value as Value[]).map((item) => element(type.item, item))]);
    case "map": {
      const entries = [...(value as MapValue)].flatMap(([key, item]) => [
        element(type.key, key),
        element(type.item, item),
      ]);
      return concatBytes([varint(sizeOf(value)), ...entries]);
    }
    case "packet":
      return fieldsOf(value as PacketValue);
    case "union":
      return concatBytes([planTlv((value as PacketValue).packet).unionTag, fieldsOf(value as PacketValue)]);
  }
}
