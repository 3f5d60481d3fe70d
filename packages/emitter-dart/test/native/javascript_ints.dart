// Compiled with -Dpacketsmith.javascript_ints=true.

import 'expect.dart';
import 'generated/data_packet.dart';
import 'packets.dart';

void main() {
  const safe = 9007199254740991;
  final huge = (BigInt.one << 64) - BigInt.two;
  for (final format in selfDescribing) {
    for (final wide in [safe, -safe, -1, 0x100000000, -0x80000001]) {
      final mix = Mix.create(wide: wide, huge: huge, at: DateTime.utc(1685));
      expect(Mix.fromBytes(mix.toBytes(format), format), mix);
    }
  }
  expectWriteFault(Mix.create(wide: safe + 1), 'outOfRange wide');
  expectWriteFault(Mix.create(at: DateTime.utc(2256)), 'outOfRange at');
  expectWriteFault(
      Mix.create(loose: {'a': -safe - 1}), 'outOfRange loose["a"]');

  const past = '9007199254740993';
  expect(refusal(() => Mix.fromJson('{"wide":"$past"}')), 'outOfRange wide');
  expect(refusal(() => Mix.fromJson('{"loose":{"a":$past}}')),
      'outOfRange loose["a"]');
  expect(refusal(() => Mix.fromJson('{"at":"9999-01-01T00:00:00Z"}')),
      'outOfRange at');
  expect(Mix.fromJson('{"unknown":$past}'), Mix());

  // Sets a high bit in each encoding.
  final msgpack = Mix.create(wide: safe).toMsgPack();
  msgpack[msgpack.length - 8] = 1;
  expect(refusal(() => Mix.fromMsgPack(msgpack)), 'outOfRange wide');
  final tlv = Mix.create(wide: safe).toBinary(BinaryLayout.tlv)..last = 0x7f;
  expect(refusal(() => Mix.fromBinary(tlv)), 'outOfRange wide');
  print('passed');
}
