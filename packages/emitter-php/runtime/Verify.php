<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

/** What a reader does about the checksum of a frame's payload. The header's own is always verified. */
enum Verify
{
    /** Verifies a checksum if there is one. */
    case Auto;

    /** Also refuses a frame that has none. */
    case Always;

    case Never;
}
