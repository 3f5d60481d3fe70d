import {
  type Condition,
  type ConditionSyntax,
  type Constant,
  type Expression,
  type Field,
  floatLiteral,
  isCollection,
  printCondition,
  type Test,
  type Type,
} from "@packetsmith/core";
import type { GoFile } from "./context.js";
import { quote } from "./literals.js";
import { cast, fieldValue, nativeType, receiver, selector } from "./types.js";

export function printGoCondition(out: GoFile, condition: Condition, subject?: string): string {
  const syntax = conditionSyntax(out);
  const print = (part: Condition) => printCondition(part, syntax, subject);
  const distinct = (parts: Condition[]) => [...new Map(parts.map((part) => [print(part), part])).values()];

  /** `go vet` refuses a chain of `&&` or `||` that repeats a term. `guards` gathers the nil tests of one chain. */
  function withoutRepeats(part: Condition, guards = new Set<string>()): Condition {
    switch (part.kind) {
      case "set": {
        const guard = syntax.set(part.path, undefined);
        const isRepeat = guards.has(guard);
        guards.add(guard);
        const also = part.also && withoutRepeats(part.also, guards);
        if (isRepeat) return also ?? TRUE;
        return { ...part, also: also === TRUE ? undefined : also };
      }
      case "all":
      case "some": {
        const terms = part.of.map((term) => withoutRepeats(term, part.kind === "all" ? guards : undefined));
        const of = distinct(terms.filter((term) => term !== TRUE));
        return of.length > 1 ? { kind: part.kind, of } : (of[0] ?? TRUE);
      }
      case "not":
        return { kind: "not", of: withoutRepeats(part.of) };
      default:
        return part;
    }
  }

  return print(withoutRepeats(condition));
}

/** What is left of a repeated guard. */
const TRUE: Condition = { kind: "always", value: true };

function conditionSyntax(out: GoFile): ConditionSyntax {
  const ownerOf = (path: readonly Field[]) =>
    path.slice(0, -1).reduce((owner, field) => selector(out, field, owner), "p");
  const last = (path: readonly Field[]) => path[path.length - 1] as Field;
  const sums = new Set<string>();
  /** A bare sign or dereference beside an operator would make gofmt respace it. */
  const term = ({ code }: Expression) => (sums.has(code) || /^[-*]/.test(code) ? `(${code})` : code);

  return {
    field: (path) => fieldValue(out, last(path), ownerOf(path)),
    set(path, also) {
      const isSet = `${selector(out, last(path), ownerOf(path))} != nil`;
      return also === undefined ? isSet : `${isSet} && ${also}`;
    },
    constant: (value, type) => constant(out, value, type),
    size: (of) => `int64(${sizeOf(of)})`,
    convert: (of, to) => convert(out, of, to),
    abs: ({ code }) => `${out.std("math.Abs")}(${code})`,
    arithmetic(operator, left, right) {
      // Inside a comparison gofmt puts no spaces around these.
      const code = term(left) + operator + term(right);
      // The conversion forbids fusing a product with a sum, which rounds differently.
      if (operator === "*" || operator === "/") return `float64(${code})`;
      sums.add(code);
      return code;
    },
    test: (test, of) => printTest(out, test, of),
    longer: ({ code, type }, than) => (type.kind === "string" ? `longer(${code}, ${than})` : `len(${code}) > ${than}`),
    shorter: ({ code, type }, than) =>
      type.kind === "string" ? `shorter(${code}, ${than})` : `len(${code}) < ${than}`,
    deeper({ code, type }, than) {
      if (!isCollection(type)) throw new TypeError(`${type.kind} has no depth`);
      return `${type.kind}Deeper(${code}, ${than}, ${depthTest(out, type.item, type.kind === "map")})`;
    },
    matches: ({ code }, pattern) => `pattern${pattern.index}.matches(${code})`,
  };
}

export function sizeOf({ code, type }: Expression): string {
  return `${type.kind === "string" ? "countRunes" : "len"}(${code})`;
}

function constant(out: GoFile, value: Constant, type: Type): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return String(value);
  // Go's constants have no negative zero.
  if (Object.is(value, -0)) return `${nativeType(out, type)}(${out.std("math.Copysign")}(0, -1))`;
  if (typeof value === "number") return floatLiteral(value);
  if (type.kind !== "enum") throw new TypeError(`${type.kind} has no members`);
  return out.member(type.enum, value);
}

function convert(out: GoFile, { code, type }: Expression, to: Type): string {
  if (type.kind === "enum") return `${receiver(code)}.String()`;
  if (type.kind === "time") return `clockValue(${code})`;
  if (type.kind === "datetime" || type.kind === "datetime_offset") return `${receiver(code)}.UnixMicro()`;
  return cast(out, code, type, nativeType(out, to));
}

function printTest(out: GoFile, test: Test, { code, type }: Expression): string {
  switch (test) {
    case "nan":
      return `${out.std("math.IsNaN")}(${cast(out, code, type, "float64")})`;
    case "infinite":
      return `${out.std("math.IsInf")}(${cast(out, code, type, "float64")}, 0)`;
    case "odd":
      return `${code}%2 != 0`;
    case "even":
      return `${code}%2 == 0`;
    case "empty":
      return type.kind === "string" ? `${code} == ""` : `len(${code}) == 0`;
    case "nul":
      return `${out.std("strings.Contains")}(${code}, "\\x00")`;
    case "duplicates": {
      const compare = type.kind === "list" ? comparisonOf(out, type.item) : undefined;
      return compare ? `hasDuplicatesFunc(${code}, ${compare})` : `hasDuplicates(${code})`;
    }
  }
}

/** The function that orders a type, where `<` does not. */
function comparisonOf(out: GoFile, { kind }: Type): string | undefined {
  if (kind === "bytes") return out.std("bytes.Compare");
  if (kind === "datetime" || kind === "datetime_offset") return "compareInstants";
  if (kind === "time") return "compareClocks";
  return kind === "bool" ? "compareBools" : undefined;
}

function depthTest(out: GoFile, type: Type, inMap: boolean): string {
  if (type.kind === "any") return "anyDeeper";
  if (type.kind === "list") return `listsDeeper(${depthTest(out, type.item, false)})`;
  if (type.kind === "map") return `mapsDeeper[${nativeType(out, type.key)}](${depthTest(out, type.item, true)})`;
  return `neverDeeper[${inMap && type.kind === "packet" ? "*" : ""}${nativeType(out, type)}]`;
}
