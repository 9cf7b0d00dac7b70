package cli

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alecthomas/kong"

	"shoplab/solver"
)

// ownFlags has a flag for each of the solver's text settings, and one for the free names of a formula.
type ownFlags struct {
	kong.Plugins
	Set []string `group:"Your own method" sep:"none" placeholder:"NAME=VALUE" help:"Give a free name of the formula a value, such as k=0.5. Without one it is 1."`
}

// textFlag holds each text that a flag was given. A text may begin with a minus.
type textFlag []string

// Decode is called by kong.
func (t *textFlag) Decode(ctx *kong.DecodeContext) error {
	token := ctx.Scan.Pop()
	if token.IsEOL() || token.InferredType() == kong.FlagToken {
		return fmt.Errorf("a text must follow, such as %s", ctx.Value.Flag.PlaceHolder)
	}
	*t = append(*t, token.String())
	return nil
}

func (f *ownFlags) declare() {
	var fields []reflect.StructField
	for i, text := range solver.AllTextSettings() {
		fields = append(fields, reflect.StructField{
			Name: fmt.Sprint("Text", i), Type: reflect.TypeFor[textFlag](),
			Tag: reflect.StructTag(fmt.Sprintf(`name:%q group:"Your own method" sep:"none" placeholder:%q help:%q`,
				text.Name, "'"+text.Example+"'", text.Help)),
		})
	}
	f.Plugins = kong.Plugins{reflect.New(reflect.StructOf(fields)).Interface()}
}

// texts lists the formulas and then the programs that are on the command line. Each
// has the name of its method.
func (f *ownFlags) texts() (changes []change) {
	values := reflect.ValueOf(f.Plugins[0]).Elem()
	for i, setting := range solver.AllTextSettings() {
		for _, text := range values.Field(i).Seq2() {
			changes = append(changes, change{setting.Name, text.String()})
		}
	}
	return changes
}

// takeOwnMethod lets --formula or --program stand for its method, on a command that has but one.
func (f *settingFlags) takeOwnMethod(parsed *kong.Context) error {
	texts := f.Own.texts()
	if len(texts) > 1 {
		return usagef("give one formula or program here; compare takes several")
	}
	if len(texts) == 1 && !isGiven(parsed, "method") {
		f.Method = texts[0].name
	}
	return nil
}

// methodOfText returns the method that a text among the changes belongs to, or else the fallback.
func methodOfText(changes []change, fallback string) string {
	for _, own := range solver.AllTextSettings() {
		if slices.ContainsFunc(changes, func(c change) bool { return c.name == own.Name }) {
			return string(own.Method)
		}
	}
	return fallback
}

// checkFreeNames refuses a value for a name that the formula lacks, which is a slip in one of the two.
func checkFreeNames(changes []change, settings solver.Settings) error {
	for _, c := range changes {
		setting, err := solver.FindSetting(c.name)
		switch {
		case err != nil || !setting.Free() || setting.UsedBy(settings):
		case settings.Method == solver.Formula:
			return fmt.Errorf("the formula %s has no %s", settings.Text(), c.name)
		default:
			return fmt.Errorf("the method %s has no setting %s", settings.Method, c.name)
		}
	}
	return nil
}

// noteIdle tells of a text that the method does not use, and of a formula that is missing.
func (f *ownFlags) noteIdle(s *session, settings solver.Settings) {
	for _, text := range f.texts() {
		if text.name != string(settings.Method) {
			s.remark(fmt.Sprintf("--%s has no effect on the method %s.", text.name, settings.Method))
		}
	}
	if settings.Method == solver.Formula && settings.Formula == "" {
		s.remark("without --formula, the formula is " + settings.Text() + ".")
	}
}

// pointAt returns the formula, or the part of it around a fault, with carets on a line below.
func pointAt(fault *solver.FormulaError) string {
	const around = 35
	blank := func(r rune) rune {
		if !unicode.IsPrint(r) {
			return ' '
		}
		return r
	}
	text := []rune(strings.Map(blank, fault.Formula))
	first, last := max(fault.From-around, 0), min(fault.From+around, len(text))
	before, after := "  ", ""
	if first > 0 {
		before = "  … "
	}
	if last < len(text) {
		after = " …"
	}
	indent := strings.Repeat(" ", utf8.RuneCountInString(before)+fault.From-first)
	carets := strings.Repeat("^", max(min(fault.To, last)-fault.From, 1))
	return before + string(text[first:last]) + after + "\n" + indent + carets
}
