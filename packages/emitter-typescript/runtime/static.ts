// packetsmith:file static
import type { LayoutCodec } from "./binary.js";
import { constant } from "./constant.js";
import { fail } from "./error.js";
import { StaticReader } from "./static_reader.js";
import { StaticWriter } from "./static_writer.js";

const reader = new StaticReader();
const sharedWriter = new StaticWriter();

/** `base` is where the offsets in `write` and `read` count from. */
export function staticLayout<Packet>(
  plan: { readonly header: string; readonly size: number; readonly base: number },
  write: (w: StaticWriter, base: number, packet: Packet) => void,
  read: (r: StaticReader, base: number) => Packet,
): LayoutCodec<Packet> {
  const { size, base } = plan;
  const header = constant(plan.header);
  return {
    writer: () => (sharedWriter.busy ? new StaticWriter() : sharedWriter),
    write(writer: StaticWriter, packet) {
      const start = writer.reserve(size);
      writer.output.fill(0, start, start + size);
      writer.constant(header);
      write(writer, start + base, packet);
      writer.at = start + size;
    },
    read(bytes, options) {
      if (bytes.length !== size) fail("malformed", `${size} bytes`, bytes.length);
      reader.begin(options).load(bytes).at = size;
      return reader.finish(read(reader, base));
    },
  };
}
