package cli

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	grading "shoplab/app/internal/homework/marking"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
)

// A marking holds the verdicts on all schedules that check was given.
type marking struct {
	instance  *instances.Instance
	objective instances.Objective
	oneFile   bool
	marks     []mark
	// optimum is nil unless a proof was asked for.
	optimum *grading.Optimum
}

type mark struct {
	answer
	report verify.Report
}

func (m mark) feasible() bool { return m.err == nil && m.report.Feasible() }

func (m *marking) add(answers []answer) {
	for _, a := range answers {
		one := mark{answer: a}
		if a.err == nil {
			one.report = a.given.Report()
		}
		m.marks = append(m.marks, one)
	}
}

func (m *marking) single() bool { return m.oneFile && len(m.marks) == 1 }

func (m *marking) allFeasible() bool {
	return !slices.ContainsFunc(m.marks, func(one mark) bool { return !one.feasible() })
}

func (m *marking) summary() string {
	var feasible, unread int
	for _, one := range m.marks {
		if one.feasible() {
			feasible++
		} else if one.err != nil {
			unread++
		}
	}
	return fmt.Sprintf("%d feasible, %d not feasible, %d not read.", feasible, len(m.marks)-feasible-unread, unread)
}

// rows gives values only to feasible schedules, so that no other can top the class.
func (m *marking) rows() experiment.Rows {
	objectives := []instances.Objective{m.objective}
	if !isClassic(m.instance, m.objective) {
		objectives = m.instance.Objectives()
	}
	header := textRow("Schedule", "Verdict")
	for _, objective := range objectives {
		if len(objectives) == 1 {
			header = append(header, textRow(objective.Title())...)
		} else {
			header = append(header, textRow(objective.Symbol())...)
		}
	}
	if m.optimum != nil {
		header = append(header, textRow("Optimum", "Above it")...)
	}
	rows := experiment.Rows{append(header, textRow("Faults", "Remark")...)}
	reference := solver.ReferenceOf(m.instance, m.objective)
	for _, one := range m.marks {
		values := make([]experiment.Cell, len(objectives))
		faults := number(int64(len(one.report.Faults)) + one.report.Omitted)
		var verdict, remark string
		switch {
		case one.err != nil:
			verdict, faults, remark = "not read", experiment.Cell{}, strings.Join(strings.Fields(one.err.Error()), " ")
		case !one.feasible():
			verdict, remark = "not feasible", one.report.Faults[0].Message
		default:
			in, own := one.given.Instance, reference
			if in.Decimals != m.instance.Decimals {
				own = solver.ReferenceOf(in, m.objective)
			}
			own = own.With(m.proved(in))
			verdict, remark = "feasible", valueText(in, m.objective, one.report.Values[m.objective], own)
			for i, objective := range objectives {
				if value, applies := one.report.Values[objective]; applies {
					values[i] = number(objective.Format(in, value))
				}
			}
		}
		closing := []experiment.Cell{faults, {Text: remark}}
		rows = append(rows, slices.Concat(textRow(one.name, verdict), values, m.proofCells(one), closing))
	}
	return rows
}

type verdictJSON struct {
	Name     string `json:"name,omitempty"`
	Feasible bool   `json:"feasible"`
	Error    string `json:"error,omitempty"`
	*measuresJSON
	*proofJSON
	Schedules []verdictJSON `json:"schedules,omitempty"`
}

type measuresJSON struct {
	Makespan json.Number    `json:"makespan"`
	Values   valuesJSON     `json:"values"`
	Faults   []verify.Fault `json:"faults"`
	Omitted  int64          `json:"omitted,omitempty"`
}

// toJSON describes a single file by its first schedule, as if it had no other.
func (m *marking) toJSON() verdictJSON {
	whole := verdictJSON{Feasible: m.allFeasible()}
	for _, one := range m.marks {
		j := verdictJSON{Name: one.name, Feasible: one.feasible(), proofJSON: m.proofToJSON(one)}
		if report := one.report; one.err != nil {
			j.Error = one.err.Error()
		} else {
			in := one.given.Instance
			faults := append([]verify.Fault{}, report.Faults...) // a list also when there are none
			j.measuresJSON = &measuresJSON{
				timeJSON(in, report.Makespan), valuesToJSON(in, report), faults, report.Omitted,
			}
		}
		whole.Schedules = append(whole.Schedules, j)
	}
	if m.oneFile {
		whole.measuresJSON, whole.proofJSON = whole.Schedules[0].measuresJSON, whole.Schedules[0].proofJSON
	}
	if m.single() {
		whole.Schedules = nil
	}
	return whole
}
