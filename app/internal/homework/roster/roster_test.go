package roster

import (
	"bytes"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"shoplab/internal/sheet"
)

func TestRostersComeAsPeopleSaveThem(t *testing.T) {
	in := func(scheme encoding.Encoding, text string) string {
		encoded, err := scheme.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return encoded
	}
	var book bytes.Buffer
	rows := [][]sheet.Value{sheet.Texts("Week 3"), sheet.Texts("ID", "Name"), {sheet.Int(7), sheet.Text("=Ann")}}
	if err := sheet.WriteXLSX(&book, "Class", rows); err != nil {
		t.Fatal(err)
	}
	for _, c := range [][2]string{
		{"name\nAnn\n\nBo\n", "Ann=|Bo="},
		{"\uFEFFClass of 2026, group A\r\n\r\nNAME;Student ID\r\nLee, Ann;007\r\n;\r\n", "Lee, Ann=007"},
		{"Students\nName\nLee, Ann\nStudent 2\n", "Lee, Ann=|Student 2="},
		{"name,id\nLee, Ann,1\n\"Lee, Ann\",2\nBo,3\nbo,3\n", "Lee, Ann=1|Lee, Ann=2|Bo=3"},
		{"No.,First name,Surname,ID number,Email\n1,Ann,Lee,,a@b.c\n", "Ann Lee="},
		{"Name\tVorname\tMatrikel-Nr.\nLee\tAnn\t5\n", "Ann Lee=5"},
		{"Name|Surname\nAnn|Lee\n", "Ann Lee="},
		{"Name      ID\nAnn Lee   4\n", "Ann Lee=4"},
		{"Class list\nAnn Lee\nMoss, Bo\n王小明", "Ann Lee=|Moss, Bo=|王小明="},
		{"1;Ann Lee;s101\n2;Bo;s102\n", "Ann Lee=s101|Bo=s102"},
		{in(charmap.Windows1252, "name\nJosé Müller\n"), "José Müller="},
		{in(charmap.Windows1250, "name\nPaweł Żak\n"), "Paweł Żak="},
		{in(charmap.Windows1251, "name\nИван Петров\nАнна Смирнова\nОльга Иванова\n"), "Иван Петров=|Анна Смирнова=|Ольга Иванова="},
		{in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "name\tid\nZoë\t1\n"), "Zoë=1"},
		{book.String(), "=Ann=7"},
		{"name,id\nAnn,1\nBo,1\n", `r.csv: "Ann" (line 2) and "Bo" (line 3) have the same id, "1"`},
		{"name,id\n", "r.csv: it has no students"},
		{"", "r.csv: it has no students"},
		{"job,step,machine\nJ1,1,M1\n", `r.csv: line 1 has no column "name", nor "first name" and "last name"`},
		{"%PDF-1.3", "r.csv: " + errNotText.Error()},
	} {
		students, _, err := Read("r.csv", []byte(c[0]))
		var got []string
		for _, s := range students {
			got = append(got, s.Name+"="+s.ID)
		}
		if err != nil {
			got = append(got, err.Error())
		}
		if strings.Join(got, "|") != c[1] {
			t.Errorf("%.80q gives %q, want %q", c[0], got, c[1])
		}
	}
}
