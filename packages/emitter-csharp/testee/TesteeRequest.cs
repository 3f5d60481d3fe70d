using System;
using System.Globalization;

/// <summary>One line of the conformance protocol.</summary>
internal sealed class TesteeRequest
{
    private readonly string[] words;

    internal TesteeRequest(string line)
    {
        words = line.Split(' ');
        string hex = words[14] == "-" ? "" : words[14];
        Bytes = new byte[hex.Length / 2];
        for (int index = 0; index < Bytes.Length; index++)
        {
            Bytes[index] = (byte)((Uri.FromHex(hex[2 * index]) << 4) | Uri.FromHex(hex[(2 * index) + 1]));
        }
    }

    internal byte[] Bytes { get; }

    internal string Verb => words[0];

    internal int PacketIndex => Number(1);

    internal Packets.PacketFormat InputFormat => (Packets.PacketFormat)Number(2);

    internal bool InputIsFrame => Number(4) == 1;

    internal Packets.PacketFormat OutputFormat => (Packets.PacketFormat)Number(6);

    internal bool OutputIsFrame => Number(8) == 1;

    internal Packets.ReadOptions ReadOptions => new Packets.ReadOptions
    {
        Unchecked = Number(5) == 1,
        Limits = Number(11) == 1 ? Packets.SecurityLimits.Strict : null,
    };

    internal Packets.WriteOptions WriteOptions => new Packets.WriteOptions { Unchecked = Number(9) == 1 };
    // packetsmith:if checksums

    internal Packets.Checksum InputChecksum => (Packets.Checksum)Number(3);

    internal Packets.Checksum OutputChecksum => (Packets.Checksum)Number(7);
    // packetsmith:end
    // packetsmith:if binary

    internal Packets.BinaryLayout OutputLayout => (Packets.BinaryLayout)Number(6);
    // packetsmith:end
    // packetsmith:if frames

    internal Packets.VerifyMode? Verify =>
        Enum.TryParse(words[10], true, out Packets.VerifyMode mode) ? mode : default(Packets.VerifyMode?);

    internal bool SkipsDamage => Number(12) == 1;

    internal int ChunkSize => Number(13);
    // packetsmith:end

    private int Number(int word) => int.Parse(words[word], CultureInfo.InvariantCulture);
}
