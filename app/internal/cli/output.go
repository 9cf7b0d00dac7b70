package cli

import (
	"errors"
	"io"
	"path/filepath"

	"shoplab/app/internal/labfile"
	"shoplab/internal/storage"
	"shoplab/solver/experiment"
)

// standardOutput stands for it where a file's name is asked for.
const standardOutput = "-"

// labFlags say where a lab goes, besides to the terminal.
type labFlags struct {
	JSON bool   `group:"Output" help:"Print JSON instead of text."`
	Save string `group:"Output" placeholder:"FILE.shoplab" help:"Save a lab file, which the window opens."`
}

func (f labFlags) save(s *session, lab *labfile.Lab) error {
	if f.Save == "" {
		return nil
	}
	return s.wrote(f.Save, labfile.Save(storage.Disk(), f.Save, lab))
}

func (s *session) wrote(path string, err error) error {
	if err == nil {
		s.note("Wrote " + path)
	}
	return err
}

// write fills a file, whole or not at all, or standard output.
func (s *session) write(path string, fill func(io.Writer) error) error {
	if path == standardOutput {
		return fill(s.out)
	}
	return s.wrote(path, storage.Disk().Write(path, fill))
}

// exportFlags say where a table goes.
type exportFlags struct {
	CSV      string `group:"Output" placeholder:"FILE" help:"Write the table as CSV; - is standard output."`
	XLSX     string `group:"Output" placeholder:"FILE" help:"Write the table as a workbook."`
	Markdown string `group:"Output" placeholder:"FILE" help:"Write the table as Markdown; - is standard output."`
}

func (f exportFlags) takeStandardOutput() bool {
	return f.CSV == standardOutput || f.XLSX == standardOutput || f.Markdown == standardOutput
}

// export writes the files asked for. One that fails does not cost the others.
func (f exportFlags) export(s *session, rows experiment.Rows) error {
	var errs []error
	write := func(path string, fill func(io.Writer) error) {
		if path != "" {
			errs = append(errs, s.write(path, fill))
		}
	}
	write(f.CSV, rows.WriteCSV)
	write(f.XLSX, rows.WriteXLSX)
	write(f.Markdown, func(w io.Writer) error {
		_, err := io.WriteString(w, rows.Markdown())
		return err
	})
	return errors.Join(errs...)
}

// tableFlags are those of the commands that make a lab with a table.
type tableFlags struct {
	labFlags
	exportFlags
}

// report prints a lab whose main part is rows, and writes the files asked for.
func (f tableFlags) report(s *session, lab *labfile.Lab, rows experiment.Rows) error {
	var printed error
	if !f.takeStandardOutput() {
		printed = s.print(lab, f.JSON)
	}
	return errors.Join(printed, f.export(s, rows), f.save(s, lab))
}

// reportExperiment is report, and puts the chart with its table into the folder.
func reportExperiment(s *session, table tableFlags, charts chartFlags, lab *labfile.Lab, rows experiment.Rows) error {
	reported, drawn := table.report(s, lab, rows), charts.write(s, *lab, lab.View.Chart)
	if charts.Charts != "" && drawn == nil {
		drawn = s.write(filepath.Join(charts.Charts, string(lab.View.Chart)+".csv"), rows.WriteCSV)
	}
	return errors.Join(reported, drawn)
}
