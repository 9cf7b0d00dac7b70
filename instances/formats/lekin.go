package formats

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/lekin"
)

// A location is the place of a file, beside which LEKIN's other files are looked
// for. It is the zero value for data that has no folder.
type location struct {
	files fs.FS
	path  string
}

// neighbours lists the file's folder. One that cannot be read counts as empty.
func (at location) neighbours() []fs.DirEntry {
	entries, _ := fs.ReadDir(at.files, filepath.ToSlash(filepath.Dir(at.path)))
	return entries
}

// beside returns the path of the file of the same name and another kind, in the
// letter case in which it exists.
func (at location) beside(kind lekin.Kind) string {
	path := strings.TrimSuffix(at.path, filepath.Ext(at.path)) + string(kind)
	if _, err := fs.Stat(at.files, path); err == nil {
		return path
	}
	folder, name := filepath.Split(path)
	for _, file := range at.neighbours() {
		if strings.EqualFold(file.Name(), name) {
			return folder + file.Name()
		}
	}
	return path
}

// orphan returns the name of a list of jobs or machines in the folder that lacks its partner.
func (at location) orphan(kind lekin.Kind) string {
	partner := lekin.Jobs
	if kind == lekin.Jobs {
		partner = lekin.Machines
	}
	files := at.neighbours()
	present := map[string]bool{}
	for _, file := range files {
		present[strings.ToLower(file.Name())] = true
	}
	for _, file := range files {
		stem, ofKind := strings.CutSuffix(strings.ToLower(file.Name()), string(kind))
		if ofKind && !present[stem+string(partner)] && file.Name() != filepath.Base(at.path) {
			return file.Name()
		}
	}
	return ""
}

// text returns the file of that kind, which has no content if it does not exist.
func (at location) text(c *draft.Context, kind lekin.Kind) (lekin.Text, error) {
	if at.files == nil {
		return lekin.Text{Name: "the " + string(kind) + " file"}, nil
	}
	path := at.beside(kind)
	text := lekin.Text{Name: filepath.Base(path)}
	data, err := load(at.files, path)
	if errors.Is(err, fs.ErrNotExist) || path == at.path {
		text.Orphan = at.orphan(kind)
		return text, nil
	}
	if err != nil {
		return text, err
	}
	text.Content, _, err = open(c, data)
	if err != nil {
		return text, fmt.Errorf("%s: %w", text.Name, err)
	}
	return text, nil
}

// readLEKIN reads the shop to which any of the three files belongs.
func readLEKIN(c *draft.Context, text string, at location) (_ draft.Result, err error) {
	kind := lekin.KindOf(text)
	jobs, machines := lekin.Text{Content: text}, lekin.Text{Content: text}
	if kind != lekin.Jobs {
		jobs, err = at.text(c, lekin.Jobs)
		if err != nil {
			return draft.Result{}, err
		}
		if jobs.Content == "" {
			return draft.Result{}, fmt.Errorf(
				"this is LEKIN's list of machines or of schedules, and its list of jobs, %s", jobs.Missing())
		}
	}
	if kind == lekin.Machines {
		machines.Name = filepath.Base(at.path)
	} else if !c.OnlyClassic() {
		machines, err = at.text(c, lekin.Machines)
		if err != nil {
			return draft.Result{}, err
		}
	}
	return lekin.Read(c, jobs, machines)
}
