import {
  type ConditionSyntax,
  type EnumMember,
  type Expression,
  type Field,
  isUint64,
  parenthesize,
  type Test,
  type Type,
} from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { lengthLiteral, quote, realLiteral } from "./literals.js";
import { patternName } from "./patterns.js";
import { enumMember, nativeType, setValue } from "./types.js";

export function sizeOf({ code, type }: Expression): string {
  if (type.kind === "string") return `Utf8Text.CountCodePoints(${code})`;
  return `${code}.${type.kind === "bytes" ? "Length" : "Count"}`;
}

/** Spells conditions over the local `packet`. */
export function conditionSyntax(file: SourceFile): ConditionSyntax {
  const follow = (path: readonly Field[]) => path.reduce((owner, field) => setValue(file, owner, field), "packet");
  const length = (method: string, operator: string) => (of: Expression, than: number) =>
    of.type.kind === "string"
      ? `Utf8Text.${method}(${of.code}, ${lengthLiteral(than)})`
      : `${sizeOf(of)} ${operator} ${lengthLiteral(than)}`;
  return {
    field: follow,
    set(path, also) {
      const isSet = `${["packet", ...path.map((field) => file.property(field))].join(".")} != null`;
      return also ? `${isSet} && ${also}` : isSet;
    },
    constant(value, type) {
      if (type.kind === "enum") return enumMember(file, type.enum, value as EnumMember);
      if (type.kind === "float") return realLiteral(Number(value), type.bits);
      return typeof value === "string" ? quote(value) : String(value);
    },
    size: sizeOf,
    convert: (of, to) => convert(file, of, to),
    abs: ({ code }) => `${file.platform("Math")}.Abs(${code})`,
    compare(operator, left, right) {
      const isOrdering = left.type.kind === "string" && operator !== "==" && operator !== "!=";
      return isOrdering ? `Utf8Text.Compare(${left.code}, ${right.code}) ${operator} 0` : undefined;
    },
    test: (test, of) => printTest(file, test, of),
    longer: length("IsLonger", ">"),
    shorter: length("IsShorter", "<"),
    deeper: ({ code }, than) => `CollectionRules.IsDeeper(${code}, ${than})`,
    matches: ({ code }, pattern) => `PacketPatterns.${patternName(pattern)}.Matches(${code})`,
  };
}

function convert(file: SourceFile, { code, type }: Expression, to: Type): string {
  if (type.kind === "enum") return `${file.codec(type.enum)}.Members.Describe((int)${code})`;
  if (type.kind !== "int" && type.kind !== "float") return `Moments.Microseconds(${code})`;
  if (isUint64(type) && to.kind === "float") return `Numbers.ToDouble(${code})`;
  return `(${nativeType(file, to)})${parenthesize(code)}`;
}

function printTest(file: SourceFile, test: Test, of: Expression): string {
  const { code, type } = of;
  switch (test) {
    case "nan":
      return `${nativeType(file, type)}.IsNaN(${code})`;
    case "infinite":
      return `${nativeType(file, type)}.IsInfinity(${code})`;
    case "odd":
      return `${code} % 2 != 0`;
    case "even":
      return `${code} % 2 == 0`;
    case "empty":
      return `${type.kind === "string" ? `${code}.Length` : sizeOf(of)} == 0`;
    case "nul":
      return `${code}.IndexOf('\\0') >= 0`;
    case "duplicates":
      return `CollectionRules.HasDuplicates(${code})`;
  }
}
