part of 'runtime.dart';

bool isSurrogate(int unit) => unit & 0xf800 == 0xd800;

/// The code point of the surrogate pair at [index], or -1 if there is none.
int surrogatePairAt(String text, int index) {
  final lead = text.codeUnitAt(index);
  if (lead & 0xfc00 != 0xd800 || index + 1 == text.length) return -1;
  final trail = text.codeUnitAt(index + 1);
  if (trail & 0xfc00 != 0xdc00) return -1;
  return 0x10000 + ((lead & 0x3ff) << 10) + (trail & 0x3ff);
}

bool isWellFormed(String text) {
  for (var i = 0; i < text.length; i++) {
    if (isSurrogate(text.codeUnitAt(i)) && surrogatePairAt(text, i++) < 0) {
      return false;
    }
  }
  return true;
}

int countCodePoints(String text) {
  var count = text.length;
  for (var i = 0; i < text.length; i++) {
    if (surrogatePairAt(text, i) >= 0) count--;
  }
  return count;
}

int utf8Length(String text) {
  var length = text.length;
  for (var i = 0; i < text.length; i++) {
    final unit = text.codeUnitAt(i);
    if (unit >= 0x80) length += unit < 0x800 || isSurrogate(unit) ? 1 : 2;
  }
  return length;
}

/// Orders by code point, where [String.compareTo] orders by UTF-16 unit.
int compareText(String a, String b) {
  int rank(int unit) => isSurrogate(unit) ? unit + 0x10000 : unit;

  for (var i = 0; i < a.length && i < b.length; i++) {
    final x = a.codeUnitAt(i);
    final y = b.codeUnitAt(i);
    if (x != y) return rank(x) - rank(y);
  }
  return a.length - b.length;
}

bool hasByteOrderMark(Uint8List bytes, int start, int end) =>
    end - start >= 3 &&
    bytes[start] == 0xef &&
    bytes[start + 1] == 0xbb &&
    bytes[start + 2] == 0xbf;

String decodeUtf8(Uint8List bytes, int start, int end) {
  var seen = 0;
  for (var i = start; i < end; i++) {
    seen |= bytes[i];
  }
  if (seen < 0x80) return String.fromCharCodes(bytes, start, end);

  // Utf8Decoder drops a leading U+FEFF, which is part of the value here.
  var marks = 0;
  while (hasByteOrderMark(bytes, start + 3 * marks, end)) {
    marks++;
  }
  try {
    final text = const Utf8Decoder().convert(bytes, start + 3 * marks, end);
    return marks == 0 ? text : '\ufeff' * marks + text;
  } on FormatException {
    malformed('valid UTF-8', 'other bytes');
  }
}
