import { type Enum, type EnumMember, fillLines, type GeneratedFile } from "@packetsmith/core";
import { type Context, Module } from "./context.js";
import { documentation, integer, quote } from "./literals.js";

export function enumFile(context: Context, enumeration: Enum): GeneratedFile {
  const m = new Module(context, context.names.file(enumeration));
  const name = m.declared(enumeration);
  printDeclaration(m, enumeration);
  m.item([], `impl ${name}`, () => printLookups(m, enumeration));
  m.item([], `impl std::fmt::Display for ${name}`, () =>
    m.item([], "fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result", () =>
      m.line("f.pad(self.name())"),
    ),
  );
  m.item([], `impl ${m.runtime("Member")} for ${name}`, () => printMember(m, enumeration));
  return m.toFile();
}

const variant = (m: Module, member: EnumMember) => `Self::${m.context.names.member(member)}`;

function printDeclaration(m: Module, enumeration: Enum): void {
  const { names, options } = m.context;
  m.lines(documentation(enumeration));
  m.derive("Debug", "Clone", "Copy", "Default", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash").line("#[repr(i32)]");
  m.block(`pub enum ${m.declared(enumeration)} {`, () => {
    m.line("#[default]");
    for (const member of enumeration.members) {
      if (options.serde) m.line(`#[serde(rename = ${quote(member.name)})]`);
      m.line(`${names.member(member)} = ${integer(member.value)},`);
    }
  });
}

function printLookups(m: Module, { members }: Enum): void {
  const printMatch = (subject: string, arm: (member: EnumMember) => string, rest: string[] = []) =>
    m.block(`match ${subject} {`, () => m.lines([...members.map(arm), ...rest]));
  const printLookup = (key: string, type: string, spell: (member: EnumMember) => string) =>
    m.item([`/// The member that has this ${key}.`], `pub fn from_${key}(${key}: ${type}) -> Option<Self>`, () =>
      printMatch(key, (member) => `${spell(member)} => Some(${variant(m, member)}),`, ["_ => None,"]),
    );

  const all = fillLines(
    members.map((member) => `${variant(m, member)},`),
    100,
  );
  m.line("/// Every member, in the schema's order.");
  m.block("pub const ALL: &'static [Self] = &[", () => m.lines(all), "];");
  m.item(["/// The name that JSON and MessagePack carry."], "pub const fn name(self) -> &'static str", () =>
    printMatch("self", (member) => `${variant(m, member)} => ${quote(member.name)},`),
  );
  m.item(["/// The value that the binary layouts carry."], "pub const fn value(self) -> i32", () =>
    m.line("self as i32"),
  );
  printLookup("name", "&str", ({ name }) => quote(name));
  printLookup("value", "i32", ({ value }) => integer(value));
}

function printMember(m: Module, { name, fallback }: Enum): void {
  m.item(["#[inline]"], "fn spelling(self) -> (&'static str, i32)", () => m.line("(self.name(), self.value())"));
  for (const [key, type] of Object.entries({ name: "&str", value: "i32" })) {
    const found = `Self::from_${key}(${key})`;
    const body = fallback
      ? `Ok(${found}.unwrap_or(${variant(m, fallback)}))`
      : `${found}.ok_or_else(|| rt::unknown_member(${quote(name)}, ${key}))`;
    m.item(["#[inline]"], `fn read_${key}(${key}: ${type}) -> rt::Result<Self>`, () => m.line(body));
  }
}
