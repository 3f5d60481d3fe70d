// Reads frames from standard input, skipping damage, and prints the packets read, the CPU seconds and the peak megabytes.
import { FrameReader } from "../.cache/streams/packets.js";

let count = 0;
for await (const _ of new FrameReader(process.stdin, { skipDamage: true })) count++;
const { userCPUTime, maxRSS } = process.resourceUsage();
console.log(count, "packets", (userCPUTime / 1e6).toFixed(2), "s", Math.round(maxRSS / 1024), "MB");
