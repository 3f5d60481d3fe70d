// packetsmith:file any

package packets

import (
	"bytes"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
)

// dynamic is a value of the schema type any, sorted into the kinds that the wire has.
type dynamic struct {
	kind dynamicKind
	// integer also holds a bool, as 0 or 1.
	integer int64
	float   float64
	text    string
	bytes   []byte
	list    []any
	entries map[string]any
}

type dynamicKind uint8

const (
	dynamicNull dynamicKind = iota
	dynamicBool
	dynamicInt
	dynamicFloat
	dynamicString
	dynamicBytes
	dynamicList
	dynamicMap
)

// wholeInt64 reports whether a number inside any counts as an integer.
func wholeInt64(v float64) (int64, bool) {
	return int64(v), v == math.Trunc(v) && -0x1p63 <= v && v < 0x1p63
}

func (d *dynamic) setFloat(v float64) {
	d.kind, d.float = dynamicFloat, v
	if integer, ok := wholeInt64(v); ok {
		d.kind, d.integer = dynamicInt, integer
	}
}

// set takes any Go value that the wire can hold. Inside an embedded_map, that includes maps with integer keys.
func (d *dynamic) set(value any, embedded bool) *PacketError {
	switch v := value.(type) {
	case nil:
		d.kind = dynamicNull
	case bool:
		d.kind, d.integer = dynamicBool, int64(boolByte(v))
	case int:
		d.kind, d.integer = dynamicInt, int64(v)
	case int64:
		d.kind, d.integer = dynamicInt, v
	case float64:
		d.setFloat(v)
	case string:
		d.kind, d.text = dynamicString, v
	case []byte:
		d.kind, d.bytes = dynamicBytes, v
	case []any:
		d.kind, d.list = dynamicList, v
	case map[string]any:
		d.kind, d.entries = dynamicMap, v
	default:
		return d.convert(reflect.ValueOf(value), embedded)
	}
	return nil
}

// convert takes the types that readers never give, such as uint8 and []string. It copies one level of a collection.
func (d *dynamic) convert(v reflect.Value, embedded bool) *PacketError {
	switch kind := v.Kind(); {
	case kind == reflect.Bool:
		d.kind, d.integer = dynamicBool, int64(boolByte(v.Bool()))
	case v.CanInt():
		d.kind, d.integer = dynamicInt, v.Int()
	case v.CanUint() && v.Uint() <= math.MaxInt64:
		d.kind, d.integer = dynamicInt, int64(v.Uint())
	case v.CanUint():
		d.setFloat(float64(v.Uint()))
	case v.CanFloat():
		d.setFloat(v.Float())
	case kind == reflect.String && v.Type().String() == "json.Number":
		return d.parseNumber(v.String())
	case kind == reflect.String:
		d.kind, d.text = dynamicString, v.String()
	case kind == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		d.kind, d.bytes = dynamicBytes, v.Bytes()
	case kind == reflect.Slice || kind == reflect.Array:
		d.kind, d.list = dynamicList, make([]any, v.Len())
		for i := range d.list {
			d.list[i] = v.Index(i).Interface()
		}
	case kind == reflect.Map:
		return d.convertMap(v, embedded)
	default:
		return errorf(ErrWrongType, "expected nil, a bool, number, string, slice or map, found %v", v.Type())
	}
	return nil
}

// parseNumber takes a json.Number, which is known by its name so that encoding/json need not be linked.
func (d *dynamic) parseNumber(text string) *PacketError {
	if integer, err := strconv.ParseInt(text, 10, 64); err == nil {
		d.kind, d.integer = dynamicInt, integer
		return nil
	}
	float, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return errorf(ErrWrongType, "expected a number, found %s", excerpt(text))
	}
	d.setFloat(float)
	return nil
}

func (d *dynamic) convertMap(v reflect.Value, embedded bool) *PacketError {
	d.kind, d.entries = dynamicMap, make(map[string]any, v.Len())
	for entry := v.MapRange(); entry.Next(); {
		var name string
		switch key := reflect.ValueOf(entry.Key().Interface()); {
		case key.Kind() == reflect.String:
			name = key.String()
		case embedded && key.CanInt():
			name = strconv.FormatInt(key.Int(), 10)
		case embedded && key.CanUint():
			name = strconv.FormatUint(key.Uint(), 10)
		default:
			return errorf(ErrWrongType, "expected a string key, found %v", key.Kind())
		}
		if _, taken := d.entries[name]; taken {
			return errorf(ErrWrongType, "expected distinct keys, found two that are spelled %s", excerpt(name))
		}
		d.entries[name] = entry.Value().Interface()
	}
	return nil
}

// equalAny compares values as the wire has them, so int(2) equals 2.0. One that cannot be written equals nothing.
func equalAny(a, b any) bool {
	var x, y dynamic
	if x.set(a, true) != nil || y.set(b, true) != nil || x.kind != y.kind {
		return false
	}
	switch x.kind {
	case dynamicFloat:
		return equalFloats(x.float, y.float)
	case dynamicBytes:
		return bytes.Equal(x.bytes, y.bytes)
	case dynamicList:
		return slices.EqualFunc(x.list, y.list, equalAny)
	case dynamicMap:
		return maps.EqualFunc(x.entries, y.entries, equalAny)
	}
	return x.integer == y.integer && x.text == y.text
}

// anyDeeper is the depthTest of any. A value that cannot be written passes, and fails the write later.
func anyDeeper(value any, than int) bool {
	var v dynamic
	if v.set(value, true) != nil {
		return false
	}
	return v.kind == dynamicList && listDeeper(v.list, than, anyDeeper) ||
		v.kind == dynamicMap && mapDeeper(v.entries, than, anyDeeper)
}

// packetsmith:if json msgpack_values

// any returns a number as readers give it inside any: an int64 if it is whole and fits, and otherwise a float64.
func (n number) any() any {
	if v, fits := n.int64(); fits && !n.isFloat {
		return v
	}
	if v, ok := wholeInt64(n.float64()); ok {
		return v
	}
	return n.float64()
}

// packetsmith:end
