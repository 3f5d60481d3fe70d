import { readSources, type Testee } from "@packetsmith/core";
import type { Options } from "./options.js";
import { inNamespace } from "./runtime.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));

/** `flags` go to PHP. The testee finds the packets in `Packets::BY_TYPE`, so it needs no table of its own. */
function testee(flags: string, options?: Partial<Options>): Testee<Options> {
  return {
    toolchain: {
      image: "php:8.1.33-cli-bookworm",
      probe: "php -r 'exit(PHP_VERSION_ID >= 80100 && PHP_INT_SIZE === 8 ? 0 : 1);'",
      run: `php ${flags} -d memory_limit=1G -d display_errors=stderr testee.php`,
    },
    options,
    files: (_, { namespace }) =>
      SOURCES.map(({ path, content }) => ({ path, content: inNamespace(content, namespace) })),
  };
}

/** No extension that can be left out, and every setting awry. */
export const HOSTILE_FLAGS = [
  "-n",
  "-d precision=3",
  "-d serialize_precision=5",
  "-d date.timezone=Pacific/Chatham",
  "-d default_charset=ISO-8859-9",
  "-d pcre.jit=0",
].join(" ");

export const testees = {
  default: testee(""),
  hostile: testee(HOSTILE_FLAGS, {
    namespace: "Hostile",
    indent: "\t",
    strict_types: false,
  }),
};
