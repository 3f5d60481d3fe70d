import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import type { Context } from "./context.js";

interface Dependency {
  readonly name: string;
  /** The one that is tested. A manifest that ships takes it as the least. */
  readonly version: string;
  /** The runtime's feature that needs it. */
  readonly when: string;
  readonly features?: readonly string[];
}

const DEPENDENCIES: readonly Dependency[] = [
  { name: "base64", version: "0.23.1", when: "base64" },
  { name: "chrono", version: "0.4.46", when: "temporal", features: ["now"] },
  { name: "crc32c", version: "0.6.9", when: "checksums" },
  { name: "crc32fast", version: "1.5.6", when: "checksums" },
  { name: "itoa", version: "1.0.19", when: "json" },
  { name: "serde", version: "1.0.230", when: "serde", features: ["derive", "std"] },
  { name: "serde_json", version: "1.0.157", when: "serde_json" },
  { name: "tokio", version: "1.54.2", when: "tokio", features: ["io-util"] },
  { name: "zmij", version: "1.0.23", when: "json" },
];

/** The lines of `[dependencies]` that these features need. With no features given: all of them, pinned. */
export function dependencyLines(wanted?: ReadonlySet<string>): string[] {
  const has = (feature: string) => wanted?.has(feature) ?? true;
  return DEPENDENCIES.filter(({ when }) => has(when)).map(({ name, version, features }) => {
    const requirement = `"${wanted ? "" : "="}${version}"`;
    if (!features) return `${name} = ${requirement}`;
    const enabled = [...features, ...(name === "chrono" && has("serde") ? ["serde"] : [])].map((each) => `"${each}"`);
    return `${name} = { version = ${requirement}, default-features = false, features = [${enabled.join(", ")}] }`;
  });
}

export function manifestFile({ options, features }: Context): GeneratedFile {
  const lines = [
    `# ${GENERATED_NOTICE}`,
    "",
    "[package]",
    `name = "${options.module_name}"`,
    'version = "0.1.0"',
    'edition = "2021"',
    'rust-version = "1.88"',
    "",
    "[lib]",
    'path = "mod.rs"',
    "",
    "[dependencies]",
    ...dependencyLines(features),
  ];
  return { path: "Cargo.toml", content: `${lines.join("\n")}\n` };
}
