import type { Check } from "../ir/conditions.js";
import type { Type } from "../ir/types.js";
import { elementPath, fieldPath, PacketError } from "./error.js";
import { evaluate, sizeOf } from "./evaluate.js";
import { type MapValue, type PacketValue, sortedEntries, type Value, zeroValue } from "./value.js";

/** Every missing field and broken rule, in the order in which they are reported. */
export function validate(value: PacketValue): PacketError[] {
  const faults: PacketError[] = [];
  let missing = 0;

  function run(checks: readonly Check[], subject: Value, path: string): void {
    for (const { rule, failsWhen, message, found } of checks) {
      if (!evaluate(failsWhen, subject)) continue;
      const detail = found ? `${message}, found ${found === "size" ? sizeOf(subject) : subject}` : message;
      faults.push(new PacketError("invalid", { path }, detail, rule));
    }
  }

  function visitPacket({ packet, fields }: PacketValue, path: string): void {
    const missingBefore = missing;
    const filled = new Map(fields);
    for (const { name, presence, type } of packet.fields) {
      if (presence === "defaulted" && !filled.has(name)) filled.set(name, zeroValue(type));
      const item = filled.get(name);
      if (item !== undefined) {
        visit(type, item, fieldPath(path, name));
      } else if (presence === "required") {
        missing++;
        faults.push(missingField(fieldPath(path, name)));
      }
    }
    if (missing === missingBefore) run(packet.rules, { packet, fields: filled }, path);
  }

  function visit(type: Type, subject: Value, path: string): void {
    run(type.checks, subject, path);
    if (type.kind === "packet" || type.kind === "union") {
      visitPacket(subject as PacketValue, path);
    } else if (type.kind === "list") {
      for (const [index, item] of (subject as Value[]).entries()) visit(type.item, item, elementPath(path, index));
    } else if (type.kind === "map") {
      for (const [key, item] of sortedEntries(subject as MapValue)) {
        run(type.key.checks, key, elementPath(path, key));
        visit(type.item, item, elementPath(path, key));
      }
    }
  }

  visitPacket(value, "");
  return faults;
}

export function missingField(path: string, offset?: number): PacketError {
  return new PacketError("missing", { path, offset }, "expected a value, found none");
}
