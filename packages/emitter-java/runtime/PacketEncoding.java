package packets;

/** The steps of every write. Each method returns a writer that is ready to be drained. */
final class PacketEncoding {
    private PacketEncoding() {}

    static WireWriter encode(DataPacket packet, WireFormat format, WriteOptions options)
            throws PacketException {
        return encode(packet, format, options, 0);
    }

    // packetsmith:if binary
    static WireWriter binary(
            DataPacket packet, BinaryLayout layout, ChecksumKind checksum, WriteOptions options)
            throws PacketException {
        WireWriter out = encode(packet, layout.format(), options, 0);
        out.appendChecksum(checksum, 0);
        return out;
    }

    // packetsmith:end
    // packetsmith:if frames
    static WireWriter frame(
            DataPacket packet, WireFormat format, ChecksumKind checksum, WriteOptions options)
            throws PacketException {
        packet.shape().requireFrames();
        WireWriter out = encode(packet, format, options, FrameHeader.SIZE);
        new FrameHeader(format, checksum, out.pos - FrameHeader.SIZE).write(out.buf);
        out.appendChecksum(checksum, FrameHeader.SIZE);
        return out;
    }

    // packetsmith:end
    private static WireWriter encode(
            DataPacket packet, WireFormat format, WriteOptions options, int start)
            throws PacketException {
        PacketShape shape = packet.shape();
        shape.requireFormat(format);
        if (!options.unchecked() && shape.hasRules) {
            Violations.throwFirst(packet, SecurityLimits.DEFAULT);
        }
        WireWriter out = write(packet, format, start);
        PacketFaults.atMost(out.pos - start, SecurityLimits.DEFAULT.maxPacketBytes(), "bytes");
        return out;
    }

    private static WireWriter write(DataPacket packet, WireFormat format, int start)
            throws PacketException {
        // packetsmith:if json
        if (format == WireFormat.JSON) {
            return new JsonWriter().writeRoot(packet, start);
        }
        // packetsmith:end
        // packetsmith:if msgpack
        if (format == WireFormat.MSGPACK) {
            return new MsgPackWriter().writeRoot(packet, start);
        }
        // packetsmith:end
        // packetsmith:if tlv
        if (format == WireFormat.TLV) {
            return new TlvWriter().writeRoot(packet, start);
        }
        // packetsmith:end
        // packetsmith:if static
        if (format.code < WireFormat.TLV.code) {
            return new StaticWriter(format).writeRoot(packet, start);
        }
        // packetsmith:end
        throw PacketFaults.formatIsOff(format);
    }
}
