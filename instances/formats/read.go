package formats

import (
	"cmp"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/hints"
	"shoplab/instances/formats/internal/notation"
	"shoplab/internal/sheet"
	"shoplab/internal/storage"
)

const maxNotes = 20

// A File is what was read.
type File struct {
	Format Format
	// Instances has at least one instance. Each is valid and has a name of its own.
	Instances []*instances.Instance
	// Notes say, a sentence or two each, what was assumed or left out.
	Notes []string
	// Layout is the [Options.Layout] that was given or found, if the file needed one.
	Layout string
	// Asides are further notes on what was left out, which a published benchmark
	// does not need, such as the seeds in Taillard's files.
	Asides []string
	// Readings is empty unless a reading was assumed. It then holds that one,
	// followed by the others that would work.
	Readings []Reading
	// Schedules holds those that LEKIN saved beside the file, for its instance.
	Schedules []*Schedule
	// headings has the file's own words for each name in an instance's LeftOut.
	headings map[string][]string
	// statesKind says that the file names a kind of shop, even if that was overruled.
	statesKind bool
}

// Options answer the questions that a file leaves open. The zero value suits
// any file that leaves none.
type Options struct {
	// Reading is the name of a [Reading], [FlowShop] or [Classic], or that of an
	// [instances.Kind], which overrules the file's. Several are joined by "+".
	Reading string
	Columns Columns
	// Layout describes the order of a file's numbers, such as
	// "jobs machines; each job: due (machine time)*". See docs/layouts.md.
	Layout string
}

// ReadFile reads the instances of the file at path. Any of LEKIN's three files
// brings in the other two, which have the same name.
func ReadFile(path string, options Options) (*File, error) {
	return ReadFS(storage.Disk(), path, options)
}

// ReadFS is [ReadFile] in any file system.
func ReadFS(files fs.FS, path string, options Options) (*File, error) {
	data, err := load(files, path)
	if err != nil {
		return nil, err
	}
	at := location{files, path}
	file, err := request{name: path, data: data, Options: options, at: at}.answer()
	if err == nil && file.Format == LEKIN {
		file.addSchedules(at)
	}
	return file, err
}

// Read reads the instances in data. The name is for messages and for instances
// that have none; it has no say in the format.
func Read(name string, data []byte, options Options) (*File, error) {
	return request{name: name, data: data, Options: options}.answer()
}

func (r request) answer() (*File, error) {
	if r.Columns != (Columns{}) {
		if err := r.Columns.Validate(); err != nil {
			return nil, err
		}
	}
	if err := CheckLayout(r.Layout); err != nil && r.Layout != "" {
		return nil, fmt.Errorf("the layout cannot be used: %w", err)
	}
	file, err := r.read()
	if err != nil {
		return nil, r.advise(err, adviceDepth)
	}
	if len(file.Readings) > 0 {
		others, _ := r.working(file.Readings[1:], 0)
		file.Readings = append(file.Readings[:1], others...)
	}
	return file, nil
}

// A request is a file with the user's answers.
type request struct {
	name string
	data []byte
	Options
	at location
}

func (r request) readAsAnswered() (*File, error) {
	c := draft.NewContext(r.Reading)
	text, book, err := unpack(c, r.data)
	if err != nil {
		return nil, explain(c, r.name, err)
	}
	if book != nil {
		return r.readWorkbook(book)
	}
	return r.readContent(c, text, nil)
}

// A content is a file's text, or else its sheets.
type content struct {
	text   string
	sheets [][]sheet.Row
}

func (r request) readContent(c *draft.Context, text string, sheets [][]sheet.Row) (*File, error) {
	name, options := r.name, r.Options
	c.AskedKind() // so that any question keeps that answer
	c.Hints = hints.Find(text, sheets)
	source := content{draft.WithoutMarkup(draft.WithoutLongComments(text)), sheets}
	titles := notation.Find(text, sheets)
	c.TitleMachines = notation.EqualMachines(titles)
	results, format, err := detect(c, source, r)
	if err != nil {
		if options == (Options{}) {
			err = orForeign(source.text, err)
		}
		return nil, explain(c, name, err)
	}
	if err := checkMachineNames(results[0].Instance); err != nil {
		return nil, explain(c, name, err)
	}
	readTitles(c, titles, results)
	leftovers, extents := audit(c, results)
	leftovers = claimFlags(c, results, leftovers)
	file := &File{Format: format, Layout: cmp.Or(options.Layout, results[0].Layout)}
	if err := file.settleKinds(c, results); err != nil {
		return nil, explain(c, name, err)
	}
	for _, result := range results {
		file.Instances = append(file.Instances, result.Instance)
	}
	giveNames(name, file.Instances)
	file.Notes, file.Readings = gatherNotes(c, results), readings(c, name, results[0].Readings)
	if len(file.Readings) > 0 {
		file.Readings[0].Instance = file.Instances[0]
	}
	file.leaveOut(c, results, leftovers, extents)
	if file.tookAllForTimes(results[0], source.text) {
		file.Notes = append(file.Notes,
			"Assumed: All the numbers of a job are times. If some are dates or weights, describe them with --layout.")
	}
	if _, unused := c.Answers(); len(unused) > 0 {
		file.Notes = append(file.Notes,
			fmt.Sprintf("The reading %s does not apply to this file.", sheet.Quote(unused[0])))
	}
	if options.Columns != (Columns{}) && format != CSV && format != XLSX {
		file.Notes = append(file.Notes, "The columns that were given do not apply to this file.")
	}
	return file, nil
}

func giveNames(path string, list []*instances.Instance) {
	base := filepath.Base(path)
	base = sheet.Clean(strings.ToValidUTF8(cmp.Or(strings.TrimSuffix(base, filepath.Ext(base)), base), "?"))
	taken := map[string]bool{}
	for i, in := range list {
		if in.Name == "" && len(list) > 1 {
			record, _ := instances.Known(in)
			in.Name = cmp.Or(record.Name, fmt.Sprintf("%s-%d", base, i+1))
		}
		in.Name = sheet.Brief(cmp.Or(in.Name, base), draft.MaxNameLength)
		for taken[sheet.Key(in.Name)] {
			in.Name = fmt.Sprintf("%s-%d", in.Name, i+1)
		}
		taken[sheet.Key(in.Name)] = true
	}
}

// gatherNotes says once what holds for all instances, and names the instance otherwise.
func gatherNotes(c *draft.Context, results []draft.Result) []string {
	counts := map[string]int{}
	for _, result := range results {
		for _, note := range result.Notes {
			counts[note]++
		}
	}
	notes := c.Notes
	for _, result := range results {
		for _, note := range result.Notes {
			if counts[note] < len(results) {
				note = result.Name + ": " + note
			}
			if len(notes) >= maxNotes {
				return append(notes[:maxNotes], "There are more notes than these.")
			}
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	return notes
}
