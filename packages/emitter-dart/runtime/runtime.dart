/// What the generated packets run on. `data_packet.dart` exports the parts
/// that are meant for other code.
library;

// packetsmith:if frames
import 'dart:async';
// packetsmith:end
import 'dart:convert';
import 'dart:typed_data';

// packetsmith:if json
part 'base64.dart';
// packetsmith:end
// packetsmith:if binary
part 'binary.dart';
part 'binary_reader.dart';
part 'binary_writer.dart';
// packetsmith:end
// packetsmith:if checksums
part 'byte_taps.dart';
part 'checksum.dart';
// packetsmith:end
part 'codec.dart';
part 'conditions.dart';
part 'decode.dart';
// packetsmith:if patterns
part 'dfa.dart';
// packetsmith:end
part 'encode.dart';
part 'exception.dart';
part 'format.dart';
// packetsmith:if frames
part 'frame.dart';
part 'frame_decoder.dart';
part 'frame_streams.dart';
// packetsmith:end
// packetsmith:if json
part 'json_reader.dart';
part 'json_writer.dart';
// packetsmith:end
// packetsmith:if json msgpack_values
part 'keyed_reader.dart';
part 'keyed_writer.dart';
// packetsmith:end
part 'limits.dart';
// packetsmith:if msgpack_values
part 'msgpack_reader.dart';
part 'msgpack_writer.dart';
// packetsmith:end
part 'numbers.dart';
part 'output.dart';
part 'reader.dart';
// packetsmith:if security_utils
part 'security_checks.dart';
// packetsmith:end
// packetsmith:if static
part 'static_reader.dart';
part 'static_writer.dart';
// packetsmith:end
part 'text.dart';
part 'time.dart';
// packetsmith:if json msgpack_values
part 'time_text.dart';
// packetsmith:end
// packetsmith:if tlv
part 'tlv_reader.dart';
part 'tlv_writer.dart';
// packetsmith:end
part 'validator.dart';
part 'values.dart';
part 'walker.dart';
part 'writer.dart';
