// Package plain has the packets as ordinary structs, for the MessagePack and JSON peers.
// They get the cheapest usual spelling: no type field, and an integer for the enum.
package plain

import "time"

type State struct {
	Player  uint32   `json:"player" msg:"player" msgpack:"player"`
	Tick    uint32   `json:"tick" msg:"tick" msgpack:"tick"`
	X       float32  `json:"x" msg:"x" msgpack:"x"`
	Y       float32  `json:"y" msg:"y" msgpack:"y"`
	Z       float32  `json:"z" msg:"z" msgpack:"z"`
	Heading float64  `json:"heading" msg:"heading" msgpack:"heading"`
	Health  uint8    `json:"health" msg:"health" msgpack:"health"`
	Alive   bool     `json:"alive" msg:"alive" msgpack:"alive"`
	Stance  int32    `json:"stance" msg:"stance" msgpack:"stance"`
	Name    string   `json:"name" msg:"name" msgpack:"name"`
	Ammo    []uint16 `json:"ammo" msg:"ammo" msgpack:"ammo"`
}

type Profile struct {
	UserId      int64             `json:"user_id" msg:"user_id" msgpack:"user_id"`
	Uuid        string            `json:"uuid" msg:"uuid" msgpack:"uuid"`
	Username    string            `json:"username" msg:"username" msgpack:"username"`
	Email       string            `json:"email" msg:"email" msgpack:"email"`
	DisplayName string            `json:"display_name" msg:"display_name" msgpack:"display_name"`
	Bio         *string           `json:"bio" msg:"bio" msgpack:"bio"`
	Tags        []string          `json:"tags" msg:"tags" msgpack:"tags"`
	Links       map[string]string `json:"links" msg:"links" msgpack:"links"`
	CreatedAt   time.Time         `json:"created_at" msg:"created_at" msgpack:"created_at"`
}

type Item struct {
	Id       uint32  `json:"id" msg:"id" msgpack:"id"`
	Sku      string  `json:"sku" msg:"sku" msgpack:"sku"`
	Quantity int32   `json:"quantity" msg:"quantity" msgpack:"quantity"`
	Price    float64 `json:"price" msg:"price" msgpack:"price"`
	InStock  bool    `json:"in_stock" msg:"in_stock" msgpack:"in_stock"`
}

type Batch struct {
	BatchId uint32 `json:"batch_id" msg:"batch_id" msgpack:"batch_id"`
	Items   []Item `json:"items" msg:"items" msgpack:"items"`
}

type Blob struct {
	Name string `json:"name" msg:"name" msgpack:"name"`
	Data []byte `json:"data" msg:"data" msgpack:"data"`
}
