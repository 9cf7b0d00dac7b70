package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Importing gonum/plot embeds all twelve Liberation faces, but the charts use two. The
// other ten weigh 2 MB with gzip, so the page is built with a copy of their module in
// which they are the regular face again.
const (
	fontModule            = "codeberg.org/go-fonts/liberation"
	regularFace, boldFace = "liberationsansregular", "liberationsansbold"
)

// withTwoFaces writes that copy and a go.mod that uses it, and returns the compiler's flag for that.
func (c compiler) withTwoFaces() (flag string, err error) {
	found, err := c.command("go", "list", "-f", "{{.Module.Dir}}", fontModule+"/"+regularFace).Output()
	if err != nil {
		return "", fmt.Errorf("cannot find the fonts: %w", err)
	}
	const fonts, modules = "build/web/fonts", "build/web/go"
	if err := copyTwoFaces(strings.TrimSpace(string(found)), filepath.Join(c.root, fonts)); err != nil {
		return "", err
	}
	for extension, more := range map[string]string{".mod": "\nreplace " + fontModule + " => ./" + fonts + "\n", ".sum": ""} {
		content, err := os.ReadFile(filepath.Join(c.root, "go"+extension))
		if err == nil {
			err = os.WriteFile(filepath.Join(c.root, modules+extension), append(content, more...), 0o666)
		}
		if err != nil {
			return "", err
		}
	}
	return "-modfile=" + modules + ".mod", nil
}

func copyTwoFaces(from, to string) error {
	if err := errors.Join(os.RemoveAll(to), os.CopyFS(to, os.DirFS(from))); err != nil {
		return err
	}
	entries, err := os.ReadDir(to)
	for _, entry := range entries {
		if face := entry.Name(); entry.IsDir() && face != regularFace && face != boldFace {
			source := fmt.Sprintf("package %s\n\nimport %q\n\nvar TTF = %s.TTF\n", face, fontModule+"/"+regularFace, regularFace)
			err = errors.Join(err, os.WriteFile(filepath.Join(to, face, "data.go"), []byte(source), 0o666))
		}
	}
	return err
}
