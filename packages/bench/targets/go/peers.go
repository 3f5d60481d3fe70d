package main

import (
	"encoding/json"
	"reflect"

	"github.com/tinylib/msgp/msgp"
	"github.com/vmihailenco/msgpack/v5"
	"google.golang.org/protobuf/proto"

	packets "bench/generated"
	"bench/peer"
	"bench/plain"
)

type msgpStruct[T any] interface {
	*T
	msgp.Marshaler
	msgp.Unmarshaler
}

type protoMessage[T any] interface {
	*T
	proto.Message
}

func peers[T, M any, PT msgpStruct[T], PM protoMessage[M]](shape string, sample PT, message PM) {
	isSample := func(read PT) bool {
		// The MessagePack peers give times in the local zone.
		if profile, ok := any(read).(*plain.Profile); ok {
			profile.CreatedAt = profile.CreatedAt.UTC()
		}
		return reflect.DeepEqual(read, sample)
	}
	measureCodec(subject{shape, "msgpack", "tinylib/msgp"},
		func() ([]byte, error) { return sample.MarshalMsg(nil) },
		func(data []byte) (PT, error) {
			read := PT(new(T))
			_, err := read.UnmarshalMsg(data)
			return read, err
		},
		isSample)
	measureCodec(subject{shape, "msgpack", "vmihailenco/msgpack"},
		func() ([]byte, error) { return msgpack.Marshal(sample) },
		func(data []byte) (PT, error) {
			read := new(T)
			return read, msgpack.Unmarshal(data, read)
		},
		isSample)
	measureCodec(subject{shape, "json", "encoding/json"},
		func() ([]byte, error) { return json.Marshal(sample) },
		func(data []byte) (PT, error) {
			read := new(T)
			return read, json.Unmarshal(data, read)
		},
		isSample)
	measureCodec(subject{shape, "tlv", "protobuf"},
		func() ([]byte, error) { return proto.Marshal(message) },
		func(data []byte) (PM, error) {
			read := PM(new(M))
			return read, proto.Unmarshal(data, read)
		},
		func(read PM) bool { return proto.Equal(read, message) })
}

func plainState(p *packets.State) *plain.State {
	return &plain.State{
		Player: p.Player, Tick: p.Tick, X: p.X, Y: p.Y, Z: p.Z, Heading: p.Heading,
		Health: p.Health, Alive: p.Alive, Stance: int32(p.Stance), Name: p.Name, Ammo: p.Ammo,
	}
}

func plainProfile(p *packets.Profile) *plain.Profile { return (*plain.Profile)(p) }

func plainBatch(p *packets.Batch) *plain.Batch {
	batch := &plain.Batch{BatchId: p.BatchId}
	for _, item := range p.Items {
		batch.Items = append(batch.Items, plain.Item(item))
	}
	return batch
}

func plainBlob(p *packets.Blob) *plain.Blob { return (*plain.Blob)(p) }

func protoState(p *packets.State) *peer.State {
	state := &peer.State{
		Player: p.Player, Tick: p.Tick, X: p.X, Y: p.Y, Z: p.Z, Heading: p.Heading,
		Health: uint32(p.Health), Alive: p.Alive, Stance: peer.Stance(p.Stance), Name: p.Name,
	}
	for _, rounds := range p.Ammo {
		state.Ammo = append(state.Ammo, uint32(rounds))
	}
	return state
}

func protoProfile(p *packets.Profile) *peer.Profile {
	return &peer.Profile{
		UserId: p.UserId, Uuid: p.Uuid, Username: p.Username, Email: p.Email, DisplayName: p.DisplayName,
		Bio: p.Bio, Tags: p.Tags, Links: p.Links, CreatedAt: p.CreatedAt.UnixMicro(),
	}
}

func protoBatch(p *packets.Batch) *peer.Batch {
	batch := &peer.Batch{BatchId: p.BatchId}
	for _, item := range p.Items {
		batch.Items = append(batch.Items, &peer.Item{
			Id: item.Id, Sku: item.Sku, Quantity: item.Quantity, Price: item.Price, InStock: item.InStock,
		})
	}
	return batch
}

func protoBlob(p *packets.Blob) *peer.Blob { return &peer.Blob{Name: p.Name, Data: p.Data} }
