import { FrameDecoder, type PacketValue, type Schema, type StreamEvent, type StreamOptions } from "@packetsmith/core";
import { PacketBuffer } from "./input.js";

/** Turns chunks of input into packets, and holds one packet at a time. */
export interface PacketReader {
  push(chunk: Uint8Array): Iterable<PacketValue>;
  finish(): Iterable<PacketValue>;
  /** Which of several packets it is at, in words. */
  place(): string | undefined;
}

type Decode = (bytes: Buffer) => PacketValue;

/** The whole input is one packet. */
export function singleReader(limit: number, decode: Decode): PacketReader {
  const buffer = new PacketBuffer(limit);
  return {
    push(chunk) {
      buffer.add(chunk);
      return [];
    },
    finish: () => [decode(buffer.take())],
    place: () => undefined,
  };
}

export function frameReader(schema: Schema, options: StreamOptions): PacketReader {
  const decoder = new FrameDecoder(schema, options);
  let frame = 1;
  function* packetsOf(events: Iterable<StreamEvent>): Generator<PacketValue> {
    for (const event of events) {
      if (event.kind === "frame") {
        yield event.value;
        frame++;
      } else {
        console.error(`skipped ${event.segment.size} damaged bytes at offset ${event.segment.offset}`);
      }
    }
  }
  return {
    push: (chunk) => packetsOf(decoder.push(chunk)),
    finish: () => packetsOf(decoder.finish()),
    place: () => `frame ${frame}`,
  };
}

const [OPENING_BRACE, CLOSING_BRACE, LINE_FEED, SPACE] = [0x7b, 0x7d, 0x0a, 0x20];

/** JSON packets that each start on a new line. No one value has a line break between a closing and an opening brace. */
export function jsonLinesReader(limit: number, decode: Decode): PacketReader {
  const buffer = new PacketBuffer(limit);
  let line = 1;
  let packetLine = 1;
  let isOneOfSeveral = false;
  /** The line of the closing brace, while only white space has followed it. */
  let closedOn = Infinity;
  return {
    *push(chunk) {
      let start = 0;
      for (let index = 0; index < chunk.length; index++) {
        const byte = chunk[index] ?? 0;
        if (byte === LINE_FEED) line++;
        if (byte <= SPACE) continue;
        if (byte === OPENING_BRACE && closedOn < line) {
          isOneOfSeveral = true;
          buffer.add(chunk.subarray(start, index));
          yield decode(buffer.take());
          start = index;
          packetLine = line;
        }
        closedOn = byte === CLOSING_BRACE ? line : Infinity;
      }
      buffer.add(chunk.subarray(start));
    },
    finish: () => [decode(buffer.take())],
    place: () => (isOneOfSeveral ? `line ${packetLine}` : undefined),
  };
}
