import { relative, resolve } from "node:path";
import { pack, setUp } from "./workspace.js";

setUp();
for (const tarball of pack(resolve(process.argv[2] ?? "tarballs"))) console.log(relative(".", tarball));
