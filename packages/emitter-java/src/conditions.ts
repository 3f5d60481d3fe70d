import {
  type ConditionSyntax,
  type Constant,
  type Expression,
  type Field,
  isUint64,
  parenthesize,
  type Test,
  type Type,
} from "@packetsmith/core";
import type { JavaFile } from "./context.js";
import { fitsInt, longLiteral, quote, realLiteral } from "./literals.js";
import { patternOf } from "./patterns.js";
import { enumMember, primitiveOf, referenceType } from "./types.js";

export function sizeOf({ code, type }: Expression): string {
  if (type.kind === "string") return `Utf8.codePoints(${code})`;
  return type.kind === "bytes" ? `${code}.length` : `${code}.size()`;
}

export function conditionSyntax(file: JavaFile): ConditionSyntax {
  const access = (path: readonly Field[]) =>
    path.map((field, index) => (index === 0 ? file.own(field) : file.getter(field))).join(".");
  return {
    field(path) {
      // Boxed numbers would compare by identity.
      const last = path.at(-1);
      const primitive = last?.presence === "optional" ? primitiveOf(last.type) : undefined;
      return primitive && primitive !== "boolean" ? `${access(path)}.${primitive}Value()` : access(path);
    },
    set: (path, also) => `${access(path)} != null${also ? ` && ${also}` : ""}`,
    constant: (value, type) => constant(file, value, type),
    size: sizeOf,
    convert: (of, to) => convert(file, of, to),
    abs: ({ code }) => `Math.abs(${code})`,
    compare(operator, left, right) {
      if (isUint64(left.type)) return `${left.code}.compareTo(${right.code}) ${operator} 0`;
      if (left.type.kind !== "string") return undefined;
      if (operator === "==" || operator === "!=") {
        return `${operator === "!=" ? "!" : ""}${left.code}.equals(${right.code})`;
      }
      return `Utf8.compare(${left.code}, ${right.code}) ${operator} 0`;
    },
    test: (kind, of) => test(file, kind, of),
    longer: (of, than) =>
      of.type.kind === "string" ? `RuleTests.isLonger(${of.code}, ${count(than)})` : `${sizeOf(of)} > ${count(than)}`,
    shorter: (of, than) =>
      of.type.kind === "string" ? `RuleTests.isShorter(${of.code}, ${count(than)})` : `${sizeOf(of)} < ${count(than)}`,
    deeper: ({ code }, than) => `RuleTests.isDeeper(${code}, ${than})`,
    matches: ({ code }, pattern) => `${patternOf(pattern)}.matches(${code})`,
  };
}

/** No length passes an `int`, so a larger bound acts as one just past it does. */
function count(value: number): string {
  return value < 2 ** 31 ? String(value) : longLiteral(2n ** 31n);
}

function constant(file: JavaFile, value: Constant, type: Type): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return realLiteral(value, type.kind === "float" ? type.bits : 64);
  if (typeof value === "object") {
    if (type.kind !== "enum") throw new TypeError(`a ${type.kind} has no members`);
    return enumMember(file, type.enum, value);
  }
  if (!isUint64(type)) return type.kind === "int" && fitsInt(type) ? String(value) : longLiteral(value);
  const big = file.imported("BigInteger");
  return value < 2n ** 63n ? `${big}.valueOf(${longLiteral(value)})` : `new ${big}("${value}")`;
}

function convert(file: JavaFile, { code, type }: Expression, to: Type): string {
  if (type.kind === "enum") return `${code}.wireName()`;
  if (type.kind !== "int" && type.kind !== "float") return `WireTime.micros(${code})`;
  if (isUint64(to)) {
    return type.kind === "float" ? `WireNumbers.whole(${code})` : `${file.imported("BigInteger")}.valueOf(${code})`;
  }
  if (isUint64(type)) return `${code}.${primitiveOf(to)}Value()`;
  // Java widens one integer to another by itself.
  return type.kind === "int" && to.kind === "int" ? code : `(${primitiveOf(to)}) ${parenthesize(code)}`;
}

function test(file: JavaFile, kind: Test, { code, type }: Expression): string {
  switch (kind) {
    case "nan":
      return `${referenceType(file, type)}.isNaN(${code})`;
    case "infinite":
      return `${referenceType(file, type)}.isInfinite(${code})`;
    case "odd":
      return isUint64(type) ? `${code}.testBit(0)` : `${code} % 2 != 0`;
    case "even":
      return isUint64(type) ? `!${code}.testBit(0)` : `${code} % 2 == 0`;
    case "empty":
      return type.kind === "bytes" ? `${code}.length == 0` : `${code}.isEmpty()`;
    case "nul":
      return `${code}.indexOf(0) >= 0`;
    case "duplicates":
      return `RuleTests.hasDuplicates(${code})`;
  }
}
