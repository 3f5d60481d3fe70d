import { API_VERSION, defineEmitter, FORMATS } from "@packetsmith/core";
import { options } from "./options.js";
import { emit } from "./output.js";
import { testees } from "./testee.js";

export default defineEmitter({
  name: "cpp",
  apiVersion: API_VERSION,
  options,
  supports: [...FORMATS, "frames"],
  testees,
  emit,
});
