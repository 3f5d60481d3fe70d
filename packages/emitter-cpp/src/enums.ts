import { type Enum, type EnumMember, fillLines, type GeneratedFile } from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { quote, sortedByText, viewLiteral } from "./literals.js";

export function enumFile(context: Context, enumeration: Enum): GeneratedFile {
  const { names, options, profile } = context;
  const { members, fallback } = enumeration;
  const file = new SourceFile(context, `${names.file(enumeration)}.hpp`).include("runtime/packet.hpp");
  const type = file.typeName(enumeration);
  const constant = (member: EnumMember) => `${type}::${names.member(member)}`;

  file.inNamespace(options.namespace, () => {
    const attribute = enumeration.deprecated ? "[[deprecated]] " : "";
    file
      .doc(enumeration)
      .block(
        `enum class ${attribute}${names.type(enumeration)} : std::int32_t {`,
        () => file.lines(members.map((member) => `${names.member(member)} = ${member.value},`)),
        "};",
      );
    file.blank().line("/// The member's name in the schema. Empty for a value that is no member.");
    file.block(`constexpr std::string_view NameOf(${type} value) {`, () => {
      file.line("using namespace std::string_view_literals;");
      file.block("switch (value) {", () =>
        file.lines(members.map((member) => `case ${constant(member)}: return ${viewLiteral(member.name)};`)),
      );
      file.line("return {};");
    });

    file.blank().line("template <>");
    file.block(
      `struct wire::Codec<${type}> {`,
      () => {
        file.line(`static constexpr const char* kName = ${quote(enumeration.name)};`);
        file.line(
          `static constexpr std::optional<${type}> kFallback = ${fallback ? constant(fallback) : "std::nullopt"};`,
        );
        if (profile.features.has("keyed")) {
          const sorted = sortedByText(members, ({ name }) => name).map((member) => `${constant(member)},`);
          file.block(`static constexpr ${type} kByName[] = {`, () => file.lines(fillLines(sorted, 110)), "};");
        }
        file.blank().block(`static constexpr bool Has(${type} value) {`, () => {
          file.block("switch (value) {", () => {
            file.lines(members.map((member) => `case ${constant(member)}:`)).indented(() => file.line("return true;"));
          });
          file.line("return false;");
        });
      },
      "};",
    );
  });
  return file.toFile();
}
