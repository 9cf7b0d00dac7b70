package handin

import (
	"io"
	"slices"
	"strings"
	"testing"
)

var class = []Person{
	{"Ann Lee", "12", "Ann Lee"},
	{"Anna Lee", "123", "Anna Lee"},
	{"José Müller", "40017", "José Müller"},
	{"Wei Chen", "5001", "Wei Chen 5001"},
	{"Wei Chen", "5002", "Wei Chen 5002"},
	{"Mary Ann Lee", "", "Mary Ann Lee"},
	{"O'Brien, Seán", "ab77", "O'Brien, Seán"},
	{"Łukasz Wróbel", "3", "Łukasz Wróbel"},
	{"Ann Ali", "", "Ann Ali"},
	{"Anna Li", "", "Anna Li"},
	{"Иван Петров", "", "Иван Петров"},
	{"山田 太郎", "", "山田 太郎"},
	{"Student 12", "", "Student 12"},
	{"Eva Maria Novak", "00987", "Eva Maria Novak"},
	{"Kim Park", "", "Kim Park (1)"},
	{"Kim Park", "", "Kim Park (2)"},
}

func TestAFileIsFoundByWholeWords(t *testing.T) {
	for path, want := range map[string][]int{
		"Ann Lee.csv": {0}, "LEE_ANN.XLSX": {0}, "week3 annlee.csv": {0}, "anna-lee (1).csv": {1},
		"12.csv": {0}, "123.csv": {1}, "1234.csv": nil, "homework_12.csv": {0}, "s40017.csv": {2}, "987.csv": {13},
		"Mary Ann Lee.csv": {5}, "Ann Ali.csv": {8}, "Anna Li.csv": {9}, "annali.csv": {8, 9},
		"Student 12.csv": {12}, "my student 12.csv": {12}, "Student 120.csv": nil,

		"jose muller.csv": {2}, "Mueller_Jose.csv": {2}, "Jose\u0301 Mu\u0308ller.csv": {2}, "mllerjos_1_2_a.csv": {2},
		"lukasz wrobel.csv": {7}, "OBrien_Sean.csv": {6}, "AB77.csv": {6}, "山田太郎.csv": {11},
		"Jos\x82 M\x81ller.csv": {2}, "\x88\xa2\xa0\xad \x8f\xa5\xe2\xe0\xae\xa2.csv": {10},

		"Wei Chen.csv": {3, 4}, "Wei Chen 5002.csv": {4}, "chen_5001.csv": {3}, "Wei Chen/5002.csv": {4},
		"Kim Park.csv": {14, 15}, "kim_park_2_final.csv": {15}, "parkkim_8_9_Kim Park (1).csv": {14},
		"Ann Lee and Anna Li.csv": {0, 9}, "Ann Lee 40017.csv": {0, 2}, "Ann Lee/Anna Li.csv": {0, 9},

		"Novak.csv": {13}, "Eva Novak final.csv": {13}, "Bob Novak.csv": nil, "Lee.csv": {0, 1, 5},
		"Ann Lee hw 3.csv": {0},
		"week3.csv":        nil, "week 3.csv": nil, "Ann Lee week 3.csv": {0}, "Anna Li 2026-12-03.csv": {9},
		"group 3/Novak/Ann Lee.csv": {0}, "Ann Lee/3.csv": {0}, "Ann Lee.zip/work/plan.csv": {0},

		"Chen_5001_assignsubmission_file_a.xlsx":             {3},
		"Novak_881_assignsubmission_file_a.xlsx":             {13},
		"Wei Chen_881_assignsubmission_file_/5002.csv":       {4},
		"Anna Li_881_assignsubmission_file_/Ann Lee.csv":     {9},
		"Bob Ray_881_assignsubmission_file_3.csv":            nil,
		"Novak_5001_assignsubmission_file_a.csv":             {3, 13},
		"leeann_881_123_plan-1.csv":                          {0},
		"novakeva_LATE_881_456_a.csv":                        {13},
		"Week 3_ab77_attempt_2026-12-03-10-12-00_answer.csv": {6},
	} {
		if got := MatchAll([]File{{Path: path}}, class)[0].People; !slices.Equal(got, want) {
			t.Errorf("%q fits %v, want %v", path, got, want)
		}
	}
}

func TestALegacyNameIsShownInTheCodePageThatFitsTheRoster(t *testing.T) {
	if got := MatchAll([]File{{Path: "\x9dukasz Wr\xa2bel/a.csv"}}, class)[0].Path; got != "Łukasz Wróbel/a.csv" {
		t.Errorf("got %q", got)
	}
}

func TestBlackboardsReceiptNamesItsUser(t *testing.T) {
	const attempt = "Week 3_xq9_attempt_2026-12-03-10-12-00"
	note := File{Path: attempt + ".txt", open: func() (io.ReadCloser, error) {
		return io.NopCloser(strings.NewReader("Name: Anna Li (xq9)\nAssignment: Week 3\n")), nil
	}}
	got := MatchAll([]File{note, {Path: attempt + "_a.csv"}}, class)
	if len(got) != 1 || !slices.Equal(got[0].People, []int{9}) {
		t.Errorf("got %v", got)
	}
}
