package link

import (
	"errors"
	"net/url"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz"
)

const address = "https://example.edu/shoplab/"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func builtin(name string) *instances.Instance {
	in, _ := instances.Builtin(name)
	return in
}

func linkTo(in *instances.Instance) Link {
	return Link{Outline: labfile.Outline{Instance: in, Settings: solver.Paper.Settings(solver.SAC)}}
}

func generated(jobs, machines int) *instances.Instance {
	return must(instances.Generate(instances.Recipe{
		Jobs: jobs, Machines: machines, MinDuration: 1, MaxDuration: 99, Seed: 1,
	}))
}

func TestALinkComesBackWhole(t *testing.T) {
	l := linkTo(generated(3, 2))
	l.Outline.Settings = solver.Paper.Settings(solver.Formula)
	for _, pair := range [][2]string{{"formula", "p - k*R"}, {"k", "0.25"}, {"seed", "18446744073709551615"}} {
		if err := l.Outline.Settings.SetText(pair[0], pair[1]); err != nil {
			t.Fatal(err)
		}
	}
	l.Outline.View, l.Outline.Replay = viz.View{Chart: viz.Graph, ByTime: true, Machine: 2}, new(4)
	l.Outline.Selected = &labfile.RunName{}
	l.Place = Place{Page: "activities", SideBySide: true, AsTable: true, Step: &Step{"Über", "Two", 1}}
	if got := must(Parse(must(l.At(address)))); !reflect.DeepEqual(got, l) {
		t.Errorf("got %+v\nwant %+v", got, l)
	}
}

func TestLinksAreShort(t *testing.T) {
	renamed := builtin("ta01")
	renamed.Jobs[0].Name = "Chair" // which the fingerprint overlooks
	for in, most := range map[*instances.Instance]int{
		builtin("ta71"): 200, must(builtin("ta71").As(instances.Open)): 220, generated(10, 10): 1000, renamed: 2000,
	} {
		text := must(linkTo(in).At(address))
		if len(text) > most || !reflect.DeepEqual(must(Parse(text)).Outline.Instance, in) {
			t.Errorf("%s, %s: %d characters, want %d at most and the same shop", in.Name, in.Size(), len(text), most)
		}
	}
	if _, err := linkTo(generated(200, 20)).At(address); err == nil || !strings.Contains(err.Error(), "too large") {
		t.Error("a shop of 4,000 operations:", err)
	}
}

func TestWhatMailDoesIsOverlooked(t *testing.T) {
	text := must(linkTo(generated(4, 4)).At(address))
	lines := regexp.MustCompile(`.{1,60}`).FindAllString(text, -1)
	for _, mangled := range []string{
		text + ".", "<" + text + ">", "(" + text + "), see you", text + "?utm_source=mail",
		strings.Join(lines, "\r\n> "), strings.Join(lines, "%20"), strings.Join(lines, "\u200b"),
		strings.ReplaceAll(text, ".", "%2e"), text[len(address):],
		"https://example.org/?url=" + url.QueryEscape(strings.Join(lines, "%0A")) + "&data=1",
	} {
		if _, err := Parse(mangled); err != nil || !Is(mangled) {
			t.Errorf("%q: %v", mangled, err)
		}
	}
}

func TestEveryCutAndEveryChangeIsNoticed(t *testing.T) {
	text := must(linkTo(builtin("ta01")).At(address))
	for at := len(address + "#lab1"); at < len(text); at++ {
		for _, cut := range []string{text[:at], text[:at] + "."} {
			if _, err := Parse(cut); err == nil || len(cut) < len(text) && !errors.Is(err, errCutOff) {
				t.Errorf("%s: %v", cut, err)
			}
		}
		if _, err := Parse(text[:at] + "~" + text[at+1:]); err == nil {
			t.Error("a change is overlooked at", at)
		}
	}
}

// faults has the JSON of links that are refused, and words from the reason.
var faults = func() map[string]string {
	const shop = `"instance":{"name":"a","machines":[""],"jobs":[{"operations":[{"machine":0,"duration":3}]}]}`
	lab := func(fields string) string { return `{"lab":{"version":1,` + fields + `}}` }
	const run = `"phases":[{"planned":1,"runs":[{"makespan":1,"starts":[[0]]}]}]`
	const program = `"settings":{"method":"program","program":"x"}`
	return map[string]string{
		`[]`:                              "damaged",
		`{}`:                              "damaged",
		`{"lab":{"view":7,"version":99}}`: "newer Shoplab (format 99",
		lab(`"settings":{}`):              "instance is missing",
		lab(shop):                         "damaged",
		lab(`"builtin":{"name":"zz9"}`):   `no built-in instance "zz9"`,
		lab(`"builtin":{"name":"ta01","fingerprint":"00"}`):                   "ta01 is not the one",
		lab(shop + `,"settings":{"runs":1e12}`):                               "runs",
		lab(shop + `,"settings":{"method":"edd"}`):                            "due date",
		lab(shop + `,"settings":{},"view":{"chart":"pie"}`):                   "pie",
		lab(shop + `,"settings":{},"replay":-1`):                              "replay's step",
		lab(shop + `,"settings":{},"replay":1,"node":1`):                      "selected node",
		lab(shop + `,"settings":{},"stored":{"settings":{},` + run + `}`):     "not the program's",
		lab(shop + `,` + program + `,"stored":{` + program + `,` + run + `}`): "the schedule takes 3",
	}
}()

func TestFaultsAreNamed(t *testing.T) {
	texts := map[string]string{
		address: "holds no experiment", address + "#top": "holds no experiment",
		"#lab2.anything":                            "newer Shoplab (link format 2",
		"#lab1.AAAA.00000000":                       "damaged",
		"#lab1.AAAA." + sum("AAAA"):                 "damaged",
		"#lab1." + strings.Repeat("A", MaxLength+1): "over the limit",
		pack(make([]byte, maxUnpacked+1)):           "unpacks to more",
	}
	for data, want := range faults {
		texts[pack([]byte(data))] = want
	}
	for text, want := range texts {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want %q", text, err, want)
		}
	}
}

func TestOnlyWebAddressesAreTaken(t *testing.T) {
	for text, want := range map[string]string{
		" HTTPS://example.edu/a?b=c#lab1.x ": "https://example.edu/a?b=c", "http://[::1]:80/": "http://[::1]:80/",
		"": "", "example.edu": "", "https://": "", "javascript:alert(1)": "", "file:///a": "", "ftp://example.edu": "",
		"https://me:secret@example.edu": "", "https://example.edu/a b": "", address + strings.Repeat("a", maxAddress): "",
	} {
		if got, err := ParseAddress(text); got != want || (err != nil) != (want == "") {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}

// FuzzParse also packs its input, since no mutation would get past the sum.
func FuzzParse(f *testing.F) {
	for data := range faults {
		f.Add(data)
	}
	for _, in := range []*instances.Instance{builtin("orders"), generated(2, 2)} {
		text := must(linkTo(in).At(address))
		f.Add(text)
		f.Add(string(must(unpack(text))))
	}
	f.Fuzz(func(t *testing.T, input string) {
		for _, text := range []string{input, pack([]byte(input))} {
			l, err := Parse(text)
			if err != nil {
				continue
			}
			l.Outline.With(l.Outline.Stored)
			again, err := l.At(address)
			if err != nil {
				continue // the address has made it too long
			}
			if got, err := Parse(again); err != nil || got.Outline.Settings != l.Outline.Settings {
				t.Errorf("written again, it gives %v, %v", got.Outline.Settings, err)
			}
		}
	})
}
