// packetsmith:file frames
namespace Packets
{
    /// <summary>A packet that was read from a stream.</summary>
    public readonly struct FramedPacket
    {
        internal FramedPacket(DataPacket packet, PacketFormat format, Segment segment)
        {
            Packet = packet;
            Format = format;
            Segment = segment;
        }

        /// <summary>The packet.</summary>
        public DataPacket Packet { get; }

        /// <summary>The format in which it was sent.</summary>
        public PacketFormat Format { get; }

        /// <summary>Where its frame is in the stream.</summary>
        public Segment Segment { get; }
    }
}
