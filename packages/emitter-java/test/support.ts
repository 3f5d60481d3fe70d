import { hasToolchain, textReader } from "@packetsmith/conformance";
import emitter from "../src/index.js";

export const hasJava = hasToolchain(emitter);

export const JAVA = "java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp classes";

/** Any warning fails the build. */
export const JAVAC = [
  "javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC --release 17 -encoding US-ASCII -proc:none",
  "-Xlint:all -Xdoclint:all,-missing -Werror -d classes $(find . -name '*.java')",
].join(" ");

export const read = textReader(import.meta.url);
