package cli

type homeworkMakeCommand struct {
	Folder string `arg:"" help:"The folder for the set, such as week3."`
}
