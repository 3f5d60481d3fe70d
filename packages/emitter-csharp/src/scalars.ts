import { type IntBits, type ScalarType, scalarSize } from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { checkInt, integerType, nativeType } from "./types.js";

// What tlv and the static layouts share: a scalar is its bit pattern.

export function widthOf(type: ScalarType): IntBits {
  return (8 * scalarSize(type)) as IntBits;
}

/** A value's bits, as the unsigned integer of its width. */
export function toBits(file: SourceFile, type: ScalarType, value: string): string {
  switch (type.kind) {
    case "bool":
      return `(byte)(${value} ? 1 : 0)`;
    case "int":
      return type.signed
        ? `(${integerType({ ...type, signed: false })})${checkInt(type, "Bounds.Writing", value)}`
        : value;
    case "float":
      return `Numbers.Bits(${value})`;
    case "datetime":
      return `(ulong)Moments.Microseconds(${value})`;
    case "time":
      return `(ulong)Moments.TimeOfDay(${value})`;
    case "enum":
      return `(uint)${file.codec(type.enum)}.Members.Check((int)${value})`;
  }
}

/** Reads a scalar. `at` is its offset, in a static layout. */
export function readScalar(file: SourceFile, type: ScalarType, at = ""): string {
  const bits = `reader.Read${widthOf(type)}(${at})`;
  switch (type.kind) {
    case "bool":
      return `reader.ReadBool(${at})`;
    case "int":
      return type.signed ? checkInt(type, "reader.Bounds", `(${integerType(type)})${bits}`) : bits;
    case "float":
      return `Numbers.${type.bits === 32 ? "Single" : "Double"}FromBits(${bits})`;
    case "datetime":
      return `Moments.ToDateTime((long)${bits})`;
    case "time":
      return `Moments.ToTime((long)${bits})`;
    case "enum":
      return `(${nativeType(file, type)})${file.codec(type.enum)}.Members.Read((int)${bits})`;
  }
}
