package program

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/mattn/go-shellwords"
)

// A command means the same in the temporary folder as where the user typed it.
type command struct {
	words []string
	// home is the user's folder, and missing has the words that look like files of it but are none.
	home    string
	missing []string
}

func parseCommand(line string) (command, error) {
	words, err := split(line)
	if err != nil {
		return command{}, err
	}
	c := command{words: words}
	c.home, err = os.Getwd()
	if err != nil {
		return command{}, err
	}
	words[0], err = findProgram(words[0], c.home)
	for i := 1; i < len(words); i++ {
		words[i] = c.anchored(words[i])
	}
	return c, err
}

// split knows quotes, and nothing else of a shell. A backslash is itself, as in a Windows path.
func split(line string) ([]string, error) {
	const backslash = "\x00" // no argument can have it
	parser := &shellwords.Parser{}
	parser.SetExcludeSeparators('(', ')', '`')
	words, err := parser.Parse(strings.ReplaceAll(line, `\`, backslash))
	switch {
	case err != nil:
		return nil, errors.New("a quotation mark in the command is not closed")
	case parser.Position >= 0:
		return nil, errors.New("no shell is involved, so ; & | < and > mean nothing; put quotation marks around them")
	case len(words) == 0 || words[0] == "":
		return nil, errors.New("the command names no program")
	}
	for i, word := range words {
		words[i] = strings.ReplaceAll(word, backslash, `\`)
	}
	return words, nil
}

// anchored gives an argument that names one of the user's files its whole path. A folder
// must look like a path, since a plain word may be one by chance.
func (c *command) anchored(word string) string {
	if option, value, ok := strings.Cut(word, "="); ok && strings.HasPrefix(option, "-") {
		return option + "=" + c.anchored(value)
	}
	if word == "" || filepath.IsAbs(word) || strings.HasPrefix(word, "_user.") {
		return word
	}
	path := filepath.Join(c.home, word)
	info, err := os.Stat(path)
	if err != nil && filepath.Ext(word) != "" {
		c.missing = append(c.missing, word)
	}
	looksLikePath := strings.ContainsAny(word, `./\`)
	if err != nil || info.IsDir() && !looksLikePath {
		return word
	}
	return path
}

// missingIn returns a file that the user does not have, and that the program looked for in its own folder.
func (c *command) missingIn(output string) string {
	for _, word := range c.missing {
		if strings.Contains(output, string(filepath.Separator)+filepath.Clean(word)) {
			return word
		}
	}
	return ""
}

func notFound(name, home string) error {
	info, err := os.Stat(name)
	isPath := strings.ContainsAny(name, `/\`)
	switch {
	case err == nil && info.IsDir():
		return fmt.Errorf("%s is a folder", name)
	case err == nil && !isPath && info.Mode()&0o111 != 0:
		return fmt.Errorf("write ./%s for a program in this folder", name)
	case err == nil:
		return fmt.Errorf("%s is not executable; put what runs it in front, as in python3 mine.py", name)
	case filepath.IsAbs(name):
		return fmt.Errorf("there is no %s", name)
	case isPath:
		return fmt.Errorf("there is no %s in %s", name, home)
	}
	return fmt.Errorf("%s is not installed, or not on the PATH", name)
}
