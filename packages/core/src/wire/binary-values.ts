import { type BytesType, describeType, type ScalarType, type StringType, scalarSize } from "../ir/types.js";
import { type Bounds, checkInstant, checkOffsetDatetime, checkTime } from "./bounds.js";
import { PacketError, type Place } from "./error.js";
import { floatFromBits, floatToBits } from "./floats.js";
import { findMember } from "./reading.js";
import { decodeUtf8 } from "./text.js";
import type { OffsetDatetime, Value } from "./value.js";

// What the static layouts and tlv share: a scalar is its bit pattern, and a string is its bytes.

export function scalarToBits(type: ScalarType, value: Value): bigint {
  if (type.kind === "float") return floatToBits(value as number, type.bits);
  const number = type.kind === "enum" ? type.enum.members.find(({ name }) => name === value)?.value : value;
  return BigInt.asUintN(8 * scalarSize(type), BigInt(number as bigint | number | boolean));
}

export function scalarFromBits(type: ScalarType, bits: bigint, bounds: Bounds, place: Place): Value {
  if (type.kind === "bool") return flagFromBits(bits, place);
  const signed = signedFromBits(bits, 8 * scalarSize(type), describeType(type), place);
  switch (type.kind) {
    case "int":
      return bounds.integer(type, type.signed ? signed : bits, place);
    case "float":
      return floatFromBits(bits, type.bits);
    case "datetime":
      return checkInstant(signed, place);
    case "time":
      return checkTime(signed, place);
    case "enum":
      return findMember(type.enum, Number(signed), place);
  }
}

export function flagFromBits(bits: bigint, place: Place): boolean {
  if (bits > 1n) throw new PacketError("malformed", place, `expected 0 or 1, found ${bits}`);
  return bits === 1n;
}

export function signedFromBits(bits: bigint, width: number, name: string, place: Place): bigint {
  if (bits >> BigInt(width) === 0n) return BigInt.asIntN(width, bits);
  throw new PacketError("out_of_range", place, `expected the ${width} bits of ${name}, found ${bits}`);
}

export function offsetDatetimeFromBits(micros: bigint, minutes: bigint, place: Place): OffsetDatetime {
  return checkOffsetDatetime(
    {
      micros: signedFromBits(micros, 64, "an instant", place),
      minutes: Number(signedFromBits(minutes, 16, "an offset", place)),
    },
    place,
  );
}

export function runFromBytes(type: StringType | BytesType, bytes: Uint8Array, bounds: Bounds, place: Place): Value {
  if (type.kind === "bytes") {
    bounds.length(type, bytes.length, place);
    return new Uint8Array(bytes);
  }
  const text = decodeUtf8(bytes);
  if (text === undefined) throw new PacketError("malformed", place, "expected valid UTF-8");
  return bounds.string(type, text, place);
}
