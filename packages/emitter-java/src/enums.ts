import { chunks, type Enum, type GeneratedFile } from "@packetsmith/core";
import { MOST_IN_ENUM } from "./class-limits.js";
import { type Context, JavaFile } from "./context.js";
import { documentation, javadoc, quote } from "./literals.js";

const MEMBERS_PER_METHOD = 1_000;

export function enumFile(context: Context, enumeration: Enum): GeneratedFile {
  const file = new JavaFile(context, context.names.type(enumeration));
  const isEnum = enumeration.members.length <= MOST_IN_ENUM;
  file.block(`public ${isEnum ? "enum" : "final class"} ${file.name} implements WireEnum {`, () => {
    if (isEnum) printEnumConstants(file, enumeration);
    else printClassConstants(file, enumeration);
    const fallback = enumeration.fallback ? context.names.member(enumeration.fallback) : "null";
    const table = `new EnumTable<>(${quote(enumeration.name)}, values(), ${fallback})`;
    file.blank().line(`static final EnumTable<${file.name}> WIRE_TABLE = ${table};`);
    file.blank().line("private final String wireName;", "private final int value;");
    file.member([], `${isEnum ? "" : "private "}${file.name}(String wireName, int value)`, () =>
      file.line("this.wireName = wireName;", "this.value = value;"),
    );
    file.member(["@Override"], "public String wireName()", () => file.line("return wireName;"));
    file.member(["@Override"], "public int value()", () => file.line("return value;"));
    if (!isEnum) printClassMethods(file, enumeration);
  });
  return file.toFile(documentation(enumeration, `The schema's enum ${enumeration.name}.`));
}

function printEnumConstants(file: JavaFile, { members }: Enum): void {
  const constants = members.map((each) => `${file.context.names.member(each)}(${quote(each.name)}, ${each.value})`);
  file.line(`${constants.join(",\n")};`);
}

/** An enum that is too large for Java's own becomes a class with one instance for each member. */
function printClassConstants(file: JavaFile, { members }: Enum): void {
  file.line(`private static final ${file.name}[] ALL_MEMBERS = createMembers();`).blank();
  for (const [index, member] of members.entries()) {
    file.line(`public static final ${file.name} ${file.context.names.member(member)} = member(${index});`);
  }
}

function printClassMethods(file: JavaFile, { members }: Enum): void {
  const { name } = file;
  file.member(["@Override"], "public String toString()", () => file.line("return wireName;"));
  file.member(javadoc(["Returns the members, in the schema's order."]), `public static ${name}[] values()`, () =>
    file.line("return ALL_MEMBERS.clone();"),
  );
  file.member([], `private static ${name} member(int index)`, () => file.line("return ALL_MEMBERS[index];"));
  const runs = chunks([...members.entries()], MEMBERS_PER_METHOD);
  file.member([], `private static ${name}[] createMembers()`, () => {
    file.line(`${name}[] members = new ${name}[${members.length}];`);
    file.lines(runs.map((_, part) => `createPart${part + 1}(members);`)).line("return members;");
  });
  for (const [part, run] of runs.entries()) {
    file.member([], `private static void createPart${part + 1}(${name}[] members)`, () =>
      file.lines(run.map(([index, each]) => `members[${index}] = new ${name}(${quote(each.name)}, ${each.value});`)),
    );
  }
}
