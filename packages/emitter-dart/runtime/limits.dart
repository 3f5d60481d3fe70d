part of 'runtime.dart';

/// Bounds that hold on every call, checked or not.
abstract base class Limits {
  const Limits({
    required this.minInt,
    required this.maxInt,
    required this.maxListSize,
    required this.maxMapSize,
    required this.maxStringLength,
    required this.maxBytesLength,
    required this.maxDepth,
    required this.maxPacketBytes,
  });

  /// The least value of a field whose schema type is `int`.
  final int minInt;

  /// The greatest value of a field whose schema type is `int`.
  final int maxInt;

  /// The most elements in a list.
  final int maxListSize;

  /// The most entries in a map.
  final int maxMapSize;

  /// The most code points in a string.
  final int maxStringLength;

  /// The most bytes in a `bytes` value.
  final int maxBytesLength;

  /// The most levels of packets, lists and maps.
  final int maxDepth;

  /// The most bytes in an encoded packet, without frame or checksum.
  final int maxPacketBytes;

  void _checkPacketSize(int size) {
    if (size > maxPacketBytes) overLimit(maxPacketBytes, 'bytes', size);
  }
}
