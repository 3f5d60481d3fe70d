import {
  type Check,
  type ConditionSyntax,
  describeType,
  type Field,
  hasChecksOrPackets,
  isCollection,
  isUint64,
  type ListType,
  type MapType,
  type Packet,
  packetsOf,
  printCondition,
  printFound,
  type Type,
  typesOf,
} from "@packetsmith/core";
import { conditionSyntax } from "./conditions.js";
import { depthAt, loopVariables, type PhpFile } from "./context.js";
import { call, quote } from "./literals.js";
import { lacksNativeType, mustBeSet, sortedEntries } from "./types.js";

/** A value under check, and the way to it from its packet. */
interface Subject {
  readonly type: Type;
  readonly value: string;
  readonly field: Field;
  /** For each list or map on the way: its step in a path, and the same for the inspector's trail. */
  readonly steps: readonly { readonly path: string; readonly trail: string }[];
}

/** Types that PHP holds as strings of a certain form, which rules cannot read until that is checked. */
function hasForm(type: Type): boolean {
  return type.kind === "time" || isUint64(type);
}

export function printValidation(file: PhpFile, packet: Packet): void {
  const printer = new RulePrinter(file);
  file.internal("function checkRules", [`${file.runtime("Inspector")} $inspector`, "int $depth"], "void", () => {
    if (typesOf(packet).some((type) => packetsOf(type).length > 0)) {
      file.block(`if ($depth > ${file.runtime("Schema")}::MAX_DEPTH) {`, () =>
        file.line(`throw ${file.runtime("Fault")}::tooDeep();`),
      );
    }
    if (packet.rules.length > 0) file.line("$unusable = $inspector->unusable;");
    for (const field of packet.fields) printer.field(field);
    if (packet.rules.length > 0) {
      file.block("if ($inspector->unusable === $unusable) {", () => printer.rules(packet.rules));
    }
  });
}

class RulePrinter {
  private readonly syntax: ConditionSyntax;

  constructor(private readonly file: PhpFile) {
    this.syntax = conditionSyntax(file);
  }

  field(field: Field): void {
    const { file } = this;
    const { type } = field;
    const subject: Subject = { type, value: file.property(field), field, steps: [] };
    const visit = () => (hasForm(type) ? this.element(subject) : this.value(subject));
    const hasWork = hasChecksOrPackets(type) || hasForm(type);
    if (mustBeSet(field)) {
      const missing = () => file.line(`${call("$inspector->missing", "$depth", quote(field.name))};`);
      file.block(`if (${subject.value} === null) {`, missing, hasWork ? "" : "}");
      if (hasWork) file.block("} else {", visit);
    } else if (hasWork) {
      if (field.presence === "optional") file.block(`if (${subject.value} !== null) {`, visit);
      else visit();
    }
  }

  rules(rules: readonly Check[]): void {
    for (const check of rules) {
      this.failIf(check, "", call("$inspector->brokenRule", "$depth", quote(check.rule), quote(check.message)));
    }
  }

  /** A value whose type no declaration vouches for. */
  private element(subject: Subject): void {
    const { file } = this;
    const { type, value } = subject;
    const isWrong =
      type.kind === "time" ? `!${file.runtime("Times")}::isTime(${value})` : lacksNativeType(file, type, value);
    const report = call("$inspector->wrongType", "$depth", pathOf(subject), quote(describeType(type)), value);
    file.block(`if (${isWrong}) {`, () => file.line(`${report};`), hasChecksOrPackets(type) ? "" : "}");
    if (!hasChecksOrPackets(type)) return;
    file.block("} else {", () => {
      if (type.kind === "float") {
        file.line(`${value} = ${file.runtime("Floats")}::${type.bits === 32 ? "round" : "widen"}(${value});`);
      }
      this.value(subject);
    });
  }

  private value(subject: Subject): void {
    const { type, value, field, steps } = subject;
    for (const check of type.checks) {
      const found = printFound(check, { code: value, type }, this.syntax.size);
      const args = ["$depth", pathOf(subject), quote(check.rule), quote(check.message), found];
      this.failIf(check, value, call("$inspector->invalid", ...args));
    }
    if (isCollection(type)) this.elements(subject, type);
    if (packetsOf(type).length === 0) return;
    this.file.line(
      `$inspector->trail[$depth] = ${quote(`.${field.name}`)};`,
      ...steps.map(({ trail }, index) => `$inspector->trail[${depthAt(index + 1)}] = ${trail};`),
      `${value}->checkRules($inspector, ${depthAt(steps.length + 1)});`,
    );
  }

  private elements(subject: Subject, type: ListType | MapType): void {
    const { file } = this;
    const checksKeys = type.kind === "map" && type.key.checks.length > 0;
    if (!checksKeys && !hasChecksOrPackets(type.item)) return;
    const { index, key, item } = loopVariables(subject.steps.length + 1);
    const position = type.kind === "map" ? key : index;
    const hasTextKeys = type.kind === "map" && type.key.kind === "string";
    const path = hasTextKeys ? call(`${file.runtime("Text")}::keyStep`, key) : `"[{${position}}]"`;
    const steps = [...subject.steps, { path, trail: type.kind === "map" ? path : index }];
    const entries = type.kind === "map" ? sortedEntries(file, type, subject.value) : subject.value;
    file.block(`foreach (${entries} as ${position} => ${item}) {`, () => {
      if (checksKeys && hasTextKeys) file.line(`${key} = (string) ${key};`);
      if (checksKeys) this[hasTextKeys ? "value" : "element"]({ ...subject, type: type.key, value: key, steps });
      if (hasChecksOrPackets(type.item)) this.element({ ...subject, type: type.item, value: item, steps });
    });
  }

  private failIf({ failsWhen }: Check, value: string, report: string): void {
    const condition = printCondition(failsWhen, this.syntax, value);
    const isOneGroup = failsWhen.kind === "longer" || failsWhen.kind === "shorter";
    const bare = isOneGroup ? condition.replace(/^\((.*)\)$/, "$1") : condition;
    this.file.block(`if (${bare}) {`, () => this.file.line(`${report};`));
  }
}

function pathOf({ field, steps }: Subject): string {
  return [quote(field.name), ...steps.map(({ path }) => path)].join(" . ");
}
