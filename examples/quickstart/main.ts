import { PacketError, Reading } from "./generated/typescript/index.js";

const reading = new Reading({
  station: "ZRH-7",
  temperature: 21.5,
  mode: "running",
  takenAt: new Date("2030-01-01T12:00:00Z"),
});
console.log("as JSON:  ", reading.toJSON());

const bytes = reading.toBinary("tlv", "crc16");
console.log("as tlv:   ", Buffer.from(bytes).toString("hex"));
console.log("read back:", Reading.fromBinary(bytes, "crc16").equals(reading) ? "equal" : "different");

try {
  reading.temperature = 300;
  reading.toMsgPack();
} catch (error) {
  if (!(error instanceof PacketError)) throw error;
  console.log(`refused:   ${error.code} (${error.rule}), ${error.message}`);
}
