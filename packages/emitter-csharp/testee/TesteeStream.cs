// packetsmith:file frames
using System;
using System.Collections.Generic;
using System.IO;

/// <summary>A source that hands over a few bytes at a time, and the relay that reads from it.</summary>
internal sealed class TesteeStream : MemoryStream
{
    private readonly int chunkSize;

    private TesteeStream(TesteeRequest request)
        : base(request.Bytes)
    {
        chunkSize = request.ChunkSize;
    }

    public override int Read(byte[] buffer, int offset, int count) =>
        base.Read(buffer, offset, Math.Min(count, chunkSize));

    internal static string Relay(TesteeRequest request)
    {
        var events = new List<string>();
        var written = new MemoryStream();
        var writer =
            new Packets.FrameWriter(written, request.OutputFormat, request.OutputChecksum, request.WriteOptions);
        var reader = new Packets.FrameReader(
            new TesteeStream(request),
            request.Verify ?? Packets.VerifyMode.Auto,
            request.SkipsDamage,
            request.ReadOptions);
        reader.Skipped += damage => events.Add($"skipped:{damage.Offset}:{damage.Size}");
        try
        {
            for (Packets.FramedPacket? next = reader.Read(); next != null; next = reader.Read())
            {
                writer.Write(next.Value.Packet);
                events.Add($"frame:{next.Value.Segment.Offset}:{next.Value.Segment.Size}");
            }

            events.Add("end");
        }
        catch (Packets.PacketException error)
        {
            events.Add(error.Offset != null ? $"truncated:{error.Offset}" : "error:" + Testee.CodeOf(error));
        }

        return $"stream {Testee.Word(written.ToArray())} {string.Join(" ", events)}";
    }
}
