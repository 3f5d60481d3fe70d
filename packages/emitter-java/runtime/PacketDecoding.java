package packets;

/**
 * The steps of every read. Each method fills in and returns {@code blank}, or, if that is null, a
 * packet of whichever kind the input names.
 */
final class PacketDecoding {
    private PacketDecoding() {}

    // packetsmith:if json
    static byte[] utf8(String json, ReadOptions options) throws PacketException {
        PacketFaults.atMost(json.length(), options.limits().maxPacketBytes(), "bytes");
        return Utf8.encode(json, ErrorCode.MALFORMED);
    }

    static DataPacket json(DataPacket blank, byte[] bytes, ReadOptions options)
            throws PacketException {
        return keyed(blank, new JsonReader(bytes, 0, bytes.length, options), WireFormat.JSON);
    }

    // packetsmith:end
    // packetsmith:if msgpack
    static DataPacket msgPack(DataPacket blank, byte[] bytes, ReadOptions options)
            throws PacketException {
        return keyed(blank, new MsgPackReader(bytes, 0, bytes.length, options), WireFormat.MSGPACK);
    }

    // packetsmith:end
    // packetsmith:if json msgpack
    private static DataPacket keyed(DataPacket blank, KeyedReader in, WireFormat format)
            throws PacketException {
        if (blank != null) {
            blank.shape().requireFormat(format);
        }
        PacketFaults.atMost(in.end - in.pos, in.limits.maxPacketBytes(), "bytes");
        int start = in.pos;
        DataPacket packet = blank;
        try {
            if (packet == null) {
                String path = in.peekType();
                packet = known(PacketRegistry.create(path), path);
                packet.shape().requireFormat(format);
            }
            in.readPacket(packet);
            in.expectEnd();
        } catch (PacketException fault) {
            throw in.preferBrokenSyntax(fault, start, 0);
        }
        return validated(packet, in.options);
    }

    // packetsmith:end
    // packetsmith:if binary
    static DataPacket binary(
            DataPacket blank, byte[] bytes, ChecksumKind checksum, ReadOptions options)
            throws PacketException {
        int size = bytes.length - checksum.size();
        checkBinarySize(size, options);
        if (checksum != ChecksumKind.NONE && !options.unchecked()) {
            checksum.verify(bytes, 0, size);
        }
        return layout(blank, null, bytes, 0, size, options);
    }

    private static void checkBinarySize(int size, ReadOptions options) throws PacketException {
        if (size < BinaryLayout.HEADER_SIZE) {
            throw PacketFaults.of(ErrorCode.MALFORMED, "a binary packet", "too few bytes");
        }
        PacketFaults.atMost(size, options.limits().maxPacketBytes(), "bytes");
    }

    /** Reads a header and a body. Any layout will do if {@code wanted} is null. */
    private static DataPacket layout(
            DataPacket blank,
            WireFormat wanted,
            byte[] bytes,
            int from,
            int to,
            ReadOptions options)
            throws PacketException {
        if (bytes[from] != BinaryLayout.VERSION) {
            throw PacketFaults.of(
                    ErrorCode.MALFORMED, "version " + BinaryLayout.VERSION, bytes[from] & 0xff);
        }
        int code = bytes[from + 1] & 0xff;
        WireFormat layout = code <= WireFormat.TLV.code ? WireFormat.ofCode(code) : null;
        if (layout == null || wanted != null && layout != wanted) {
            throw PacketFaults.of(
                    ErrorCode.WRONG_FORMAT,
                    wanted == null ? "a binary layout" : wanted,
                    "format " + code);
        }
        int id = ByteViews.getInt(bytes, from + 2);
        DataPacket packet = blank;
        if (packet == null) {
            if (!SchemaSettings.LAYOUTS.contains(layout)) {
                throw PacketFaults.formatIsOff(layout);
            }
            packet = known(PacketRegistry.create(id), id);
        }
        PacketShape shape = packet.shape();
        shape.requireFormat(layout);
        if (id != shape.id) {
            throw PacketFaults.wrongPacket(shape.path, id);
        }
        // packetsmith:if tlv
        if (layout == WireFormat.TLV) {
            new TlvReader(bytes, from, to, options).readRoot(packet);
        }
        // packetsmith:end
        // packetsmith:if static
        if (layout != WireFormat.TLV) {
            new StaticReader(bytes, from, to, options, layout).readRoot(packet);
        }
        // packetsmith:end
        return validated(packet, options);
    }

    // packetsmith:end
    // packetsmith:if frames
    static DataPacket frame(DataPacket blank, byte[] bytes, VerifyMode verify, ReadOptions options)
            throws PacketException {
        FrameHeader header = FrameHeader.parse(bytes, 0, bytes.length, options.limits());
        if (header == null || bytes.length < header.frameSize()) {
            throw FrameHeader.truncated(0, bytes.length);
        }
        if (bytes.length > header.frameSize()) {
            throw PacketFaults.of(
                    ErrorCode.MALFORMED,
                    "a frame of " + header.frameSize() + " bytes",
                    bytes.length);
        }
        header.verifyPayload(bytes, 0, verify, options);
        return payload(blank, header, bytes, 0, options);
    }

    /** Reads the packet in the verified frame at {@code start}. */
    static DataPacket payload(
            DataPacket blank, FrameHeader header, byte[] bytes, int start, ReadOptions options)
            throws PacketException {
        int from = start + FrameHeader.SIZE;
        DataPacket packet =
                inFormat(blank, header.format(), bytes, from, from + header.payloadSize(), options);
        packet.shape().requireFrames();
        return packet;
    }

    private static DataPacket inFormat(
            DataPacket blank,
            WireFormat format,
            byte[] bytes,
            int from,
            int to,
            ReadOptions options)
            throws PacketException {
        // packetsmith:if json
        if (format == WireFormat.JSON) {
            return keyed(blank, new JsonReader(bytes, from, to, options), format);
        }
        // packetsmith:end
        // packetsmith:if msgpack
        if (format == WireFormat.MSGPACK) {
            return keyed(blank, new MsgPackReader(bytes, from, to, options), format);
        }
        // packetsmith:end
        // packetsmith:if binary
        if (format.code <= WireFormat.TLV.code) {
            checkBinarySize(to - from, options);
            return layout(blank, format, bytes, from, to, options);
        }
        // packetsmith:end
        throw PacketFaults.formatIsOff(format);
    }

    // packetsmith:end
    private static DataPacket known(DataPacket packet, Object pathOrId) throws PacketException {
        if (packet == null) {
            throw PacketFaults.wrongPacket("a known packet", pathOrId);
        }
        return packet;
    }

    private static DataPacket validated(DataPacket packet, ReadOptions options)
            throws PacketException {
        if (!options.unchecked() && packet.shape().hasRules) {
            Violations.throwFirst(packet, options.limits());
        }
        return packet;
    }
}
