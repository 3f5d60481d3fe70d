<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\Fault;
use Packetsmith\Generated\Runtime\Frames;
use Packetsmith\Generated\Runtime\ResourceStream;

/**
 * Reads frames from a blocking stream, and holds one at a time. A stream that fails or times out gives a
 * RuntimeException, after which reading can go on.
 *
 * @implements \IteratorAggregate<int, Frame>
 */
final class FrameReader implements \IteratorAggregate
{
    /** Memory grows with the bytes that arrive, never with the length that a header claims. */
    private const CHUNK_SIZE = 65_536;

    private readonly ByteStream $stream;
    private readonly FrameDecoder $decoder;
    private bool $ended = false;

    /**
     * @param resource|ByteStream $stream
     * @param (\Closure(Segment): void)|null $onSkip Is told of each stretch that `$skipDamage` passes over.
     * @param int $offset Where the stream stands, if segments are to count from before that.
     */
    public function __construct(
        mixed $stream,
        private readonly Verify $verify = Verify::Auto,
        bool $skipDamage = false,
        ?\Closure $onSkip = null,
        private readonly bool $unchecked = false,
        private readonly ?SecurityLimits $limits = null,
        int $offset = 0,
    ) {
        $this->stream = ResourceStream::wrap($stream);
        $this->decoder = new FrameDecoder($verify, $skipDamage, $onSkip, $unchecked, $limits, $offset);
    }

    /**
     * The next frame, or null at a clean end. After a fault in a payload, it can be called again.
     *
     * @throws PacketException
     */
    public function read(): ?Frame
    {
        while (($frame = $this->decoder->next()) === null && !$this->ended) {
            // Asking for no more than is needed never waits for a frame that has not been sent.
            $chunk = $this->stream->read(\min($this->decoder->wanted(), self::CHUNK_SIZE));
            $this->ended = $chunk === '';
            if ($this->ended) {
                $this->decoder->end();
            } else {
                $this->decoder->push($chunk);
            }
        }
        return $frame;
    }

    /** @throws PacketException */
    public function getIterator(): \Generator
    {
        while (($frame = $this->read()) !== null) {
            yield $frame;
        }
    }

    /**
     * Reads the frame at a segment of a seekable resource. It does not change what `read()` gives next.
     *
     * @throws PacketException
     */
    public function readAt(Segment $segment): Frame
    {
        if (!$this->stream instanceof ResourceStream) {
            throw new \LogicException('reading at a segment needs a stream resource that can seek');
        }
        $resume = $this->stream->seek($segment->offset);
        try {
            $reader = new self(
                $this->stream,
                $this->verify,
                unchecked: $this->unchecked,
                limits: $this->limits,
                offset: $segment->offset,
            );
            $frame = $reader->read() ?? throw Frames::truncated($segment->offset, 0);
        } finally {
            $this->stream->seek($resume);
        }
        if ($frame->segment->size !== $segment->size) {
            throw Fault::malformed("a frame of {$segment->size} bytes", "one of {$frame->segment->size}");
        }
        return $frame;
    }
}
