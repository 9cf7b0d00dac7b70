package formats_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver/verify"
)

const (
	threeMachines = "P3|pmtn|Cmax\njob,duration\nA,5\nB,4\nC,6\nD,3\nE,4\n"
	// wrapped is McNaughton's schedule, with x for 7⅓, y for 1⅔, z for ⅓ and w for 3⅓.
	wrapped = "job,machine,start,end\nA,1,0,5\nB,1,5,x\nB,2,0,y\nC,2,y,x\nC,3,0,z\nD,3,z,w\nE,3,w,x\n"
)

func wrappedWith(x, y, z, w string) string {
	return strings.NewReplacer(",x", ","+x, ",y", ","+y, ",z", ","+z, ",w", ","+w).Replace(wrapped)
}

func shopIn(t *testing.T, text, reading string) *instances.Instance {
	t.Helper()
	file, err := formats.Read("shop", []byte(text), formats.Options{Reading: reading})
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return file.Instances[0]
}

func TestAFileMayStatePreemption(t *testing.T) {
	const jobs = "job,duration,release\nA,5,0\nB,4,1\n"
	for text, want := range map[string]bool{
		threeMachines:             true,
		"1|r_j,prmp|ΣCj\n" + jobs: true,
		`{"preemptive": true, "jobs": [{"duration": 5, "due": 9}, {"duration": 4, "due": 8}]}`:  true,
		`{"preemptive": false, "jobs": [{"duration": 5, "due": 9}, {"duration": 4, "due": 8}]}`: false,
		"job,machine,duration,preemptive\nA,Saw,5,yes\nB,Saw,4,yes\n":                           true,
		"job,machine,duration,preemptive\nA,Saw,5,yes\nB,Saw,4,no\n":                            false,
		"job,machine,duration,preemptive\nA,Saw,5,yes\nB,Saw,4,\n":                              false,
		"No pre-emption\n" + jobs: false,
	} {
		in := shopIn(t, text, "")
		if (in.Kind == instances.Preemptive) != want || want && in.LeftOut != nil {
			t.Errorf("%s is %s%s", text, in.Kind, in.Qualification())
		}
	}
}

func TestPreemptionThatAShopCannotHaveIsLeftOut(t *testing.T) {
	for _, reading := range []string{"", "open"} {
		in := shopIn(t, "O2|pmtn|Cmax\nJob,M1,M2\nA,1,6\nB,2,2\n", reading)
		if in.Kind != instances.Open || !slices.Equal(in.LeftOut, []string{"pre-emption"}) {
			t.Errorf("read as %q, it is %s%s", reading, in.Kind, in.Qualification())
		}
	}
}

func TestPreemptiveShopsAreKeptOrTheLossIsNamed(t *testing.T) {
	for _, text := range []string{threeMachines, "1|pmtn|Cmax\njob,duration\nA,5.5\nB,4\n"} {
		in := shopIn(t, text, "")
		in.Description = "A pre-emptive shop"
		plain, _ := in.As(instances.Plain)
		for _, format := range []formats.Format{formats.CSV, formats.JSON, formats.XLSX} {
			for _, shop := range []*instances.Instance{in, plain} {
				var out bytes.Buffer
				if err := formats.Write(&out, shop, format); err != nil {
					t.Fatal(err)
				}
				if back := shopIn(t, out.String(), ""); back.Fingerprint() != shop.Fingerprint() || back.LeftOut != nil {
					t.Errorf("%s, %s: it comes back %s%s", format, shop.Kind, back.Kind, back.Qualification())
				}
			}
		}
		for _, format := range []formats.Format{formats.FJS, formats.LEKIN} {
			losses, err := formats.Losses(in, format)
			if err != nil || !strings.Contains(strings.Join(losses, ""), "--as preemptive") {
				t.Errorf("%s: %v, %v", format, losses, err)
			}
		}
	}
}

func TestPiecesAreReadAsPeopleTypeThem(t *testing.T) {
	in, mixed := shopIn(t, threeMachines, ""), wrappedWith("7 1/3", "1 2/3", "1/3", "3 1/3")
	for text, noted := range map[string]bool{
		mixed:                               false,
		strings.ReplaceAll(mixed, ",", " "): false,
		wrappedWith("22/3", "5/3", "1/3", "10/3"):                   false,
		wrappedWith("7⅓", "1⅔", "⅓", "3⅓"):                          false,
		wrappedWith("7.333333", "1.666667", "0.333333", "3.333333"): true,
		wrappedWith("7.33", "1.66", "0.33", "3.33"):                 true,
		wrappedWith("7.333", "1.667", "0.333", "3.333"):             true,
		wrappedWith("7.3", "1.7", "0.3", "3⅓"):                      true,

		"job,machine,start,duration\nA,1,0,5\nB,1,5,2.333333\nB,2,0,1.666667\n" +
			"C,2,1.666667,5.666667\nC,3,0,0.333333\nD,3,0.333333,3\nE,3,3.333333,4\n": true,
		"M1: A (0-5) B (5-7⅓)\nM2: B (0-1 2/3) C (5/3-7⅓)\nM3: C (0-⅓) D (⅓-3⅓) E (3⅓-22/3)\n": false,
	} {
		s, err := formats.ReadSchedule("answer", []byte(text), in)
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		report := verify.CheckPieces(s.Instance, s.Pieces)
		if !report.Feasible() || s.Instance.FormatTime(report.Makespan) != "7⅓" || (s.Notes != nil) != noted {
			t.Errorf("%s: %+v, %v", text, report, s.Notes)
		}
	}
}

func TestTimesThatAddUpStayAsTheyAre(t *testing.T) {
	in := shopIn(t, threeMachines, "")
	for text, want := range map[string]string{
		"job,machine,start,end\nA,1,0,5\nB,1,5,7.5\nB,2,0,1.5\nC,2,1.5,7.5\nD,3,0,3\nE,3,3,7\n": "7.5",
		"job,machine,start,end\nA,1,0,5\nB,1,5,7.3\nB,2,0,1.7\nC,2,1.7,7.7\nD,3,0,3\nE,3,3,7\n": "7.7",
		"job,machine,start\nA,1,0\nB,1,5\nC,2,0\nD,3,0\nE,3,3\n":                                "9",
		"M1: A B\nM2: C\nM3: D E\n": "9",
	} {
		s, err := formats.ReadSchedule("answer", []byte(text), in)
		if err != nil {
			t.Errorf("%s: %v", text, err)
			continue
		}
		report := verify.CheckPieces(s.Instance, s.Pieces)
		if !report.Feasible() || s.Instance.FormatTime(report.Makespan) != want {
			t.Errorf("%s: %+v", text, report)
		}
	}
}

func TestWrittenPiecesComeBackExactly(t *testing.T) {
	in := shopIn(t, threeMachines, "")
	s, err := formats.ReadSchedule("answer", []byte(wrappedWith("7⅓", "1⅔", "⅓", "3⅓")), in)
	if err != nil {
		t.Fatal(err)
	}
	// Such names must not be mixed up with the numbers in JSON.
	for j, name := range []string{"4", "3", "2", "1", "0"} {
		in.Jobs[j].Name = name
	}
	for _, format := range []formats.Format{formats.CSV, formats.JSON, formats.XLSX} {
		var out bytes.Buffer
		if err := formats.WritePieces(&out, in, s.Pieces, format); err != nil {
			t.Fatal(err)
		}
		back, err := formats.ReadSchedule("answer", out.Bytes(), in)
		if err != nil || back.Instance != in || !slices.Equal(back.Pieces, s.Pieces) || back.Misstated != nil {
			t.Errorf("%s: %+v, %v", format, back, err)
		}
	}
	if formats.WritePieces(new(bytes.Buffer), in, s.Pieces, formats.LEKIN) == nil {
		t.Error("LEKIN took pieces")
	}
}

func TestBadPiecesAreNamed(t *testing.T) {
	in, good := shopIn(t, threeMachines, ""), wrappedWith("7⅓", "1⅔", "⅓", "3⅓")
	for text, want := range map[string]string{
		strings.Replace(good, "5,7⅓", "5,soon", 1): `line 3: the end "soon" is not a number`,
		strings.Replace(good, "5,7⅓", "5,50/7", 1): `line 3: the end "50/7" is a fraction`,
		strings.Replace(good, "5,7⅓", "5,4", 1):    "line 3: this piece of B ends before it starts",
		strings.Replace(good, "5,7⅓", "5,", 1):     "line 3: B is in pieces, so each needs two",
		strings.Replace(good, "A,1,0,5\n", "", 1):  "no row for A",
		"job,start\nA,0\nB,5\nC,0\nD,0\nE,3\n":     "line 2: the schedule does not say on which machine A runs",
	} {
		if _, err := formats.ReadSchedule("answer", []byte(text), in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %s", text, err, want)
		}
	}
	_, err := formats.ReadSchedule("answer", []byte(good), shopIn(t, threeMachines, "plain"))
	if err == nil || !strings.Contains(err.Error(), "--as preemptive") {
		t.Errorf("pieces for a plain shop: %v", err)
	}
}
