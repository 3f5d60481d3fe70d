import { declarationsOf, fillList, type GeneratedFile, wordList } from "@packetsmith/core";
import { transportsOf } from "./calls.js";
import { type Context, Module } from "./context.js";
import { dispatchProfile } from "./dispatch.js";
import { dependencyLines } from "./manifest.js";
import { RUNTIME_EXPORTS } from "./names.js";

/** Lints that the generated code cannot avoid, by cause. */
const ALLOWED: Readonly<Record<string, string>> = {
  "a program uses only some of what is here": "dead_code unused_imports",
  "the schema chooses the names, shapes and descriptions": `deprecated missing_docs clippy::disallowed_names clippy::enum_variant_names
    clippy::large_enum_variant clippy::module_inception clippy::too_many_arguments clippy::type_complexity
    clippy::upper_case_acronyms`,
  "rules keep the schema's form, and `!(x <= max)` is how NaN fails a bound": `unused_parens unused_variables
    clippy::absurd_extreme_comparisons clippy::approx_constant clippy::comparison_to_empty clippy::double_comparisons
    clippy::eq_op clippy::excessive_precision clippy::impossible_comparisons clippy::int_plus_one clippy::len_zero
    clippy::manual_range_contains clippy::neg_cmp_op_on_partial_ord clippy::neg_multiply clippy::nonminimal_bool
    clippy::overly_complex_bool_expr clippy::redundant_comparisons clippy::zero_divided_by_zero`,
};

/** `mod.rs`, which serves both as a crate's root and as a module of another crate. */
export function rootFile(context: Context): GeneratedFile {
  const { schema, names, features } = context;
  const m = new Module(context, "mod");
  const list = (opening: string, items: readonly string[], closer: string) =>
    m.block(opening, () => m.lines(fillList(items, 110)), closer);

  m.line("//! Packets, with their codecs and validation.");
  if (schema.version) m.line("//!", `//! Schema version ${schema.version}.`);
  const dependencies = dependencyLines(features);
  if (dependencies.length > 0) {
    m.line("//!", "//! As a module of another crate, this needs:", "//!");
    m.lines(["```toml", ...dependencies, "```"].map((line) => `//! ${line}`));
  }
  m.blank().line("#![forbid(unsafe_code)]");
  for (const [reason, lints] of Object.entries(ALLOWED)) {
    list("#![allow(", [...wordList(lints), `reason = "${reason}"`], ")]");
  }

  const declarations = declarationsOf(schema);
  const own = ["any_packet", ...(features.has("patterns") ? ["patterns"] : []), "runtime", "settings"];
  m.blank().lines([...own, ...declarations.map(names.file)].sort().map((file) => `mod ${file};`));

  const decoders = transportsOf(dispatchProfile(schema)).map(({ name }) => `decode_${name}`);
  const exported = Object.entries(RUNTIME_EXPORTS).flatMap(([feature, items]) =>
    feature === "always" || features.has(feature) ? items : [],
  );
  m.blank().lines(declarations.map((each) => `pub use self::${names.file(each)}::${names.type(each)};`).sort());
  m.blank();
  list("pub use self::any_packet::{", ["AnyPacket", ...decoders], "};");
  list("pub use self::runtime::{", exported.sort(), "};");
  return m.toFile();
}
