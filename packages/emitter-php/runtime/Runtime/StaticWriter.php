<?php

// packetsmith:file static
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

/** @internal Builds a static layout from front to back. Whatever is passed over is zeros. */
final class StaticWriter
{
    public function __construct(private string $bytes, private readonly int $size)
    {
    }

    public function put(int $at, string $bytes): void
    {
        $gap = $at - \strlen($this->bytes);
        $this->bytes .= $gap === 0 ? $bytes : \str_repeat("\x00", $gap) . $bytes;
    }

    /** A string or bytes, after its length. */
    public function putRun(int $at, string $bytes): void
    {
        $this->put($at, \pack('V', \strlen($bytes)) . $bytes);
    }
    // packetsmith:if datetime_offset

    public function putDatetimeOffset(int $at, \DateTimeImmutable $value): void
    {
        $this->put($at, \pack('Pv', Datetimes::toMicros($value), \intdiv($value->getOffset(), 60)));
    }
    // packetsmith:end

    public function finish(): string
    {
        $this->put($this->size, '');
        return $this->bytes;
    }
}
