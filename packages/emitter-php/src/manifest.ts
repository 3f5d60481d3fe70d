import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";

export function manifestFile(namespace: string): GeneratedFile {
  const parts = namespace.split("\\").map((part) => part.replace(/_/g, "").toLowerCase() || "packets");
  const manifest = {
    description: GENERATED_NOTICE,
    name: `${parts[0]}/${parts.slice(1).join("-") || "packets"}`,
    type: "library",
    require: { "php-64bit": ">=8.1" },
    autoload: { "psr-4": { [`${namespace}\\`]: "" } },
  };
  return { path: "composer.json", content: `${JSON.stringify(manifest, null, 4)}\n` };
}
