import type { CodeWriter, Enum } from "@packetsmith/core";
import type { Context } from "./context.js";
import { named, writeDocs, writeList } from "./layout.js";
import { quote } from "./literals.js";

export function printEnum(out: CodeWriter, { names, wireTypes }: Context, enumeration: Enum): void {
  const name = names.type(enumeration);
  const { members, fallback } = enumeration;
  writeDocs(out, enumeration, `The enum ${enumeration.name}.`);
  out.block(`enum ${name} implements rt.WireEnum {`, () => {
    const declared = members.map((member) => `${names.member(member)}(${quote(member.name)}, ${member.value})`);
    out.line(`${declared.join(",\n")};`);
    out.blank().line(`const ${name}(this.wireName, this.wireValue);`);
    if (wireTypes.has(enumeration)) {
      const args = [quote(enumeration.name), "values", ...named({ fallback: fallback && names.member(fallback) })];
      writeList(out.blank(), `static final _table = rt.EnumTable<${name}>(`, args, ");");
    }
    out.blank().line("@override", "final String wireName;");
    out.blank().line("@override", "final int wireValue;");
  });
}
