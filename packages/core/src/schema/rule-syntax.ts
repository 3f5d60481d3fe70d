import jsep from "jsep";
import { type Literal, RuleError } from "./comparisons.js";
import { exactNumber } from "./node.js";

/** A cross-field rule as it is written. */
export type Syntax =
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "path"; readonly names: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly Syntax[] }
  | { readonly kind: "unary"; readonly operator: string; readonly of: Syntax }
  | { readonly kind: "binary"; readonly operator: string; readonly left: Syntax; readonly right: Syntax }
  /** A method's receiver is its first argument. */
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Syntax[] };

export const RULE_GRAMMAR = "use fields, literals, == != < <= > >=, && || !, + - * /, in [..], has, size and matches";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", "\\": "\\", '"': '"', "'": "'" };

const RELATION_PRECEDENCE = 7;
jsep.addBinaryOp("in", RELATION_PRECEDENCE);

export function parseRule(source: string): Syntax {
  let parsed: jsep.Expression;
  try {
    parsed = jsep(source);
  } catch (thrown) {
    throw new RuleError(thrown instanceof Error ? thrown.message : String(thrown), RULE_GRAMMAR);
  }
  return simplify(parsed);
}

function simplify(expression: jsep.Expression | null): Syntax {
  const node = expression as jsep.CoreExpression | null;
  switch (node?.type) {
    case "Literal":
      return { kind: "literal", value: literalOf(node) };
    case "Identifier":
      return { kind: "path", names: [node.name] };
    case "MemberExpression": {
      const owner = simplify(node.object);
      if (node.computed || owner.kind !== "path") break;
      return { kind: "path", names: [...owner.names, String(node.property.name)] };
    }
    case "ArrayExpression":
      return { kind: "list", items: node.elements.map(simplify) };
    case "UnaryExpression":
      return { kind: "unary", operator: node.operator, of: simplify(node.argument) };
    case "BinaryExpression":
      return { kind: "binary", operator: node.operator, left: simplify(node.left), right: simplify(node.right) };
    case "CallExpression": {
      const callee = simplify(node.callee);
      if (callee.kind !== "path") break;
      const receiver: Syntax[] = callee.names.length > 1 ? [{ kind: "path", names: callee.names.slice(0, -1) }] : [];
      return { kind: "call", name: callee.names.at(-1) ?? "", args: [...receiver, ...node.arguments.map(simplify)] };
    }
  }
  throw new RuleError("this is not one expression of the rule language", RULE_GRAMMAR);
}

/** Read from the source text, because jsep rounds large integers and drops the backslash of an unknown escape. */
function literalOf({ value, raw }: jsep.Literal): Literal {
  if (typeof value === "boolean") return value;
  if (value === Infinity) throw new RuleError(`${raw} overflows double`, "use a smaller number");
  if (typeof value === "number") return exactNumber(raw);
  if (typeof value !== "string") throw new RuleError(`${raw} is not a value here`, "test presence with has(field)");
  const text = raw.slice(1, -1).replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (escaped, code?: string, letter = "") => {
    const character = code ? String.fromCharCode(Number.parseInt(code, 16)) : ESCAPES[letter];
    if (character === undefined) throw new RuleError(`unknown escape ${escaped}`, "double the backslash");
    return character;
  });
  if (!text.isWellFormed()) throw new RuleError(`${raw} has a lone surrogate`, "complete or remove the \\u escape");
  return text;
}
