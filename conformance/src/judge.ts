import { decode } from "@msgpack/msgpack";
import { ERROR_CODES } from "@packetsmith/core";
import type { Exchange, Expectation } from "./exchanges.js";
import { type Refusal, type Reply, toHex } from "./protocol.js";

/** What is wrong with a reply, or nothing if it is right. */
export function judge({ request, expected }: Exchange, reply: Reply): string | undefined {
  const { format, frame } = request.output;
  const isText = format === "json" && !frame;
  const mismatch = () => `expected ${describeExpectation(expected, isText)}\n   found ${describeReply(reply, isText)}`;
  if (expected.kind === "ok" && reply.kind === "ok") {
    return (
      diff(expected.bytes, reply.bytes, isText) ??
      (format === "msgpack" && !frame ? crossCheck(reply.bytes) : undefined)
    );
  }
  if (expected.kind === "error" && reply.kind === "error") {
    const { code = reply.code, path = reply.path, rule = reply.rule } = expected.fault ?? {};
    const agrees = [code].flat().includes(reply.code) && path === reply.path && rule === reply.rule;
    return agrees && expected.stage === reply.stage ? undefined : mismatch();
  }
  if (expected.kind === "stream" && reply.kind === "stream") {
    if (expected.events.join() !== reply.events.join()) return mismatch();
    return expected.bytes && diff(expected.bytes, reply.bytes, false);
  }
  if (expected.kind === "violations" && reply.kind === "violations") {
    return describeReply(expected, false) === describeReply(reply, false) ? undefined : mismatch();
  }
  return mismatch();
}

/** A stock library must read what we write, apart from the one key that it refuses on principle. */
function crossCheck(bytes: Uint8Array): string | undefined {
  try {
    if (!Buffer.from(bytes).includes("__proto__")) decode(bytes);
    return undefined;
  } catch (thrown) {
    return `@msgpack/msgpack cannot read it: ${thrown}`;
  }
}

function show(bytes: Uint8Array, isText: boolean): string {
  return isText ? Buffer.from(bytes).toString() : toHex(bytes).replace(/..(?!$)/g, "$& ");
}

function diff(expected: Uint8Array, found: Uint8Array, isText: boolean): string | undefined {
  if (Buffer.compare(expected, found) === 0) return undefined;
  let at = 0;
  while (expected[at] === found[at]) at++;
  const reach = isText ? 45 : 15;
  const start = Math.max(0, at - reach);
  const window = (bytes: Uint8Array) => show(bytes.subarray(start, at + reach), isText);
  const indent = show(expected.subarray(start, at), isText).length + (isText || at === start ? 0 : 1);
  return [
    `bytes differ at offset ${at} (expected ${expected.length} bytes, found ${found.length})`,
    `expected ${window(expected)}`,
    `   found ${window(found)}`,
    `         ${" ".repeat(indent)}^`,
  ].join("\n");
}

function describeRefusal({ code, path, rule }: { code: string | string[]; path?: string; rule?: string }): string {
  return [
    code.length === ERROR_CODES.length && Array.isArray(code) ? "any error" : [code].flat().join(" or "),
    path !== undefined && `at "${path}"`,
    rule && `(rule ${rule})`,
  ]
    .filter(Boolean)
    .join(" ");
}

function describeExpectation(expected: Expectation, isText: boolean): string {
  if (expected.kind === "stream") return expected.events.join(" ");
  if (expected.kind !== "error") return describeReply(expected, isText);
  return `${expected.fault ? describeRefusal(expected.fault) : "an error"} on ${expected.stage}`;
}

export function describeReply(reply: Reply, isText: boolean): string {
  switch (reply.kind) {
    case "ok":
      return show(reply.bytes.subarray(0, isText ? 300 : 60), isText);
    case "error":
      return `${describeRefusal(reply)} on ${reply.stage}`;
    case "violations":
      return `violations [${reply.violations.map((each: Refusal) => describeRefusal(each)).join(", ")}]`;
    case "stream":
      return reply.events.join(" ");
    case "crash":
      return `a crash: ${reply.detail}`;
  }
}
