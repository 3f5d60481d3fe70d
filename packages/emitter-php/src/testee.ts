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

const HOSTILE_SETTINGS = [
  "precision=3",
  "serialize_precision=5",
  "date.timezone=Pacific/Chatham",
  "default_charset=ISO-8859-9",
  "pcre.jit=0",
];

export const testees = {
  default: testee(""),
  /** No extension that can be left out, every setting awry, and the other value of each option. */
  hostile: testee(["-n", ...HOSTILE_SETTINGS.map((setting) => `-d ${setting}`)].join(" "), {
    namespace: "Hostile",
    indent: "\t",
    strict_types: false,
  }),
};
