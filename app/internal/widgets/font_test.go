package widgets

import (
	"bytes"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/go-text/typesetting/font"
)

func TestAPageHasEverySignOfTheWindow(t *testing.T) {
	for _, bold := range []bool{false, true} {
		file := Theme{NoSystemFonts: true}.Font(fyne.TextStyle{Bold: bold})
		face, err := font.ParseTTF(bytes.NewReader(file.Content()))
		if err != nil {
			t.Fatal(err)
		}
		for _, sign := range "−←→↑↓≤≥∞√Σ⅓×±" {
			if _, ok := face.NominalGlyph(sign); !ok {
				t.Errorf("%s lacks %c", file.Name(), sign)
			}
		}
	}
}
