import { assignNames, type Names, pascalCase, type Schema, snakeCase, typeCase, wordList } from "@packetsmith/core";

const KEYWORDS = wordList(`
  abstract as async await become box break const continue do dyn else enum extern false final fn for gen if impl in
  let loop macro match mod move mut override priv pub ref return static struct trait true try type typeof unsafe
  unsized use virtual where while yield`);

/** Not even a raw identifier can be one of these. */
const PATH_KEYWORDS = wordList("crate self super");

/** The runtime's public names, by the feature that brings them. */
export const RUNTIME_EXPORTS: Readonly<Record<string, readonly string[]>> = {
  always: wordList("ErrorCode Format Packet PacketError ReadOptions SecurityLimits WriteOptions"),
  any: ["Value"],
  binary: ["Layout"],
  checksums: wordList("ByteCount ByteOffset Checksum Checksummed Counted Segment"),
  frames: wordList("Frame FrameDecoder FrameEvent FrameReader FrameWriter StreamError StreamOptions Verify"),
  security_utils: ["security"],
};

/** Every type and trait that generated files name without a path. */
const TYPES_IN_SCOPE = wordList(`
  Self Box From Into Option Result String Vec HashMap DateTime FixedOffset NaiveTime Utc AnyPacket InField`);

/** Our own modules, and the files that mean something to Cargo. */
const FILES = wordList("any_packet patterns runtime security settings build lib main");

export function nameSchema(schema: Schema): Names {
  const spellField = (name: string) => (KEYWORDS.includes(name) ? `r#${name}` : name);
  return assignNames(schema, {
    type: { spell: typeCase, reserved: [...TYPES_IN_SCOPE, ...Object.values(RUNTIME_EXPORTS).flat()] },
    file: { spell: snakeCase, reserved: [...KEYWORDS, ...PATH_KEYWORDS, ...FILES] },
    field: { spell: (name) => spellField(snakeCase(name)), reserved: PATH_KEYWORDS },
    member: { spell: pascalCase, reserved: ["Self", "ALL"] },
  });
}

/** The variable that holds a field while its packet is read. It steps aside from the reader's own. */
export function localName(field: string): string {
  return ["r", "fields", "tag"].includes(field) ? `${field}_` : field;
}
