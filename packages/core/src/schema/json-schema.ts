import { z } from "zod";
import type { Emitter } from "../emit/emitter.js";
import { configDefinition, schemaDefinition, targetSettings } from "./definitions.js";

/** A JSON Schema of `packets.json` for editors, with the options of the emitters given. */
export function jsonSchemaFor(emitters: readonly Emitter[]): Record<string, unknown> {
  const targets = emitters.map(({ name, options }) => [
    name,
    z.strictObject({ ...targetSettings.shape, ...options.shape }).optional(),
  ]);
  const definition = schemaDefinition.extend({
    config: configDefinition.extend(Object.fromEntries(targets)).optional(),
  });
  return {
    ...z.toJSONSchema(definition, { io: "input", target: "draft-7", unrepresentable: "any" }),
    title: "Packetsmith schema",
    allowComments: true,
    allowTrailingCommas: true,
  };
}
