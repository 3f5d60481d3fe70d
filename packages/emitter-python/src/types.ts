import { inSameCycle, type Packet, type Type, type Union } from "@packetsmith/core";
import type { Module } from "./context.js";

const BUILT_IN = { bool: "bool", int: "int", float: "float", string: "str", bytes: "bytes", list: "list", map: "dict" };

/** The class of a type's values, outside a packet's class body. */
export function nativeClass(module: Module, type: Exclude<Type, { kind: "any" | "union" }>): string {
  switch (type.kind) {
    case "datetime":
    case "datetime_offset":
      return module.use({ from: "datetime", name: "datetime" });
    case "time":
      return module.use({ from: "datetime", name: "time" });
    case "enum":
      return module.declared(type.enum);
    case "packet":
      return module.declared(type.packet);
    default:
      return BUILT_IN[type.kind];
  }
}

/** Spells annotations in a packet's class body, where a field called `time` or `list` hides the type. */
export class Annotations {
  private readonly hidden: ReadonlySet<string>;

  constructor(
    private readonly module: Module,
    private readonly packet: Packet,
  ) {
    this.hidden = new Set(packet.fields.map((field) => module.attribute(field)));
  }

  builtIn(name: string): string {
    return this.standard("builtins", name);
  }

  of(type: Type): string {
    switch (type.kind) {
      case "any":
        return this.module.use({ from: "typing", name: "Any" });
      case "list":
        return `${this.builtIn("list")}[${this.of(type.item)}]`;
      case "map":
        return `${this.builtIn("dict")}[${this.of(type.key)}, ${this.of(type.item)}]`;
      case "union":
        return this.union(type.union);
      case "enum":
      case "packet":
        return nativeClass(this.module, type);
      case "datetime":
      case "datetime_offset":
      case "time":
        return this.standard("datetime", type.kind === "time" ? "time" : "datetime");
      default:
        return this.builtIn(BUILT_IN[type.kind]);
    }
  }

  /** A union's module needs its members first, so one that leads back here is spelled out. */
  private union(union: Union): string {
    const cyclic = union.members.some((member) => inSameCycle(member, this.packet));
    return cyclic ? union.members.map((each) => this.module.declared(each)).join(" | ") : this.module.declared(union);
  }

  private standard(from: string, name: string): string {
    if (!this.hidden.has(name)) return from === "builtins" ? name : this.module.use({ from, name });
    this.module.use({ from: `${from} as _${from}` });
    return `_${from}.${name}`;
  }
}

/** A function that makes what an absent `defaulted` field takes. */
export function zeroFactory(module: Module, type: Type): string {
  switch (type.kind) {
    case "any":
    case "union":
      return "lambda: None";
    case "datetime":
    case "datetime_offset":
      return `lambda: ${module.runtime("EPOCH")}`;
    case "enum":
      return `lambda: ${module.declared(type.enum)}.${module.context.names.member(type.enum.members[0])}`;
    default:
      return nativeClass(module, type);
  }
}

/** A type alias for any of some packets. */
export function declareAlias(module: Module, name: string, packets: readonly Packet[]): void {
  const members = packets.map((packet) => module.declared(packet));
  const opening = `${name}: ${module.use({ from: "typing", name: "TypeAlias" })} = `;
  // Python compiles a chain of `|` recursively.
  if (members.length <= 100) {
    module.line(opening + module.chain("|", members));
    return;
  }
  const union = module.bracket(`${module.use({ from: "typing", name: "Union" })}[`, members, "]");
  module.line(opening + union.replace("\n", "  # noqa: UP007\n"));
}
