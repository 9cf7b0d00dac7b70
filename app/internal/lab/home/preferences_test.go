package home

import (
	"testing"

	"shoplab/internal/storage"
	"shoplab/viz"
)

func TestAStoredSizeKeepsItsMeaning(t *testing.T) {
	for stored, want := range map[string]PictureSize{
		`{"width": 1920, "height": 1080, "dpi": 192}`:                 SizeOf(viz.ForSlide()),
		`{"width": 2400, "height": 1500, "dpi": 300}`:                 SizeOf(viz.ForPrint()),
		`{"width": 1920, "height": 1080, "dpi": 96}`:                  {1920, 1080, 96, 0},
		`{"width": 1920, "height": 1080, "dpi": 192, "type_size": 0}`: {1920, 1080, 192, 0},
		`{"width": 800, "height": 600, "dpi": 96, "type_size": 12}`:   {800, 600, 96, 12},
	} {
		store := new(storage.Memory)
		write(t, store, preferencesFile, `{"version": 1, "export": `+stored+`}`)
		if got, err := readPreferences(store, preferencesFile); err != nil || got.Export != want {
			t.Errorf("%s is read as %+v, %v", stored, got.Export, err)
		}
	}
}
