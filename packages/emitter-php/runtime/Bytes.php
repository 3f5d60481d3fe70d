<?php

// packetsmith:file any
declare(strict_types=1);

namespace Packetsmith\Generated;

/** Marks a string inside an `any` value as bytes. A plain string there is text. */
final class Bytes
{
    public function __construct(public readonly string $value)
    {
    }
}
