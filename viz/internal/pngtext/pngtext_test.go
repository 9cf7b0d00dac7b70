package pngtext

import (
	"bytes"
	"errors"
	"image"
	"testing"
)

func written(tb testing.TB, text []byte) []byte {
	tb.Helper()
	var file bytes.Buffer
	if err := Write(&file, image.NewGray(image.Rect(0, 0, 2, 2)), 96, 14, text); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

func TestDamageNeverGivesAnotherText(t *testing.T) {
	text := []byte(`{"instance": "ft10", "seed": 1}`)
	file := written(t, text)
	for i := range file {
		flipped := bytes.Clone(file)
		flipped[i] ^= 0x10
		for _, damaged := range [][]byte{file[:i], flipped} {
			if got, err := Read(bytes.NewReader(damaged)); err == nil && !bytes.Equal(got, text) {
				t.Fatalf("damage at byte %d gives %q", i, got)
			}
		}
	}
}

func TestAnOversizedTextIsRefused(t *testing.T) {
	_, packed, _ := bytes.Cut(written(t, make([]byte, 3000)), []byte(prefix))
	for limit, want := range map[int64]error{3000: nil, 2999: errTooLarge} {
		if _, err := unpack(bytes.NewReader(packed), limit); !errors.Is(err, want) {
			t.Errorf("a limit of %d gives %v", limit, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(written(f, nil))
	f.Add(written(f, []byte("recipe")))
	f.Add([]byte(signature + "\xff\xff\xff\xffzTXt" + prefix))
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, err := Read(bytes.NewReader(data)); err == nil && len(text) > maxText {
			t.Errorf("read %d bytes", len(text))
		}
		if got, err := Read(bytes.NewReader(written(t, data))); len(data) > 0 && !bytes.Equal(got, data) {
			t.Errorf("wrote %q, read %q, %v", data, got, err)
		}
	})
}
