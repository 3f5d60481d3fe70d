import { type Packet, planTlv, type Type } from "@packetsmith/core";
import type { Module } from "./context.js";
import { bytes } from "./literals.js";
import type { Annotations } from "./types.js";

/** Prints `_write_tlv`, which gives a packet's fields. */
export function printTlvWriter(module: Module, packet: Packet, annotations: Annotations): void {
  const parts = planTlv(packet).fields.map(({ field, tagBytes, omitWhenEmpty }) => {
    const code = `self.${module.attribute(field)}`;
    const [tag, value] = [bytes(tagBytes), element(module, field.type, code, 0)];
    const either = (...branches: string[]) => `${module.spread("", branches, "")},`;
    if (field.presence === "optional") return either(`b"" if ${code} is None`, `else ${tag} + ${value}`);
    return omitWhenEmpty ? either(`${tag} + ${value}`, `if ${code} else b""`) : `${tag}, ${value},`;
  });
  module.block(`def _write_tlv(self) -> ${annotations.builtIn("bytes")}:`, () =>
    module.line(`return ${parts.length > 0 ? module.hang('b"".join((', parts, "))") : 'b""'}`),
  );
}

function element(module: Module, type: Type, code: string, depth: number): string {
  const piece = (name: string, value: string) => `${module.runtime("tlv")}.${name}(${value})`;
  const bitsOf = (value: string, width: number) => piece("varint", `${value} & 0x${"F".repeat(width / 4)}`);
  const [key, item] = depth === 0 ? ["key", "item"] : [`key${depth}`, `item${depth}`];
  switch (type.kind) {
    case "bool":
      return `(b"\\x01" if ${code} else b"\\x00")`;
    case "int":
      return type.signed ? bitsOf(code, type.bits) : piece("varint", code);
    case "enum":
      return bitsOf(`${code}.number`, 32);
    case "float":
      return piece(type.bits === 32 ? "float32" : "double", code);
    case "datetime":
    case "time":
      return piece("moment", code);
    case "datetime_offset":
      return piece("offset_datetime", code);
    case "string":
      return piece("sized", `${code}.encode()`);
    case "bytes":
      return piece("sized", code);
    case "any":
      return piece("dynamic", code);
    case "list":
      return piece(
        "collection",
        module.spread("[", [element(module, type.item, item, depth + 1), `for ${item} in ${code}`], "]"),
      );
    case "map": {
      const entry = [element(module, type.key, key, depth + 1), `+ ${element(module, type.item, item, depth + 1)}`];
      return piece("collection", module.spread("[", [...entry, `for ${key}, ${item} in sorted(${code}.items())`], "]"));
    }
    case "packet":
      return piece("sized", `${code}._write_tlv()`);
    case "union":
      return piece("sized", `${bitsOf(`${code}.ID`, 32)} + ${code}._write_tlv()`);
  }
}
