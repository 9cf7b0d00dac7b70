package cli

import (
	"os"
	"strings"
	"testing"

	"shoplab/solver/experiment"
)

type printedLeague struct {
	League struct {
		experiment.League
		experiment.Standings
	}
}

func placesOf(t *testing.T, o outcome) map[string]experiment.Place {
	t.Helper()
	places := map[string]experiment.Place{}
	for _, place := range decoded[printedLeague](t, o.out).League.Places {
		places[place.Name] = place
	}
	return places
}

func wantIn(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in:\n%s", part, text)
		}
	}
}

func TestALeagueOfAFolder(t *testing.T) {
	scratch(t)
	if err := os.Mkdir("shops", 0o777); err != nil {
		t.Fatal(err)
	}
	succeed(t, "convert bakery shops/plain.csv")
	succeed(t, "convert orders shops/dated.job") // LEKIN's two files are one instance
	write(t, "shops/readme.txt", "Week 3")
	o := succeed(t, "compare shops --methods spt,edd --charts charts --save league.shoplab --xlsx league.xlsx")
	wantIn(t, o.out, "on 2 instances", "readme.txt is left out", "edd does not suit", "unsuited")
	for _, stored := range []string{"league.shoplab", "charts/league.png"} {
		if again := succeed(t, "show "+stored); again.out != o.out {
			t.Errorf("%s gives\n%s\nand not\n%s", stored, again.out, o.out)
		}
	}
	dated := succeed(t, "compare shops --methods spt,edd --due-factor 9 --objective lateness --json")
	if l := decoded[printedLeague](t, dated.out).League; l.InPercent || l.Best[0] >= 0 || placesOf(t, dated)["edd"].Missed != 0 {
		t.Errorf("%+v", l.Standings)
	}
}

func TestAClassOfFormulas(t *testing.T) {
	scratch(t)
	write(t, "class.txt", "\ufeff# Week 3\r\nZoë: -R\r\n\r\nBo: p +\r\nCy: p - k*R\r\n")
	o := succeed(t, "compare bakery --variations 4 --formulas class.txt --set k=0 --json",
		"--formula", "Ada: p", "--program", "Di: ./no-such-program")
	places := placesOf(t, o)
	for own, rule := range map[string]string{"Ada": "spt", "Cy": "spt", "Zoë": "mwkr"} {
		if places[own].Rank == 0 || places[own].Rank != places[rule].Rank {
			t.Errorf("%s is %+v, but %s %+v", own, places[own], rule, places[rule])
		}
	}
	if di := places["Di"]; di.Missed != 4 || di.Rank != len(places) {
		t.Errorf("%+v", di)
	}
	wantIn(t, o.out, "class.txt, line 4")
}

func TestWhatMakesALeagueOfOneInstance(t *testing.T) {
	scratch(t)
	for flags, want := range map[string]bool{
		"--methods spt": false, "--methods spt,formula --formula p": false, "--pin method=formula --formula p": false,
		"--methods spt --league": true, "--formula p": true, "--methods formula --formula p --formula R": true,
	} {
		if o := succeed(t, "compare bakery "+flags); strings.HasPrefix(o.out, "League") != want {
			t.Errorf("%s:\n%s", flags, o.out)
		}
	}
	for _, flags := range []string{"--methods formula", "--log-book", "--set k=2", "--formula p+", "--variations 999"} {
		if o := shoplab(strings.Fields("compare bakery orders " + flags)...); o.status != badUsage {
			t.Errorf("%s: %+v", flags, o)
		}
	}
}
