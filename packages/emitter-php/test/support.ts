import { readSources } from "@packetsmith/core";

export const NATIVE_FILES = readSources(new URL("native/", import.meta.url));

/** All that a native test prints when it has checked something and found nothing wrong. */
export const PASSED = /^[1-9]\d* passed\n$/;
