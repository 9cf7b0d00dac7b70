package workers

import (
	"encoding/binary"
	"errors"
)

// A message belongs to one call. A worker has several calls at a time, which take turns.
type message struct {
	kind kind
	call uint32
	body []byte
}

type kind byte

const (
	// To a worker:
	begin kind = iota + 1 // the body is the request
	stop                  // the call's context has ended

	// From a worker:
	ready // its program has started
	reply // the body is one of the call's replies
	end   // the body is the call's error, or empty
)

const headerSize = 5

func (m message) bytes() []byte {
	data := append(make([]byte, 0, headerSize+len(m.body)), byte(m.kind))
	return append(binary.LittleEndian.AppendUint32(data, m.call), m.body...)
}

// parse gives a message of no kind if there are too few bytes.
func parse(data []byte) message {
	if len(data) < headerSize {
		return message{}
	}
	return message{kind(data[0]), binary.LittleEndian.Uint32(data[1:]), data[headerSize:]}
}

// failure is the error that a call's end stands for, or nil.
func (m message) failure() error {
	if len(m.body) == 0 {
		return nil
	}
	return errors.New(string(m.body))
}
