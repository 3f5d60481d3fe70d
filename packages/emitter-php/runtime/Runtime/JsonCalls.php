<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\Format;
use Packetsmith\Generated\PacketException;
use Packetsmith\Generated\SecurityLimits;

/** The calls of a packet that has JSON on. `$unchecked` skips validation rules, but never types or limits. */
trait JsonCalls
{
    /** @throws PacketException */
    public static function fromJson(string $json, bool $unchecked = false, ?SecurityLimits $limits = null): self
    {
        return JsonInput::decode($json, self::class, $unchecked, $limits);
    }

    /** @throws PacketException */
    public function toJson(bool $unchecked = false): string
    {
        return Codec::encode($this, Format::Json, $unchecked);
    }

    /**
     * Adds the packet to the end of `$buffer`, which is left as it was on failure.
     *
     * @throws PacketException
     */
    public function appendJson(string &$buffer, bool $unchecked = false): void
    {
        $buffer .= $this->toJson($unchecked);
    }

    /**
     * What `toJson()` writes, as data for json_encode().
     *
     * @return array<string, mixed>
     * @throws PacketException
     */
    public function jsonSerialize(): array
    {
        return (array) Json::toArrays(JsonParser::parse($this->toJson(), Schema::MAX_DEPTH));
    }
}
