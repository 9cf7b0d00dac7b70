package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"shoplab/internal/shareddata"
)

// asProgram makes the test binary act as shoplab, for tests that need a shell.
const asProgram = "SHOPLAB_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		os.Exit(Run(os.Args[1:], os.Stdout, os.Stderr, "test", func(string) error { return nil }))
	}
	os.Exit(m.Run())
}

// scratch moves into an empty folder, with an empty library and a download
// server that has nothing.
func scratch(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("SHOPLAB_HOME", t.TempDir())
	serve(t, http.NotFound)
}

func serve(t *testing.T, handler http.HandlerFunc) {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	t.Setenv("SHOPLAB_ORLIB_URL", server.URL+"/jobshop1.txt")
}

func serveFile(t *testing.T, path string) {
	serve(t, func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, path) })
}

func dataPath(t *testing.T, elem ...string) string {
	return must(filepath.Abs(shareddata.Path(t, elem...)))
}

type outcome struct {
	status   int
	out, err string
	opened   []string
}

func shoplab(args ...string) (o outcome) {
	var out, err strings.Builder
	o.status = Run(args, &out, &err, "1.2.3", func(path string) error {
		o.opened = append(o.opened, path)
		return nil
	})
	o.out, o.err = out.String(), err.String()
	return o
}

// succeed runs a line of words without spaces, and further arguments.
func succeed(t *testing.T, line string, more ...string) outcome {
	t.Helper()
	o := shoplab(append(strings.Fields(line), more...)...)
	if o.status != success {
		t.Fatalf("shoplab %s %v: status %d: %s", line, more, o.status, o.err)
	}
	return o
}

func decoded[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %.200s", err, text)
	}
	return value
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func write(t *testing.T, path, text string) {
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestStatusesAndMessages(t *testing.T) {
	scratch(t)
	write(t, "both.txt", "2 2\n1 2\n2 1\n1 2\n2 1")
	write(t, "odd.csv", "a,b,c\nA,saw,3\nA,drill,2\nB,saw,1")
	write(t, "cut.shoplab", `{"shoplab":"lab","version":1,`)
	for _, c := range []struct {
		line   string
		status int
		want   string
	}{
		{"solve", badUsage, "Try: shoplab solve --help"},
		{"solve bakery --frobnicate", badUsage, "--frobnicate"},
		{"solve bakery --method genetic", badUsage, "choose from sa+c"},
		{"solve bakery --preset best", badUsage, "paper or tuned"},
		{"solve bakery --runs 0", badUsage, "runs: 0 is out of range"},
		{"solve bakery --seed x", badUsage, "seed"},
		{"solve bakery --workers=-1", badUsage, "negative"},
		{"solve bakery --charts c --chart pie", badUsage, "no chart"},
		{"solve bakery --charts c --size 9x9", badUsage, "9×9"},
		{"solve bakery --charts c --format bmp", badUsage, "png, svg or pdf"},
		{"solve bakery --charts c --view 3d", badUsage, "by-job"},
		{"solve bakery --charts c --zoom NaN,0,1,1", badUsage, "four numbers"},
		{"solve bakery --schedule plan.doc", badUsage, ".xlsx"},
		{"solve bakery --commonality J2", badUsage, "before:2.4,3.1"},
		{"solve bakery --runs 2 --step 1 --commonality first:99.1", success, "not on one machine"},
		{"solve bakery --method spt --commonality first:1.1", success, "several runs"},
		{"solve bakery --show-run 3", badUsage, "2:31"},
		{"sweep bakery --over fix", badUsage, "is a choice"},
		{"sweep bakery --over elite=0.1", badUsage, "FROM:TO"},
		{"compare bakery --pin hot", badUsage, "setting=value"},
		{"slove bakery", badUsage, `no command "slove"`},
		{"check nothing.csv bakery", badInput, "give it first"},
		{"repeat bakery --method sa", badUsage, "one phase"},
		{"generate --jobs 0", badUsage, "job"},
		{"info odd.csv --columns colour=1", badUsage, "--columns"},
		{"slove", badInput, "no command"},
		{"solve nothing.txt", badInput, "not a file"},
		{"solve ft10", badInput, "shoplab library download"},
		{"table", badInput, "shoplab library download"},
		{"library download", badInput, "404"},
		{"library remove ta01", badInput, "ta01"},
		{"info both.txt", badInput, "--reading"},
		{"info odd.csv", badInput, "--columns"},
		{"info ta01 --name ta02", badInput, "it has ta01"},
		{"show cut.shoplab", badInput, "ends too early"},
		{"solve bakery --method spt --show-run 2:1", badInput, "no run 1 in phase 2"},
		{"solve bakery --method spt --save missing/a.shoplab", badInput, "a.shoplab"},
		{"solve bakery --method spt --cooling 0.9", success, "--cooling has no effect"},
		{"solve ta41 --step 100000 --time 20ms", success, "Stopped early"},
		{"convert bakery --to standard", success, "Note:"},
		{"info odd.csv --columns header=1,job=A,machine=B,duration=C", success, ""},
	} {
		if o := shoplab(strings.Fields(c.line)...); o.status != c.status || !strings.Contains(o.err, c.want) || o.opened != nil {
			t.Errorf("shoplab %s: status %d, %q; want %d, %q", c.line, o.status, o.err, c.status, c.want)
		}
	}
}

func TestTheWindowIsOpened(t *testing.T) {
	scratch(t)
	write(t, "work.shoplab", "")
	for _, path := range []string{"", "ta01", "work.shoplab"} {
		if o := succeed(t, path); !slices.Equal(o.opened, []string{path}) {
			t.Errorf("%q opened %q", path, o.opened)
		}
	}
	var message strings.Builder
	if Run(nil, &message, &message, "", func(string) error { return errors.New("no display") }) != badInput || message.String() != "shoplab: no display\n" {
		t.Error(message.String())
	}
}

func TestHelpAndVersion(t *testing.T) {
	for command := range strings.SplitSeq(",info,solve,check,show,compare,repeat,sweep,table,convert,generate,library", ",") {
		if o := succeed(t, command+" --help"); !strings.Contains(o.out, "Examples:") || o.err != "" || o.opened != nil {
			t.Errorf("%s --help: %+v", command, o)
		}
	}
	if o := succeed(t, "help solve"); !strings.Contains(o.out, "--dpc-penalty") {
		t.Error(o.out)
	}
	if o := succeed(t, "--version"); o.out != "shoplab 1.2.3\n" || o.opened != nil {
		t.Errorf("%+v", o)
	}
}

func TestLibraryAndTable(t *testing.T) {
	collection := dataPath(t, "jobshop1.txt")
	scratch(t)
	serveFile(t, collection)
	const short = "table --runs 2 --step 2 --markdown -"
	fromFile := succeed(t, short, collection).out
	succeed(t, "library download")
	for _, table := range []string{fromFile, succeed(t, short).out} {
		if strings.Count(table, "\n") != 13 || !strings.Contains(table, "| yn1 ") || !strings.Contains(table, " 2.76 |") {
			t.Error(table)
		}
	}
	succeed(t, "generate mine.csv --jobs 3 --machines 2")
	succeed(t, "library add mine.csv")
	if list := succeed(t, "library list").out; !strings.Contains(list, "\nmine ") || !strings.Contains(list, "\nft10 ") {
		t.Error(list)
	}
	succeed(t, "solve mine --method mwkr")
	if succeed(t, "library remove mine"); shoplab("info", "mine").status != badInput {
		t.Error("mine is still there")
	}
}

func TestConvertReadsBackEqual(t *testing.T) {
	scratch(t)
	for _, format := range []string{"standard", "taillard", "csv", "json"} {
		succeed(t, fmt.Sprintf("convert ta01 out.%s --to %[1]s", format))
		if got := decoded[[]instanceJSON](t, succeed(t, "info --json out."+format).out); got[0].BestKnown.String() != "1231" {
			t.Errorf("%s: %+v", format, got)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestLostOutputIsAFailure(t *testing.T) {
	scratch(t)
	var message strings.Builder
	if Run([]string{"info", "bakery"}, fullDisk{}, &message, "", nil) != badInput || !strings.Contains(message.String(), "no space left") {
		t.Error(message.String())
	}
}
