import { type ConditionSyntax, type Expression, isFloat32, parenthesize, type Type } from "@packetsmith/core";
import type { Module } from "./context.js";
import { quote } from "./literals.js";
import { patternName } from "./patterns.js";
import { isBigInt, isRecord } from "./types.js";

const OPERATORS: Readonly<Record<string, string>> = { "==": "===", "!=": "!==" };

/** A number that stands for a float32 is rounded before it is looked at, as it is before it is written. */
export function rounded(code: string, type: Type): string {
  return isFloat32(type) ? `Math.fround(${code})` : code;
}

export function sizeOf(module: Module, { code, type }: Expression): string {
  if (type.kind === "string") return `${module.runtime("countCodePoints")}(${code})`;
  if (type.kind !== "map") return `${code}.length`;
  return isRecord(type) ? `Object.keys(${code}).length` : `${code}.size`;
}

export function conditionSyntax(module: Module): ConditionSyntax {
  const call = (name: string, ...args: unknown[]) => `${module.runtime(name)}(${args.join(", ")})`;
  const access = (path: Parameters<ConditionSyntax["field"]>[0]) =>
    ["packet", ...path.map((field) => module.property(field))].join(".");
  const parity = ({ code, type }: Expression, operator: string) =>
    isBigInt(type) ? `${code} % 2n ${operator} 0n` : `${code} % 2 ${operator} 0`;

  function duplicates({ code, type }: Expression): string {
    const item = type.kind === "list" ? type.item : type;
    const by = (key: string, guard: string) => call("hasDuplicates", code, key, module.runtime(guard));
    if (item.kind === "datetime") return by(module.runtime("toMicros"), "isDate");
    if (item.kind === "datetime_offset") return by(`(item) => ${call("toMicros", "item.instant")}`, "isOffsetDateTime");
    if (item.kind === "time") return by(module.runtime("parseTime"), "isTime");
    if (item.kind === "bytes") return call("hasDuplicates", code, "String");
    return isFloat32(item) ? call("hasDuplicates", code, "Math.fround") : call("hasDuplicates", code);
  }

  return {
    field: (path) => rounded(access(path), path.at(-1)?.type as Type),
    set: (path, also) => `${access(path)} != null${also ? ` && ${also}` : ""}`,
    constant(value, type) {
      if (typeof value === "bigint") return isBigInt(type) ? `${value}n` : String(Number(value));
      return typeof value === "number" ? String(value) : quote(typeof value === "string" ? value : value.name);
    },
    size: (of) => sizeOf(module, of),
    convert({ code, type }, to) {
      if (type.kind === "datetime") return call("toMicros", code);
      if (type.kind === "datetime_offset") return call("toMicros", `${code}.instant`);
      if (type.kind === "time") return `BigInt(${call("parseTime", code)})`;
      if (type.kind === "enum") return `String(${code})`;
      return isBigInt(type) === isBigInt(to) ? code : `${isBigInt(to) ? "BigInt" : "Number"}(${code})`;
    },
    abs: ({ code }) => `Math.abs(${code})`,
    compare(operator, left, right) {
      if (left.type.kind === "string" && !OPERATORS[operator]) {
        return `${call("compareText", left.code, right.code)} ${operator} 0`;
      }
      return `${left.code} ${OPERATORS[operator] ?? operator} ${right.code}`;
    },
    test(test, of) {
      switch (test) {
        case "nan":
          return `Number.isNaN(${of.code})`;
        case "infinite":
          return `Math.abs(${of.code}) === Infinity`;
        case "odd":
        case "even":
          return parity({ ...of, code: parenthesize(of.code) }, test === "odd" ? "!==" : "===");
        case "empty":
          return of.type.kind === "string" ? `${of.code}.length === 0` : `${sizeOf(module, of)} === 0`;
        case "nul":
          return `${of.code}.includes("\\0")`;
        case "duplicates":
          return duplicates(of);
      }
    },
    longer: (of, than) =>
      of.type.kind === "string" ? call("isLonger", of.code, than) : `${sizeOf(module, of)} > ${than}`,
    shorter: (of, than) =>
      of.type.kind === "string" ? call("isShorter", of.code, than) : `${sizeOf(module, of)} < ${than}`,
    deeper: ({ code }, than) => call("isDeeper", code, than),
    matches: ({ code }, pattern) => call("matches", module.sibling("patterns", patternName(pattern)), code),
  };
}
