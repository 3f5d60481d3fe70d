import {
  type Check,
  type Expression,
  isRecursive,
  type Packet,
  packetsOf,
  planValidation,
  printCondition,
  printFound,
  type Type,
} from "@packetsmith/core";
import type { CodecMethod } from "./codec-method.js";
import { conditionSyntax, sizeOf } from "./conditions.js";
import type { SourceFile } from "./context.js";
import { quote } from "./literals.js";
import { isSet, isWrapped, method, numbered } from "./types.js";

/** Recursion counts too: it can go too deep, or leave a required `Box` empty. */
const { isValidated, needsVisit } = planValidation({ inPacket: isRecursive });

/** Absent when the packet has nothing to validate. */
export function checkMethod(file: SourceFile, packet: Packet): CodecMethod | undefined {
  if (!isValidated(packet)) return undefined;
  const parameters = ["Context& context", "const Path& path", "const Packet& packet"];
  return { result: "void", name: "Check", parameters, print: () => printCheck(file, packet) };
}

function printCheck(file: SourceFile, packet: Packet): void {
  const syntax = conditionSyntax(file);

  function printChecks(checks: readonly Check[], path: string, subject?: Expression): void {
    for (const check of checks) {
      const { rule, failsWhen, message } = check;
      const shown = printFound(check, subject, sizeOf);
      const pieces = shown ? [quote(`${message}, found `), shown] : [quote(message)];
      const operands = [path, quote(rule), ...(file.embedded ? [] : pieces)];
      file.when(
        file.wrap(printCondition(failsWhen, syntax, subject?.code)),
        file.list("context.Report(", operands, ");"),
      );
    }
  }

  function visit(type: Type, value: string, path: string, depth: number): void {
    printChecks(type.checks, path, { code: value, type });
    if (packetsOf(type).length > 0 && needsVisit(type)) {
      file.line(`${type.kind === "union" ? "CheckUnion" : "CheckPacket"}(context, ${path}, ${value});`);
    } else if (type.kind === "list" && needsVisit(type.item)) {
      const index = numbered("index", depth);
      const item = `${value.startsWith("*") ? `(${value})` : value}[${index}]`;
      file.block(`for (std::size_t ${index} = 0; ${index} < ${method(value, "size()")}; ++${index}) {`, () =>
        visit(type.item, item, `${path}.At(${index})`, depth + 1),
      );
    } else if (type.kind === "map" && (needsVisit(type.key) || needsVisit(type.item))) {
      const entry = numbered("entry", depth);
      file.block(`for (const auto& ${entry} : ${value}) {`, () => {
        visit(type.key, `${entry}.first`, `${path}.At(${entry}.first)`, depth + 1);
        visit(type.item, `${entry}.second`, `${path}.At(${entry}.first)`, depth + 1);
      });
    }
  }

  if (isRecursive(packet)) file.line("if (ReportIfTooDeep(context, path)) return;");
  const requiredBoxes: string[] = [];
  for (const field of packet.fields.filter(({ type }) => needsVisit(type))) {
    const [member, path] = [file.member(field), `path.In(${file.place(field)})`];
    if (!isWrapped(packet, field)) {
      visit(field.type, member, path, 0);
      continue;
    }
    if (field.presence !== "optional") {
      requiredBoxes.push(member);
      file.when(`!${member}`, `context.Report(${path}, ErrorCode::kMissing, "", "expected a value, found none");`);
    }
    file.block(`if (${isSet(member, field.type)}) {`, () => visit(field.type, `*${member}`, path, 0));
  }
  if (packet.rules.length > 0) for (const member of requiredBoxes) file.when(`!${member}`, "return;");
  printChecks(packet.rules, "path");
}
