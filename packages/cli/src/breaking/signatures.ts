import { type Condition, describeType, type Enum, type Field, type Operand } from "@packetsmith/core";

/** Text that is equal for equal conditions. `sources` says which of the writer's fields feeds each of the reader's. */
export function signatureOf(condition: Condition, sources?: ReadonlyMap<Field, Field>): string {
  const nameOf = (field: Field, index: number) => (sources && index === 0 ? sources.get(field) : field)?.name;
  return JSON.stringify(condition, (key, value) => {
    if (key === "type") return value.kind === "float" ? describeType(value) : undefined;
    if (key === "pattern") return value.dfa;
    if (key === "path") return value.map(nameOf);
    if (key === "value" && typeof value === "object") return value.name;
    return typeof value === "bigint" ? String(value) : value;
  });
}

/** The enums whose members a condition looks at. */
export function enumsIn(node: Condition | Operand): Enum[] {
  if (node.kind === "field") return node.type.kind === "enum" ? [node.type.enum] : [];
  if (node.kind === "set") return node.also ? enumsIn(node.also) : [];
  if ("left" in node) return [node.left, node.right].flatMap(enumsIn);
  return "of" in node ? [node.of].flat().flatMap(enumsIn) : [];
}
