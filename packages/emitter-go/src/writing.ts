import { capitalize, type Field, isCollection, type ListType, type MapType, type Type } from "@packetsmith/core";
import { FORMAT_NAMES, type GoFile, local, type SequentialFormat } from "./context.js";
import { byteString, quote } from "./literals.js";
import { subscriptOf } from "./reading.js";
import { boundsOf, fieldValue, intLimits, nativeType, receiver, selector, TIME_NAMES } from "./types.js";

/** A value that is to be written, and where it lies in its packet. */
export interface Place {
  readonly value: string;
  /** 1 for a field, and one more inside each list or map. */
  readonly level: number;
  /** The calls that turn a fault's path into one from the packet. */
  readonly blame: string;
  /** Tells a field's variables from those of the other fields. */
  readonly label: string;
}

/** What the writers of all formats share. `failure` starts the statement that returns a fault. */
export class ValueWriter {
  constructor(
    protected readonly out: GoFile,
    private readonly failure: "return nil, " | "return ",
  ) {}

  protected failIf(condition: string, fault: string): void {
    this.out.if(condition, this.failure + fault);
  }

  enterPacket(): void {
    this.failIf("depth >= maxDepth", "errTooDeep(maxDepth)");
  }

  /** Calls `write` for a field where it is set. */
  field(field: Field, write: (place: Place) => void): void {
    const { out } = this;
    const blame = `.in(${quote(field.name)})`;
    const place = { value: fieldValue(out, field), level: 1, blame, label: out.names.field(field) };
    if (field.presence === "optional") {
      out.if(`${selector(out, field)} != nil`, () => write(place));
      return;
    }
    if (field.type.kind === "union") this.failIf(`${place.value} == nil`, `errMissing()${blame}`);
    write(place);
  }

  /** Runs a statement that sets `err`. */
  protected attempt(statement: string, { blame }: Place): void {
    this.failIf(`${statement}; err != nil`, `err${blame}`);
  }

  /** Checks what a value's Go type does not settle, for values that are then written without a chance of failing. */
  admit(type: Type, place: Place, capacity?: number): void {
    const { value, level } = place;
    if (type.kind === "int" && type.name === "int") {
      this.attempt(`err = checkInt(${value}, ${intLimits(this.out, type, "write")})`, place);
    } else if (type.kind === "enum") {
      this.attempt(`err = ${receiver(value)}.check()`, place);
    } else if (isCollection(type)) {
      this.attempt(`err = checkCollection(len(${value}), ${boundsOf(type, "write", capacity)}, depth+${level})`, place);
    }
  }

  /** Loops over a list, or over a map in sorted order. `index` is named only when `counted` asks for it. */
  protected each(
    type: ListType | MapType,
    place: Place,
    counted: boolean,
    body: (item: Place, key: Place, index: string) => void,
  ): void {
    const { out } = this;
    const { value, level, blame, label } = place;
    const [index, key] = [local("i", level), local("key", level)];
    const inner = (code: string, path: string): Place => ({ value: code, level: level + 1, blame: path, label });
    if (type.kind === "list") {
      const item = inner(`${value}[${index}]`, `.at(subscript(${index}))${blame}`);
      out.block(`for ${index} := range ${value} {`, () => body(item, place, index));
      return;
    }
    const room = level === 1 ? `room${label}` : local("room", level);
    const item = inner(local("item", level), `.at(${subscriptOf(type.key, key)})${blame}`);
    out.line(`var ${room} scratch[${nativeType(out, type.key)}]`);
    out.block(`for ${counted ? index : "_"}, ${key} := range sortedKeys(${value}, &${room}) {`, () => {
      out.line(`${item.value} := ${value}[${key}]`);
      if (type.item.kind === "packet") {
        this.failIf(`${item.value} == nil`, `errNotMember(${quote(type.item.packet.name)})${item.blame}`);
      }
      body(item, inner(key, blame), index);
    });
    out.line(`${room}.release()`);
  }
}

/** What the writers that append to `b` share: those of JSON, MessagePack and tlv. */
export class AppendWriter extends ValueWriter {
  /** Starts the name of every function that appends in this format. */
  protected readonly prefix: string;

  constructor(out: GoFile, format: SequentialFormat) {
    super(out, "return nil, ");
    this.prefix = `append${FORMAT_NAMES[format]}`;
  }

  constant(bytes: Uint8Array, spell = byteString): void {
    if (bytes.length > 0) this.put(`append(b, ${spell(bytes)}...)`);
  }

  protected put(call: string): void {
    this.out.line(`b = ${call}`);
  }

  protected tryPut(call: string, place: Place): void {
    this.attempt(`b, err = ${call}`, place);
  }

  /** Writes the types for which each format has a function that checks and appends. */
  protected throughRuntime(type: RuntimeWritten, place: Place): void {
    const { value, level } = place;
    const call = (name: string, ...rest: string[]) =>
      this.tryPut(`${this.prefix}${name}(${["b", value, ...rest].join(", ")})`, place);
    if (type.kind === "string" || type.kind === "bytes") call(capitalize(type.kind), boundsOf(type, "write"));
    else if (type.kind === "any") call("Any", `depth+${level}`, String(type.embedded));
    else if (type.kind === "union") call(`Union${nativeType(this.out, type)}`, `depth+${level}`);
    else call(TIME_NAMES[type.kind]);
  }
}

type RuntimeWritten = Extract<Type, { kind: "string" | "bytes" | "any" | "union" | keyof typeof TIME_NAMES }>;
