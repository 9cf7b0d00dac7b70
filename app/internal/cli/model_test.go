package cli

import (
	"os"
	"strings"
	"testing"
)

func TestConvertWritesAModel(t *testing.T) {
	scratch(t)
	succeed(t, "convert orders Model.LP --objective late-jobs --as open")
	text := string(must(os.ReadFile("Model.LP")))
	if !strings.Contains(text, "cost: U_") || !strings.Contains(text, " turn_") {
		t.Errorf("this is not the model of an open shop's late jobs:\n%s", text)
	}
	if err := os.Rename("Model.LP", "model.txt"); err != nil {
		t.Fatal(err)
	}
	succeed(t, "convert orders again.txt --to lp --objective late-jobs --as open")
	if string(must(os.ReadFile("again.txt"))) != text {
		t.Error("--to lp writes something else")
	}
	if o := shoplab("info", "model.txt"); !strings.Contains(o.err, "LP format") {
		t.Errorf("opening a model gives %+v", o)
	}
	if o := shoplab("convert", "orders", "shop.csv", "--objective", "tardiness"); !strings.Contains(o.err, "model.lp") {
		t.Errorf("an objective for a table gives %+v", o)
	}
}

func TestAShopUnderTheNameOfAModelStillOpens(t *testing.T) {
	scratch(t)
	succeed(t, "convert bakery old.lp --to standard")
	succeed(t, "info old.lp")
}

func TestTheModelMarksAnEdgeWithoutAnElite(t *testing.T) {
	scratch(t)
	for element, noted := range map[string]bool{"before:2.1,1.1": false, "first:2.1": true} {
		o := shoplab("solve", "atelier", "--method=spt", "--charts=c", "--chart=model", "--commonality", element)
		if strings.Contains(o.err, "no effect") != noted {
			t.Errorf("%s gives %+v", element, o)
		}
	}
}
