<?php

declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\Equality;
use Packetsmith\Generated\Runtime\Fault;
use Packetsmith\Generated\Runtime\Inspector;

/** What every packet has. The calls for each format are on the packets that have it on. */
abstract class DataPacket
{
    /** The packet's path, which names it in JSON and MessagePack. */
    public const TYPE = '';

    /** Names the packet in the binary layouts. */
    public const ID = 0;

    /** @var list<Format> The formats in which the packet travels alone. */
    public const FORMATS = [];
    // packetsmith:if binary

    /** What follows a binary layout unless the call says otherwise. */
    public const BINARY_CHECKSUM = Checksum::None;
    // packetsmith:end
    // packetsmith:if frames

    /** What protects a frame unless the call says otherwise. Null when the packet has frames off. */
    public const FRAME_CHECKSUM = null;

    /** How `fromFrame()` treats checksums unless the call says otherwise. */
    public const VERIFY = Verify::Auto;
    // packetsmith:end

    /**
     * Every missing field and broken rule, in order. If there is none, the first value that its type cannot hold.
     *
     * @return list<PacketException>
     */
    final public function validate(): array
    {
        $inspector = Inspector::collecting();
        try {
            $this->checkRules($inspector, 1);
            if ($inspector->faults === []) {
                $this->checkBounds(null, 1);
            }
        } catch (Fault $fault) {
            return [...$inspector->faults, $fault];
        }
        return $inspector->faults;
    }

    /** Whether the other is the same packet with equal fields. Unlike `==`, it does not take "1e1" for "10". */
    final public function equals(mixed $other): bool
    {
        return Equality::holds($this, $other);
    }

    /** @internal Reports missing fields and broken rules. `$depth` is this packet's level, from 1. */
    abstract public function checkRules(Inspector $inspector, int $depth): void;

    /** @internal Throws unless every value has its type and is within its limits, so that writers need not ask. */
    abstract public function checkBounds(?Format $format, int $depth): void;
}
