package cli

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// preemptiveMethod returns the rule that is meant for the objective.
func preemptiveMethod(in *instances.Instance, objective instances.Objective) solver.Method {
	preferred := []solver.Method{solver.Classify(in, objective).Method}
	switch {
	case objective == instances.Makespan && len(in.Machines) > 1:
		preferred = append(preferred, solver.McNaughton)
	case objective.NeedsDueDates():
		preferred = append(preferred, solver.EDD)
	}
	for _, method := range preferred {
		if method != "" && method.Suits(in, objective) == nil {
			return method
		}
	}
	return solver.SRPT
}

// preemptiveMethods lists those that suit a pre-emptive shop.
func preemptiveMethods(in *instances.Instance) string {
	return listOf(slices.DeleteFunc(solver.AllMethods(), func(method solver.Method) bool {
		return method.Suits(in, instances.Makespan) != nil
	}))
}

// withWayOut adds to a method's refusal what would work, if pre-emption is the matter.
func withWayOut(err error, in *instances.Instance) error {
	unsuited, refused := errors.AsType[*solver.UnsuitedError](err)
	if !refused || in == nil {
		return err
	}
	if in.Kind == instances.Preemptive {
		return fmt.Errorf("%w; choose from %s, or give --as plain", err, preemptiveMethods(in))
	}
	if other, lack := in.As(instances.Preemptive); lack == nil && unsuited.Method.Suits(other, instances.Makespan) == nil {
		return fmt.Errorf("%w; give --as preemptive", err)
	}
	return err
}

// piecesText lists a schedule's pieces, machine by machine.
func piecesText(in *instances.Instance, pieces []instances.Piece) string {
	const most = 60
	if len(pieces) > most {
		return fmt.Sprintf("--schedule writes the %d pieces.\n", len(pieces))
	}
	rows := experiment.Rows{textRow("Machine", "Job", "Start", "End")}
	for _, p := range slices.SortedStableFunc(slices.Values(pieces), byMachineAndStart) {
		rows = append(rows, append(textRow(in.MachineName(p.Machine), in.JobName(p.Job)),
			number(in.FormatTime(p.Start)), number(in.FormatTime(p.End))))
	}
	return rows.String()
}

func byMachineAndStart(a, b instances.Piece) int {
	return cmp.Or(cmp.Compare(a.Machine, b.Machine), cmp.Compare(a.Start, b.Start))
}

// longDecimal matches a JSON string, or else a number with more than six decimals.
var longDecimal = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|\d+\.\d{7,}(?:e[-+]?\d+)?`)

// sevenDecimals is much quicker to look for.
var sevenDecimals = regexp.MustCompile(`\.\d{7}`)

// withSixDecimals rounds the thirds in the figures of experiments as times are rounded.
func withSixDecimals(data []byte) []byte {
	if !sevenDecimals.Match(data) {
		return data
	}
	return longDecimal.ReplaceAllFunc(data, func(token []byte) []byte {
		value, err := strconv.ParseFloat(string(token), 64)
		if err != nil {
			return token
		}
		return strconv.AppendFloat(nil, value, 'f', instances.MaxDecimals, 64)
	})
}
