/// Throws unless both values print alike.
void expect(Object? actual, Object? expected) {
  if ('$actual' != '$expected') {
    throw StateError('Expected $expected, found $actual');
  }
}

/// What [action] throws.
T thrownBy<T extends Object>(Object? Function() action) {
  final Object? result;
  try {
    result = action();
  } on T catch (thrown) {
    return thrown;
  }
  throw StateError('Expected a $T, found $result');
}
