<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\Frames;
use Packetsmith\Generated\Runtime\ResourceStream;

/** Writes packets as frames to a blocking stream. A stream that fails gives a RuntimeException. */
final class FrameWriter
{
    private readonly ByteStream $stream;

    /**
     * @param resource|ByteStream $stream
     * @param Checksum|null $checksum In place of each packet's own.
     * @param int $offset Where the stream stands: the size of a file that is being appended to.
     */
    public function __construct(
        mixed $stream,
        private readonly Format $format,
        private readonly ?Checksum $checksum = null,
        private readonly bool $unchecked = false,
        private int $offset = 0,
    ) {
        $this->stream = ResourceStream::wrap($stream);
    }

    /** @throws PacketException In which case nothing has been written. */
    public function write(DataPacket $packet): Segment
    {
        $frame = Frames::encode($packet, $this->format, $this->checksum, $this->unchecked);
        $this->stream->write($frame);
        $segment = new Segment($this->offset, \strlen($frame));
        $this->offset += $segment->size;
        return $segment;
    }
}
