<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

/** A packet, and where and how a stream carried it. */
final class Frame
{
    public function __construct(
        public readonly DataPacket $packet,
        public readonly Segment $segment,
        public readonly Format $format,
    ) {
    }
}
