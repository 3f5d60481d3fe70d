export { z } from "zod";
export * from "./diagnostics.js";

// The kit for emitters.
export * from "./emit/casing.js";
export * from "./emit/code-writer.js";
export * from "./emit/condition-printer.js";
export * from "./emit/emitter.js";
export * from "./emit/naming.js";
export * from "./emit/options.js";
export * from "./emit/run.js";
export * from "./emit/sources.js";
export * from "./emit/text.js";

// The IR.
export * from "./ir/conditions.js";
export * from "./ir/formats.js";
export * from "./ir/limits.js";
export * from "./ir/schema.js";
export * from "./ir/types.js";
export * from "./pattern/linear.js";
export { matchesPattern } from "./pattern/match.js";

// Plans: what emitters print.
export * from "./plan/boundaries.js";
export * from "./plan/bytes.js";
export * from "./plan/features.js";
export * from "./plan/formats.js";
export * from "./plan/graph.js";
export * from "./plan/header.js";
export * from "./plan/keyed.js";
export { memoize } from "./plan/memoize.js";
export * from "./plan/sizes.js";
export * from "./plan/static.js";
export * from "./plan/tlv.js";
export * from "./plan/validation.js";

// Loading a schema.
export { jsonSchemaFor } from "./schema/json-schema.js";
export * from "./schema/load.js";
export type { SchemaNode } from "./schema/node.js";
export { nearest } from "./schema/reporter.js";
export type { Overrides } from "./schema/settings.js";

// The reference codec.
export { appendChecksum, computeChecksum } from "./wire/checksums.js";
export { decode, encode, type ReadOptions, type WriteOptions } from "./wire/codec.js";
export { ERROR_CODES, type ErrorCode, PacketError } from "./wire/error.js";
export { evaluate } from "./wire/evaluate.js";
export * from "./wire/frame-stream.js";
export {
  decodeFrame,
  encodeFrame,
  FRAME_HEADER_SIZE,
  FRAME_PREFIX,
  type FrameReadOptions,
  wrapFrame,
} from "./wire/frames.js";
export type { Span } from "./wire/reading.js";
export {
  formatDatetime,
  formatTime,
  MAX_INSTANT,
  MAX_OFFSET_MINUTES,
  MICROS_PER_DAY,
  MIN_INSTANT,
} from "./wire/time.js";
export type { Node, Tree } from "./wire/tree.js";
export { parseTree, printTree } from "./wire/trees.js";
export { validate } from "./wire/validate.js";
export {
  type MapKey,
  type MapValue,
  type OffsetDatetime,
  type PacketValue,
  type Value,
  zeroValue,
} from "./wire/value.js";
