package packets

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"
)

// describe returns a packet's debug form. Unlike fmt, it follows pointers, leaves out unset fields and survives cycles.
func describe(packet any) string {
	d := describer{open: map[openValue]bool{}}
	return d.value(reflect.ValueOf(packet))
}

type describer struct {
	// open holds the values that the one being described is inside.
	open map[openValue]bool
}

type openValue struct {
	address uintptr
	kind    reflect.Type
}

func (d describer) value(v reflect.Value) string {
	if isNil(v) && v.Kind() != reflect.Slice && v.Kind() != reflect.Map {
		return "nil"
	}
	switch v.Kind() {
	case reflect.Interface:
		return d.value(v.Elem())
	case reflect.String:
		return fmt.Sprintf("%q", v.String())
	case reflect.Struct:
		return d.fields(v)
	case reflect.Pointer, reflect.Slice, reflect.Map:
		self := openValue{v.Pointer(), v.Type()}
		if d.open[self] {
			return "<cycle>"
		}
		d.open[self] = true
		defer delete(d.open, self)
		return d.contents(v)
	}
	return fmt.Sprint(v)
}

func (d describer) contents(v reflect.Value) string {
	if v.Kind() == reflect.Pointer {
		return d.value(v.Elem())
	}
	var parts []string
	if v.Kind() == reflect.Map {
		keys := v.MapKeys()
		slices.SortFunc(keys, compareKeys)
		for _, key := range keys {
			parts = append(parts, d.value(key)+": "+d.value(v.MapIndex(key)))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	}
	for i := range v.Len() {
		parts = append(parts, d.value(v.Index(i)))
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

func (d describer) fields(v reflect.Value) string {
	if t, ok := v.Interface().(time.Time); ok {
		return t.Format(time.RFC3339Nano)
	}
	var parts []string
	for i := range v.NumField() {
		if field := v.Type().Field(i); field.IsExported() && !isNil(v.Field(i)) {
			parts = append(parts, field.Name+": "+d.value(v.Field(i)))
		}
	}
	return v.Type().Name() + "{" + strings.Join(parts, ", ") + "}"
}

func isNil(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface, reflect.Slice, reflect.Map:
		return v.IsNil()
	}
	return !v.IsValid()
}

func compareKeys(a, b reflect.Value) int {
	switch {
	case a.CanInt():
		return cmp.Compare(a.Int(), b.Int())
	case a.CanUint():
		return cmp.Compare(a.Uint(), b.Uint())
	}
	return cmp.Compare(fmt.Sprint(a), fmt.Sprint(b))
}
