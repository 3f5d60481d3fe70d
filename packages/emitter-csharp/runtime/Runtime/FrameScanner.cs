// packetsmith:file frames
using System;

namespace Packets.Runtime
{
    /// <summary>Finds frames in chunks of any size. It does no I/O, so it serves both sync and async reads.</summary>
    internal sealed class FrameScanner
    {
        private const int FirstSize = 4096;
        private const int LargestArray = 0x7fffffc7;

        private readonly VerifyMode verify;
        private readonly bool skipDamage;
        private readonly ReadOptions options;
        private readonly int maxPayloadSize;
        private readonly Action<Segment> onSkipped;

        // The bytes from start to end are unread, and start at offset in the stream.
        private byte[] buffer = new byte[FirstSize];
        private int start;
        private int end;
        private long offset;
        private bool hasEnded;
        private long? damageStart;

        // The end of the last damaged frame whose inside has been searched for headers.
        private long searchedEnd;

        internal FrameScanner(
            long offset, VerifyMode verify, bool skipDamage, ReadOptions options, Action<Segment> onSkipped)
        {
            this.offset = offset;
            this.verify = verify;
            this.skipDamage = skipDamage;
            this.options = options;
            this.onSkipped = onSkipped;
            maxPayloadSize = new Bounds(options).Limits.MaxPacketBytes;
        }

        private ReadOnlySpan<byte> Unread => new ReadOnlySpan<byte>(buffer, start, end - start);

        /// <summary>
        /// Where the next chunk goes. The buffer grows with what arrives, never with what is claimed.
        /// </summary>
        internal ArraySegment<byte> MakeRoom()
        {
            int unread = end - start;
            if (unread == 0 || end == buffer.Length)
            {
                if (unread == LargestArray)
                {
                    throw Faults.TooLarge(LargestArray, "more");
                }

                bool isCrowded = unread > buffer.Length / 2;
                byte[] next = isCrowded ? new byte[Math.Min(2L * buffer.Length, LargestArray)] : buffer;
                Buffer.BlockCopy(buffer, start, next, 0, unread);
                buffer = next;
                start = 0;
                end = unread;
            }

            return new ArraySegment<byte>(buffer, end, buffer.Length - end);
        }

        /// <summary>Takes that many bytes from the room. None means that the stream has ended.</summary>
        internal void Receive(int count)
        {
            end += count;
            hasEnded = count == 0;
        }

        /// <summary>Gives the next packet, or null at a clean end. Returns false if it needs another chunk.</summary>
        internal bool TryTake(out FramedPacket? next)
        {
            next = null;
            while (start < end)
            {
                FrameHeader.Verdict verdict = FrameHeader.Parse(Unread, maxPayloadSize, out FrameHeader header);
                if (verdict > FrameHeader.Verdict.Incomplete)
                {
                    Skip(skipDamage ? DistanceToFirstByte() : throw FrameHeader.Fault(Unread, maxPayloadSize));
                }
                else if (verdict == FrameHeader.Verdict.Valid && header.FrameSize <= end - start)
                {
                    next = Take(header);
                    if (next != null)
                    {
                        return true;
                    }
                }
                else if (!(hasEnded && skipDamage && TrySkipToHeader()))
                {
                    break;
                }
            }

            if (!hasEnded)
            {
                return false;
            }

            // A later call asks the stream again, since a file may have grown.
            hasEnded = false;
            ReportDamage();
            return start == end ? true : throw Framing.Cut(offset, end - start);
        }

        /// <summary>Reads a whole frame, or returns null if it is damage to skip.</summary>
        private FramedPacket? Take(FrameHeader header)
        {
            var segment = new Segment(offset, header.FrameSize);
            ReadOnlySpan<byte> frame = Unread.Slice(0, (int)segment.Size);
            bool isDamaged = Framing.IsDamaged(frame, header, verify, options);
            if (isDamaged && skipDamage)
            {
                // Searching every damaged frame could take quadratic time, so one found by a search is skipped whole.
                bool isNested = offset < searchedEnd;
                searchedEnd = isNested ? searchedEnd : offset + frame.Length;
                Skip(isNested ? frame.Length : 1);
                return null;
            }

            ReportDamage();
            Advance(frame.Length);
            if (isDamaged)
            {
                throw Framing.Damage(frame, header);
            }

            return new FramedPacket(Framing.ReadIntact(null, frame, header, verify, options), header.Format, segment);
        }

        private int DistanceToFirstByte()
        {
            int found = Array.IndexOf(buffer, FrameHeader.FirstByte, start + 1, end - start - 1);
            return (found < 0 ? end : found) - start;
        }

        /// <summary>A frame that never ends is damage if another starts inside it, as after a crash.</summary>
        private bool TrySkipToHeader()
        {
            for (int distance = 1; distance <= end - start - FrameHeader.Size; distance++)
            {
                if (FrameHeader.Parse(Unread.Slice(distance), maxPayloadSize, out _) == FrameHeader.Verdict.Valid)
                {
                    Skip(distance);
                    return true;
                }
            }

            return false;
        }

        private void ReportDamage()
        {
            if (damageStart != null)
            {
                var damage = new Segment(damageStart.Value, offset - damageStart.Value);
                damageStart = null;
                onSkipped(damage);
            }
        }

        private void Skip(int size)
        {
            damageStart = damageStart ?? offset;
            Advance(size);
        }

        private void Advance(int size)
        {
            start += size;
            offset += size;
        }
    }
}
