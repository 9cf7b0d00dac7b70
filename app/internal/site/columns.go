package main

import (
	"encoding/binary"
	"errors"
)

// Compiled code repeats a few patterns of instructions, but ever other operands break them
// up. So the bytes are dealt into columns, one for the instructions and one for each kind of
// operand, and gzip then makes the code a third smaller. assets/web/columns.js undoes it.
//
// A byte's column depends only on the bytes before it. So any bytes come back whole, and an
// instruction that is misread here costs nothing but compression.

const (
	// mostPlaces is the number of an instruction's first bytes that have columns of their own.
	mostPlaces  = 8
	columnCount = 256 * 256 * mostPlaces
)

// operandCounts says, for each opcode, how many numbers after it go into other columns.
var operandCounts = func() (counts [256]byte) {
	const br, brIf, call, localGet, localSet, localTee = 0x0c, 0x0d, 0x10, 0x20, 0x21, 0x22
	const firstLoad, lastStore, i32Const, i64Const = 0x28, 0x3e, 0x41, 0x42
	for _, opcode := range []byte{br, brIf, call, localGet, localSet, localTee, i32Const, i64Const} {
		counts[opcode] = 1
	}
	for opcode := firstLoad; opcode <= lastStore; opcode++ {
		counts[opcode] = 2
	}
	return counts
}()

// A cursor knows the column of the next byte.
type cursor struct{ previous, opcode, place, operandsLeft int }

func (c *cursor) column() int {
	if c.operandsLeft == 0 {
		return 0
	}
	return (c.opcode<<8|c.previous)*mostPlaces + min(c.place, mostPlaces-1)
}

func (c *cursor) pass(b byte) {
	if c.operandsLeft == 0 {
		*c = cursor{previous: c.opcode, opcode: int(b), operandsLeft: int(operandCounts[b])}
		return
	}
	c.place++
	if b < 0x80 { // the last byte of a number
		c.operandsLeft--
	}
}

// inColumns returns operandCounts, the length of each column, the columns, and then what
// follows the program's code, as it is.
func inColumns(module []byte) ([]byte, error) {
	end, err := endOfCode(module)
	if err != nil {
		return nil, err
	}
	columns := make([][]byte, columnCount)
	var c cursor
	for _, b := range module[:end] {
		columns[c.column()] = append(columns[c.column()], b)
		c.pass(b)
	}
	dealt := append([]byte(nil), operandCounts[:]...)
	for _, column := range columns {
		dealt = binary.LittleEndian.AppendUint32(dealt, uint32(len(column)))
	}
	for _, column := range columns {
		dealt = append(dealt, column...)
	}
	return append(dealt, module[end:]...), nil
}

// endOfCode steps through the sections, each of which is an id, a size and its content.
func endOfCode(module []byte) (int, error) {
	const preambleSize, codeSection = 8, 10
	for at := preambleSize; at < len(module); {
		id := module[at]
		size, width := binary.Uvarint(module[at+1:])
		if width <= 0 || size > uint64(len(module)-at-1-width) {
			break
		}
		at += 1 + width + int(size)
		if id == codeSection {
			return at, nil
		}
	}
	return 0, errors.New("it is not WebAssembly with code")
}
