import { chunks, type Field, type Packet } from "@packetsmith/core";
import { FIELDS_PER_METHOD, type JavaFile } from "./context.js";
import { absentValue } from "./types.js";
import { presentValue, readValue, trackingField, whenSet, writeValue } from "./values.js";

/** JSON and MessagePack share their methods: the runtime spells the keys, and finds each field's index. */
export function printKeyed(file: JavaFile, { fields }: Packet): void {
  printCountUnset(file, fields);
  const method = { name: "writeFields", parameters: ["KeyedWriter out"], overrides: true, throws: true };
  file.splitMethod(method, fields, (run) =>
    trackingField(file, run, (field) => whenSet(file, field, () => printWrite(file, field))),
  );
  printReadByIndex(file, "KeyedReader", fields, (field) => {
    const value = readValue(file, field.type, "keyed");
    const keepsNull = field.presence === "required" || field.type.kind === "any";
    return keepsNull ? value : `in.acceptNull() ? ${absentValue(file, field)} : ${value}`;
  });
}

export function printWrite(file: JavaFile, field: Field, value = presentValue(file, field)): void {
  file.line(`field = out.begin(${file.spec(field)});`, `${writeValue(file, field.type, value)};`);
}

function printCountUnset(file: JavaFile, fields: readonly Field[]): void {
  const optional = fields.filter(({ presence }) => presence === "optional");
  if (optional.length === 0) return;
  file.member(["@Override"], "int countUnset()", () => {
    file.line("int unset = 0;");
    file.lines(optional.map((field) => `unset += ${file.own(field)} == null ? 1 : 0;`)).line("return unset;");
  });
}

/** Prints `readField`, which reads the field with a given index. A long switch hands on to the next. */
export function printReadByIndex(
  file: JavaFile,
  reader: string,
  fields: readonly Field[],
  read: (field: Field) => string,
): void {
  const runs = chunks([...fields.entries()], FIELDS_PER_METHOD);
  const nameOf = (part: number) => (part === 0 ? "readField" : `readFieldPart${part + 1}`);
  for (const [part, run] of runs.entries()) {
    const method = { name: nameOf(part), parameters: [`${reader} in`, "int index"], overrides: part === 0 };
    file.method({ ...method, throws: true }, () =>
      file.block("switch (index) {", () => {
        file.lines(run.map(([index, field]) => `case ${index} -> ${file.own(field)} = ${read(field)};`));
        const isLast = part === runs.length - 1;
        file.line(
          `default -> ${isLast ? "throw new IndexOutOfBoundsException(index)" : `${nameOf(part + 1)}(in, index)`};`,
        );
      }),
    );
  }
}
