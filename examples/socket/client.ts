import { connect } from "node:net";
import { FrameReader, FrameWriter, Refusal, Samples, Summary } from "./generated/typescript/index.js";

const socket = connect(Number(process.argv[2]), "127.0.0.1");

// Unchecked, so that the empty list gets as far as the server.
const writer = new FrameWriter(socket, "tlv", { unchecked: true });
for (const values of [[1, 2, 6], [], [0.5]]) await writer.send(new Samples({ values }));
socket.end();

for await (const { packet } of new FrameReader(socket)) {
  if (packet instanceof Summary) console.log(`mean of ${packet.count}: ${packet.mean}`);
  if (packet instanceof Refusal) console.log(`refused: ${packet.reason}`);
}
