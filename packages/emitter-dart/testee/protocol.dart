part of 'main.dart';

/// How the input or the output of a request is spelled.
final class Encoding {
  Encoding(this._words);

  final List<String> _words;

  api.PacketFormat get format =>
      api.PacketFormat.values[int.parse(_words[0]) - 1];
  // packetsmith:if checksums
  api.Checksum get checksum => api.Checksum.values[int.parse(_words[1])];
  // packetsmith:end
  bool get framed => _words[2] == '1';
  bool get unchecked => _words[3] == '1';
}

final class Request {
  Request(this._words) : bytes = parseBytes(_words[14]);

  final List<String> _words;
  final Uint8List bytes;

  String get verb => _words[0];
  int get packet => int.parse(_words[1]);
  Encoding get input => Encoding(_words.sublist(2, 6));
  Encoding get output => Encoding(_words.sublist(6, 10));
  api.SecurityLimits? get limits =>
      _words[11] == '1' ? api.SecurityLimits.strict : null;
  // packetsmith:if frames
  api.VerifyMode? get verify => api.VerifyMode.values.asNameMap()[_words[10]];
  bool get skipDamage => _words[12] == '1';

  Iterable<Uint8List> get chunks sync* {
    final size = int.parse(_words[13]);
    for (var at = 0; at < bytes.length; at += size) {
      yield bytes.sublist(at, at + size < bytes.length ? at + size : null);
    }
  }
  // packetsmith:end
}

Uint8List parseBytes(String hex) {
  int digit(int at) {
    final unit = hex.codeUnitAt(at);
    return unit <= 0x39 ? unit - 0x30 : unit - 0x61 + 10;
  }

  final bytes = Uint8List(hex.length ~/ 2);
  for (var i = 0; i < bytes.length; i++) {
    bytes[i] = digit(2 * i) << 4 | digit(2 * i + 1);
  }
  return bytes;
}

String printHex(List<int> bytes) {
  const digits = '0123456789abcdef';
  final hex = Uint8List(2 * bytes.length);
  for (var i = 0; i < bytes.length; i++) {
    hex[2 * i] = digits.codeUnitAt(bytes[i] >> 4);
    hex[2 * i + 1] = digits.codeUnitAt(bytes[i] & 0x0f);
  }
  return String.fromCharCodes(hex);
}

String printBytes(List<int> bytes) => bytes.isEmpty ? '-' : printHex(bytes);

String printFault(api.PacketException fault) => [
      fault.code.wireName,
      printHex(utf8.encode(fault.path)),
      printHex(utf8.encode(fault.rule ?? '')),
    ].join(':');
