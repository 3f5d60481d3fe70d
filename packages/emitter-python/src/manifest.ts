import { featuresOf, GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import { type Context, RUNTIME_PACKAGE } from "./context.js";
import { usesMsgspec } from "./runtime.js";

/** The oldest release that is tested. It checks a claimed length against the input before it reserves memory. */
export const MSGSPEC_VERSION = "0.23.0";

export function manifestFiles({ schema, options }: Context): GeneratedFile[] {
  const name = options.package_name;
  const version = /^\d+(\.\d+)*/.exec(schema.version ?? "")?.[0] ?? "0.0.0";
  const extras = `
[project.optional-dependencies]
# CRC-32C in hardware. It also works without, more slowly.
fast-crc = ["google-crc32c>=1.5"]
`;
  const project = `# ${GENERATED_NOTICE}

[build-system]
requires = ["setuptools>=69"]
build-backend = "setuptools.build_meta"

[project]
name = "${name}"
version = "${version}"
requires-python = ">=3.10"
dependencies = [${usesMsgspec(schema) ? `"msgspec>=${MSGSPEC_VERSION},<1"` : ""}]
${featuresOf(schema).has("checksums") ? extras : ""}
[tool.setuptools]
packages = ["${name}", "${name}.${RUNTIME_PACKAGE}"]
package-dir = { "${name}" = "." }
`;
  return [
    { path: "pyproject.toml", content: project },
    { path: "py.typed", content: `# ${GENERATED_NOTICE}\n` },
  ];
}
