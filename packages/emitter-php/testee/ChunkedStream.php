<?php

declare(strict_types=1);

namespace Testee;

use Packetsmith\Generated\ByteStream;

/** Hands over its input a little at a time, and keeps what is written to it. */
final class ChunkedStream implements ByteStream
{
    public string $written = '';
    private int $at = 0;

    public function __construct(private readonly string $input, private readonly int $chunkSize)
    {
    }

    public function read(int $length): string
    {
        $chunk = substr($this->input, $this->at, min($length, $this->chunkSize));
        $this->at += strlen($chunk);
        return $chunk;
    }

    public function write(string $bytes): void
    {
        $this->written .= $bytes;
    }
}
