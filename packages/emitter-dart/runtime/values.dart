part of 'runtime.dart';

/// Compares field values: collections by content, times by instant, and NaN
/// as equal to itself.
bool sameValue(Object? a, Object? b) {
  if (a is List<Object?> && b is List<Object?>) {
    if (a.length != b.length) return false;
    for (var i = 0; i < a.length; i++) {
      if (!sameValue(a[i], b[i])) return false;
    }
    return true;
  }
  if (a is Map<Object?, Object?> && b is Map<Object?, Object?>) {
    return a.length == b.length &&
        a.keys.every((key) => b.containsKey(key) && sameValue(a[key], b[key]));
  }
  if (a is DateTime && b is DateTime) return a.isAtSameMomentAs(b);
  return a == b || (a is double && b is double && a.isNaN && b.isNaN);
}

/// A hash code that agrees with [sameValue].
int hashValue(Object? value) => switch (value) {
      List<Object?>() => Object.hashAll(value.map(hashValue)),
      Map<Object?, Object?>() => Object.hashAllUnordered(
          value.keys.map((key) => Object.hash(key, hashValue(value[key]))),
        ),
      DateTime() => value.microsecondsSinceEpoch.hashCode,
      double(isNaN: true) => 0,
      _ => value.hashCode,
    };

final _beingDescribed = Set<Object>.identity();

/// The debug form of a packet, with the fields that are set.
String describePacket<P extends Object>(Codec<P> codec, P packet) {
  if (!_beingDescribed.add(packet)) return '${codec.name}(...)';
  try {
    final fields = [
      for (final (index, value) in codec.valuesOf(packet).indexed)
        if (value != null) '${codec.fields[index].name}: ${_describe(value)}',
    ];
    return '${codec.name}(${fields.join(', ')})';
  } finally {
    _beingDescribed.remove(packet);
  }
}

String _describe(Object value) => switch (value) {
      String() => jsonEncode(value),
      Uint8List(length: > 16) => '<${value.length} bytes>',
      _ => '$value',
    };

/// Entries in wire order: strings by code point, and integers by value.
List<MapEntry<K, V>> sortedEntries<K, V>(Map<K, V> map) {
  int compare(MapEntry<K, V> a, MapEntry<K, V> b) {
    final Object? key = a.key;
    return key is String
        ? compareText(key, b.key as String)
        : (key as Comparable<Object?>).compareTo(b.key);
  }

  final entries = map.entries.toList();
  for (var i = 1; i < entries.length; i++) {
    if (compare(entries[i - 1], entries[i]) > 0) return entries..sort(compare);
  }
  return entries;
}

/// Checks the keys of an untyped map. Only an [embedded] one may have integer
/// keys, which become decimal strings.
Map<String, Object?> stringKeys(
  Map<Object?, Object?> map, {
  bool embedded = true,
}) {
  if (map is Map<String, Object?>) return map;
  return {
    for (final MapEntry(:key, :value) in map.entries)
      switch (key) {
        String() => key,
        int() when embedded => '${checkExact(key)}',
        _ => wrongType('a string key', key.runtimeType),
      }: value,
  };
}
