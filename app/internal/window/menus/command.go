package menus

// A Command is a line of a menu. Its key comes from the same place, and so does
// its line in Help.
type Command struct {
	Label   string
	Key     Key
	Act     func()
	Checked func() bool // nil unless it is a switch
	// Useful, unless nil, says whether the work on screen has a use for it. If not, it is in no menu and has no key.
	Useful func() bool
	// FoldOut, unless nil, makes it a heading of these commands, which have no keys and are always of use.
	FoldOut []Command
}

func (c Command) offered() bool { return c.Useful == nil || c.Useful() }

// Separator is a line between commands.
var Separator = Command{}

// QuitLabel marks the one command that works while a dialog is open.
const QuitLabel = "Quit"

// A Menu is a heading of the bar.
type Menu struct {
	Title    string
	Commands []Command
}
