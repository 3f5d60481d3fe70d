// packetsmith:file json
part of 'runtime.dart';

final _base64Values = () {
  const shared =
      'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
  final values = Uint8List(128)..fillRange(0, 128, 0xff);
  for (final alphabet in ['$shared+/', '$shared-_']) {
    for (var i = 0; i < 64; i++) {
      values[alphabet.codeUnitAt(i)] = i;
    }
  }
  return values;
}();

/// Unlike [base64Decode], this takes missing padding and spare bits, and
/// refuses `%3D`. It asks [checkSize] before it reserves memory.
Uint8List parseBase64(String text, void Function(int size) checkSize) {
  final padding = text.endsWith('==') ? 2 : (text.endsWith('=') ? 1 : 0);
  final digits = text.length - padding;
  if (digits % 4 == 1 || (padding > 0 && text.length % 4 != 0)) {
    wrongType('base64', excerpt(text));
  }
  final size = digits * 3 ~/ 4;
  checkSize(size);
  final bytes = Uint8List(size);
  final values = _base64Values;
  var pending = 0;
  var bits = 0;
  for (var i = 0, at = 0; i < digits; i++) {
    final unit = text.codeUnitAt(i);
    final value = unit < 128 ? values[unit] : 0xff;
    if (value == 0xff) wrongType('base64', excerpt(text));
    pending = (pending & 0xff) << 6 | value;
    bits += 6;
    if (bits >= 8) {
      bits -= 8;
      bytes[at++] = pending >> bits;
    }
  }
  return bytes;
}
