// Package pngtext writes PNG files with a resolution, a type size and a text
// chunk, and reads that chunk back.
package pngtext

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"image"
	"image/png"
	"io"
	"math"
)

const (
	signature = "\x89PNG\r\n\x1a\n"
	headerEnd = len(signature) + 4 + 4 + 13 + 4
	// The keyword, its terminator and the compression method of a zTXt chunk.
	prefix = "Shoplab recipe\x00\x00"

	// maxText is the most that a file can carry, in bytes.
	maxText = 64 << 20
	// maxFile is how far into a file Read looks.
	maxFile = 512 << 20
)

// ErrAbsent says that a PNG file carries no text of ours.
var ErrAbsent = errors.New("the picture carries no Shoplab recipe")

var (
	errDamaged  = errors.New("the picture is damaged or cut short")
	errTooLarge = fmt.Errorf("the recipe is larger than the limit of %d MB", maxText>>20)
)

// Write encodes the image. The text may be any bytes: it is stored in base 64,
// as a text chunk holds only Latin-1. The resolution comes right after the
// header. A type size other than 0 follows it in a private chunk, in thousandths of a point.
func Write(w io.Writer, img image.Image, dpi, typeSize float64, text []byte) error {
	if len(text) > maxText {
		return errTooLarge
	}
	var plain bytes.Buffer
	if err := png.Encode(&plain, img); err != nil {
		return err
	}
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dpi/0.0254)))
	file := appendChunk(bytes.Clone(plain.Next(headerEnd)), "pHYs", append(bytes.Repeat(perMetre, 2), 1))
	if typeSize != 0 {
		file = appendChunk(file, "tySz", binary.BigEndian.AppendUint32(nil, uint32(math.Round(1000*typeSize))))
	}
	if len(text) > 0 {
		data := bytes.NewBufferString(prefix)
		packer := zlib.NewWriter(data)
		if _, err := packer.Write(base64.StdEncoding.AppendEncode(nil, text)); err != nil {
			return err
		}
		if err := packer.Close(); err != nil {
			return err
		}
		file = appendChunk(file, "zTXt", data.Bytes())
	}
	_, err := w.Write(append(file, plain.Bytes()...))
	return err
}

func appendChunk(file []byte, kind string, data []byte) []byte {
	file = binary.BigEndian.AppendUint32(file, uint32(len(data)))
	start := len(file)
	file = append(append(file, kind...), data...)
	return binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(file[start:]))
}

// Read returns the text that Write stored. It never decodes the pixels.
func Read(r io.Reader) ([]byte, error) {
	r = io.LimitReader(r, maxFile)
	var head [8]byte
	if _, err := io.ReadFull(r, head[:]); err != nil || string(head[:]) != signature {
		return nil, errors.New("it is not a PNG picture")
	}
	for {
		if _, err := io.ReadFull(r, head[:]); err != nil {
			return nil, errDamaged
		}
		left, kind := int64(binary.BigEndian.Uint32(head[:4])), string(head[4:])
		if kind == "IEND" {
			return nil, ErrAbsent
		}
		if kind == "zTXt" && left > int64(len(prefix)) {
			var keyword [len(prefix)]byte
			if _, err := io.ReadFull(r, keyword[:]); err != nil {
				return nil, errDamaged
			}
			left -= int64(len(prefix))
			if string(keyword[:]) == prefix {
				return unpack(io.LimitReader(r, left), maxText)
			}
		}
		if _, err := io.CopyN(io.Discard, r, left+crc32.Size); err != nil {
			return nil, errDamaged
		}
	}
}

// unpack relies on zlib's own checksum to find damage.
func unpack(packed io.Reader, limit int64) ([]byte, error) {
	unpacker, err := zlib.NewReader(packed)
	if err != nil {
		return nil, errDamaged
	}
	// The decoder skips line ends, so its input needs a limit too.
	decoder := base64.NewDecoder(base64.StdEncoding, io.LimitReader(unpacker, 2*limit))
	text, err := io.ReadAll(io.LimitReader(decoder, limit+1))
	switch {
	case err != nil:
		return nil, errDamaged
	case int64(len(text)) > limit:
		return nil, errTooLarge
	}
	return text, nil
}
