package cli

import (
	"fmt"
	"reflect"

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
