<?php

declare(strict_types=1);

namespace Plain;

final class Batch
{
    public function __construct(
        public int $batch_id,
        public array $items,
    ) {
    }

    public static function fromArray(array $data): self
    {
        $items = [];
        foreach ($data['items'] as $item) {
            $items[] = Item::fromArray($item);
        }
        return new self(
            $data['batch_id'],
            $items,
        );
    }

    public function toArray(): array
    {
        $items = [];
        foreach ($this->items as $item) {
            $items[] = $item->toArray();
        }
        return [
            'packetType' => '/shop/Batch',
            'batch_id' => $this->batch_id,
            'items' => $items,
        ];
    }
}
