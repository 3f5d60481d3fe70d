namespace Packets
{
    /// <summary>An encoding. Using one that is off for a packet is <see cref="PacketErrorCode.WrongFormat"/>.</summary>
    public enum PacketFormat
    {
        /// <summary>A fixed size, without padding.</summary>
        Packed = 1,

        /// <summary>A fixed size, with values aligned to at most 4 bytes.</summary>
        Aligned4 = 2,

        /// <summary>A fixed size, with values aligned to at most 8 bytes.</summary>
        Aligned8 = 3,

        /// <summary>Tagged fields of varying size.</summary>
        Tlv = 4,

        /// <summary>MessagePack.</summary>
        MsgPack = 5,

        /// <summary>JSON in UTF-8.</summary>
        Json = 6,
    }
}
