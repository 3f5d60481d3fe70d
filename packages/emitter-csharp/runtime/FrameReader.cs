// packetsmith:file frames
using System;
using System.IO;
using System.Threading;
using System.Threading.Tasks;
using Packets.Runtime;

namespace Packets
{
    /// <summary>
    /// Reads frames from a stream, one call at a time. After a fault in a payload it is past that frame, and can
    /// go on. The caller closes the stream.
    /// </summary>
    public sealed class FrameReader
    {
        private readonly Stream stream;
        private readonly VerifyMode verify;
        private readonly ReadOptions options;
        private readonly FrameScanner scanner;

        /// <summary>Starts at the stream's position.</summary>
        /// <param name="stream">Frames, back to back.</param>
        /// <param name="verify">What to do about payload checksums.</param>
        /// <param name="skipDamage">Whether to go on to the next intact frame where one is damaged.</param>
        /// <param name="options">How to read each packet.</param>
        public FrameReader(
            Stream stream, VerifyMode verify = VerifyMode.Auto, bool skipDamage = false, ReadOptions options = default)
        {
            this.stream = stream ?? throw new ArgumentNullException(nameof(stream));
            this.verify = verify;
            this.options = options;
            long offset = stream.CanSeek ? stream.Position : 0;
            scanner = new FrameScanner(offset, verify, skipDamage, options, damage => Skipped?.Invoke(damage));
        }

        /// <summary>Reports skipped damage, just before the next whole frame or the end.</summary>
        public event Action<Segment> Skipped;

        /// <summary>Reads the next packet, or returns null where the stream ends between frames.</summary>
        public FramedPacket? Read()
        {
            FramedPacket? next;
            while (!scanner.TryTake(out next))
            {
                ArraySegment<byte> room = scanner.MakeRoom();
                scanner.Receive(stream.Read(room.Array, room.Offset, room.Count));
            }

            return next;
        }

        /// <summary>Reads the next packet, or returns null where the stream ends between frames.</summary>
        public async ValueTask<FramedPacket?> ReadAsync(CancellationToken cancellationToken = default)
        {
            FramedPacket? next;
            while (!scanner.TryTake(out next))
            {
                Memory<byte> room = scanner.MakeRoom();
                int count = await stream.ReadAsync(room, cancellationToken).ConfigureAwait(false);
                scanner.Receive(count);
            }

            return next;
        }

        /// <summary>Reads the frame at a segment of a stream that can seek, and keeps the reader's place.</summary>
        public DataPacket ReadAt(Segment segment)
        {
            long place = stream.Position;
            try
            {
                byte[] frame = SeekTo(segment);
                for (int filled = 0; filled < frame.Length;)
                {
                    int count = stream.Read(frame, filled, frame.Length - filled);
                    filled += count > 0 ? count : throw Framing.Cut(segment.Offset, filled);
                }

                return Decode(frame, segment);
            }
            finally
            {
                stream.Position = place;
            }
        }

        /// <summary>Reads the frame at a segment of a stream that can seek, and keeps the reader's place.</summary>
        public async ValueTask<DataPacket> ReadAtAsync(Segment segment, CancellationToken cancellationToken = default)
        {
            long place = stream.Position;
            try
            {
                byte[] frame = SeekTo(segment);
                for (int filled = 0; filled < frame.Length;)
                {
                    int count = await stream.ReadAsync(frame.AsMemory(filled), cancellationToken).ConfigureAwait(false);
                    filled += count > 0 ? count : throw Framing.Cut(segment.Offset, filled);
                }

                return Decode(frame, segment);
            }
            finally
            {
                stream.Position = place;
            }
        }

        /// <summary>Returns room for the segment, once it is known that the stream can fill it.</summary>
        private byte[] SeekTo(Segment segment)
        {
            long available = Math.Max(stream.Length - segment.Offset, 0);
            if (available < segment.Size || available == 0)
            {
                throw Framing.Cut(segment.Offset, available);
            }

            new Bounds(options).CheckPacketSize(segment.Size - FrameHeader.Size - Checksums.LargestSize);
            stream.Position = segment.Offset;
            return new byte[segment.Size];
        }

        private DataPacket Decode(byte[] frame, Segment segment) =>
            Framing.Read(null, frame, verify, options, segment.Offset);
    }
}
