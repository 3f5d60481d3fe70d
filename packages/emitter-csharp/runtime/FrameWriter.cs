// packetsmith:file frames
using System;
using System.IO;
using System.Threading;
using System.Threading.Tasks;
using Packets.Runtime;

namespace Packets
{
    /// <summary>
    /// Writes packets to a stream as frames, one call at a time. A refused packet writes nothing.
    /// The caller flushes and closes the stream.
    /// </summary>
    public sealed class FrameWriter
    {
        private readonly Stream stream;
        private readonly PacketFormat format;
        private readonly Checksum? checksum;
        private readonly WriteOptions options;

        /// <summary>Starts at the stream's position. Without a checksum, each packet gets its own default.</summary>
        public FrameWriter(
            Stream stream, PacketFormat format, Checksum? checksum = null, WriteOptions options = default)
        {
            this.stream = stream ?? throw new ArgumentNullException(nameof(stream));
            this.format = format;
            this.checksum = checksum;
            this.options = options;
            Offset = stream.CanSeek ? stream.Position : 0;
        }

        /// <summary>Where the next frame starts.</summary>
        public long Offset { get; private set; }

        /// <summary>Writes one frame, and returns where it went.</summary>
        public Segment Write(DataPacket packet)
        {
            using (var output = OutputBuffer.Rent())
            {
                Encode(output, packet);
                stream.Write(output.Bytes, 0, output.Length);
                return Advance(output.Length);
            }
        }

        /// <summary>Writes one frame, and returns where it went.</summary>
        public async ValueTask<Segment> WriteAsync(DataPacket packet, CancellationToken cancellationToken = default)
        {
            using (var output = OutputBuffer.Rent())
            {
                Encode(output, packet);
                var frame = new ReadOnlyMemory<byte>(output.Bytes, 0, output.Length);
                await stream.WriteAsync(frame, cancellationToken).ConfigureAwait(false);
                return Advance(frame.Length);
            }
        }

        private void Encode(OutputBuffer output, DataPacket packet) =>
            Framing.Write(output, packet ?? throw new ArgumentNullException(nameof(packet)), format, checksum, options);

        private Segment Advance(int size)
        {
            var segment = new Segment(Offset, size);
            Offset += size;
            return segment;
        }
    }
}
