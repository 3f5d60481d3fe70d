// packetsmith:if checksums
export { type Checksum, computeChecksum } from "./checksums.js";
// packetsmith:end
export type { BufferOptions, Format, Layout, ReadOptions, WriteOptions } from "./codec.js";
export { type ErrorCode, PacketError } from "./error.js";
// packetsmith:if frames
export type { Frame, Segment, StreamOptions } from "./frame_decoder.js";
export { FrameWriter, type FrameWriterOptions } from "./frame_writer.js";
export type { VerifyMode } from "./frames.js";
// packetsmith:end
// packetsmith:if checksums
export type { ByteSink, ByteSource } from "./io.js";
// packetsmith:end
export type { SecurityLimits } from "./limits.js";
// packetsmith:if security_utils
export * from "./security_utils.js";
// packetsmith:end
export { DEFAULT_LIMITS, STRICT_LIMITS } from "./settings.js";
// packetsmith:if datetime datetime_offset time
export { fromMicros, type OffsetDateTime, toMicros } from "./time.js";
// packetsmith:end
// packetsmith:if checksums
export { MeteredReader, MeteredWriter } from "./wrappers.js";
// packetsmith:end
