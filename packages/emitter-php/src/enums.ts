import type { Enum, GeneratedFile } from "@packetsmith/core";
import { type Context, PhpFile } from "./context.js";
import { quote, table } from "./literals.js";

export function enumFile(context: Context, enumeration: Enum): GeneratedFile {
  const { names } = context;
  const { members } = enumeration;
  const file = new PhpFile(context, names.type(enumeration));
  // Cases share a scope with constants, but never have an underscore inside their names.
  return file.doc(enumeration).declare(
    (name) => `enum ${name}: int`,
    () => {
      file.lines(members.map((member) => `case ${names.member(member)} = ${member.value};`)).blank();
      const byName = table(members.map((member) => [quote(member.name), `self::${names.member(member)}`]));
      file.doc({ description: "The members, by their names in the schema." });
      file.line(`public const BY_NAME = ${byName};`).blank();
      file.line(`private const WIRE_NAMES = ${table(members.map(({ value, name }) => [String(value), quote(name)]))};`);
      file.blank().doc({ description: "The member's name in the schema, which JSON and MessagePack carry." });
      file.method("public function wireName", [], "string", () => file.line("return self::WIRE_NAMES[$this->value];"));
    },
  );
}
