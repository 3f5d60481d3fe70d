import { type AnyType, DOUBLE, INT, type IntType, intType, STRING, type Type } from "../ir/types.js";
import type { BuildContext } from "./context.js";
import type { SchemaNode } from "./node.js";

const ANY: AnyType = { kind: "any", checks: [], embedded: false };
const MAX_TYPE_NESTING = 16;

const listOf = (item: Type): Type => ({ kind: "list", checks: [], item });
const dynamicMap = (embedded: boolean): Type => ({
  kind: "map",
  checks: [],
  key: STRING,
  item: { ...ANY, embedded },
  embedded,
});

const INT_NAMES = [8, 16, 32, 64].flatMap((bits) => [`int${bits}`, `uint${bits}`] as IntType["name"][]);

export const BUILT_IN_TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ...(["bool", "string", "bytes", "datetime", "datetime_offset", "time"] as const).map((kind): [string, Type] => [
    kind,
    { kind, checks: [] },
  ]),
  ["int", INT],
  ...INT_NAMES.map((name): [string, Type] => [name, intType(name)]),
  ["float", DOUBLE],
  ["double", DOUBLE],
  ["float32", { ...DOUBLE, bits: 32 }],
  ["any", ANY],
  ["list", listOf(ANY)],
  ["list_int", listOf(INT)],
  ["list_string", listOf(STRING)],
  ["map", dynamicMap(false)],
  ["map_string_dynamic", dynamicMap(false)],
  ["embedded_map", dynamicMap(true)],
]);

/** Resolves a type as a field spells it, such as `map<string, list<Point>>`. The result has no rules yet. */
export function resolveType(node: SchemaNode, context: BuildContext): Type | undefined {
  const refuse = (message: string, fix: string) => context.reporter.error("invalid-type", node.location, message, fix);

  function resolve(spelling: string, depth: number): Type | undefined {
    const name = spelling.trim();
    if (depth > MAX_TYPE_NESTING) {
      return refuse(`the type nests more than ${MAX_TYPE_NESTING} levels deep`, "move the inner levels into a packet");
    }
    const list = /^list\s*<(.*)>$/s.exec(name);
    if (list) {
      const item = resolve(list[1] ?? "", depth + 1);
      return item && listOf(item);
    }
    const map = /^map\s*<([^,<]*),(.*)>$/s.exec(name);
    if (map) {
      const [key, item] = [resolve(map[1] ?? "", depth + 1), resolve(map[2] ?? "", depth + 1)];
      if (!key || !item) return undefined;
      if (key.kind === "string" || key.kind === "int") return { kind: "map", checks: [], key, item, embedded: false };
      return refuse(`a map's key cannot be ${map[1]?.trim()}`, "use string or an integer type");
    }
    if (/[<>]/.test(name)) return refuse(`"${name}" is not a type`, "write list<T> or map<K,V>");
    return BUILT_IN_TYPES.get(name) ?? declared(name);
  }

  function declared(name: string): Type | undefined {
    const found = context.lookUp(name, node, [...BUILT_IN_TYPES.keys()]);
    if (found?.kind === "enum") return { kind: "enum", checks: [], enum: found };
    if (found?.kind === "union") return { kind: "union", checks: [], union: found };
    return found && { kind: "packet", checks: [], packet: found };
  }

  return resolve(node.string() ?? "", 0);
}
