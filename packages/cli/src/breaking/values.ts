import {
  type Condition,
  constantsIn,
  evaluate,
  floatBoundaries,
  type IntType,
  integerBoundaries,
  intRange,
  isSized,
  type Limits,
  lengthRange,
  type SizedType,
  type Type,
  type Value,
} from "@packetsmith/core";
import { signatureOf } from "./signatures.js";

// Whether a reader's rules and limits admit every value that a writer's do. A rule's verdict changes only at the
// constants in it, so trying the values around those settles it for numbers.

export interface Side<Of extends Type = Type> {
  readonly type: Of;
  readonly limits: Limits;
}

/** A reason why the reader may refuse a value that the writer accepts. Elements and members are not its job. */
export function findRefusal(writer: Side, reader: Side): string | undefined {
  const { type, limits } = writer;
  if (type.kind === "any") {
    const keys = ["maxListSize", "maxMapSize", "maxStringLength", "maxBytesLength"] as const;
    return keys.some((key) => reader.limits[key] < limits[key]) ? "the reader's limits are lower" : undefined;
  }
  if (type.kind === "enum" && reader.type.kind === "enum") return undefined;
  const samples = samplesOf(writer, reader);
  if (!samples) {
    if (!isSized(type) || !isSized(reader.type)) return undefined;
    return compareSized({ type, limits }, { type: reader.type, limits: reader.limits });
  }
  for (const sample of samples) {
    const asRead = typeof sample === "bigint" && reader.type.kind === "float" ? Number(sample) : sample;
    const reason = refusalOf(reader, asRead);
    if (reason) return `the reader refuses ${typeof sample === "string" ? JSON.stringify(sample) : sample} (${reason})`;
  }
  return undefined;
}

/** Valid values that stand for all of them, where so few do. */
function samplesOf(writer: Side, reader: Side): Value[] | undefined {
  const { type, limits } = writer;
  const valid = (values: Value[]) => values.filter((value) => !refusalOf(writer, value));
  if (type.kind === "bool") return valid([false, true]);
  if (type.kind === "enum") return valid(type.enum.members.map(({ name }) => name));
  if (type.kind === "int") return integersOf({ type, limits }, [reader.type], reader.limits);
  if (type.kind === "float") return valid(floatBoundaries(type.bits, [type, reader.type]));
  const listed = type.kind === "string" ? type.checks.find(({ rule }) => rule === "one_of") : undefined;
  return listed && valid(constantsIn([listed]).filter((value) => typeof value === "string"));
}

export function integersOf(writer: Side<IntType>, others: readonly Type[], otherLimits = writer.limits): bigint[] {
  return integerBoundaries([writer.type, ...others], [writer.limits, otherLimits]).filter(
    (value) => !refusalOf(writer, value),
  );
}

function refusalOf({ type, limits }: Side, value: Value): string | undefined {
  if (type.kind === "int" && typeof value === "bigint") {
    const [min, max] = intRange(type, limits);
    if (value < min || value > max) return "out of range";
  }
  if (type.kind === "string" && typeof value === "string") {
    const { most, bytes } = lengthRange(type, limits);
    if ([...value].length > most || Buffer.byteLength(value) > bytes) return "too long";
  }
  return type.checks.find(({ failsWhen }) => evaluate(failsWhen, value))?.rule;
}

const LENGTH_RULES = ["min", "max", "allow_empty"];

function compareSized(writer: Side<SizedType>, reader: Side<SizedType>): string | undefined {
  const [written, read] = [lengthRange(writer.type, writer.limits), lengthRange(reader.type, reader.limits)];
  if (read.least > written.least) return `the reader needs a length of at least ${read.least}`;
  if (read.most < written.most) return `the reader takes a length of at most ${read.most}`;
  if (read.bytes < written.bytes) return `the reader's capacity is ${read.bytes}`;
  const enforced = writer.type.checks.map(({ failsWhen }) => failsWhen);
  const implies = (own: Condition, other: Condition) =>
    own.kind === "deeper" && other.kind === "deeper" ? own.than <= other.than : signatureOf(own) === signatureOf(other);
  const unmet = reader.type.checks.find(
    ({ rule, failsWhen }) => !LENGTH_RULES.includes(rule) && !enforced.some((own) => implies(own, failsWhen)),
  );
  return unmet && `the reader's "${unmet.rule}" is not one that the writer enforces`;
}
