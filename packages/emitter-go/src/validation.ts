import {
  atAnyDepth,
  type Check,
  type Expression,
  type Field,
  isCollection,
  isRecursive,
  type ListType,
  type MapType,
  type Packet,
  planValidation,
  printFound,
  type Type,
  typesOf,
} from "@packetsmith/core";
import { printGoCondition, sizeOf } from "./conditions.js";
import { type GoFile, local } from "./context.js";
import { quote } from "./literals.js";
import { subscriptOf } from "./reading.js";
import { fieldValue, nativeType, receiver, selector } from "./types.js";

const holdsPointers = (type: Type) => type.kind === "union" || (type.kind === "map" && type.item.kind === "packet");
const mayHoldNil = atAnyDepth((packet) => typesOf(packet).some(holdsPointers));

/** Beside broken rules, validation finds what only a packet built by hand can have: a nil packet, or a cycle. */
export const { isValidated, needsVisit } = planValidation({ inPacket: isRecursive, inType: holdsPointers });

export function printValidate(out: GoFile, packet: Packet): void {
  const body = isValidated(packet)
    ? "v := validator{all: true, maxDepth: maxDepth}\np.validate(&v)\nreturn v.result()"
    : "return nil";
  out.func(
    `(p *${out.type(packet)}) Validate() error`,
    body,
    "Validate returns every fault in the packet as [Violations], or nil if it has none.",
  );
}

export function printValidation(out: GoFile, packet: Packet): void {
  if (!isValidated(packet)) return;
  const self = `(p *${out.type(packet)})`;
  const printer = new Validation(out);
  if (packet.formats.size > 0) {
    out.func(
      `${self} firstViolation(depthLimit int) *PacketError`,
      "v := validator{maxDepth: depthLimit}\np.validate(&v)\nreturn v.first()",
    );
  }
  out.func(`${self} validate(v *validator) Violations`, () => {
    const guardsRules = packet.rules.length > 0 && mayHoldNil(packet);
    out.line("mark := len(v.faults)");
    if (isRecursive(packet)) out.if("!v.enter()", "return v.faults[mark:]");
    if (guardsRules) out.line("incomplete := v.incomplete");
    for (const field of packet.fields) printer.field(field);
    const rules = () => printer.checks(packet.rules, '""');
    if (guardsRules) out.if("v.incomplete == incomplete", rules);
    else rules();
    if (isRecursive(packet)) out.line("v.depth--");
    out.line("return v.faults[mark:]");
  });
}

interface Subject {
  readonly value: string;
  /** An expression, which is evaluated only for a fault. */
  readonly path: string;
  readonly level: number;
}

class Validation {
  constructor(private readonly out: GoFile) {}

  field(field: Field): void {
    const { out } = this;
    if (!needsVisit(field.type)) return;
    const path = quote(field.name);
    const visit = () => this.visit(field.type, { value: fieldValue(out, field), path, level: 1 });
    const loopsOnly = isCollection(field.type) && field.type.checks.length === 0;
    if (field.presence === "optional" && !loopsOnly) out.if(`${selector(out, field)} != nil`, visit);
    else if (field.type.kind === "union") this.unlessNil(selector(out, field), path, "errMissing()", visit);
    else visit();
  }

  checks(checks: readonly Check[], path: string, subject?: Expression): void {
    for (const check of checks) {
      const { rule, failsWhen, message } = check;
      const shown = printFound(check, subject, sizeOf);
      const text = shown ? `found(${quote(message)}, ${shown})` : quote(message);
      this.out.if(printGoCondition(this.out, failsWhen, subject?.code), `v.invalid(${path}, ${quote(rule)}, ${text})`);
    }
  }

  private unlessNil(value: string, path: string, fault: string, visit: () => void): void {
    this.out.ifElse(`${value} == nil`, () => this.out.line(`v.absent(${path}, ${fault})`), visit);
  }

  private visit(type: Type, subject: Subject): void {
    const { out } = this;
    const { value, path } = subject;
    const descend = (call: string) => out.if(`faults := ${call}; len(faults) > 0`, `nest(faults, ${path})`);
    this.checks(type.checks, path, { code: value, type });
    if (type.kind === "packet" && isValidated(type.packet)) descend(`${receiver(value)}.validate(v)`);
    else if (type.kind === "union") descend(`validateUnion${nativeType(out, type)}(v, ${value})`);
    else if (type.kind === "list" && needsVisit(type.item)) this.list(type, subject);
    else if (type.kind === "map") this.map(type, subject);
  }

  private list({ item }: ListType, { value, path, level }: Subject): void {
    const index = local("i", level);
    this.out.block(`for ${index} := 0; ${index} < len(${value}) && !v.done; ${index}++ {`, () =>
      this.visit(item, { value: `${value}[${index}]`, path: `${path}+subscript(${index})`, level: level + 1 }),
    );
  }

  private map(type: MapType, { value, path, level }: Subject): void {
    const { out } = this;
    const visitsItems = holdsPointers(type) || needsVisit(type.item);
    if (!visitsItems && type.key.checks.length === 0) return;
    const [key, room] = [local("key", level), local("room", level)];
    const item = { value: local("item", level), path: `${path}+${subscriptOf(type.key, key)}`, level: level + 1 };
    out.if(`len(${value}) > 0`, () => {
      out.line(`var ${room} scratch[${nativeType(out, type.key)}]`);
      out.block(`for _, ${key} := range sortedKeys(${value}, &${room}) {`, () => {
        this.checks(type.key.checks, item.path, { code: key, type: type.key });
        if (visitsItems) this.mapItem(type.item, `${value}[${key}]`, item);
        out.if("v.done", "break");
      });
      out.line(`${room}.release()`);
    });
  }

  private mapItem(type: Type, lookup: string, item: Subject): void {
    const { out } = this;
    out.line(`${item.value} := ${lookup}`);
    if (type.kind !== "packet") {
      this.visit(type, item);
      return;
    }
    const fault = `errNotMember(${quote(type.packet.name)})`;
    if (needsVisit(type)) this.unlessNil(item.value, item.path, fault, () => this.visit(type, item));
    else out.if(`${item.value} == nil`, `v.absent(${item.path}, ${fault})`);
  }
}
