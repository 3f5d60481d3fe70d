// packetsmith:file tlv
import type { LayoutCodec } from "./binary.js";
import { constant } from "./constant.js";
import { fail } from "./error.js";
import { TlvReader } from "./tlv_reader.js";
import { TlvWriter } from "./tlv_writer.js";

/** The header, and the body's length. */
const BODY_START = 10;

const reader = new TlvReader();
const sharedWriter = new TlvWriter();

export function tlvLayout<Packet>(
  header: string,
  write: (w: TlvWriter, packet: Packet) => void,
  read: (r: TlvReader) => Packet,
): LayoutCodec<Packet> {
  const opening = constant(header.padEnd(BODY_START, "\0"));
  return {
    writer: () => (sharedWriter.busy ? new TlvWriter() : sharedWriter),
    write(writer: TlvWriter, packet) {
      writer.constant(opening);
      write(writer, packet);
      writer.view.setUint32(writer.start + header.length, writer.size - BODY_START, true);
    },
    read(bytes, options) {
      reader.begin(options).load(bytes);
      const length = reader.end < BODY_START ? "some" : reader.view.getUint32(header.length, true);
      if (length !== reader.end - BODY_START)
        fail("malformed", `a body of ${length} bytes`, `${reader.end} bytes in all`);
      reader.at = BODY_START;
      return reader.finish(read(reader));
    },
  };
}
