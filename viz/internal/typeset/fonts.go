package typeset

import (
	"bytes"
	"cmp"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"
)

// BuiltIn returns the TrueType file of the built-in font.
func BuiltIn(bold bool) []byte {
	if bold {
		return liberationsansbold.TTF
	}
	return liberationsansregular.TTF
}

// fonts finds a face of one weight for each character.
type fonts struct {
	builtIn  *font.Face
	bold     bool
	borrowed map[rune]*font.Face
}

var (
	regularFonts = sync.OnceValue(func() *fonts { return newFonts(false) })
	boldFonts    = sync.OnceValue(func() *fonts { return newFonts(true) })
	loaded       = map[fontscan.Location]*font.Face{}
)

func newFonts(bold bool) *fonts {
	face, err := font.ParseTTF(bytes.NewReader(BuiltIn(bold)))
	if err != nil {
		panic("the built-in font is damaged: " + err.Error())
	}
	return &fonts{builtIn: face, bold: bold, borrowed: map[rune]*font.Face{}}
}

// ResolveFace implements shaping.Fontmap.
func (f *fonts) ResolveFace(r rune) *font.Face {
	if _, ok := f.builtIn.NominalGlyph(r); ok {
		return f.builtIn
	}
	if f.borrowed[r] == nil {
		f.borrowed[r] = cmp.Or(f.borrow(r), f.builtIn)
	}
	return f.borrowed[r]
}

// borrow returns the installed face most like ours that has an outline for r.
func (f *fonts) borrow(r rune) *font.Face {
	var candidates []*fontscan.Footprint
	for i, all := 0, installed(); i < len(all); i++ {
		if all[i].Runes.Contains(r) {
			candidates = append(candidates, &all[i])
		}
	}
	slices.SortFunc(candidates, func(a, b *fontscan.Footprint) int {
		return cmp.Or(cmp.Compare(f.mismatch(a), f.mismatch(b)), cmp.Compare(a.Location.File, b.Location.File))
	})
	for _, candidate := range candidates {
		face := load(candidate.Location)
		if face == nil {
			continue
		}
		id, ok := face.NominalGlyph(r)
		_, outlined := face.GlyphData(id).(font.GlyphOutline)
		if ok && outlined {
			return face
		}
	}
	return nil
}

func (f *fonts) mismatch(other *fontscan.Footprint) int {
	weight := font.WeightNormal
	if f.bold {
		weight = font.WeightBold
	}
	score := 0
	for _, differs := range []bool{ // the gravest first
		strings.Contains(other.Family, "lastresort") || strings.Contains(other.Family, "emoji"),
		other.Aspect.Style != font.StyleNormal,
		strings.Contains(other.Family, "mono"),
		!strings.Contains(other.Family, "sans"),
		other.Aspect.Weight != weight,
		other.Aspect.Stretch != font.StretchNormal,
	} {
		score *= 2
		if differs {
			score++
		}
	}
	return score
}

func load(location fontscan.Location) *font.Face {
	if face, ok := loaded[location]; ok {
		return face
	}
	loaded[location] = nil
	file, err := os.Open(location.File)
	if err != nil {
		return nil
	}
	defer file.Close()
	if faces, err := font.ParseTTC(file); err == nil && int(location.Index) < len(faces) {
		loaded[location] = faces[location.Index]
	}
	return loaded[location]
}

// installed lists the system's fonts, the first time that a character needs one.
var installed = sync.OnceValue(func() []fontscan.Footprint {
	// The scan fails unless it can store its index somewhere.
	folder, ok := cacheFolder()
	if !ok {
		var err error
		folder, err = os.MkdirTemp("", "shoplab-fonts")
		if err != nil {
			return nil
		}
		defer os.RemoveAll(folder)
	}
	footprints, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), folder) // without any, charts show numbers
	return footprints
})

func cacheFolder() (folder string, writable bool) {
	cache, err := os.UserCacheDir()
	folder = filepath.Join(cache, "shoplab")
	if err != nil || os.MkdirAll(folder, 0o755) != nil {
		return "", false
	}
	probe, err := os.MkdirTemp(folder, "probe")
	return folder, err == nil && os.Remove(probe) == nil
}
