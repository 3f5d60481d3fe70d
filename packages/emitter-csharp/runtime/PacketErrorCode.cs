namespace Packets
{
    /// <summary>Why a packet was refused. The codes are the same in every language.</summary>
    public enum PacketErrorCode
    {
        /// <summary>The input is not of this format, is cut short, or has trailing data.</summary>
        Malformed,

        /// <summary>A header names another format, or a call needs one that is off.</summary>
        WrongFormat,

        /// <summary>The path or id is another packet's, or unknown.</summary>
        WrongPacket,

        /// <summary>A value is not of its field's type.</summary>
        WrongType,

        /// <summary>A required field is absent.</summary>
        Missing,

        /// <summary>A key or id is unknown, and the schema rejects unknown fields.</summary>
        UnknownField,

        /// <summary>An enum has no such member.</summary>
        UnknownEnum,

        /// <summary>The type cannot hold the value.</summary>
        OutOfRange,

        /// <summary>A limit or a capacity is exceeded.</summary>
        Limit,

        /// <summary>A validation rule fails.</summary>
        Invalid,

        /// <summary>A checksum is wrong.</summary>
        ChecksumMismatch,

        /// <summary>A frame has no checksum, and the reader requires one.</summary>
        ChecksumMissing,

        /// <summary>The input ends inside a frame.</summary>
        Truncated,
    }
}
