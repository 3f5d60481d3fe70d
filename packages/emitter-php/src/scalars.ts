import { isUint64, type ScalarType, scalarSize } from "@packetsmith/core";
import type { PhpFile } from "./context.js";
import { call } from "./literals.js";
import { fallbackOf, rangeArguments } from "./reading.js";

// What tlv and the static layouts share: a scalar is its bit pattern.

/** Reads a scalar. The static layouts give its `offset`. */
export function readScalar(file: PhpFile, type: ScalarType, offset?: string): string {
  const read = (method: string, ...args: (string | number)[]) =>
    call(`$in->${method}`, ...(offset === undefined ? [] : [offset]), ...args);
  switch (type.kind) {
    case "bool":
      return read("bool");
    case "int":
      if (type.bits < 64) return read(type.signed ? "signed" : "unsigned", type.bits);
      if (isUint64(type)) return call(`${file.runtime("Uint64")}::fromBits`, read("int64"));
      return type.name === "int" ? read("int64", ...rangeArguments(type)) : read("int64");
    case "float":
      return read(type.bits === 32 ? "float32" : "double");
    case "datetime":
    case "time":
      return call(`${file.runtime(type.kind === "time" ? "Times" : "Datetimes")}::fromMicros`, read("int64"));
    case "enum": {
      const value = read("signed", scalarSize(type) * 8);
      return call("$in->member", value, `${file.type(type.enum)}::class`, fallbackOf(file, type.enum));
    }
  }
}

/** The integer that stands for a scalar which is neither a bool nor a float. */
export function scalarInteger(file: PhpFile, type: ScalarType, value: string): string {
  if (type.kind === "enum") return `${value}->value`;
  if (type.kind === "int") return isUint64(type) ? call(`${file.runtime("Uint64")}::toBits`, value) : value;
  return call(`${file.runtime(type.kind === "time" ? "Times" : "Datetimes")}::toMicros`, value);
}

export function boolByte(value: string): string {
  return `${value} ? "\\x01" : "\\x00"`;
}
