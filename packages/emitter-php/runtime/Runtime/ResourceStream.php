<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\ByteStream;

/** @internal A stream resource that reports failure with an exception in place of a notice. */
final class ResourceStream implements ByteStream
{
    /** @param resource $resource */
    private function __construct(private readonly mixed $resource)
    {
    }

    /** @param resource|ByteStream $stream */
    public static function wrap(mixed $stream): ByteStream
    {
        if ($stream instanceof ByteStream) {
            return $stream;
        }
        if (!\is_resource($stream)) {
            throw new \TypeError('expected an open stream or a ByteStream, found ' . \get_debug_type($stream));
        }
        return new self($stream);
    }

    public function read(int $length): string
    {
        \error_clear_last();
        $bytes = @\fread($this->resource, $length);
        if ($bytes === false || ($bytes === '' && !\feof($this->resource))) {
            throw self::failure('read from');
        }
        return $bytes;
    }

    public function write(string $bytes): void
    {
        \error_clear_last();
        while ($bytes !== '') {
            $bytes = \substr($bytes, @\fwrite($this->resource, $bytes) ?: throw self::failure('write to'));
        }
    }

    /** Moves to an offset, and gives the one that it left. */
    public function seek(int $offset): int
    {
        \error_clear_last();
        $before = \ftell($this->resource);
        return $before !== false && @\fseek($this->resource, $offset) === 0 ? $before : throw self::failure('seek in');
    }

    private static function failure(string $action): \RuntimeException
    {
        $cause = \error_get_last()['message'] ?? 'it timed out, does not block, or does not allow it';
        return new \RuntimeException("cannot {$action} the stream: {$cause}");
    }
}
