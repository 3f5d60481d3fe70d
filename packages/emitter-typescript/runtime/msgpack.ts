// packetsmith:file msgpack
import { type BufferOptions, type Codec, formatIsOff, type ReadOptions, Registry, type Source } from "./codec.js";
import { MsgPackReader } from "./msgpack_reader.js";
import { MsgPackWriter } from "./msgpack_writer.js";
import { checked } from "./validator.js";

const reader = new MsgPackReader();
const sharedWriter = new MsgPackWriter();

export function encodeMsgPack<Packet>(codec: Codec<Packet>, packet: Packet, options?: BufferOptions): Uint8Array {
  const msgpack = codec.msgpack ?? formatIsOff("msgpack");
  checked(codec, packet, options);
  const writer = (sharedWriter.busy ? new MsgPackWriter() : sharedWriter).begin();
  try {
    msgpack.write(writer, packet, true);
    writer.checkPacketSize(writer.size);
    return writer.finish(options?.into);
  } finally {
    writer.busy = false;
  }
}

export function parseMsgPack<Packet>(source: Source<Packet>, bytes: Uint8Array, options?: ReadOptions): Packet {
  reader.begin(options).load(bytes);
  const codec = source instanceof Registry ? source.find(reader.peekType()) : source;
  const packet = reader.finish((codec.msgpack ?? formatIsOff("msgpack")).read(reader));
  return checked(codec, packet, options, reader.limits.maxDepth);
}
