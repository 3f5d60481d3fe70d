<?php

declare(strict_types=1);

namespace Packetsmith\Generated;

/** How a packet is spelled. The values are the codes in binary and frame headers. */
enum Format: int
{
    case Packed = 1;
    case Aligned4 = 2;
    case Aligned8 = 3;
    case Tlv = 4;
    case MsgPack = 5;
    case Json = 6;

    /** Whether it is one of the four binary layouts. */
    public function isLayout(): bool
    {
        return $this->value <= self::Tlv->value;
    }

    /** Whether it gives a packet one fixed size. */
    public function isStatic(): bool
    {
        return $this->value < self::Tlv->value;
    }
}
