<?php

// packetsmith:file json
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\PacketException;

/** @internal Catch PacketException or JsonException. */
final class JsonFault extends \JsonException implements PacketException
{
    use FaultDetails;
}
