import type { Enum, GeneratedFile } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { jsDoc, quote } from "./literals.js";
import { morph } from "./morph.js";

/** A union of the members' names, and an object that lists them. TypeScript's own enums cannot be stripped as types. */
export function enumFile(context: Context, enumeration: Enum): GeneratedFile {
  const { names } = context;
  const { members, fallback } = enumeration;
  const name = names.type(enumeration);
  const module = new Module(context, names.file(enumeration));
  const object = morph().Writers.object(
    Object.fromEntries(members.map((member) => [names.member(member), quote(member.name)])),
  );
  module.declare({
    kind: morph().StructureKind.VariableStatement,
    docs: jsDoc(enumeration),
    isExported: true,
    declarationKind: morph().VariableDeclarationKind.Const,
    declarations: [{ name, initializer: morph().Writers.assertion(object, "const") }],
  });
  module.declare({
    kind: morph().StructureKind.TypeAlias,
    docs: jsDoc(enumeration),
    isExported: true,
    name,
    type: `(typeof ${name})[keyof typeof ${name}]`,
  });
  const table = module.companion("membersOf", enumeration);
  module.blank().line("/** @internal */");
  module.block(
    `export const ${table} = new ${module.runtime("Members")}<${name}>(${quote(enumeration.name)}, {`,
    () => module.lines(members.map((member) => `${propertyKey(member.name)}: ${member.value},`)),
    fallback ? `}, ${quote(fallback.name)});` : "});",
  );
  return module.toFile();
}

/** Unless it is computed, `__proto__` would set the object's prototype. */
function propertyKey(name: string): string {
  if (name === "__proto__") return `[${quote(name)}]`;
  return /^[a-z]\w*$/i.test(name) ? name : quote(name);
}
