package labfile

import (
	"context"
	"errors"
	"io/fs"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

const recipeKind = "recipe"

// Recipe returns what a PNG of the lab's chart carries. Results are in it only as
// sketches, to be solved again; sweeps and tables are small and are there whole.
func (l *Lab) Recipe() ([]byte, error) {
	shown := l.shown()
	data, err := encode(recipeKind, shown, func(result *solver.Result) sketch {
		if result == shown.Result {
			return sketchOf(result, &shown.Result.Phases[shown.Phase].Runs[shown.Run])
		}
		return sketchOf(result, nil)
	})
	if err != nil {
		return nil, err
	}
	return compress(data), nil
}

// shown returns the lab with its result, but without the experiments that its
// chart does not show. A question goes to students, so it keeps only the instance.
func (l *Lab) shown() *Lab {
	if l.View.Chart == viz.Worksheet {
		return bare(l.Instance)
	}
	shown := l.only(l.View.Needs() | resultParts)
	if shown.Methods != nil {
		shown.Methods = new(*shown.Methods)
		shown.Methods.Schedules = nil // no chart shows them
	}
	return &shown
}

func bare(in *instances.Instance) *Lab {
	return &Lab{Instance: in, Settings: solver.Paper.Settings(solver.SAC)}
}

// IsBare reports whether a lab holds nothing but its instance, as that of a worksheet's question does.
func (l *Lab) IsBare() bool { return l.Same(bare(l.Instance)) }

// Restore brings back the lab that a PNG file was exported from, by solving its
// results again with options' Workers and Progress. The notes say where that did
// not come out as in the picture; there are none when it did.
func Restore(
	ctx context.Context, files fs.FS, path string, options solver.Options,
) (lab *Lab, notes []string, err error) {
	file, err := files.Open(path)
	if err != nil {
		return nil, nil, cannotOpen(path, err)
	}
	defer file.Close()
	recipe, err := viz.Recipe(file)
	if err == nil {
		lab, notes, err = follow(ctx, recipe, options)
	}
	return lab, notes, cannotOpen(path, err)
}

func follow(ctx context.Context, recipe []byte, options solver.Options) (*Lab, []string, error) {
	data, err := decompress(recipe, MaxSize)
	if err != nil {
		return nil, nil, damaged(errors.New("its recipe cannot be unpacked"))
	}
	d, err := decode[sketch](recipeKind, data)
	if err != nil {
		return nil, nil, err
	}
	var notes []string
	lab, err := d.lab(func(in *instances.Instance, s sketch) (*solver.Result, error) {
		result, note, err := s.remake(ctx, in, options)
		if note != "" {
			notes = append(notes, note)
		}
		options.Reuse = result
		return result, err
	})
	if err != nil {
		return nil, nil, err
	}
	if d.Result != nil {
		notes = append(notes, lab.keepPictured(d.Results[*d.Result].Stored)...)
	}
	if err := lab.check(); err != nil {
		return nil, nil, damaged(err)
	}
	return lab, notes, nil
}

// keepPictured puts the picture's schedule on screen where the selected run has
// come out differently.
func (l *Lab) keepPictured(s sketch) (notes []string) {
	if l.checkScreen() != nil || l.OnScreen > 0 || l.Replay != nil || l.Pieces() != nil {
		return nil
	}
	pictured := s.Phases[l.Phase].Runs[l.Run]
	if pictured.Schedule == nil || pictured.Schedule.Equal(l.Schedule()) && pictured.Machines.Equal(l.Assignment()) {
		return nil
	}
	l.Schedules, l.Machines, l.OnScreen = []solver.Schedule{pictured.Schedule}, nil, 1
	if pictured.Machines != nil {
		l.Machines = []instances.Assignment{pictured.Machines}
	}
	return []string{"The schedule on screen is the picture's own, kept as a hand-made one."}
}
