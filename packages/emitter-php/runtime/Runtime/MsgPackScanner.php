<?php

// packetsmith:file msgpack_values
declare(strict_types=1);

namespace Packetsmith\Generated\Runtime;

use Packetsmith\Generated\ErrorCode;

/**
 * MessagePack's syntax in all its forms. MsgPackReader reads the usual forms itself, and turns to this for the rest.
 *
 * @internal
 */
abstract class MsgPackScanner extends KeyedReader
{
    /** The one byte that starts no value. It stands in for what lies past the end of the input. */
    protected const END = "\xc1";

    protected int $at = 0;

    /** What kind of value is next. */
    protected function kind(): string
    {
        $tag = \ord($this->bytes[$this->at] ?? self::END);
        return match (true) {
            $tag < 0x80, $tag >= 0xe0 => 'an integer',
            $tag < 0x90, $tag >= 0xde => 'a map',
            $tag < 0xa0, $tag >= 0xdc => 'a list',
            $tag < 0xc0, $tag >= 0xd9 => 'a string',
            $tag >= 0xd4 => 'an extension',
            $tag >= 0xcc => 'an integer',
            $tag >= 0xca => 'a float',
            $tag >= 0xc7 => 'an extension',
            $tag >= 0xc4 => 'bytes',
            $tag >= 0xc2 => 'a bool',
            $tag === 0xc0 => 'null',
            default => throw $this->malformed('a value', isset($this->bytes[$this->at]) ? 'the byte c1' : 'the end'),
        };
    }

    /** Reads a number. One past PHP_INT_MAX comes as a decimal string. */
    protected function number(): int|float|string
    {
        $tag = \ord($this->bytes[$this->at] ?? self::END);
        if (($tag >= 0x80 && $tag < 0xca) || ($tag > 0xd3 && $tag < 0xe0)) {
            throw $this->mismatch('a number');
        }
        $this->at++;
        return match ($tag) {
            0xca => \unpack('G', $this->take(4))[1],
            0xcb => \unpack('E', $this->take(8))[1],
            0xcc, 0xcd, 0xce => $this->unsigned(1 << ($tag - 0xcc)),
            0xcf => ($bits = $this->unsigned(8)) >= 0 ? $bits : \sprintf('%u', $bits),
            0xd0 => $this->unsigned(1) << 56 >> 56,
            0xd1 => $this->unsigned(2) << 48 >> 48,
            0xd2 => $this->unsigned(4) << 32 >> 32,
            0xd3 => $this->unsigned(8),
            default => $tag << 56 >> 56,
        };
    }

    /** Reads the header of a string, bytes, list, map or extension, and gives the length or count that it claims. */
    protected function header(string $kind): int
    {
        if ($this->kind() !== $kind) {
            throw $this->mismatch($kind);
        }
        $tag = \ord($this->bytes[$this->at++]);
        return match ($tag) {
            0xc4, 0xc7, 0xd9 => $this->unsigned(1),
            0xc5, 0xc8, 0xda, 0xdc, 0xde => $this->unsigned(2),
            0xc6, 0xc9, 0xdb, 0xdd, 0xdf => $this->unsigned(4),
            0xd4, 0xd5, 0xd6, 0xd7, 0xd8 => 1 << ($tag - 0xd4),
            default => $tag & ($tag < 0xa0 ? 0x0f : 0x1f),
        };
    }

    /** Reads a null if one is next. */
    public function nil(): bool
    {
        if (($this->bytes[$this->at] ?? self::END) !== "\xc0") {
            return false;
        }
        $this->at++;
        return true;
    }

    /** Passes over a value, which must be well formed and not too deep. */
    public function skip(int $depth): void
    {
        $kind = $this->kind();
        if ($kind === 'a list' || $kind === 'a map') {
            $count = $this->header($kind) * ($kind === 'a map' ? 2 : 1);
            if ($count > \strlen($this->bytes) - $this->at) {
                throw $this->malformed("{$count} more values", 'fewer bytes');
            }
            if ($depth > $this->limits->maxDepth) {
                throw Fault::tooDeep($this->limits->maxDepth);
            }
            for (; $count > 0; $count--) {
                $this->skip($depth + 1);
            }
            return;
        }
        match ($kind) {
            'a string' => $this->requireText($this->take($this->header($kind))),
            'bytes' => $this->take($this->header($kind)),
            'an extension' => $this->take($this->header($kind) + 1),
            'an integer', 'a float' => $this->number(),
            default => $this->at++,
        };
    }

    /**
     * A read can stumble over broken input and take it for something else. This throws if the input is broken, and
     * otherwise gives the fault back.
     */
    protected function confirm(Fault $fault, int $depth): Fault
    {
        $this->at = 0;
        $this->skip($depth);
        $this->requireEnd();
        return $fault;
    }

    protected function take(int $size): string
    {
        $bytes = \substr($this->bytes, $this->at, $size);
        if (\strlen($bytes) < $size) {
            throw $this->malformed("{$size} more bytes", (string) \strlen($bytes));
        }
        $this->at += $size;
        return $bytes;
    }

    protected function requireText(string $text): void
    {
        if (!\preg_match(Text::ASCII, $text) && !Text::isValid($text)) {
            throw $this->malformed('valid UTF-8', 'other bytes');
        }
    }

    protected function requireEnd(): void
    {
        if ($this->at !== \strlen($this->bytes)) {
            throw $this->malformed('the end', 'more bytes');
        }
    }

    protected function mismatch(string $expected): Fault
    {
        return new Fault(ErrorCode::WrongType, "expected {$expected}, found {$this->kind()}");
    }

    private function unsigned(int $size): int
    {
        return \unpack([1 => 'C', 2 => 'n', 4 => 'N', 8 => 'J'][$size], $this->take($size))[1];
    }

    private function malformed(string $expected, string $found): Fault
    {
        return Fault::malformed($expected, $found, $this->at);
    }
}
