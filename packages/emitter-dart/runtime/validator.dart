part of 'runtime.dart';

/// Collects missing fields and broken rules. A fault gains its path on the way
/// out, so a valid packet builds none.
final class Validator {
  Validator(this._maxDepth, {bool firstOnly = false}) : _firstOnly = firstOnly;

  final int _maxDepth;
  final bool _firstOnly;
  final faults = <PacketException>[];

  /// The field under check. Null for a whole packet, and for an element.
  String? field;

  var _depth = 0;
  var _missing = 0;
  var _stopped = false;

  void fail(String rule, String message, [Object? found]) {
    final detail = found == null ? message : '$message, found $found';
    final fault =
        PacketException._(PacketErrorCode.invalid, detail, rule: rule);
    _add(fault._inField(field));
  }

  void missing(String name) {
    _missing++;
    _add(_missingFault._inField(name));
  }

  void packet<P extends Object>(Codec<P> codec, P packet) {
    final outer = field;
    final first = faults.length;
    final missingBefore = _missing;
    if (_enter()) codec.checkFields(this, packet);
    field = null;
    if (!_stopped && _missing == missingBefore) codec.checkRules(this, packet);
    _leave(outer, first);
  }

  void list<T>(List<T> items, void Function(T) checkItem) {
    final outer = field;
    final first = faults.length;
    _enter();
    for (var index = 0; index < items.length && !_stopped; index++) {
      final before = faults.length;
      checkItem(items[index]);
      if (faults.length > before) _placeInElement(before, index);
    }
    _leave(outer, first);
  }

  void map<K, V>(Map<K, V> map, void Function(K, V) checkEntry) {
    final outer = field;
    final first = faults.length;
    _enter();
    for (final MapEntry(:key, :value) in sortedEntries(map)) {
      if (_stopped) break;
      final before = faults.length;
      checkEntry(key, value);
      if (faults.length > before) _placeInElement(before, key);
    }
    _leave(outer, first);
  }

  /// No rule applies inside `any`. Reads and writes check its depth anyway.
  void any(Object? value) {
    if (_firstOnly || _stopped) return;
    if (isDeeper(value, _maxDepth - _depth)) _tooDeep();
  }

  bool _enter() {
    field = null;
    if (++_depth > _maxDepth) _tooDeep();
    return !_stopped;
  }

  /// Stops, as a cycle that branches would take exponential time to walk.
  void _tooDeep() {
    final most = 'at most $_maxDepth levels of nesting';
    _add(fault(PacketErrorCode.limit, most, 'more')._inField(field));
    _stopped = true;
  }

  void _leave(String? outer, int first) {
    _depth--;
    field = outer;
    for (var i = first; i < faults.length; i++) {
      faults[i] = faults[i]._inField(outer);
    }
  }

  void _placeInElement(int first, Object? key) {
    for (var i = first; i < faults.length; i++) {
      faults[i] = faults[i]._inElement(key);
    }
  }

  void _add(PacketException fault) {
    if (_stopped) return;
    faults.add(fault);
    _stopped = _firstOnly;
  }
}

List<PacketException> validatePacket<P extends Object>(
  Codec<P> codec,
  P packet,
) =>
    (Validator(codec.schema.limits.maxDepth)..packet(codec, packet)).faults;

/// Throws the first fault. Without rules there is nothing to do, as readers
/// and writers notice a missing field themselves.
void requireValid<P extends Object>(Codec<P> codec, P packet, Limits limits) {
  if (!codec.hasRules) return;
  final validator = Validator(limits.maxDepth, firstOnly: true)
    ..packet(codec, packet);
  if (validator.faults.isNotEmpty) throw validator.faults.first;
}
