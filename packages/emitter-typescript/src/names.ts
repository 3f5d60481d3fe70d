import {
  assignNames,
  camelCase,
  type Names,
  pascalCase,
  type Schema,
  snakeCase,
  typeCase,
  wordList,
} from "@packetsmith/core";

/** Globals that generated code uses, and exports that callers must be able to count on. */
const RESERVED_TYPES = wordList(`
  Array BigInt Boolean Date Error Infinity Map Math NaN Number Object Promise Record String Symbol Uint8Array
  AnyPacket FrameDecoder FrameReader FrameWriter PacketError SecurityLimits
`);

const MEMBERS = wordList(`
  constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
  equals toBinary toFrame toJSON toMsgPack validate
`);

/** The property that holds a packet's path, and so tells the members of a union apart. */
export function discriminantOf(schema: Schema): string {
  const name = camelCase(schema.typeField);
  return MEMBERS.includes(name) ? `${name}_` : name;
}

export function nameSchema(schema: Schema): Names {
  return assignNames(schema, {
    type: { spell: typeCase, reserved: RESERVED_TYPES },
    file: { spell: snakeCase, reserved: ["index", "dispatch", "patterns"] },
    field: { spell: camelCase, reserved: [...MEMBERS, discriminantOf(schema)] },
    member: { spell: pascalCase },
  });
}
