// packetsmith:file checksums
namespace Packets
{
    /// <summary>How bytes are protected. A checksum detects accidents, and is no signature.</summary>
    public enum Checksum
    {
        /// <summary>No checksum.</summary>
        None = 0,

        /// <summary>The XOR of all bytes.</summary>
        Parity = 1,

        /// <summary>CRC-16/CCITT-FALSE.</summary>
        Crc16 = 2,

        /// <summary>CRC-32/ISO-HDLC, as in zlib.</summary>
        Crc32 = 3,

        /// <summary>CRC-32C (Castagnoli).</summary>
        Crc32C = 4,
    }
}
