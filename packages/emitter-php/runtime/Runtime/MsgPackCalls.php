<?php

// packetsmith:file msgpack
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\Format;
use Packetsmith\Generated\PacketException;
use Packetsmith\Generated\SecurityLimits;

/** The calls of a packet that has MessagePack on. `$unchecked` skips validation rules, but never types or limits. */
trait MsgPackCalls
{
    /** @throws PacketException */
    public static function fromMsgPack(string $bytes, bool $unchecked = false, ?SecurityLimits $limits = null): self
    {
        return MsgPackReader::decode($bytes, self::class, $unchecked, $limits);
    }

    /** @throws PacketException */
    public function toMsgPack(bool $unchecked = false): string
    {
        return Codec::encode($this, Format::MsgPack, $unchecked);
    }

    /**
     * Adds the packet to the end of `$buffer`, which is left as it was on failure.
     *
     * @throws PacketException
     */
    public function appendMsgPack(string &$buffer, bool $unchecked = false): void
    {
        $buffer .= $this->toMsgPack($unchecked);
    }
}
