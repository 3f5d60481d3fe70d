// packetsmith:file binary
namespace Packets
{
    /// <summary>The formats that start with a binary header.</summary>
    public enum BinaryLayout
    {
        /// <summary>A fixed size, without padding.</summary>
        Packed = PacketFormat.Packed,

        /// <summary>A fixed size, with values aligned to at most 4 bytes.</summary>
        Aligned4 = PacketFormat.Aligned4,

        /// <summary>A fixed size, with values aligned to at most 8 bytes.</summary>
        Aligned8 = PacketFormat.Aligned8,

        /// <summary>Tagged fields of varying size.</summary>
        Tlv = PacketFormat.Tlv,
    }
}
