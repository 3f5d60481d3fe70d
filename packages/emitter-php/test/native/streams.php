<?php

declare(strict_types=1);

namespace App\DataPackets;

require __DIR__ . '/bootstrap.php';

$reading = static fn (int $level) => new Reading($level, 'a');
$file = fopen('php://temp', 'w+b');
$writer = new FrameWriter($file, Format::Packed);
$segments = array_map(static fn (int $level) => $writer->write($reading($level)), [1, 2, 3]);
Check::refuses('invalid level min', static fn () => $writer->write($reading(0)));
Check::same(3 * $segments[0]->size, ftell($file));

// Reading at a segment does not disturb reading in order.
rewind($file);
$reader = new FrameReader($file);
Check::same(1.0, $reader->read()->packet->getLevel());
Check::same(3.0, $reader->readAt($segments[2])->packet->getLevel());
Check::same([2.0, 3.0], array_map(static fn (Frame $frame) => $frame->packet->getLevel(), [...$reader]));
Check::same(null, $reader->read());
Check::refuses('malformed', static fn () => $reader->readAt(new Segment(1, $segments[0]->size)));
Check::refuses('malformed', static fn () => $reader->readAt(new Segment(0, 5)));

// A reader goes on after a bad payload.
$frame = $reading(1)->toFrame(Format::Json, Checksum::Crc32);
$decoder = new FrameDecoder();
$decoder->push(substr_replace($frame, '!', 20, 1) . $frame . substr($frame, 0, 15));
$fault = Check::refuses('checksum_mismatch', $decoder->next(...));
Check::same(crc32(substr($frame, 12, -4)), $fault->getExpected());
Check::same(crc32(substr(substr_replace($frame, '!', 20, 1), 12, -4)), $fault->getActual());
Check::same(strlen($frame), $decoder->next()->segment->offset);
Check::same(null, $decoder->next());
$decoder->end();
Check::same(2 * strlen($frame), Check::refuses('truncated', $decoder->next(...))->getOffset());

// On a socket, a frame is read without waiting for the next, and a pause loses nothing.
[$near, $far] = stream_socket_pair(STREAM_PF_UNIX, STREAM_SOCK_STREAM, 0);
stream_set_timeout($near, 0, 1000);
$reader = new FrameReader($near);
fwrite($far, $frame . substr($frame, 0, 20));
Check::same(Format::Json, $reader->read()->format);
Check::same(false, Check::throws(\RuntimeException::class, $reader->read(...)) instanceof PacketException);
fwrite($far, substr($frame, 20));
fclose($far);
Check::same(1.0, $reader->read()->packet->getLevel());
Check::same(null, $reader->read());

// A stream that fails gives an exception, and no notice.
$readOnly = new FrameWriter(fopen(__FILE__, 'rb'), Format::Tlv);
Check::throws(\RuntimeException::class, static fn () => $readOnly->write($reading(1)));
Check::throws(\TypeError::class, static fn () => new FrameReader('frames.bin'));

// The wrappers stack, and see what passes in either direction.
foreach ([0, 0x31, 0x29b1, 0xcbf43926, 0xe3069283] as $code => $expected) {
    $file = fopen('php://memory', 'w+b');
    $counter = new CountingStream($file, 100);
    $sink = new ChecksumStream($counter, Checksum::from($code));
    $sink->write('1234');
    $sink->getChecksum();
    $sink->write('56789');
    Check::same([$expected, 109], [$sink->getChecksum(), $counter->getOffset()]);
    rewind($file);
    $source = new ChecksumStream($file, Checksum::from($code));
    Check::same(['12345', '6789', $expected], [$source->read(5), $source->read(5), $source->getChecksum()]);
}
