import { type Enum, encodeText, featuresOf, type GeneratedFile, KEYED_FORMATS } from "@packetsmith/core";
import { type Context, FORMAT_NAMES, GoFile } from "./context.js";
import { byteString, docOf, quote } from "./literals.js";

export function enumFile(context: Context, enumeration: Enum): GeneratedFile {
  const out = new GoFile(context);
  const name = out.type(enumeration);
  const members = enumeration.members.map((member) => ({ ...member, constant: out.member(enumeration, member) }));
  const parse = out.names.companion(enumeration, "", "Parse");

  out.comment(...docOf(enumeration, `${name} is the enum ${enumeration.name}.`)).line(`type ${name} int32`);
  const rows = members.map(({ constant, value }) => ({ left: constant, right: `${name} = ${value}` }));
  out
    .blank()
    .comment(`The members of [${name}].`)
    .block("const (", () => out.columns(rows), ")");

  out.func(
    `${parse}(name string) (${name}, bool)`,
    () => {
      out.switch("name", () => {
        for (const member of members) out.case(quote(member.name), `return ${member.constant}, true`);
      });
      out.line("return 0, false");
    },
    `${parse} returns the member that the schema gives this name, and whether there is one.`,
  );
  out.func(
    `(e ${name}) String() string`,
    () => {
      out.if("name, ok := e.name(); ok", "return name");
      out.line(`return "${name}(" + ${out.std("strconv.Itoa")}(int(e)) + ")"`);
    },
    "String returns the member's name in the schema.",
  );
  out.func(`(e ${name}) IsValid() bool`, "_, ok := e.name()\nreturn ok", "IsValid reports whether e is a member.");
  out.func(`(e ${name}) name() (string, bool)`, () => {
    out.switch("e", () => {
      for (const member of members) out.case(member.constant, `return ${quote(member.name)}, true`);
    });
    out.line('return "", false');
  });
  printCodecs(out, enumeration, parse);
  return out.toFile(`${context.names.file(enumeration)}.go`);
}

function printCodecs(out: GoFile, enumeration: Enum, parse: string): void {
  const name = out.type(enumeration);
  const features = featuresOf(out.schema);
  const keyed = KEYED_FORMATS.filter((format) => features.has(format));
  const unknown = (found: string) => `errUnknownEnum(${quote(enumeration.name)}, ${found})`;
  const otherwise = (found: string) =>
    enumeration.fallback
      ? `return ${out.member(enumeration, enumeration.fallback)}`
      : `d.fail(${unknown(found)})\nreturn 0`;

  for (const format of keyed) {
    out.func(`(e ${name}) append${FORMAT_NAMES[format]}(b []byte) ([]byte, *PacketError)`, () => {
      out.line("var encoded string").switch("e", () => {
        for (const member of enumeration.members) {
          out.case(out.member(enumeration, member), `encoded = ${byteString(encodeText(format, member.name))}`);
        }
        out.case("default", `return nil, ${unknown("int32(e)")}`);
      });
      out.line("return append(b, encoded...), nil");
    });
  }
  if (keyed.length > 0) {
    out.func(`(d *decoder) named${name}(name []byte) ${name}`, () =>
      out.if(`e, ok := ${parse}(string(name)); ok`, "return e").line(otherwise("excerpt(name)")),
    );
  }
  if (features.has("binary")) {
    out.func(`(e ${name}) check() *PacketError`, () =>
      out.if("e.IsValid()", "return nil").line(`return ${unknown("int32(e)")}`),
    );
    out.func(`(d *decoder) numbered${name}(number int32) ${name}`, () =>
      out.if(`e := ${name}(number); e.IsValid()`, "return e").line(otherwise("number")),
    );
  }
}
