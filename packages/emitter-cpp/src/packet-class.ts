import { type Field, isRecursive, type Packet, pascalCase, sizeConstantsOf } from "@packetsmith/core";
import { type Call, declareCall, defineCall, packetCalls } from "./calls.js";
import type { SourceFile } from "./context.js";
import { quote } from "./literals.js";
import { memberName, parameterName } from "./names.js";
import { fieldType, initialValue, isSmall, isWrapped } from "./types.js";

/** Prints one packet's class. A recursive one copies and assigns out of line, where the types in it are complete. */
export class PacketClass {
  private readonly name: string;
  private readonly recursive: boolean;

  constructor(
    private readonly file: SourceFile,
    private readonly packet: Packet,
  ) {
    this.name = file.context.names.type(packet);
    this.recursive = isRecursive(packet);
  }

  declare(): void {
    const { file, packet, name } = this;
    file
      .blank()
      .doc(packet)
      .line(`class ${packet.deprecated ? "[[deprecated]] " : ""}${name} {`, "public:");
    file.indented(() => {
      this.declareConstants();
      this.declareConstructors();
      for (const field of packet.fields) this.declareAccessors(field);
      for (const group of this.calls()) {
        file.blank();
        for (const call of group) {
          declareCall(file, call, call.isStatic ? "static " : "", call.isStatic ? "" : " const");
        }
      }
      file.blank().line(`bool operator==(const ${name}& other) const;`);
      file.line(`bool operator!=(const ${name}& other) const { return !(*this == other); }`);
      if (!file.embedded) file.line(`friend std::ostream& operator<<(std::ostream& stream, const ${name}& packet);`);
    });
    if (packet.fields.length > 0) {
      file
        .blank()
        .line("private:")
        .indented(() => this.declareMembers());
    }
    file.line("};");
  }

  define(): void {
    const { file, packet, name } = this;
    const members = packet.fields.map((field) => this.member(field));
    if (this.recursive) file.blank().lines(this.specialMembers(`${name}::`).map((member) => `${member} = default;`));
    if (packet.fields.length > 0) {
      const initializers = packet.fields.map(
        (field) => `${this.member(field)}(${this.moved(field, this.parameter(field))})`,
      );
      const { indent } = file.context.options;
      file.blank().line(file.list(`${file.embedded ? "inline " : ""}${name}::${name}(`, this.parameters(), ")"));
      file.line(`${indent}: ${initializers.join(`,\n${indent}  `)} {}`);
    }
    for (const field of this.recursive ? packet.fields : []) {
      file.blank().line(`${this.setter(field, `${name}::`)} ${this.assignment(field)}`);
    }
    for (const call of this.calls().flat()) defineCall(file, call, `${name}::`, call.isStatic ? "" : " const");
    file.define(`bool ${name}::operator==`, [`const ${name}& other`], " const", () => {
      file.line(`return ${members.map((member) => `${member} == other.${member}`).join(" &&\n       ") || "true"};`);
    });
    if (file.embedded) return;
    file.define("std::ostream& operator<<", ["std::ostream& stream", `const ${name}& packet`], "", () =>
      file.line("return wire::Print(stream, packet.ToString());"),
    );
  }

  private calls(): Call[][] {
    const { file, packet } = this;
    const validate = { name: "Validate", parameters: [] };
    if (file.embedded) {
      const body = ["return wire::FirstViolation(*this);"];
      const first = { ...validate, doc: "The first rule that is broken, if any.", result: "PacketError", body };
      const each = {
        ...validate,
        doc: "Calls `listener` with `state` and each violation, in order.",
        result: "void",
        parameters: ["ViolationListener listener", "void* state = nullptr"],
        body: ["wire::ForEachViolation(*this, listener, state);"],
      };
      return [...packetCalls(file, packet), [first, each]];
    }
    const body = ["return wire::AllViolations(*this);"];
    const all = { ...validate, doc: "Every violation, in order.", result: "std::vector<PacketError>", body };
    const adds = packet.fields.map((field) => `text.Add(${quote(field.name)}, ${this.member(field)});`);
    const lines = [`wire::DebugText text(${quote(packet.name)});`, ...adds, "return text.Finish();"];
    const debug = { doc: "For logs and tests.", result: "std::string", name: "ToString", parameters: [], body: lines };
    return [...packetCalls(file, packet), [all, debug]];
  }

  private declareConstants(): void {
    const { file, packet } = this;
    file.line(`static constexpr const char* TYPE = ${quote(packet.path)};`);
    file.line(`static constexpr std::int32_t ID = ${packet.id};`);
    if (packet.frames && file.context.profile.formats(packet).length > 0) {
      file.line(`static constexpr Verify DEFAULT_VERIFY = Verify::k${pascalCase(packet.verify)};`);
    }
    const sizes = sizeConstantsOf(packet);
    const constant = (name: string, value: unknown) => file.line(`static constexpr std::size_t ${name} = ${value};`);
    if (sizes.length === 0) return;
    file.line("/// Without a checksum.");
    for (const { name, size } of sizes) constant(name, size);
    if (!file.embedded) return;
    const largest = sizes.reduce((a, b) => (b.size > a.size ? b : a)).name;
    file.line("/// Room for any layout and any checksum.");
    constant("MAX_BINARY_SIZE", `${largest} + SizeOf(Checksum::kCrc32c)`);
    if (packet.frames) constant("MAX_FRAME_SIZE", "FRAME_HEADER_SIZE + MAX_BINARY_SIZE");
  }

  private declareConstructors(): void {
    const { file, packet, name } = this;
    file
      .blank()
      .lines(this.recursive ? this.specialMembers("").map((member) => `${member};`) : [`${name}() = default;`]);
    if (packet.fields.length === 0) return;
    file.line(file.list(`${packet.fields.length === 1 ? "explicit " : ""}${name}(`, this.parameters(), ");"));
  }

  private declareAccessors(field: Field): void {
    const { file, packet } = this;
    const [stem, member, type] = [file.context.names.field(field), this.member(field), fieldType(file, packet, field)];
    const attribute = field.deprecated ? "[[deprecated]] " : "";
    const small = isSmall(file, field.type);
    const result = small && field.presence !== "optional" ? type : `const ${type}&`;
    file.blank().doc(field).line(`${attribute}${result} Get${stem}() const { return ${member}; }`);
    if (!small) file.line(`${attribute}${type}& Mutable${stem}() { return ${member}; }`);
    file.line(`${attribute}${this.setter(field, "")}${this.recursive ? ";" : ` ${this.assignment(field)}`}`);
    if (field.type.kind !== "datetime") return;
    const parameter = "std::chrono::time_point<std::chrono::system_clock, Precision_> value";
    file
      .line("template <class Precision_>")
      .block(`${attribute}void Set${stem}(${parameter}) {`, () => file.line(`${member} = ToDateTime(value);`));
  }

  private declareMembers(): void {
    const { file, packet } = this;
    file.line("template <class>", "friend struct wire::Codec;").blank();
    for (const field of packet.fields) {
      const initial = isWrapped(packet, field) ? undefined : initialValue(file, field.type);
      file.line(`${fieldType(file, packet, field)} ${this.member(field)}${initial ? ` = ${initial}` : ""};`);
    }
  }

  private specialMembers(scope: string): string[] {
    const { name } = this;
    return [
      `${scope}${name}()`,
      `${scope}${name}(const ${name}&)`,
      `${scope}${name}(${name}&&) noexcept`,
      `${name}& ${scope}operator=(const ${name}&)`,
      `${name}& ${scope}operator=(${name}&&) noexcept`,
      `${scope}~${name}()`,
    ];
  }

  private member = (field: Field) => memberName(this.file.context.names, field);
  private parameter = (field: Field) => parameterName(this.file.context.names, field);
  private parameters = () => this.packet.fields.map((field) => `${this.passed(field)} ${this.parameter(field)}`);
  private assignment = (field: Field) => `{ ${this.member(field)} = ${this.moved(field, "value")}; }`;

  private setter(field: Field, scope: string): string {
    return `void ${scope}Set${this.file.context.names.field(field)}(${this.passed(field)} value)`;
  }

  /** Fixed containers gain nothing from moving, so they are passed by reference. */
  private passed(field: Field): string {
    const type = fieldType(this.file, this.packet, field);
    return this.file.embedded && !isSmall(this.file, field.type) ? `const ${type}&` : type;
  }

  private moved(field: Field, value: string): string {
    const isCopied = this.file.embedded || isSmall(this.file, field.type) || field.type.kind === "datetime_offset";
    return isCopied ? value : `std::move(${value})`;
  }
}
