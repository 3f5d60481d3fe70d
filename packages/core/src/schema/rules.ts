import type { Check, Comparison, Condition, Operand } from "../ir/conditions.js";
import type { Field, Packet } from "../ir/schema.js";
import { DOUBLE, describeType, INT, isSized, type Type } from "../ir/types.js";
import { calculate, holds } from "../wire/evaluate.js";
import {
  compareOperands,
  compareWithLiteral,
  convert,
  floatConstant,
  type Literal,
  MIRRORED,
  RuleError,
} from "./comparisons.js";
import type { BuildContext } from "./context.js";
import { all, always, not, some, whenSet } from "./logic.js";
import type { SchemaNode } from "./node.js";
import { suggest } from "./reporter.js";
import { parseRule, RULE_GRAMMAR, type Syntax } from "./rule-syntax.js";

export function buildRules(packet: Packet, rules: SchemaNode | undefined, context: BuildContext): Check[] {
  const names = new Set<string>();
  return (rules?.items() ?? []).flatMap((node): Check[] => {
    const [name, check] = [node.get("name"), node.get("check")];
    if (!name || !check) return [];
    const [rule, source] = [name.string() ?? "", check.string() ?? ""];
    if (names.has(rule))
      context.reporter.error("duplicate-name", name.location, `two rules are named "${rule}"`, "rename one");
    names.add(rule);
    try {
      const failsWhen = new RuleCompiler(packet, check, context).verdict(parseRule(source)).isFalse;
      if (failsWhen.kind === "always" && failsWhen.value)
        throw new RuleError("it can never hold", "correct or remove it");
      if (failsWhen.kind === "always") return [];
      return [{ rule, failsWhen, message: node.get("message")?.string() ?? `expected ${source}` }];
    } catch (thrown) {
      if (!(thrown instanceof RuleError)) throw thrown;
      context.reporter.error("invalid-rule", check.location, `rule "${rule}": ${thrown.message}`, thrown.fix);
      return [];
    }
  });
}

/** An expression that reads an unset field is neither true nor false, and only a false rule fails. */
interface Verdict {
  readonly isTrue: Condition;
  readonly isFalse: Condition;
  /** It is always one or the other. */
  readonly total: boolean;
}

type Path = readonly Field[];

const negate = ({ isTrue, isFalse, total }: Verdict): Verdict => ({ isTrue: isFalse, isFalse: isTrue, total });

function both(first: Verdict, second: Verdict): Verdict {
  return {
    isTrue: all(first.isTrue, second.isTrue),
    isFalse: some(first.isFalse, first.total ? second.isFalse : all(first.isTrue, second.isFalse)),
    total: first.total && second.total,
  };
}

const either = (first: Verdict, second: Verdict): Verdict => negate(both(negate(first), negate(second)));

/** The verdict of a condition that reads these paths. */
function reading(paths: readonly Path[], condition: Condition): Verdict {
  const prefixes = paths.flatMap((path) => path.map((_, index) => path.slice(0, index + 1)));
  const optional = prefixes.filter((path) => path.at(-1)?.presence === "optional");
  const guards = [...new Map(optional.map((path) => [path.map(({ id }) => id).join(), path])).values()];
  const guarded = (inner: Condition) => guards.reduceRight((also, path) => whenSet(path, also), inner);
  return { isTrue: guarded(condition), isFalse: guarded(not(condition)), total: guards.length === 0 };
}

function pathsIn(term: Operand | Literal): Path[] {
  if (typeof term !== "object") return [];
  if (term.kind === "field") return [term.path];
  if (term.kind === "arithmetic") return [...pathsIn(term.left), ...pathsIn(term.right)];
  return "of" in term ? pathsIn(term.of) : [];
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
    if (!this.isCondition(left) && !this.isCondition(right)) {
      const [a, b] = [this.term(left), this.term(right)];
      return reading([...pathsIn(a), ...pathsIn(b)], compareTerms(operator, a, b));
    }
    if (operator !== "==" && operator !== "!=") throw new RuleError("bools have no order", "use == or !=");
    const [a, b] = [this.verdict(left, depth + 2), this.verdict(right, depth + 2)];
    const same: Verdict = {
      isTrue: some(all(a.isTrue, b.isTrue), all(a.isFalse, b.isFalse)),
      isFalse: some(all(a.isTrue, b.isFalse), all(a.isFalse, b.isTrue)),
      total: a.total && b.total,
    };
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
    return reading([of.path], pattern ? { kind: "matches", of, pattern } : { kind: "test", test: "empty", of });
  }

  private term(syntax: Syntax): Operand | Literal {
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
      const known = fields.map((each) => each.name);
      if (!field) throw new RuleError(`${describeType(type)} has no field "${name}"`, suggest(name, known));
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

function compareTerms(operator: Comparison, left: Operand | Literal, right: Operand | Literal): Condition {
  if (typeof left === "object") {
    return typeof right === "object"
      ? compareOperands(operator, left, right)
      : compareWithLiteral(operator, left, right);
  }
  if (typeof right === "object") return compareWithLiteral(MIRRORED[operator], right, left);
  if (
    typeof left === "boolean" ||
    typeof right === "boolean" ||
    (typeof left === "string") !== (typeof right === "string")
  ) {
    throw new RuleError(`cannot compare ${left} ${operator} ${right}`, "compare values of the same kind");
  }
  return always(holds(operator, left, right));
}

function isArithmetic(operator: string): operator is "+" | "-" | "*" | "/" {
  return ["+", "-", "*", "/"].includes(operator);
}

function arithmetic(operator: "+" | "-" | "*" | "/", a: Operand | Literal, b: Operand | Literal): Operand | Literal {
  const [left, right] = [asDouble(a), asDouble(b)];
  if (operator === "/" && right.kind === "constant" && right.value === 0) {
    throw new RuleError("it divides by zero", "correct the divisor");
  }
  if (left.kind !== "constant" || right.kind !== "constant")
    return { kind: "arithmetic", type: DOUBLE, operator, left, right };
  // Folded here, because some compilers fold constants at a higher precision.
  const result = calculate(operator, Number(left.value), Number(right.value));
  if (!Number.isFinite(result)) throw new RuleError("a constant overflows double", "use smaller numbers");
  return Number.isInteger(result) ? BigInt(result) : result;
}

function asDouble(term: Operand | Literal): Operand {
  if (typeof term === "bigint" || typeof term === "number") return floatConstant(DOUBLE, term);
  const type = typeof term === "object" ? term.type : undefined;
  if (typeof term === "object" && (type?.kind === "float" || (type?.kind === "int" && !type.quoted))) {
    return convert(term, DOUBLE);
  }
  const fix = type?.kind === "int" ? "a double cannot hold it; compare it without arithmetic" : "use numbers";
  throw new RuleError(`arithmetic does not apply to ${type ? describeType(type) : JSON.stringify(term)}`, fix);
}
