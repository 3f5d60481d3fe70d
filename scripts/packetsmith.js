#!/usr/bin/env node
// The repository's own `packetsmith`: the bundle when it was installed from git, and the workspace in a checkout.
import { existsSync } from "node:fs";

const workspace = new URL("../packages/cli/bin/packetsmith.js", import.meta.url);
await import(existsSync(workspace) ? workspace.href : "../bundle/node_modules/packetsmith/bin/packetsmith.js");
