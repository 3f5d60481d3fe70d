// packetsmith:file checksums
using System;
using System.IO;
using System.Threading;
using System.Threading.Tasks;

namespace Packets
{
    /// <summary>Passes reads and writes on to another stream, and takes note of the bytes. It cannot seek.</summary>
    public abstract class ObservedStream : Stream
    {
        private readonly Stream inner;
        private readonly bool leaveOpen;

        internal ObservedStream(Stream inner, bool leaveOpen)
        {
            this.inner = inner ?? throw new ArgumentNullException(nameof(inner));
            this.leaveOpen = leaveOpen;
        }

        /// <inheritdoc/>
        public override bool CanRead => inner.CanRead;

        /// <inheritdoc/>
        public override bool CanWrite => inner.CanWrite;

        /// <inheritdoc/>
        public override bool CanSeek => false;

        /// <inheritdoc/>
        public override long Length => throw new NotSupportedException();

        /// <inheritdoc/>
        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        /// <inheritdoc/>
        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        /// <inheritdoc/>
        public override void SetLength(long value) => throw new NotSupportedException();

        /// <inheritdoc/>
        public override void Flush() => inner.Flush();

        /// <inheritdoc/>
        public override Task FlushAsync(CancellationToken cancellationToken) => inner.FlushAsync(cancellationToken);

        /// <inheritdoc/>
        public override int Read(byte[] buffer, int offset, int count) => Read(new Span<byte>(buffer, offset, count));

        /// <inheritdoc/>
        public override int Read(Span<byte> buffer)
        {
            int count = inner.Read(buffer);
            Observe(buffer.Slice(0, count));
            return count;
        }

        /// <inheritdoc/>
        public override Task<int> ReadAsync(
            byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            ReadAsync(new Memory<byte>(buffer, offset, count), cancellationToken).AsTask();

        /// <inheritdoc/>
        public override async ValueTask<int> ReadAsync(
            Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            int count = await inner.ReadAsync(buffer, cancellationToken).ConfigureAwait(false);
            ObserveMemory(buffer.Slice(0, count));
            return count;
        }

        /// <inheritdoc/>
        public override void Write(byte[] buffer, int offset, int count) =>
            Write(new ReadOnlySpan<byte>(buffer, offset, count));

        /// <inheritdoc/>
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            inner.Write(buffer);
            Observe(buffer);
        }

        /// <inheritdoc/>
        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            PassOnAsync(new ReadOnlyMemory<byte>(buffer, offset, count), cancellationToken);

        /// <inheritdoc/>
        public override ValueTask WriteAsync(
            ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            new ValueTask(PassOnAsync(buffer, cancellationToken));

        internal abstract void Observe(ReadOnlySpan<byte> bytes);

        /// <inheritdoc/>
        protected override void Dispose(bool disposing)
        {
            if (disposing && !leaveOpen)
            {
                inner.Dispose();
            }

            base.Dispose(disposing);
        }

        private async Task PassOnAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken)
        {
            await inner.WriteAsync(buffer, cancellationToken).ConfigureAwait(false);
            ObserveMemory(buffer);
        }

        // Async methods cannot hold a span.
        private void ObserveMemory(ReadOnlyMemory<byte> bytes) => Observe(bytes.Span);
    }
}
