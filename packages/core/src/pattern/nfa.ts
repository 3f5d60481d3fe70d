import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { CharSet } from "refa";
import { PatternError, tooComplex } from "./error.js";
import { refa } from "./refa.js";

/** refa supplies the character sets. Its automata have no anchors, so the automaton is built here. */
export interface NfaState {
  readonly id: number;
  /** A state with `reads` consumes a character. Otherwise it is passed freely, or only at its `anchor`. */
  readonly reads?: CharSet;
  readonly anchor?: "start" | "end";
  readonly next: NfaState[];
}

export interface Nfa {
  readonly start: NfaState;
  readonly accept: NfaState;
  readonly states: readonly NfaState[];
}

export const MAX_CODE_POINT = 0x10ffff;
const MAX_NFA_STATES = 20_000;
const MAX_SOURCE_LENGTH = 2_000;

/** Thompson's construction, for a match anywhere in the text. */
export function buildNfa(source: string): Nfa {
  const { CharSet, JS } = refa();
  const states: NfaState[] = [];
  const sets = new Map<string, CharSet>();

  function add(next: NfaState[], detail: Pick<NfaState, "reads" | "anchor"> = {}): NfaState {
    if (states.length >= MAX_NFA_STATES) throw tooComplex();
    const state = { id: states.length, next, ...detail };
    states.push(state);
    return state;
  }

  function alternatives(options: readonly AST.Alternative[], then: NfaState): NfaState {
    return add(options.map(({ elements }) => elements.reduceRight((rest, node) => element(node, rest), then)));
  }

  function repeat({ min, max, element: node }: AST.Quantifier, then: NfaState): NfaState {
    let entry = add([then]);
    if (max === Infinity) entry.next.push(element(node, entry));
    else for (let count = min; count < max; count++) entry = add([element(node, entry), then]);
    for (let count = 0; count < min; count++) entry = element(node, entry);
    return entry;
  }

  function element(node: AST.Element, then: NfaState): NfaState {
    switch (node.type) {
      case "Group":
      case "CapturingGroup":
        return alternatives(node.alternatives, then);
      case "Quantifier":
        return repeat(node, then);
      case "Backreference":
        throw new PatternError(`the back-reference ${node.raw} cannot be matched in linear time`, "remove it");
      case "Assertion":
        if (node.kind === "start" || node.kind === "end") return add([then], { anchor: node.kind });
        if (node.kind === "word") {
          throw new PatternError(
            `the look-around ${node.raw} is not supported`,
            "write (^|\\W) or (\\W|$) in its place",
          );
        }
        throw new PatternError(
          `the look-around ${node.raw} is not supported`,
          "combine patterns in a cross-field rule",
        );
      default: {
        const reads = sets.get(node.raw) ?? JS.parseCharSet(node as AST.Character, { unicode: true });
        sets.set(node.raw, reads);
        return add([then], { reads });
      }
    }
  }

  const accept = add([]);
  const start = add([alternatives(parse(source).alternatives, accept)]);
  start.next.push(add([start], { reads: CharSet.all(MAX_CODE_POINT) }));
  return { start, accept, states };
}

function parse(source: string): AST.Pattern {
  if (source.length > MAX_SOURCE_LENGTH) {
    throw new PatternError(`the pattern is longer than ${MAX_SOURCE_LENGTH} characters`, "shorten it");
  }
  // Unicode mode refuses needless escapes such as \@ and \_, which other dialects allow and people write.
  const relaxed = source.replace(/\\./gs, (escaped) =>
    /\\[ !"#%&',\-:;<=>@_`~]/.test(escaped) ? `\\x${escaped.charCodeAt(1).toString(16)}` : escaped,
  );
  try {
    return new RegExpParser({ ecmaVersion: 2024 }).parsePattern(relaxed, 0, relaxed.length, { unicode: true });
  } catch (thrown) {
    const reason = thrown instanceof Error ? thrown.message.replace(/^.*: /s, "").toLowerCase() : String(thrown);
    throw new PatternError(
      `invalid pattern: ${reason}`,
      "use ECMAScript syntax, and escape a literal [ ] { } ( ) or -",
    );
  }
}
