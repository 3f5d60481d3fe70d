import {
  cycleOf,
  type Declaration,
  type GeneratedFile,
  isRecursive,
  type Packet,
  packetsOf,
  referencesOf,
} from "@packetsmith/core";
import { codecMethods, declareCodec, defineCodec } from "./codec.js";
import { type Context, SourceFile } from "./context.js";
import { PacketClass } from "./packet-class.js";
import { isBoxed } from "./types.js";
import { unionAlias } from "./unions.js";

export function packetFiles(context: Context): GeneratedFile[] {
  const declared = new Set<Packet>();
  return context.profile.packets.flatMap((packet) => {
    if (declared.has(packet)) return [];
    const cycle = orderedCycleOf(packet);
    for (const member of cycle) declared.add(member);
    return cycleFiles(context, packet, cycle);
  });
}

/** The packets that contain this one and are contained by it, and itself. Each comes after those it holds in place. */
function orderedCycleOf(packet: Packet): Packet[] {
  const members = new Set(cycleOf(packet));
  const ordered = new Set<Packet>();
  const place = (owner: Packet) => {
    if (!members.has(owner) || ordered.has(owner)) return;
    for (const field of owner.fields) if (!isBoxed(owner, field)) packetsOf(field.type).forEach(place);
    ordered.add(owner);
  };
  members.forEach(place);
  return [...ordered];
}

/** Packets that contain each other share the header of the first, since no order of includes would suit them all. */
function cycleFiles(context: Context, first: Packet, cycle: readonly Packet[]): GeneratedFile[] {
  const { names, options, profile } = context;
  const header = new SourceFile(context, `${names.file(first)}.hpp`).include("runtime/packet.hpp");
  const units = cycle.map((packet) => {
    const source = profile.embedded ? header : new SourceFile(context, `${names.file(packet)}.cpp`);
    source.include(
      `${names.file(packet)}.hpp`,
      "runtime/calls.hpp",
      ...(profile.embedded ? [] : ["runtime/debug.hpp"]),
    );
    return { packet, source, methods: codecMethods(source, packet) };
  });

  header.inNamespace(options.namespace, () => {
    printPrelude(header, cycle);
    for (const { packet } of units) new PacketClass(header, packet).declare();
    for (const { packet, methods } of units) declareCodec(header, packet, methods);
  });
  for (const { packet, source, methods } of units) {
    source.inNamespace(options.namespace, () => {
      new PacketClass(source, packet).define();
      defineCodec(source, packet, methods);
    });
  }
  const forwarding = cycle
    .filter((packet) => packet !== first)
    .map((packet) => new SourceFile(context, `${names.file(packet)}.hpp`).include(header.path));
  return [...new Set([header, ...forwarding, ...units.map(({ source }) => source)])].map((file) => file.toFile());
}

/** Includes what the packets refer to, and declares ahead what is part of their cycle. */
function printPrelude(header: SourceFile, cycle: readonly Packet[]): void {
  const { names } = header.context;
  const inCycle = new Set<Declaration>(cycle);
  const include = (declaration: Declaration) =>
    inCycle.has(declaration) || header.include(`${names.file(declaration)}.hpp`);
  if (cycle.some(isRecursive)) {
    header.include("runtime/box.hpp").lines(cycle.map((packet) => `class ${names.type(packet)};`));
  }
  for (const reference of new Set(cycle.flatMap(referencesOf))) {
    if (reference.kind === "union" && reference.members.some((member) => inCycle.has(member))) {
      reference.members.forEach(include);
      header.line(unionAlias(header, reference));
    } else {
      include(reference);
    }
  }
}
