<?php

// packetsmith:file binary
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\Checksum;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\PacketException;
use Packetsmith\Generated\SecurityLimits;

/**
 * The calls of a packet that has a binary layout on. The bytes do not say which checksum follows them, so both sides
 * name it. `$unchecked` skips validation rules and the checksum, but never types or limits.
 */
trait BinaryCalls
{
    /** @throws PacketException */
    public static function fromBinary(
        string $bytes,
        ?Checksum $checksum = null,
        bool $unchecked = false,
        ?SecurityLimits $limits = null,
    ): self {
        return Binary::decode($bytes, self::class, $checksum ?? self::BINARY_CHECKSUM, $unchecked, $limits);
    }

    /** @throws PacketException */
    public function toBinary(Format $layout, ?Checksum $checksum = null, bool $unchecked = false): string
    {
        if (!$layout->isLayout()) {
            throw Fault::wrongFormat('a binary layout', $layout->name);
        }
        Codec::requireFormat(self::class, $layout);
        $bytes = Codec::encode($this, $layout, $unchecked);
        return $bytes . ($checksum ?? self::BINARY_CHECKSUM)->digest($bytes);
    }

    /**
     * Adds the packet to the end of `$buffer`, which is left as it was on failure.
     *
     * @throws PacketException
     */
    public function appendBinary(
        string &$buffer,
        Format $layout,
        ?Checksum $checksum = null,
        bool $unchecked = false,
    ): void {
        $buffer .= $this->toBinary($layout, $checksum, $unchecked);
    }
}
