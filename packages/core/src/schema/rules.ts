import { isDeepStrictEqual } from "node:util";
import type { Check, Comparison, Condition, Operand } from "../ir/conditions.js";
import type { Field, Packet } from "../ir/schema.js";
import { describeType, INT, isSized, type Type } from "../ir/types.js";
import { MIRRORED, RuleError } from "./comparisons.js";
import type { BuildContext } from "./context.js";
import { always, some } from "./logic.js";
import type { SchemaNode } from "./node.js";
import { suggest } from "./reporter.js";
import { parseRule, RULE_GRAMMAR, type Syntax } from "./rule-syntax.js";
import { arithmetic, compareTerms, isArithmetic, pathsIn, type Term } from "./terms.js";
import { both, either, equivalent, negate, type Path, reading, type Verdict } from "./verdicts.js";

export function buildRules(packet: Packet, rules: SchemaNode | undefined, context: BuildContext): Check[] {
  const { reporter } = context;
  const names = new Set<string>();
  return (rules?.items() ?? []).flatMap((node): Check[] => {
    const [name, check] = [node.get("name"), node.get("check")];
    if (!name || !check) return [];
    const [rule, source] = [name.string() ?? "", check.string() ?? ""];
    if (names.has(rule)) reporter.error("duplicate-name", name.location, `two rules are named "${rule}"`, "rename one");
    names.add(rule);
    try {
      const failsWhen = new RuleCompiler(packet, check, context).verdict(parseRule(source)).isFalse;
      if (failsWhen.kind === "always" && !failsWhen.value) return [];
      if (failsWhen.kind === "always") throw new RuleError("it can never hold", "correct or remove it");
      if (depthOf(failsWhen) > MAX_LOWERED_DEPTH) throw new RuleError("it is too long a chain", "split it up");
      return [{ rule, failsWhen, message: node.get("message")?.string() ?? `expected ${source}` }];
    } catch (thrown) {
      if (thrown instanceof AlreadyReported) return [];
      if (!(thrown instanceof RuleError)) throw thrown;
      reporter.error("invalid-rule", check.location, `rule "${rule}": ${thrown.message}`, thrown.fix);
      return [];
    }
  });
}

/** Gives up on a rule whose trouble has a diagnostic elsewhere. */
class AlreadyReported extends Error {}

/** Compilers bound how deep an expression nests: Python's at 200 parentheses. */
const MAX_LOWERED_DEPTH = 100;

function depthOf(node: Condition | Operand): number {
  const parts: (Condition | Operand)[] = [];
  if ("of" in node) parts.push(...[node.of].flat());
  if ("left" in node) parts.push(node.left, node.right);
  if ("also" in node && node.also) parts.push(node.also);
  return 1 + Math.max(0, ...parts.map(depthOf));
}

/** Each level can double the size of the lowered condition. */
const MAX_LOGIC_DEPTH = 8;

class RuleCompiler {
  constructor(
    private readonly packet: Packet,
    private readonly node: SchemaNode,
    private readonly context: BuildContext,
  ) {}

  verdict(syntax: Syntax, depth = 0): Verdict {
    if (depth > MAX_LOGIC_DEPTH)
      throw new RuleError(`it nests more than ${MAX_LOGIC_DEPTH} levels deep`, "split it up");
    if (syntax.kind === "unary" && syntax.operator === "!") return negate(this.verdict(syntax.of, depth));
    if (syntax.kind === "call" && syntax.name === "has") return this.has(syntax.args);
    if (syntax.kind === "call" && syntax.name === "matches") return this.matches(syntax.args);
    if (syntax.kind === "binary") {
      const { operator, left, right } = syntax;
      if (operator === "&&" || operator === "||") {
        const verdicts = chainOf(syntax, operator).map((part) => this.verdict(part, depth + 1));
        return verdicts.reduceRight((rest, first) => (operator === "&&" ? both : either)(first, rest));
      }
      if (operator === "in") return this.membership(left, right, depth);
      if (operator in MIRRORED) return this.comparison(operator as Comparison, left, right, depth);
    }
    const term = this.term(syntax);
    if (typeof term === "boolean") return reading([], always(term));
    if (typeof term === "object" && term.type.kind === "bool")
      return reading(pathsIn(term), { kind: "flag", of: term });
    throw new RuleError("a value stands where a condition is needed", "compare it with something");
  }

  private membership(left: Syntax, right: Syntax, depth: number): Verdict {
    if (right.kind !== "list" || right.items.length === 0)
      throw new RuleError('"in" needs a list', "write x in [1, 2]");
    if (right.items.every((item) => item.kind === "literal") && !this.isCondition(left)) {
      const term = this.term(left);
      return reading(pathsIn(term), some(...right.items.map((item) => compareTerms("==", term, item.value))));
    }
    const verdicts = right.items.map((item) => this.comparison("==", left, item, depth));
    return verdicts.reduceRight((rest, first) => either(first, rest));
  }

  private comparison(operator: Comparison, left: Syntax, right: Syntax, depth: number): Verdict {
    // Always a slip, and compilers warn about it.
    if (left.kind !== "literal" && isDeepStrictEqual(left, right)) {
      throw new RuleError("it compares a value with itself", "correct one side");
    }
    if (!this.isCondition(left) && !this.isCondition(right)) {
      const [a, b] = [this.term(left), this.term(right)];
      return reading([...pathsIn(a), ...pathsIn(b)], compareTerms(operator, a, b));
    }
    if (operator !== "==" && operator !== "!=") throw new RuleError("bools have no order", "use == or !=");
    const same = equivalent(this.verdict(left, depth + 2), this.verdict(right, depth + 2));
    return operator === "==" ? same : negate(same);
  }

  private isCondition(syntax: Syntax): boolean {
    if (syntax.kind === "literal") return typeof syntax.value === "boolean";
    if (syntax.kind === "path") return this.field(syntax).type.kind === "bool";
    if (syntax.kind === "call") return syntax.name !== "size";
    return syntax.kind !== "list" && !isArithmetic(syntax.operator);
  }

  private has(args: readonly Syntax[]): Verdict {
    const { path } = this.field(args.length === 1 ? args[0] : undefined);
    return reading([path.slice(0, -1)], path.at(-1)?.presence === "optional" ? { kind: "set", path } : always(true));
  }

  private matches([receiver, argument, ...extra]: readonly Syntax[]): Verdict {
    const of = this.field(receiver);
    const source = argument?.kind === "literal" ? argument.value : undefined;
    if (of.type.kind !== "string" || typeof source !== "string" || extra.length > 0) {
      throw new RuleError("matches needs a string field and a literal pattern", 'write name.matches("^a")');
    }
    const pattern = this.context.pattern(source, this.node);
    if (!pattern) throw new AlreadyReported();
    return reading([of.path], { kind: "matches", of, pattern });
  }

  private term(syntax: Syntax): Term {
    if (syntax.kind === "literal") return syntax.value;
    if (syntax.kind === "path") return this.field(syntax);
    if (syntax.kind === "binary" && isArithmetic(syntax.operator)) {
      return arithmetic(syntax.operator, this.term(syntax.left), this.term(syntax.right));
    }
    if (syntax.kind === "unary" && syntax.operator === "-") {
      const term = this.term(syntax.of);
      return typeof term === "bigint" ? -term : arithmetic("*", -1n, term);
    }
    if (syntax.kind === "call" && syntax.name === "size" && syntax.args.length === 1) {
      const of = this.field(syntax.args[0]);
      if (isSized(of.type)) return { kind: "size", type: INT, of };
      throw new RuleError(`${describeType(of.type)} has no size`, "use size on a string, bytes, a list or a map");
    }
    const what = syntax.kind === "list" ? "a list" : `"${syntax.kind === "call" ? syntax.name : syntax.operator}"`;
    throw new RuleError(`${what} cannot be used here`, RULE_GRAMMAR);
  }

  private field(syntax: Syntax | undefined): Operand & { kind: "field" } {
    if (syntax?.kind !== "path") throw new RuleError("a function takes one field", "write has(name) or size(name)");
    const path: Field[] = [];
    let type: Type = { kind: "packet", checks: [], packet: this.packet };
    for (const name of syntax.names) {
      const fields: Path = type.kind === "packet" ? type.packet.fields : [];
      const field = fields.find((each) => each.name === name) ?? fields.find((each) => each.codeName === name);
      if (!field) {
        if (type.kind === "packet" && this.context.hasLostField(type.packet, name)) throw new AlreadyReported();
        const known = fields.map((each) => each.name);
        throw new RuleError(`${describeType(type)} has no field "${name}"`, suggest(name, known));
      }
      path.push(field);
      type = field.type;
    }
    return { kind: "field", type, path };
  }
}

function chainOf(syntax: Syntax, operator: string): Syntax[] {
  if (syntax.kind !== "binary" || syntax.operator !== operator) return [syntax];
  return [...chainOf(syntax.left, operator), ...chainOf(syntax.right, operator)];
}
