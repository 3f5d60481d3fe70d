import type { KeyedFormat } from "../ir/formats.js";
import type { AnyType, Type } from "../ir/types.js";
import { elementPath, fieldPath, PacketError } from "./error.js";
import { dynamicType } from "./prepare.js";
import { encodeBase64 } from "./text.js";
import { formatDatetime, formatTime } from "./time.js";
import type { Tree } from "./tree.js";
import type { MapValue, OffsetDatetime, PacketValue, Value } from "./value.js";

const text = (value: string): Tree => ({ kind: "string", value });

/** Turns prepared values into the tree that JSON or MessagePack spells. */
export class KeyedWriter {
  private readonly json: boolean;

  constructor(
    private readonly typeField: string,
    format: KeyedFormat,
  ) {
    this.json = format === "json";
  }

  packet({ packet, fields }: PacketValue, tagged: boolean, path: string): Tree {
    const entries: [Tree, Tree][] = tagged ? [[text(this.typeField), text(packet.path)]] : [];
    for (const { name, type } of packet.fields) {
      const value = fields.get(name);
      if (value !== undefined) entries.push([text(name), this.value(type, value, fieldPath(path, name))]);
    }
    return { kind: "map", entries };
  }

  value(type: Type, value: Value, path: string): Tree {
    switch (type.kind) {
      case "bool":
        return { kind: "bool", value: value as boolean };
      case "int":
        return this.json && type.quoted ? text(String(value)) : { kind: "int", value: value as bigint };
      case "float":
        if (this.json && !Number.isFinite(value)) return text(String(value));
        return { kind: "float", value: value as number, bits: type.bits === 32 ? 32 : undefined };
      case "string":
      case "enum":
        return text(value as string);
      case "bytes":
        return this.json ? text(encodeBase64(value as Uint8Array)) : { kind: "bytes", value: value as Uint8Array };
      case "datetime":
        return text(formatDatetime({ micros: value as bigint, minutes: 0 }));
      case "datetime_offset":
        return text(formatDatetime(value as OffsetDatetime));
      case "time":
        return text(formatTime(value as bigint));
      case "any":
        return this.any(type, value, path);
      case "list": {
        const items = (value as Value[]).map((item, index) => this.value(type.item, item, elementPath(path, index)));
        return { kind: "list", items };
      }
      case "map": {
        const entries = [...(value as MapValue)].map(([key, item]): [Tree, Tree] => [
          this.json ? text(String(key)) : this.value(type.key, key, path),
          this.value(type.item, item, elementPath(path, key)),
        ]);
        return { kind: "map", entries };
      }
      case "packet":
      case "union":
        return this.packet(value as PacketValue, type.kind === "union", path);
    }
  }

  private any(type: AnyType, value: Value, path: string): Tree {
    if (this.json && (value instanceof Uint8Array || (typeof value === "number" && !Number.isFinite(value)))) {
      const found = value instanceof Uint8Array ? "bytes" : value;
      throw new PacketError("wrong_type", { path }, `expected a value that JSON can hold, found ${found}`);
    }
    if (value === null) return { kind: "null" };
    if (typeof value === "bigint") return { kind: "int", value };
    return typeof value === "number" ? { kind: "float", value } : this.value(dynamicType(type, value), value, path);
  }
}
