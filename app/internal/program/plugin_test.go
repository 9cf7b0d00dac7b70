package program

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/gofrs/flock"
)

// TestMain makes the test binary a plug-in, which does what its arguments say, in turn.
func TestMain(m *testing.M) {
	if len(os.Args) < 2 || os.Args[1] != "plug-in" {
		os.Exit(m.Run())
	}
	for _, word := range os.Args[2:] {
		verb, text, _ := strings.Cut(strings.TrimPrefix(word, "--"), "=")
		act(verb, strings.ReplaceAll(text, `\n`, "\n"))
	}
}

func act(verb, text string) {
	switch verb {
	case "say":
		fmt.Println(strings.ReplaceAll(text, `\e`, "\x1b"))
	case "complain":
		fmt.Fprintln(os.Stderr, text)
	case "show":
		fmt.Printf("%s", must(os.ReadFile(text)))
	case "seq":
		check(os.WriteFile(answerFile, []byte(text), 0o600))
	case "huge-seq":
		check(must(os.Create(answerFile)).Truncate(maxBytes + 1))
	case "seq-folder":
		check(os.MkdirAll(answerFile+"/inner", 0o700))
		check(os.Chmod(answerFile, 0o500))
	case "report":
		report := must(os.Create(text))
		fmt.Fprintln(report, os.Args[len(os.Args)-2:])
		for _, file := range must(os.ReadDir(".")) {
			fmt.Fprintf(report, "%s\n%s", file.Name(), must(os.ReadFile(file.Name())))
		}
	case "copy-input":
		check(os.WriteFile(text, must(io.ReadAll(os.Stdin)), 0o600))
	case "fail":
		os.Exit(3)
	case "die":
		check(must(os.FindProcess(os.Getpid())).Kill())
	case "babble":
		for {
			fmt.Println(strings.Repeat("and so on ", 1000))
		}
	case "hang":
		time.Sleep(10 * time.Minute)
	case "lock": // for as long as the process lives
		lock := flock.New(text)
		check(lock.Lock())
		check(os.WriteFile(text+".held", nil, 0o600))
		act("hang", "")
		check(lock.Unlock())
	case "child":
		child := exec.Command(os.Args[0], "plug-in", "lock="+text)
		child.Stdin, child.Stdout, child.Stderr = os.Stdin, os.Stdout, os.Stderr
		check(child.Start())
		waitFor(text + ".held")
	}
}

func waitFor(path string) {
	for _, err := os.Stat(path); err != nil; _, err = os.Stat(path) {
		time.Sleep(5 * time.Millisecond)
	}
}

func check(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}
