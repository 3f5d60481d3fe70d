<?php

// packetsmith:file frames
declare(strict_types=1);

namespace Packetsmith\Generated;

use Packetsmith\Generated\Runtime\Fault;
use Packetsmith\Generated\Runtime\FrameHeader;
use Packetsmith\Generated\Runtime\Frames;

/**
 * Finds frames in chunks of any size, for event loops that hand over data as it arrives. After each `push()`, and after
 * `end()`, call `next()` until it gives null.
 */
final class FrameDecoder
{
    private readonly SecurityLimits $limits;

    /** The input from `$start` on is unread, and lies at `$offset` in the stream. */
    private string $buffer = '';
    private int $start = 0;

    /** The header at `$start`, once it has been read. */
    private ?FrameHeader $header = null;

    private bool $ended = false;
    private ?int $damageStart = null;

    /** The end of the last damaged frame whose inside has been searched for headers. */
    private int $searchedEnd = 0;

    /**
     * @param (\Closure(Segment): void)|null $onSkip Is told of each stretch that `$skipDamage` passes over.
     * @param int $offset Where in the stream the first byte lies.
     */
    public function __construct(
        private readonly Verify $verify = Verify::Auto,
        private readonly bool $skipDamage = false,
        private readonly ?\Closure $onSkip = null,
        private readonly bool $unchecked = false,
        ?SecurityLimits $limits = null,
        private int $offset = 0,
    ) {
        $this->limits = $limits ?? SecurityLimits::default();
    }

    public function push(string $chunk): void
    {
        if ($this->start * 2 > \strlen($this->buffer)) {
            $this->buffer = \substr($this->buffer, $this->start);
            $this->start = 0;
        }
        $this->buffer .= $chunk;
    }

    /** Says that no more input will come, so that `next()` reports a frame that is cut short. */
    public function end(): void
    {
        $this->ended = true;
    }

    /** How many more bytes `next()` needs to make progress, after it has given null. */
    public function wanted(): int
    {
        return ($this->header->frameSize ?? FrameHeader::SIZE) - $this->unread();
    }

    /**
     * The next frame, or null if there is no whole one. After a fault in a payload, it can be called again.
     *
     * @throws PacketException
     */
    public function next(): ?Frame
    {
        while ($this->unread() > 0) {
            $header = $this->header ??= $this->findHeader();
            if ($header !== null && $header->frameSize <= $this->unread()) {
                $frame = $this->take($header);
                if ($frame !== null) {
                    return $frame;
                }
            } elseif (!$this->ended || !$this->skipDamage || !$this->skipCutFrame()) {
                break;
            }
        }
        if (!$this->ended) {
            return null;
        }
        $this->reportDamage();
        return $this->unread() === 0 ? null : throw Frames::truncated($this->offset, $this->unread());
    }

    /** The next header, or null while it is incomplete. */
    private function findHeader(): ?FrameHeader
    {
        while (true) {
            try {
                return FrameHeader::parse($this->buffer, $this->start, $this->limits->maxPacketBytes);
            } catch (Fault $fault) {
                if (!$this->skipDamage) {
                    throw $fault;
                }
                // A prefix that the end of the buffer cuts is in its last two bytes.
                $next = \strpos($this->buffer, FrameHeader::PREFIX, $this->start + 1);
                $this->skip($next === false ? \max($this->unread() - 2, 1) : $next - $this->start);
            }
        }
    }

    /** Reads a whole frame, or gives null if it is skipped as damage. */
    private function take(FrameHeader $header): ?Frame
    {
        try {
            $payload = $header->payload($this->buffer, $this->start, $this->unchecked ? Verify::Never : $this->verify);
        } catch (Fault $fault) {
            if (!$this->skipDamage || $fault->getErrorCode() !== ErrorCode::ChecksumMismatch) {
                $this->consume($header);
                throw $fault;
            }
            $this->skipDamagedFrame($header);
            return null;
        }
        $segment = $this->consume($header);
        $packet = Frames::decodePayload($payload, $header->format, null, $this->unchecked, $this->limits);
        return new Frame($packet, $segment, $header->format);
    }

    /** Searching inside each damaged frame could take quadratic time, so one that a search found is skipped whole. */
    private function skipDamagedFrame(FrameHeader $header): void
    {
        if ($this->offset < $this->searchedEnd) {
            $this->skip($header->frameSize);
        } else {
            $this->searchedEnd = $this->offset + $header->frameSize;
            $this->skip(1);
        }
    }

    /** A frame that never ends is damage if another starts inside it, as after a crash and a restart. */
    private function skipCutFrame(): bool
    {
        $at = $this->start;
        while ($at < \strlen($this->buffer) && ($at = \strpos($this->buffer, FrameHeader::PREFIX, $at + 1)) !== false) {
            try {
                if (FrameHeader::parse($this->buffer, $at, $this->limits->maxPacketBytes) !== null) {
                    $this->skip($at - $this->start);
                    return true;
                }
            } catch (Fault) {
                continue;
            }
        }
        return false;
    }

    private function consume(FrameHeader $header): Segment
    {
        $this->reportDamage();
        $segment = new Segment($this->offset, $header->frameSize);
        $this->advance($header->frameSize);
        return $segment;
    }

    private function reportDamage(): void
    {
        [$start, $this->damageStart] = [$this->damageStart, null];
        if ($start !== null && $this->onSkip !== null) {
            ($this->onSkip)(new Segment($start, $this->offset - $start));
        }
    }

    private function skip(int $size): void
    {
        $this->damageStart ??= $this->offset;
        $this->advance($size);
    }

    private function advance(int $size): void
    {
        $this->start += $size;
        $this->offset += $size;
        $this->header = null;
    }

    private function unread(): int
    {
        return \strlen($this->buffer) - $this->start;
    }
}
