<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\Checksum;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\PacketException;
use Packetsmith\Generated\SecurityLimits;
use Packetsmith\Generated\Verify;

/**
 * The calls of a packet that has frames on. `$unchecked` skips validation rules and the payload's checksum, but never
 * types or limits.
 */
trait FrameCalls
{
    /** @throws PacketException */
    public static function fromFrame(
        string $bytes,
        ?Verify $verify = null,
        bool $unchecked = false,
        ?SecurityLimits $limits = null,
    ): self {
        return Frames::decode($bytes, self::class, $verify ?? self::VERIFY, $unchecked, $limits);
    }

    /** @throws PacketException */
    public function toFrame(Format $format, ?Checksum $checksum = null, bool $unchecked = false): string
    {
        return Frames::encode($this, $format, $checksum, $unchecked);
    }

    /**
     * Adds the frame to the end of `$buffer`, which is left as it was on failure.
     *
     * @throws PacketException
     */
    public function appendFrame(
        string &$buffer,
        Format $format,
        ?Checksum $checksum = null,
        bool $unchecked = false,
    ): void {
        $buffer .= $this->toFrame($format, $checksum, $unchecked);
    }
}
