package main

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"testing"
)

func moduleOf(code []byte) []byte {
	head := binary.AppendUvarint([]byte("\x00asm\x01\x00\x00\x00\x0a"), uint64(len(code)))
	return slices.Concat(head, code, []byte("data"))
}

func TestOperandsLeaveTheInstructions(t *testing.T) {
	// i64.const 129, i64.add, i64.const 3, i64.add
	dealt, err := inColumns(moduleOf([]byte{0x42, 0x81, 0x01, 0x7c, 0x42, 0x03, 0x7c}))
	want := append([]byte{0x42, 0x7c, 0x42, 0x7c, 0x81, 0x01, 0x03}, "data"...)
	if err != nil || !bytes.HasSuffix(dealt, want) {
		t.Errorf("it ends in % x, %v", dealt[max(0, len(dealt)-len(want)):], err)
	}
}

func TestACutOffProgramIsRefused(t *testing.T) {
	if _, err := inColumns(moduleOf(make([]byte, 20))[:15]); err == nil {
		t.Error("there is no error")
	}
}

func TestThePageGetsAnyBytesBack(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("there is no node to run the page's script")
	}
	script, err := os.ReadFile("../../../assets/web/columns.js")
	if err != nil {
		t.Fatal(err)
	}
	code := make([]byte, 100_000)
	_, _ = rand.NewChaCha8([32]byte{}).Read(code)
	module := moduleOf(append(code, 0, 0, 0, 0x42, 0x80)) // it ends within an operand
	dealt, err := inColumns(module)
	if err != nil {
		t.Fatal(err)
	}
	const filter = `process.stdout.write(fromColumns(require("fs").readFileSync(0)))`
	node := exec.Command("node", "-e", string(script)+filter)
	node.Stdin = bytes.NewReader(dealt)
	if back, err := node.Output(); err != nil || !bytes.Equal(back, module) {
		t.Errorf("%d other bytes came back: %v", len(back), err)
	}
}
