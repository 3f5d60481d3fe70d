<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\ResourceStream;

/** Counts the bytes that pass through it. */
final class CountingStream implements ByteStream
{
    private readonly ByteStream $stream;

    /** @param resource|ByteStream $stream */
    public function __construct(mixed $stream, private int $offset = 0)
    {
        $this->stream = ResourceStream::wrap($stream);
    }

    public function read(int $length): string
    {
        $bytes = $this->stream->read($length);
        $this->offset += \strlen($bytes);
        return $bytes;
    }

    public function write(string $bytes): void
    {
        $this->stream->write($bytes);
        $this->offset += \strlen($bytes);
    }

    public function getOffset(): int
    {
        return $this->offset;
    }
}
