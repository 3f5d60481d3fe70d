import {
  type Field,
  type IntType,
  intRange,
  isCollection,
  isFloat32,
  isStaticLayout,
  isUint64,
  type ListType,
  type MapType,
  maxLength,
  type Packet,
  packetsOf,
  type SizedType,
  type Type,
} from "@packetsmith/core";
import { depthAt, loopVariables, type PhpFile } from "./context.js";
import { call, integer, quote } from "./literals.js";
import { atEntry, lacksNativeType, mustBeSet, nativeType } from "./types.js";

// The pass before a write, which holds values to their types, ranges, limits and capacities.

export function printCheckBounds(file: PhpFile, packet: Packet): void {
  const printer = new BoundsPrinter(file, [...packet.codecs].some(isStaticLayout));
  const fault = file.runtime("Fault");
  file.internal("function checkBounds", ["?Format $format", "int $depth"], "void", () => {
    file.block(`if ($depth > ${file.runtime("Schema")}::MAX_DEPTH) {`, () => file.line(`throw ${fault}::tooDeep();`));
    const fields = packet.fields.filter((field) => mustBeSet(field) || !isSettledByDeclaration(field.type));
    if (fields.length === 0) return;
    file.locating("$fault->inField($field)", () => {
      for (const field of fields) printer.field(field);
    });
  });
}

/** Whether every value that a property of the native type accepts can be written. */
function isSettledByDeclaration(type: Type): boolean {
  if (type.kind === "int") return type.name === "int64";
  return type.kind === "bool" || type.kind === "enum" || (type.kind === "float" && type.bits === 64);
}

class BoundsPrinter {
  constructor(
    private readonly file: PhpFile,
    private readonly hasStaticLayout: boolean,
  ) {}

  field(field: Field): void {
    const { file } = this;
    const property = file.property(field);
    const missing = `throw ${file.runtime("Fault")}::missing()`;
    file.line(`$field = ${quote(field.name)};`);
    if (isSettledByDeclaration(field.type)) {
      file.line(`${property} ?? ${missing};`);
    } else if (mustBeSet(field)) {
      file.line(`$value = ${property} ?? ${missing};`);
      this.value(field.type, "$value", 1);
    } else if (field.presence === "optional" && field.type.kind !== "any") {
      file.block(`if (${property} !== null) {`, () => this.value(field.type, property, 1));
    } else {
      this.value(field.type, property, 1);
    }
  }

  /** A value at level 1 is a property, and so has its native type. Elements may be anything. */
  private value(type: Type, value: string, level: number): void {
    const { file } = this;
    const check = this.runtimeCheck(type, value, level);
    if (type.kind === "string") {
      const room = this.hasStaticLayout ? type.fixedCapacity : type.capacity;
      const isUnusual = [
        ...(level > 1 ? [`!\\is_string(${value})`] : []),
        `\\strlen(${value}) > ${Math.min(this.limit(type), room ?? Infinity)}`,
        `!\\preg_match(${file.runtime("Text")}::ASCII, ${value})`,
      ];
      file.block(`if (${isUnusual.join(" || ")}) {`, () => file.line(`${check};`));
    } else if (check !== undefined) {
      file.line(`${check};`);
      if (isCollection(type)) this.elements(type, value, level);
    } else if (type.kind === "int") {
      this.integer(type, value, level);
    } else {
      this.native(type, value, level);
    }
  }

  /** The runtime's call that checks all there is to check of a value, if it has one. */
  private runtimeCheck(type: Type, value: string, level: number): string | undefined {
    const check = (helper: string, method: string, ...args: (string | number | undefined)[]) =>
      call(`${this.file.runtime(helper)}::${method}`, value, ...args);
    switch (type.kind) {
      case "string":
        return check("Bounds", "text", this.limit(type), this.capacity(type));
      case "bytes":
        return check("Bounds", "bytes", this.length(type));
      case "datetime":
        return check("Datetimes", "check");
      case "datetime_offset":
        return check("Datetimes", "check", "keepOffset: true");
      case "time":
        return check("Times", "toMicros");
      case "any":
        return check("Bounds", "any", "$format", depthAt(level));
      case "list":
      case "map":
        return check("Bounds", type.kind, this.length(type), depthAt(level));
      default:
        return isUint64(type) ? check("Uint64", "check") : undefined;
    }
  }

  /** A bool, float, enum or packet. */
  private native(type: Type, value: string, level: number): void {
    const { file } = this;
    if (level > 1) {
      const wrong = call(`${file.runtime("Fault")}::wrongType`, quote(nativeType(file, type)), value);
      this.throwIf(lacksNativeType(file, type, value), wrong);
    }
    if (isFloat32(type)) {
      const floats = file.runtime("Floats");
      const overflows = `${value} >= ${floats}::FLOAT32_OVERFLOW || ${value} <= -${floats}::FLOAT32_OVERFLOW`;
      file.block(`if (${overflows}) {`, () => file.line(`${floats}::float32(${value});`));
    }
    if (packetsOf(type).length > 0) file.line(`${value}->checkBounds($format, ${depthAt(level)});`);
  }

  private integer(type: IntType, value: string, level: number): void {
    const [min, max] = intRange(type, this.file.schema.limits).map(integer);
    const faults = [
      ...(level > 1 ? [`!\\is_int(${value})`] : []),
      ...(type.name === "int64" ? [] : [`${value} < ${min}`, `${value} > ${max}`]),
    ];
    this.throwIf(faults.join(" || "), call(`${this.file.runtime("Fault")}::notInRange`, value, min, max));
  }

  private elements(type: ListType | MapType, value: string, level: number): void {
    const { file } = this;
    const { index, key, item } = loopVariables(level);
    file.block(`foreach (${value} as ${type.kind === "map" ? key : index} => ${item}) {`, () => {
      if (type.kind === "map" && type.key.kind === "string") {
        file.line(`${key} = (string) ${key};`);
        this.value(type.key, key, 1);
      } else if (type.kind === "map") {
        this.value(type.key, key, level + 1);
      }
      const located = type.kind === "map" ? atEntry(type, key) : `$fault->atIndex(${index})`;
      file.locating(located, () => this.value(type.item, item, level + 1));
    });
  }

  private limit(type: SizedType): number {
    return maxLength(type, this.file.schema.limits);
  }

  /** The capacity, at most `ceiling`. One that only `max` implies holds in the static layouts alone. */
  private capacity({ capacity, fixedCapacity }: SizedType, ceiling?: number): string | undefined {
    const within = (room: number) => String(Math.min(room, ceiling ?? room));
    if (capacity !== undefined) return within(capacity);
    if (!this.hasStaticLayout || fixedCapacity === undefined) return ceiling?.toString();
    return `$format?->isStatic() ? ${within(fixedCapacity)} : ${ceiling ?? "\\PHP_INT_MAX"}`;
  }

  private length(type: SizedType): string | undefined {
    return this.capacity(type, this.limit(type));
  }

  private throwIf(condition: string, fault: string): void {
    this.file.block(`if (${condition}) {`, () => this.file.line(`throw ${fault};`));
  }
}
