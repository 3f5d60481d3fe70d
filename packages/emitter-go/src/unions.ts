import { type GeneratedFile, type Packet, planTlv, type Union, unionHasCodec } from "@packetsmith/core";
import { type Context, FORMAT_NAMES, GoFile, SEQUENTIAL_FORMATS, type SequentialFormat } from "./context.js";
import { docOf, hexString, quote } from "./literals.js";
import { isValidated } from "./validation.js";

export function unionFile(context: Context, union: Union): GeneratedFile {
  const out = new GoFile(context);
  const name = out.type(union);
  const members = union.members.map((member) => `[*${out.type(member)}]`).join(", ");
  out.comment(...docOf(union, `${name} is one of ${members}.`), "").line("//sumtype:decl");
  out.block(`type ${name} interface {`, () => out.line("AnyPacket", `is${name}()`));
  for (const member of union.members) out.blank().line(`func (*${out.type(member)}) is${name}() {}`);

  out.func(`equalUnion${name}(a, b ${name}) bool`, () => {
    out.switch("p := a.(type)", () => {
      for (const member of union.members.map((each) => `*${out.type(each)}`)) {
        out.case(member, `q, ok := b.(${member})\nreturn ok && p.Equal(q)`);
      }
    });
    out.line("return a == nil && b == nil");
  });
  out.func(`validateUnion${name}(v *validator, value ${name}) Violations`, () => {
    forMember(out, union, (member) => out.line(isValidated(member) ? "return p.validate(v)" : "return nil"));
    out.line(`return v.absent("", errNotMember(${quote(union.name)}))`);
  });
  for (const format of SEQUENTIAL_FORMATS.filter((each) => unionHasCodec(union, each))) {
    printWriter(out, union, format);
    printReader(out, union, format);
  }
  return out.toFile(`${context.names.file(union)}.go`);
}

/** Calls through a type switch, as a call through the interface would move its arguments to the heap. */
function forMember(out: GoFile, union: Union, body: (member: Packet) => void): void {
  out.switch("p := value.(type)", () => {
    for (const member of union.members) out.case(`*${out.type(member)}`, () => out.if("p != nil", () => body(member)));
  });
}

function printWriter(out: GoFile, union: Union, format: SequentialFormat): void {
  const [name, append] = [out.type(union), `append${FORMAT_NAMES[format]}`];
  out.func(`${append}Union${name}(b []byte, value ${name}, depth int) ([]byte, *PacketError)`, () => {
    forMember(out, union, (member) => {
      if (format !== "tlv") {
        out.line(`return p.${append}(b, depth, true)`);
        return;
      }
      out.line(
        `whole, err := p.appendTLV(append(openTLV(b), ${hexString(planTlv(member).unionTag)}...), depth, false)`,
      );
      out.if("err != nil", "return nil, err").line("return closeTLV(whole, len(b)), nil");
    });
    out.line(`return nil, errNotMember(${quote(union.name)})`);
  });
}

function printReader(out: GoFile, union: Union, format: SequentialFormat): void {
  const name = out.type(union);
  const tlv = format === "tlv";
  out.func(`(r *${format}Reader) union${name}() ${name}`, () => {
    out.line(tlv ? "id, size := r.memberHeader()" : "path := r.peekPath()");
    out.switch(tlv ? "id" : "string(path)", () => {
      for (const member of union.members) {
        out.case(out.names.companion(member, tlv ? "ID" : "Type"), () =>
          out.line(
            `p := new(${out.type(member)})`,
            `p.read${FORMAT_NAMES[format]}(r${tlv ? ", size" : ""})`,
            "return p",
          ),
        );
      }
    });
    const expected = quote(`a member of ${union.name}`);
    out.line(`r.fail(${tlv ? `errWrongID(${expected}, id)` : `errWrongPath(${expected}, path)`})`, "return nil");
  });
}
