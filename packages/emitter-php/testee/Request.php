<?php

declare(strict_types=1);

namespace Testee;

use Packetsmith\Generated\Checksum;
use Packetsmith\Generated\DataPacket;
use Packetsmith\Generated\ErrorCode;
use Packetsmith\Generated\Format;
use Packetsmith\Generated\FrameReader;
use Packetsmith\Generated\FrameWriter;
use Packetsmith\Generated\PacketException;
use Packetsmith\Generated\Packets;
use Packetsmith\Generated\SecurityLimits;
use Packetsmith\Generated\Segment;
use Packetsmith\Generated\Verify;

final class Request
{
    /** Where the four words that describe each side start. */
    private const INPUT = 2;
    private const OUTPUT = 6;

    /** @param list<string> $words */
    private function __construct(private readonly array $words, private readonly string $bytes)
    {
    }

    public static function parse(string $line): self
    {
        $words = explode(' ', $line);
        return new self($words, $words[14] === '-' ? '' : (string) hex2bin($words[14]));
    }

    public function answer(): string
    {
        if ($this->words[0] === 'stream') {
            return $this->relayStream();
        }
        $stage = 'read';
        try {
            $packet = $this->read();
            if ($packet === null) {
                return 'error read wrong_format::';
            }
            if ($this->words[0] === 'validate') {
                return implode(' ', ['violations', ...array_map(self::describe(...), $packet->validate())]);
            }
            $stage = 'write';
            $bytes = $this->write($packet);
            return $bytes === null ? 'error write wrong_format::' : 'ok ' . self::hex($bytes);
        } catch (PacketException $fault) {
            return "error {$stage} " . self::describe($fault);
        }
    }

    /** Null where there is no call for the format. */
    private function read(): ?DataPacket
    {
        $index = (int) $this->words[1];
        $call = $this->callName(self::INPUT);
        $class = array_values(Packets::BY_TYPE)[$index] ?? null;
        $reader = $class === null ? [Packets::class, "decode{$call}"] : [$class, "from{$call}"];
        if (!is_callable($reader)) {
            return null;
        }
        return $reader($this->bytes, ...$this->readOptions(), ...match ($call) {
            'Binary' => ['checksum' => $this->checksum(self::INPUT)],
            'Frame' => $this->verifyOption(),
            default => [],
        });
    }

    /** Null where there is no call for the format. */
    private function write(DataPacket $packet): ?string
    {
        $call = $this->callName(self::OUTPUT);
        $writer = [$packet, "to{$call}"];
        $isKeyed = $call === 'Json' || $call === 'MsgPack';
        $arguments = $isKeyed ? [] : [$this->format(self::OUTPUT), $this->checksum(self::OUTPUT)];
        return is_callable($writer) ? $writer(...$arguments, unchecked: $this->isUnchecked(self::OUTPUT)) : null;
    }

    private function relayStream(): string
    {
        // It implements an interface that is generated only with frames.
        require_once __DIR__ . '/ChunkedStream.php';

        $events = [];
        $stream = new ChunkedStream($this->bytes, (int) $this->words[13]);
        $reader = new FrameReader($stream, ...$this->readOptions(), ...$this->verifyOption(), ...[
            'skipDamage' => $this->words[12] === '1',
            'onSkip' => static function (Segment $segment) use (&$events): void {
                $events[] = "skipped:{$segment->offset}:{$segment->size}";
            },
        ]);
        $side = self::OUTPUT;
        $writer = new FrameWriter($stream, $this->format($side), $this->checksum($side), $this->isUnchecked($side));
        try {
            foreach ($reader as $frame) {
                $writer->write($frame->packet);
                $events[] = "frame:{$frame->segment->offset}:{$frame->segment->size}";
            }
            $events[] = 'end';
        } catch (PacketException $fault) {
            $code = $fault->getErrorCode();
            $events[] = $code === ErrorCode::Truncated ? "truncated:{$fault->getOffset()}" : "error:{$code->value}";
        }
        return implode(' ', ['stream', self::hex($stream->written), ...$events]);
    }

    /** @return array<string, mixed> */
    private function readOptions(): array
    {
        $limits = $this->words[11] === '1' ? SecurityLimits::strict() : null;
        return ['unchecked' => $this->isUnchecked(self::INPUT), 'limits' => $limits];
    }

    /** @return array<string, Verify> */
    private function verifyOption(): array
    {
        return match ($this->words[10]) {
            'auto' => ['verify' => Verify::Auto],
            'always' => ['verify' => Verify::Always],
            'never' => ['verify' => Verify::Never],
            default => [],
        };
    }

    private function callName(int $side): string
    {
        if ($this->words[$side + 2] === '1') {
            return 'Frame';
        }
        return $this->format($side)->isLayout() ? 'Binary' : $this->format($side)->name;
    }

    private function format(int $side): Format
    {
        return Format::from((int) $this->words[$side]);
    }

    /** Null where the schema has no use for checksums, and so no call that takes one. */
    private function checksum(int $side): ?Checksum
    {
        return enum_exists(Checksum::class) ? Checksum::from((int) $this->words[$side + 1]) : null;
    }

    private function isUnchecked(int $side): bool
    {
        return $this->words[$side + 3] === '1';
    }

    private static function describe(PacketException $fault): string
    {
        return "{$fault->getErrorCode()->value}:" . bin2hex($fault->getPath()) . ':' . bin2hex($fault->getRule() ?? '');
    }

    private static function hex(string $bytes): string
    {
        return $bytes === '' ? '-' : bin2hex($bytes);
    }
}
