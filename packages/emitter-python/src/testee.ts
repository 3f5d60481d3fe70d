import { readSources, type Testee } from "@packetsmith/core";
import { MSGSPEC_VERSION } from "./manifest.js";
import { nameSchema } from "./names.js";

const SOURCES = readSources(new URL("../testee/", import.meta.url));

export const testee: Testee = {
  toolchain: {
    image: "python:3.10.18-slim-bookworm",
    probe: "python3 -c 'import pip, sys; sys.exit(sys.version_info < (3, 10))'",
    prepare: `python3 -m pip install --quiet --no-cache-dir --target "$DEPS" msgspec==${MSGSPEC_VERSION}`,
    run: 'PYTHONPATH="$DEPS" python3 main.py',
  },
  files: (schema) => [
    ...SOURCES,
    { path: "classes.json", content: JSON.stringify(schema.packets.map(nameSchema(schema).type)) },
  ],
};
