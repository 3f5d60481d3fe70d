import type { Schema, Testee } from "@packetsmith/core";
import type { Exchange } from "./exchanges.js";
import type { Encoding } from "./protocol.js";
import { attempt, read, write } from "./reference.js";

/**
 * Fits an exchange to a profile that has only some formats and packets. The reference codec respells a side that the
 * profile lacks, so golden bytes on the other side still count. Nothing is left when neither side can be tested.
 */
export function fitToProfile(
  schema: Schema,
  exchange: Exchange,
  covers: NonNullable<Testee["covers"]>,
): Exchange | undefined {
  const { request, expected } = exchange;
  const has = ({ format }: Encoding) => covers.formats.includes(format);
  if (request.packet && !covers.packet(request.packet)) return undefined;
  if (request.verb === "stream") return has(request.input) && has(request.output) ? exchange : undefined;

  const value = attempt(() =>
    read(schema, { ...request, strict: false, input: { ...request.input, unchecked: true } }),
  );
  if (value && (!covers.packet(value.packet) || covers.holds?.(value) === false)) return undefined;
  if (has(request.input) && expected.kind === "error" && expected.stage === "read") {
    return { ...exchange, request: { ...request, output: request.input } };
  }
  if (has(request.input) && has(request.output)) return exchange;

  // A fault of an uncovered format's own does not survive respelling. A broken rule does.
  if (!value || (expected.kind === "error" && expected.fault?.code !== "invalid")) return undefined;
  const format = covers.formats.findLast((each) => value.packet.formats.has(each));
  if (!format) return undefined;
  const respelled = (unchecked: boolean): Encoding => ({ format, checksum: "none", frame: false, unchecked });
  const bytes = attempt(() => write(schema, value, respelled(true)));
  if (!bytes) return undefined;
  return {
    label: exchange.label,
    request: {
      ...request,
      ...(has(request.input) ? {} : { input: respelled(request.input.unchecked), bytes }),
      ...(has(request.output) ? {} : { output: respelled(request.output.unchecked) }),
    },
    expected: expected.kind === "ok" && !has(request.output) ? { kind: "ok", bytes } : expected,
  };
}
