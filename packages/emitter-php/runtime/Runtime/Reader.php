<?php

declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\SecurityLimits;

/**
 * What the readers of all formats share. Their methods take a `$limit` where a field has its own in place of the shared
 * one, a `$capacity` where it has one, and the `$depth` of the packet, list or map that they open, counted from 1.
 *
 * @internal
 */
abstract class Reader
{
    /** A checked read leaves a value that is past its field's own `max` to validation. */
    final public function __construct(
        protected string $bytes,
        public SecurityLimits $limits,
        public bool $checked,
    ) {
        if (\strlen($bytes) > $limits->maxPacketBytes) {
            throw Fault::limit(\strlen($bytes), $limits->maxPacketBytes, 'bytes');
        }
    }

    /** Returns a count or length that is within both bounds. */
    protected static function atMost(int $size, int $limit, int $capacity, string $unit): int
    {
        if ($size > $limit || $size > $capacity) {
            throw Fault::limit($size, \min($limit, $capacity), $unit);
        }
        return $size;
    }
}
