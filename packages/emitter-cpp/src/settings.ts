import {
  type GeneratedFile,
  type Limits,
  MAX_INSTANT,
  MAX_OFFSET_MINUTES,
  MICROS_PER_DAY,
  MIN_INSTANT,
  pascalCase,
  strictLimits,
} from "@packetsmith/core";
import { type Context, SourceFile } from "./context.js";
import { intLiteral, viewLiteral } from "./literals.js";

export function settingsFile(context: Context): GeneratedFile {
  const { schema, options, profile } = context;
  const file = new SourceFile(context, "runtime/settings.hpp");
  const constant = (type: string, name: string, value: unknown) =>
    file.line(`inline constexpr ${type} ${name} = ${value};`);
  const printLimits = (namespace: string, limits: Limits) =>
    file.inNamespace(namespace, () => {
      for (const [key, value] of Object.entries(limits) as [string, bigint | number][]) {
        const name = `k${pascalCase(key)}`;
        if (typeof value === "bigint") constant("std::int64_t", name, intLiteral(value));
        else constant("std::size_t", name, value);
      }
    });

  file.include("<cstddef>", "<cstdint>", "<string_view>");
  file.inNamespace(`${options.namespace}::wire`, () => {
    file.line("using namespace std::string_view_literals;").blank();
    if (profile.features.has("keyed")) constant("std::string_view", "kTypeField", viewLiteral(schema.typeField));
    constant("bool", "kRejectUnknownFields", schema.rejectUnknownFields);
    if (profile.embedded) constant("std::size_t", "kErrorPathSize", options.error_path_size);
    if (profile.features.has("times")) {
      const times = { MIN_INSTANT, MAX_INSTANT, MICROS_PER_DAY, MAX_OFFSET_MINUTES };
      for (const [name, value] of Object.entries(times)) constant("std::int64_t", `k${pascalCase(name)}`, value);
    }
    printLimits("defaults", schema.limits);
    printLimits("strict", strictLimits(schema.limits));
  });
  return file.toFile();
}
