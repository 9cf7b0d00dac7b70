package gifstream

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"io"
	"slices"
	"testing"
)

func TestOnlyWhatChangedIsStored(t *testing.T) {
	white, red := color.RGBA{255, 255, 255, 255}, color.RGBA{255, 0, 0, 255}
	first, second := image.NewRGBA(image.Rect(0, 0, 8, 6)), image.NewRGBA(image.Rect(0, 0, 8, 6))
	for _, frame := range []*image.RGBA{first, second} {
		draw.Draw(frame, frame.Rect, image.NewUniform(white), image.Point{}, draw.Src)
	}
	second.SetRGBA(3, 2, red)

	var file bytes.Buffer
	w := Writer{Out: &file}
	if err := errors.Join(w.Add(first, 10), w.Add(second, 20), w.Close()); err != nil {
		t.Fatal(err)
	}
	film, err := gif.DecodeAll(&file)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(film.Delay, []int{10, 20}) || film.LoopCount != 0 {
		t.Fatalf("delays %v, loops %d", film.Delay, film.LoopCount)
	}
	change := film.Image[1]
	if change.Rect != image.Rect(3, 2, 4, 3) || change.At(3, 2) != red {
		t.Errorf("the second frame covers %v, and has %v", change.Rect, change.At(3, 2))
	}
}

func TestAnAnimationNeedsAFrame(t *testing.T) {
	w := Writer{Out: io.Discard}
	if w.Close() == nil {
		t.Error("an empty animation was written")
	}
}
