import { type Field, isCollection, type ListType, type MapType, type Type } from "@packetsmith/core";
import type { SourceFile } from "./context.js";
import { quote } from "./literals.js";
import { canBeMissing, setValue } from "./types.js";

// What the writers of all formats share: unset fields, null elements, map order, and the paths of faults.

/** Whether writing a value can fail, so that the writer must know where it is. */
function canFail(type: Type): boolean {
  if (type.kind === "int") return type.name === "int";
  return !["bool", "float", "datetime", "datetime_offset"].includes(type.kind);
}

/** Writes each set field of the local `packet`. `write` is given the code for its value. */
export function writeFields<Entry extends { readonly field: Field }>(
  file: SourceFile,
  entries: readonly Entry[],
  write: (entry: Entry, value: string) => void,
): void {
  const body = () => {
    for (const entry of entries) {
      const { field } = entry;
      const writeSet = () => {
        if (canFail(field.type)) file.line(`field = ${quote(field.name)};`);
        write(entry, setValue(file, "packet", field) + (canBeMissing(field) ? " ?? throw Faults.Missing()" : ""));
      };
      file.blank();
      if (field.presence === "optional") file.braces(`if (packet.${file.property(field)} != null)`, writeSet);
      else writeSet();
    }
  };
  if (entries.some(({ field }) => canFail(field.type))) {
    file.line("string field = null;").locating("InField(field)", body);
  } else {
    body();
  }
  file.blank();
}

/** Loops over the local `list`, or over the local `map` in wire order. */
export function forEachItem(file: SourceFile, type: ListType | MapType, body: () => void): void {
  if (type.kind === "list") file.braces("for (int index = 0; index < list.Count; index++)", body);
  else file.braces("foreach (var entry in SortedEntries.Of(map))", body);
}

/** Inside {@link forEachItem}, writes the element or the entry's value. */
export function writeItem(file: SourceFile, type: ListType | MapType, write: (value: string) => void): void {
  const [value, step] = type.kind === "list" ? ["list[index]", "At(index)"] : ["entry.Value", "At(entry.Key)"];
  // The runtime refuses a null string, bytes or union itself.
  const guard = type.item.kind === "packet" || isCollection(type.item) ? " ?? throw Faults.NullElement()" : "";
  if (canFail(type.item)) file.locating(step, () => write(value + guard));
  else write(value);
}
