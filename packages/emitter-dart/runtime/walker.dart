part of 'runtime.dart';

/// What readers and writers share: where they are, and the bounds there.
///
/// A value's `limit` is its own, in place of the shared one. Its `capacity`
/// holds as well.
abstract base class Walker {
  Walker(this.limits, {required this.validating});

  final Limits limits;

  /// A checked read leaves a value past its own limit to validation.
  final bool validating;

  /// The field at hand, for the path of an exception.
  String? _field;
  var _depth = 0;

  void _enter() {
    if (++_depth > limits.maxDepth) {
      overLimit(limits.maxDepth, 'levels of nesting', 'more');
    }
  }

  int _mostOf(int shared, int? limit, int? capacity) {
    final most = limit == null ? shared : (validating ? maxSafeInt : limit);
    return capacity != null && capacity < most ? capacity : most;
  }

  void _checkText(String text, int? limit, int? capacity) {
    final most = _mostOf(limits.maxStringLength, limit, null);
    if (isLonger(text, most)) {
      overLimit(most, 'characters', countCodePoints(text));
    }
    if (capacity != null && text.length * 3 > capacity) {
      final size = utf8Length(text);
      if (size > capacity) overLimit(capacity, 'bytes', size);
    }
  }

  void _checkBytes(int length, int? limit, int? capacity) {
    final most = _mostOf(limits.maxBytesLength, limit, capacity);
    if (length > most) overLimit(most, 'bytes', length);
  }

  int _checkInteger(int value, int? min, int? max) {
    final least = min == null ? limits.minInt : (validating ? value : min);
    final most = max == null ? limits.maxInt : (validating ? value : max);
    return checkRange(value, least, most);
  }
}
