part of 'runtime.dart';

/// A growing buffer. Each isolate keeps one between calls.
final class Output {
  Output._();

  /// Takes the kept buffer, or a new one if a write is under way. It starts
  /// empty, and refuses to grow far past [_maxSize].
  factory Output.borrow(int maxSize) {
    final output = _spare ?? Output._();
    _spare = null;
    return output
      ..end = 0
      .._maxSize = maxSize;
  }

  static const _initialSize = 16 * 1024;
  static const _largestKept = 4 * 1024 * 1024;
  static Output? _spare;

  var bytes = Uint8List(_initialSize);
  var end = 0;
  var _maxSize = 0;

  void release() {
    if (bytes.length <= _largestKept) _spare = this;
  }

  Uint8List copy() => bytes.sublist(0, end);

  @pragma('vm:prefer-inline')
  void reserve(int size) {
    if (end + size > bytes.length) _grow(size);
  }

  void _grow(int size) {
    // The slack is for a frame. The exact size is checked at the end.
    if (end > _maxSize + _initialSize) overLimit(_maxSize, 'bytes', 'more');
    final doubled = 2 * bytes.length;
    final needed = end + size + _initialSize;
    bytes = Uint8List(needed > doubled ? needed : doubled)..setAll(0, bytes);
  }

  @pragma('vm:prefer-inline')
  void byte(int value) {
    reserve(1);
    bytes[end++] = value;
  }

  /// Writes the low [size] bytes of [value], which are at most four.
  @pragma('vm:prefer-inline')
  void littleEndian(int value, int size) {
    reserve(size);
    for (var i = 0; i < size; i++) {
      bytes[end + i] = value >> (8 * i);
    }
    end += size;
  }

  @pragma('vm:prefer-inline')
  void bigEndian(int value, int size) {
    reserve(size);
    for (var i = 0; i < size; i++) {
      bytes[end + i] = value >> (8 * (size - 1 - i));
    }
    end += size;
  }

  void add(Uint8List value) {
    reserve(value.length);
    bytes.setRange(end, end += value.length, value);
  }

  /// Writes one byte for each code unit.
  void raw(String value) {
    reserve(value.length);
    final target = bytes;
    final start = end;
    for (var i = 0; i < value.length; i++) {
      target[start + i] = value.codeUnitAt(i);
    }
    end = start + value.length;
  }

  /// Writes [text] from [start] up to [stop] in UTF-8.
  void text(String text, int start, int stop) {
    reserve(3 * (stop - start));
    final target = bytes;
    var at = end;
    for (var i = start; i < stop; i++) {
      final unit = text.codeUnitAt(i);
      if (unit < 0x80) {
        target[at++] = unit;
        continue;
      }
      var point = unit;
      if (unit < 0x800) {
        target[at++] = 0xc0 | point >> 6;
      } else {
        if (isSurrogate(unit)) {
          point = surrogatePairAt(text, i++);
          if (point < 0) wrongType('valid Unicode', 'a lone surrogate');
          target[at++] = 0xf0 | point >> 18;
          target[at++] = 0x80 | point >> 12 & 0x3f;
        } else {
          target[at++] = 0xe0 | point >> 12;
        }
        target[at++] = 0x80 | point >> 6 & 0x3f;
      }
      target[at++] = 0x80 | point & 0x3f;
    }
    end = at;
  }

  /// Moves all from [start] on by [size] bytes, for a length that outgrew the
  /// room left for it.
  void shift(int start, int size) {
    reserve(size);
    bytes.setRange(start + size, end += size, bytes, start);
  }
}
