// packetsmith:file frames
package packets;

/**
 * A packet that was read from a stream.
 *
 * @param packet the packet
 * @param format the format in which it came
 * @param segment where its frame is in the stream
 */
public record PacketFrame(DataPacket packet, WireFormat format, Segment segment) {}
