package wire

import (
	"encoding/binary"
	"errors"
	"math"
	"reflect"
)

// ErrDamaged is for bytes that Encode did not make of the type that is asked for.
var ErrDamaged = errors.New("a message between the page and a worker is damaged; reload the page")

// Encode takes numbers, strings and booleans, and pointers, slices, arrays and structs of those.
// Every field must be exported.
func Encode[T any](value T) []byte { return encode(nil, reflect.ValueOf(value)) }

func encode(data []byte, v reflect.Value) []byte {
	switch kind := v.Kind(); {
	case v.CanInt():
		return binary.AppendVarint(data, v.Int())
	case v.CanUint():
		return binary.AppendUvarint(data, v.Uint())
	case v.CanFloat():
		return binary.AppendUvarint(data, math.Float64bits(v.Float()))
	case kind == reflect.Bool:
		return appendBool(data, v.Bool())
	case kind == reflect.String:
		return append(binary.AppendUvarint(data, uint64(v.Len())), v.String()...)
	case kind == reflect.Struct:
		for i := range v.NumField() {
			data = encode(data, v.Field(i))
		}
		return data
	case kind == reflect.Array:
		return encodeElements(data, v)
	case kind != reflect.Pointer && kind != reflect.Slice:
		panic("wire: cannot encode " + v.Type().String())
	case v.IsNil():
		return appendBool(data, false)
	case kind == reflect.Pointer:
		return encode(appendBool(data, true), v.Elem())
	}
	return encodeElements(binary.AppendUvarint(appendBool(data, true), uint64(v.Len())), v)
}

func encodeElements(data []byte, v reflect.Value) []byte {
	for i := range v.Len() {
		data = encode(data, v.Index(i))
	}
	return data
}

func appendBool(data []byte, value bool) []byte {
	if value {
		return append(data, 1)
	}
	return append(data, 0)
}

// Decode undoes Encode.
func Decode[T any](data []byte) (value T, err error) {
	d := decoder{data: data}
	d.decode(reflect.ValueOf(&value).Elem())
	if d.damaged || len(d.data) > 0 {
		return value, ErrDamaged
	}
	return value, nil
}

type decoder struct {
	data    []byte
	damaged bool
}

func (d *decoder) decode(v reflect.Value) {
	switch kind := v.Kind(); {
	case v.CanInt():
		number, size := binary.Varint(d.data)
		d.skip(size)
		v.SetInt(number)
	case v.CanUint():
		v.SetUint(d.number())
	case v.CanFloat():
		v.SetFloat(math.Float64frombits(d.number()))
	case kind == reflect.Bool:
		v.SetBool(d.number() != 0)
	case kind == reflect.String:
		length := d.length()
		v.SetString(string(d.data[:length]))
		d.data = d.data[length:]
	case kind == reflect.Struct:
		for i := range v.NumField() {
			d.decode(v.Field(i))
		}
	case kind == reflect.Array:
		d.decodeElements(v)
	case d.number() == 0: // nil
	case kind == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		d.decode(v.Elem())
	default:
		length := d.length()
		v.Set(reflect.MakeSlice(v.Type(), length, length))
		d.decodeElements(v)
	}
}

func (d *decoder) decodeElements(v reflect.Value) {
	for i := range v.Len() {
		d.decode(v.Index(i))
	}
}

func (d *decoder) number() uint64 {
	number, size := binary.Uvarint(d.data)
	d.skip(size)
	return number
}

// length reads a count of things that take a byte or more each.
func (d *decoder) length() int {
	length := d.number()
	if length > uint64(len(d.data)) {
		d.damaged = true
		return 0
	}
	return int(length)
}

func (d *decoder) skip(size int) {
	if size <= 0 {
		d.data, d.damaged = nil, true
		return
	}
	d.data = d.data[size:]
}
