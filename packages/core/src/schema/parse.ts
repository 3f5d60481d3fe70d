import { type ParseError, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import { type Locate, SchemaNode } from "./node.js";
import type { Reporter } from "./reporter.js";

export const MAX_SCHEMA_BYTES = 16 * 1024 * 1024;
const MAX_NESTING = 64;

/** Decodes a schema file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string, reporter: Reporter): string | undefined {
  const [first, second] = bytes;
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = bigEndian ? "utf-16be" : (first === 0xff && second === 0xfe) || second === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const location = locator(file, lossy)(lossy.indexOf("\ufffd"), 1);
    const message = `the file is not valid ${encoding.toUpperCase()}; it may be in a legacy code page`;
    return reporter.error("encoding", location, message, "save it as UTF-8");
  }
}

/** Parses JSON with comments and trailing commas. */
export function parseText(text: string, file: string, reporter: Reporter): SchemaNode | undefined {
  const locate = locator(file, text);
  const tooDeepAt = findExcessNesting(text);
  if (tooDeepAt !== undefined) {
    const message = `the schema nests more than ${MAX_NESTING} levels deep`;
    return reporter.error("too-large", locate(tooDeepAt, 1), message, "move the inner levels into a packet");
  }
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  // Later syntax errors are mostly echoes of the first.
  const [fault] = errors;
  if (fault || !tree) {
    const { offset = 0, length = 0 } = fault ?? {};
    const code = fault ? printParseErrorCode(fault.error) : "ValueExpected";
    const [message, fix] =
      text.trim() === "" ? EMPTY_FILE : describeSyntaxError(code, text.slice(offset, offset + length));
    return reporter.error("syntax", locate(offset, length), message, fix);
  }
  const root = new SchemaNode(tree, text, locate);
  checkKeysAndStrings(root, reporter);
  return root;
}

type Explanation = readonly [message: string, fix: string];

const EMPTY_FILE: Explanation = ["the file is empty", "write a starter schema with `packetsmith init --override`"];

function describeSymbol(symbol: string): Explanation {
  const invisible = /^[\p{C}\p{Z}]/u.exec(symbol)?.[0].codePointAt(0);
  if (invisible !== undefined) {
    const name = `U+${invisible.toString(16).toUpperCase().padStart(4, "0")}`;
    return [`invalid JSON: the invisible character ${name}`, "replace it with a space, or remove it"];
  }
  const message = `invalid JSON: unexpected ${symbol.slice(0, 40)}`;
  if (/^(```|<{7})/.test(symbol)) return [message, "remove the Markdown fence or merge conflict marker"];
  if (/^-?(nan|inf|infinity)$/i.test(symbol)) return [message, "use a finite number, or leave the key out"];
  return [message, "put keys and text in straight double quotes"];
}

function describeSyntaxError(code: string, found: string): Explanation {
  if (code === "InvalidSymbol") return describeSymbol(found);
  const words = code.replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
  const expected = /^(.*) expected$/.exec(words)?.[1];
  if (expected === "end of file") return ["invalid JSON: text after the closing brace", "remove it"];
  if (expected) return [`invalid JSON: ${words}`, `add the ${expected} here`];
  return [
    `invalid JSON: ${words}`,
    "close each string on its line, double each backslash, and write numbers as 1.5 or 2e3",
  ];
}

/** Runs before the tree is built, which would overflow the stack on a deep enough file. */
function findExcessNesting(text: string): number | undefined {
  let depth = 0;
  let foundAt: number | undefined;
  const enter = (offset: number) => {
    if (++depth <= MAX_NESTING) return;
    foundAt = offset;
    throw new RangeError("too deep");
  };
  const leave = () => void depth--;
  try {
    visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
  } catch (thrown) {
    if (foundAt === undefined) throw thrown;
  }
  return foundAt;
}

function checkKeysAndStrings(node: SchemaNode, reporter: Reporter): void {
  if (!node.key.isWellFormed() || node.string()?.isWellFormed() === false) {
    reporter.error("syntax", node.keyLocation, "the text has a lone surrogate", "complete or remove the \\u escape");
  }
  const seen = new Map<string, SchemaNode>();
  for (const child of node.items()) {
    const first = node.kind === "object" ? seen.get(child.key) : undefined;
    if (first) {
      const message = `the key "${child.key}" is already on line ${first.keyLocation.line}`;
      reporter.error("duplicate-key", child.keyLocation, message, "remove or rename one of them");
      child.discard();
    } else {
      seen.set(child.key, child);
      checkKeysAndStrings(child, reporter);
    }
  }
}

function locator(file: string, text: string): Locate {
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), (end) => end.index + end[0].length)];
  return (offset, length) => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (lineStarts[low] ?? 0) + 1, length };
  };
}
