<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

/** A stretch of a stream, in bytes. */
final class Segment
{
    public function __construct(public readonly int $offset, public readonly int $size)
    {
    }
}
