import 'dart:async';

import 'packets.dart';
import 'streams.dart';

const tests = <FutureOr<void> Function()>[
  keptCalls,
  valueSemantics,
  unions,
  validation,
  writeFaults,
  cycles,
  buffers,
  securityChecks,
  isolates,
  asyncFrames,
  segments,
  damage,
  taps,
];

/// A test that never completes ends the program early, and so without output.
Future<void> main() async {
  for (final test in tests) {
    await test();
  }
  print('passed');
}
