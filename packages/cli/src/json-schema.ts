// Run by the build, so that the package ships a JSON Schema of packets.json.
import { writeFileSync } from "node:fs";
import { jsonSchemaFor } from "@packetsmith/core";

writeFileSync(new URL("packets.schema.json", import.meta.url), `${JSON.stringify(jsonSchemaFor([]), null, 2)}\n`);
