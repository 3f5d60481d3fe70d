import {
  assignNames,
  camelCase,
  capitalize,
  constantCase,
  type Names,
  type Schema,
  typeCase,
  wordList,
} from "@packetsmith/core";
import { RUNTIME_CLASSES } from "./runtime.js";

export const KEYWORDS: readonly string[] = wordList(`
  _ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while
`);

/** The platform's classes that generated packets import, and their packages. */
export const IMPORTS = {
  ArrayList: "java.util",
  BigInteger: "java.math",
  LinkedHashMap: "java.util",
  List: "java.util",
  LocalTime: "java.time",
  Map: "java.util",
  OffsetDateTime: "java.time",
  ZonedDateTime: "java.time",
} as const;

/** A class of the same package would hide these from the runtime. */
const JAVA_LANG = wordList(`
  Boolean Byte Character Class ClassCastException Deprecated Double Float FunctionalInterface IllegalArgumentException
  IllegalStateException IndexOutOfBoundsException Integer Long Math Number NumberFormatException Object Override Short
  String StringBuilder SuppressWarnings System ThreadLocal
`);

/** In an expression, a constant hides a class of its name. */
const PACKET_CONSTANTS = ["TYPE", "ID", "SHAPE"];

const TAKEN_TYPES = new Set([...JAVA_LANG, ...Object.keys(IMPORTS), ...PACKET_CONSTANTS]);
const TAKEN_FILES = new Set(
  [...RUNTIME_CLASSES, "PacketPatterns", "PacketRegistry", "SchemaSettings"].map((name) => name.toLowerCase()),
);

/** Their getters would be `getClass` and `getType`. */
const TAKEN_PROPERTIES = ["class", "type"];

export function nameSchema(schema: Schema): Names {
  const type = {
    spell: typeCase,
    isReserved: (name: string) => TAKEN_TYPES.has(name) || TAKEN_FILES.has(name.toLowerCase()),
  };
  const names = assignNames(schema, {
    type,
    file: type,
    field: { spell: camelCase, reserved: [...KEYWORDS, ...TAKEN_PROPERTIES], derive: (name) => [specName(name)] },
    member: { spell: constantCase, reserved: ["WIRE_TABLE", "ALL_MEMBERS"] },
  });
  // A public class has its file's name.
  return { ...names, type: names.file };
}

/** The constant that describes a field to the runtime. */
export function specName(variable: string): string {
  return `${constantCase(variable)}_FIELD`;
}

/** What follows `get` and `set`. A keyword is harmless there, and so loses its underscore. */
export function propertyName(variable: string): string {
  const bare = variable.replace(/_$/, "");
  return capitalize(TAKEN_PROPERTIES.includes(bare) ? variable : bare);
}
