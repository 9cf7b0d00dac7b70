package cli

type homeworkCommand struct {
	Make homeworkMakeCommand `cmd:"" help:"Give each student of a roster an instance and a question sheet."`
	Mark homeworkMarkCommand `cmd:"" help:"Mark what they hand in: a grade sheet, and a page of feedback for each."`
}
