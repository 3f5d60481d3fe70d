<?php

// packetsmith:file any
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal Stands in a required `any` field until it is read, since null is a value there. */
enum Absent
{
    case Value;
}
