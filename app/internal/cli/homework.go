package cli

type homeworkCommand struct {
	Make homeworkMakeCommand `cmd:"" help:"Give each student of a roster an instance and a question sheet."`
}
