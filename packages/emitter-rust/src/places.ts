import type { Field } from "@packetsmith/core";
import type { Module } from "./context.js";

// Printers pass values around as place expressions, `self.name` or `*item`, and adapt them where they are used.

export const borrow = (place: string): string => (place.startsWith("*") ? place.slice(1) : `&${place}`);

/** For the left of a dot, which dereferences by itself. */
export const receiver = (place: string): string => place.replace(/^\*/, "");

export const placeOf = (m: Module, field: Field, owner = "self"): string =>
  `${receiver(owner)}.${m.context.names.field(field)}`;

/** An optional field as an `Option` of a reference. Null in `any` counts as unset. */
export function optionOf(field: Field, place: string): string {
  return `${place}.as_ref()${field.type.kind === "any" ? ".filter(|value| !value.is_null())" : ""}`;
}

export function isSet(field: Field, place: string): string {
  return field.type.kind === "any" ? `${place}.as_ref().is_some_and(|value| !value.is_null())` : `${place}.is_some()`;
}

/** Prints `body` for the value of one of `self`'s fields, if it has one. */
export function withValue(m: Module, field: Field, body: (place: string) => void): void {
  const place = placeOf(m, field);
  const option = field.type.kind === "any" ? optionOf(field, place) : borrow(place);
  if (field.presence === "optional") m.block(`if let Some(value) = ${option} {`, () => body("*value"));
  else body(place);
}
