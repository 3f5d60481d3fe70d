<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

/** A source or sink of bytes. Whatever takes one takes a stream resource too. */
interface ByteStream
{
    /** Waits for at least one byte and gives at most `$length`, or gives nothing at the end. */
    public function read(int $length): string;

    /** Writes all of the bytes. */
    public function write(string $bytes): void;
}
