// packetsmith:file patterns
part of 'runtime.dart';

/// A pattern as an automaton over code points. It runs in linear time, and
/// gives the same verdict as in every other language.
final class Dfa {
  Dfa({
    required this.start,
    required this.classCount,
    required List<int> asciiClasses,
    required this.rangeStarts,
    required this.rangeClasses,
    required List<int> transitions,
    required this.accepting,
  })  : _asciiClasses = Uint16List.fromList(asciiClasses),
        _transitions = Uint16List.fromList(transitions);

  /// No input leaves this state, or the failed one below it.
  static const _matched = 1;

  final int start;
  final int classCount;
  final List<int> rangeStarts;
  final List<int> rangeClasses;
  final Set<int> accepting;
  final Uint16List _asciiClasses;
  final Uint16List _transitions;

  bool matches(String text) {
    var state = start;
    for (var i = 0; i < text.length && state > _matched; i++) {
      final unit = text.codeUnitAt(i);
      final int group;
      if (unit < 0x80) {
        group = _asciiClasses[unit];
      } else {
        final pair = surrogatePairAt(text, i);
        if (pair >= 0) i++;
        group = _classOf(pair >= 0 ? pair : unit);
      }
      state = _transitions[state * classCount + group];
    }
    return accepting.contains(state);
  }

  int _classOf(int codePoint) {
    var low = 0;
    var high = rangeStarts.length;
    while (high - low > 1) {
      final middle = (low + high) >> 1;
      if (rangeStarts[middle] <= codePoint) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return rangeClasses[low];
  }
}
