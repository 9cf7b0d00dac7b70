package filedialog

// A Chooser is a platform's file dialogs. Choose blocks until the user has answered,
// and returns "" for Cancel.
type Chooser interface {
	Choose(Request) (path string, err error)
}

// A Request says what a file dialog is for.
type Request struct {
	Purpose      Purpose
	Title        string
	Folder, Name string // where it starts, and what it proposes
}

// A Purpose picks the kind of file dialog.
type Purpose int

// The kinds of file dialog.
const (
	ToOpen Purpose = iota
	ToSave
	ToChooseFolder
	ToUnzip // a zip that stands for a folder; asked for only where files are downloaded
)
