<?php

declare(strict_types=1);

namespace App\DataPackets;

require __DIR__ . '/bootstrap.php';

// Takes tlv in hex. Prints it as JSON, and then as the tlv that the JSON reads back to.
$json = Bag::fromBinary(hex2bin(stream_get_contents(STDIN)))->toJson();
echo $json, "\n", bin2hex(Bag::fromJson($json)->toBinary(Format::Tlv)), "\n";
