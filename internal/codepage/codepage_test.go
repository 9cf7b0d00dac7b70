package codepage

import "testing"

func TestDetectGivesTheTextBack(t *testing.T) {
	const want = "name;id\nZoë Müller;101\nRenée Lefèvre;102\n"
	for _, data := range []string{want, "name;id\nZo\xeb M\xfcller;101\nRen\xe9e Lef\xe8vre;102\n"} {
		scheme, found := Detect([]byte(data))
		if !found {
			t.Fatalf("no encoding for %q", data)
		}
		if got, err := scheme.NewDecoder().String(data); err != nil || got != want {
			t.Errorf("%q is read as %q, %v", data, got, err)
		}
	}
}
