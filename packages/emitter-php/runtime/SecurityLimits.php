<?php

declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\Schema;

/** How much a reader accepts. A limit that is not given is the schema's. */
final class SecurityLimits
{
    /** PHP frees nested values recursively, so a depth without bound could overflow its stack. */
    private const DEEPEST = 1024;

    private static ?self $default = null;

    /** @param int $maxStringLength In code points. */
    public function __construct(
        public readonly int $minInt = Schema::MIN_INT,
        public readonly int $maxInt = Schema::MAX_INT,
        public readonly int $maxListSize = Schema::MAX_LIST_SIZE,
        public readonly int $maxMapSize = Schema::MAX_MAP_SIZE,
        public readonly int $maxStringLength = Schema::MAX_STRING_LENGTH,
        public readonly int $maxBytesLength = Schema::MAX_BYTES_LENGTH,
        public readonly int $maxDepth = Schema::MAX_DEPTH,
        public readonly int $maxPacketBytes = Schema::MAX_PACKET_BYTES,
    ) {
        if ($maxDepth < 1 || $maxDepth > self::DEEPEST) {
            throw new \ValueError('$maxDepth must be from 1 to ' . self::DEEPEST . ", and is {$maxDepth}");
        }
    }

    /** The schema's limits. */
    public static function default(): self
    {
        return self::$default ??= new self();
    }

    /** Tight limits for untrusted peers. They are never looser than the schema's. */
    public static function strict(): self
    {
        return new self(...Schema::STRICT_LIMITS);
    }
}
