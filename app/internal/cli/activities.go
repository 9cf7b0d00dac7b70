package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/alecthomas/kong"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// withDefaultMethod gives a project or a pre-emptive shop its own method, unless the command line names another.
func withDefaultMethod(settings solver.Settings, in *instances.Instance, parsed *kong.Context) solver.Settings {
	switch {
	case isGiven(parsed, "method") || settings.Text() != "":
	case in.IsProject():
		return settings.WithMethod(solver.CPM)
	case in.Kind == instances.Preemptive:
		return settings.WithMethod(preemptiveMethod(in, settings.Objective))
	}
	return settings
}

// activityRows returns the table of a project's result.
func activityRows(result *solver.Result) (experiment.Rows, error) {
	if result == nil || !result.Instance.IsProject() {
		return nil, errors.New("--activities needs the result of a project, which has no machines")
	}
	network, err := solver.NewNetwork(result.Instance, result.Settings.Objective)
	if err != nil {
		return nil, err
	}
	return experiment.ActivityRows(network), nil
}

// activitiesText is the result of the critical path method.
func activitiesText(result *solver.Result, reference solver.Reference) (string, error) {
	rows, err := activityRows(result)
	if err != nil {
		return "", err
	}
	in := result.Instance
	value := valueText(in, result.Settings.Objective, result.BestRun().Value(), reference)
	return fmt.Sprintf("%s, %s: %s\n%s\n\n%s", in.Name, in.Size(), solver.CPM, value, rows), nil
}

// activitiesExport chooses the table's format by the file's extension.
func activitiesExport(path string) (exportFlags, error) {
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case path == "" || path == standardOutput || extension == ".csv":
		return exportFlags{CSV: path}, nil
	case extension == ".xlsx":
		return exportFlags{XLSX: path}, nil
	case extension == ".md":
		return exportFlags{Markdown: path}, nil
	}
	return exportFlags{}, fmt.Errorf("--activities: %s does not end in .csv, .xlsx or .md", path)
}

func (f resultFlags) writeActivities(s *session, lab *labfile.Lab) error {
	if f.Activities == "" {
		return nil
	}
	rows, err := activityRows(lab.Result)
	if err != nil {
		return err
	}
	files, err := activitiesExport(f.Activities)
	if err != nil {
		return err
	}
	return files.export(s, rows)
}
