import { type Packet, planTlv, type TlvField } from "@packetsmith/core";
import { FIELDS_PER_METHOD, type JavaFile } from "./context.js";
import { printReadByIndex, printWrite } from "./keyed.js";
import { unsignedLiteral } from "./literals.js";
import { zeroValue } from "./types.js";
import { presentValue, readValue, trackingField, whenSet } from "./values.js";

const READ_FIELDS = { name: "readFields", parameters: ["TlvReader in"], overrides: true, throws: true };

export function printTlv(file: JavaFile, packet: Packet): void {
  const { fields } = planTlv(packet);
  const method = { name: "writeFields", parameters: ["TlvWriter out"], overrides: true, throws: true };
  file.splitMethod(method, fields, (run) => trackingField(file, run, (field) => printTlvWrite(file, field)));

  const isWide = fields.length > FIELDS_PER_METHOD;
  file.method(READ_FIELDS, () => {
    if (isWide) file.line("in.readFields(this);");
    else printLoop(file, fields);
    for (const { field, omitWhenEmpty } of fields) {
      if (!omitWhenEmpty || field.presence !== "required") continue;
      file.ifElse(`${file.own(field)} == null`, () =>
        file.line(`${file.own(field)} = ${zeroValue(file, field.type)};`),
      );
    }
  });
  if (isWide) printReadByIndex(file, "TlvReader", packet.fields, ({ type }) => readValue(file, type, "tlv"));
}

function printTlvWrite(file: JavaFile, { field, omitWhenEmpty }: TlvField): void {
  if (!omitWhenEmpty) {
    whenSet(file, field, () => printWrite(file, field));
    return;
  }
  file.line(`field = ${file.spec(field)};`);
  file.ifElse(
    `${presentValue(file, field)}.isEmpty()`,
    () => file.line("out.omitEmpty();"),
    () => printWrite(file, field, file.own(field)),
  );
}

function printLoop(file: JavaFile, fields: readonly TlvField[]): void {
  const isRequired = ({ field, omitWhenEmpty }: TlvField) => field.presence === "required" && !omitWhenEmpty;
  const tracks = fields.some(isRequired);
  const bits = fields.map((field) => (isRequired(field) ? "1" : "0")).reverse();
  if (tracks) file.line(`long unseen = 0b${bits.join("")}L;`);
  file.line("int tag = 0;").locating("SHAPE.fieldOfTag(tag)", () =>
    file.block("while (in.hasMore()) {", () =>
      file.line("tag = in.readTag();").block("switch (tag) {", () => {
        for (const [index, entry] of fields.entries()) {
          const label = `case ${unsignedLiteral(entry.tag)} ->`;
          const assignment = `${file.own(entry.field)} = ${readValue(file, entry.field.type, "tlv")};`;
          if (isRequired(entry)) file.block(`${label} {`, () => file.line(assignment, `unseen &= ~(1L << ${index});`));
          else file.line(`${label} ${assignment}`);
        }
        file.line("default -> in.skipField(SHAPE, tag);");
      }),
    ),
  );
  if (tracks) file.line("in.checkRequired(SHAPE, unseen);");
}
