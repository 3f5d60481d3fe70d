part of 'runtime.dart';

// The tests that validation rules are made of.

/// A code point takes one or two units, so the length often settles it.
bool isLonger(String text, int than) =>
    text.length > than && countCodePoints(text) > than;

bool isShorter(String text, int than) =>
    text.length < 2 * than && countCodePoints(text) < than;

/// Whether lists and maps nest more than [than] levels deep.
bool isDeeper(Object? value, int than) {
  final items = switch (value) {
    Uint8List() => null,
    List<Object?>() => value,
    Map<Object?, Object?>() => value.values,
    _ => null,
  };
  return items != null &&
      (than == 0 || items.any((item) => isDeeper(item, than - 1)));
}

/// Compares floats as IEEE does: NaN repeats nothing, and -0.0 repeats 0.0.
bool hasDuplicates(Iterable<Object> items) {
  final seen = <Object>{};
  for (final item in items) {
    if (item is double && item.isNaN) continue;
    if (!seen.add(item == 0 ? 0 : item)) return true;
  }
  return false;
}
